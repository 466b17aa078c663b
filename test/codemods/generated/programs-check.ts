import { migrateFiles, type Files } from '../support/migrate-files';
import { runProgram, type Outcome } from '../support/run-program';
import type { Program } from './programs';
import { REJECTED } from './programs-shapes';

export interface Verdict {
  readonly program: Program;
  /** The program after one migration. */
  readonly migrated: Files;
  readonly moves: boolean;
  /** What went wrong, followed by the program before and after. */
  readonly fault?: string;
}

const merged = (parts: readonly Files[]): Files => Object.assign({}, ...parts);
const partOf = (files: Files, program: Program): Files =>
  Object.fromEntries(Object.keys(program.files).map((name) => [name, files[name]]));
const textOf = (files: Files) => Object.values(files).join('// the module:\n');
const printed = ({ lines, error }: Outcome) => [...lines, error ?? ''].join(' ');
const describeFault = (what: string, ...versions: Files[]) => [what, ...versions.map(textOf)].join('\n----\n');

/** Migrates the programs in one project, and those that moved once more. Faults are type errors and further changes. */
export function checkMigration(programs: readonly Program[], accept?: string): Verdict[] {
  const first = migrateFiles(merged(programs.map(({ files }) => files)), { accept });
  const verdicts = programs.map((program) => {
    const migrated = partOf(first.files, program);
    return { program, migrated, moves: textOf(migrated) !== textOf(program.files) };
  });
  const second = migrateFiles(merged(verdicts.filter(({ moves }) => moves).map(({ migrated }) => migrated)), {
    accept,
  });
  const faultOf = ({ program, migrated }: Verdict) => {
    for (const name of Object.keys(migrated)) {
      const errors = second.typeErrorsBefore(name);
      if (errors.length > 0 && errors.length > first.typeErrorsBefore(name).length)
        return describeFault(`a new type error among: ${errors.join('\n')}`, program.files, migrated);
    }
    const again = partOf(second.files, program);
    if (textOf(again) !== textOf(migrated))
      return describeFault('a second run changes it', program.files, migrated, again);
  };
  return verdicts.map((verdict) => (verdict.moves ? { ...verdict, fault: faultOf(verdict) } : verdict));
}

/** Also runs each program before and after a default migration. `runs` is whether the original gets to its end. */
export async function checkPrograms(programs: readonly Program[]): Promise<(Verdict & { runs: boolean })[]> {
  const started = checkMigration(programs).map((verdict) => {
    const { program, migrated, moves } = verdict;
    const before = runProgram(program.files, program.entry);
    return { verdict, before, after: moves && !before.error ? runProgram(migrated, program.entry) : before };
  });
  // What the programs print from a promise is there after this.
  await new Promise(setImmediate);
  return started.map(({ verdict, before, after }) => {
    const runs = !before.error && !printed(before).includes(REJECTED);
    if (!runs || printed(before) === printed(after)) return { ...verdict, runs };
    const what = `printed ${printed(before)}\nand afterwards ${printed(after)}`;
    return { ...verdict, runs, fault: describeFault(what, verdict.program.files, verdict.migrated) };
  });
}
