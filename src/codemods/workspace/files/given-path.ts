import { dirname } from 'node:path';
import { joinPath } from '../../support/paths';
import { UserError } from '../../support/user-error';
import type { FileSystem } from './file-system';
import { isSourcePath, SOURCE_EXTENSIONS } from './language';

/** Where a path from the command line really is, and the directory that it is or lies in. Throws if it is no use. */
export function locateGivenPath(path: string, cwd: string, files: FileSystem): { path: string; directory: string } {
  const kind = files.stat(joinPath(cwd, path))?.kind;
  if (!kind || path === '') throw new UserError(`${path || '""'}: no such file or directory.`);
  const real = files.realpath(joinPath(cwd, path));
  if (kind === 'directory') return { path: real, directory: real };
  if (kind === 'file' && isSourcePath(real)) return { path: real, directory: dirname(real) };
  throw new UserError(
    `${path} is not a source file. Give a directory, or a file that ends in ${SOURCE_EXTENSIONS.join(' ')}.`,
  );
}
