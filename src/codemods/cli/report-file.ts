import { accessSync, constants, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { joinPath } from '../support/paths';
import type { Report } from '../report/report';
import { causeOf, UserError } from '../support/user-error';
import { disk } from '../workspace/files/file-system';
import { isSourcePath } from '../workspace/files/language';

const PROJECT_FILE = /^(?:package(?:-lock)?|[jt]sconfig.*)\.json$/;

/** Checks the value of `--report` before the work starts, and makes it absolute. */
export function checkReportFile(file: string, cwd: string): string {
  const path = joinPath(cwd, file);
  const refuse = (cause: string): never => {
    throw new UserError(`Cannot write the report to ${file}: ${cause}.`);
  };
  const existing = disk.stat(path);
  if (existing?.kind === 'directory') refuse('it is a directory');
  // Most likely the name was forgotten, and a path to migrate took its place.
  if (existing && (isSourcePath(path) || PROJECT_FILE.test(basename(path)))) refuse('it is a file of the project');
  try {
    accessSync(existing ? path : `${dirname(path)}/`, constants.W_OK);
  } catch (error) {
    refuse(causeOf(error));
  }
  return path;
}

export function writeReportFile(path: string, report: Report): void {
  try {
    writeFileSync(path, `${JSON.stringify(report, null, 2)}\n`);
  } catch (error) {
    throw new UserError(`Cannot write the report to ${path}: ${causeOf(error)}.`);
  }
}
