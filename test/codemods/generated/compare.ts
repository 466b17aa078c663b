import { migrateFiles, type Files, type MigrateOptions } from '../support/migrate-files';
import { runProgram } from '../support/run-program';

/** Migrates programs together, runs each before and after, and describes those that print something else. */
export function compareRuns(files: Files, entries: readonly string[], options: MigrateOptions = {}) {
  const migrated = migrateFiles(files, options);
  const faults: string[] = [];
  const moved: string[] = [];
  const partsOf = (from: Files, entry: string) =>
    Object.keys(from)
      .filter((name) => name.startsWith(entry.replace(/\.\w+$/, '.')))
      .map((name) => from[name])
      .join('\n');
  for (const entry of entries) {
    if (partsOf(files, entry) === partsOf(migrated.files, entry)) continue;
    const before = runProgram(files, entry);
    if (before.error) continue;
    moved.push(entry);
    const after = runProgram(migrated.files, entry);
    if (JSON.stringify(before) !== JSON.stringify(after)) {
      faults.push(
        [
          partsOf(files, entry),
          partsOf(migrated.files, entry),
          before.lines.join(' '),
          after.lines.join(' '),
          after.error ?? '',
        ].join('\n'),
      );
    }
  }
  return { faults, moved, migrated };
}

/** A function that gives its argument back, in a way that the analysis cannot follow. */
export const HIDE = "const hide = Function('value', 'return value');";
