import { UserError } from '../support/user-error';
import { disk } from '../workspace/files/file-system';
import { locateGivenPath } from '../workspace/files/given-path';

/** The place that `--explain` asks about. */
export interface Target {
  /** Absolute. */
  readonly path: string;
  readonly line: number;
  readonly column?: number;
}

/** Reads `file:line` or `file:line:column`. */
export function parseTarget(text: string, cwd: string): Target {
  const [, file, line, column] = /^(.+?):(\d+)(?::(\d+))?$/.exec(text) ?? [];
  if (!file) throw new UserError(`--explain takes a file and a line, as in src/a.js:3, and was given "${text}".`);
  if (Number(line) === 0 || Number(column) === 0)
    throw new UserError(`Lines and columns count from 1, so there is no ${text}.`);
  const { path, directory } = locateGivenPath(file, cwd, disk);
  if (path === directory) throw new UserError(`--explain takes a file, and ${file} is a directory.`);
  return { path, line: Number(line), column: column === undefined ? undefined : Number(column) };
}
