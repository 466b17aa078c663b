import { migrateFiles, type Files, type MigrateOptions } from '../support/migrate-files';
import { runProgram, type Outcome } from '../support/run-program';
import type { Program } from './programs';
import { REJECTED } from './programs-shapes';

export interface Verdict {
  readonly program: Program;
  /** The program after one migration. */
  readonly migrated: Files;
  readonly moves: boolean;
  /** The differences that its sites moved with. */
  readonly named: readonly string[];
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
export function checkMigration(programs: readonly Program[], options: MigrateOptions = {}): Verdict[] {
  const first = migrateFiles(merged(programs.map(({ files }) => files)), options);
  const verdicts = programs.map((program) => {
    const migrated = partOf(first.files, program);
    const sites = first.sites.filter(({ file, status }) => file in program.files && status !== 'kept');
    const named = [...new Set(sites.flatMap(({ reasons }) => reasons))].sort();
    return { program, migrated, named, moves: textOf(migrated) !== textOf(program.files) };
  });
  const second = migrateFiles(merged(verdicts.filter(({ moves }) => moves).map(({ migrated }) => migrated)), options);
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

/** Runs each program before and after its migration. `runs` is whether the original gets to its end. */
export async function checkOutputs(verdicts: readonly Verdict[]): Promise<(Verdict & { runs: boolean })[]> {
  const started = verdicts.map((verdict) => {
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

/**
 * Checks that the plain style changes a result only through a difference that it names: with just those names
 * guarded, the program must print what it did. Gives the verdicts on the programs whose results change.
 */
export async function checkNamedChanges(plain: readonly Verdict[]): Promise<Verdict[]> {
  const changed = (await checkOutputs(plain)).filter(({ fault }) => fault);
  const guarded = [...new Set(changed.map(({ named }) => named.join()))].flatMap((guard) => {
    const alike = changed.filter(({ named }) => named.join() === guard);
    const { files } = migrateFiles(merged(alike.map(({ program }) => program.files)), { plain: true, guard });
    return alike.map((verdict) => ({ ...verdict, migrated: partOf(files, verdict.program), fault: undefined }));
  });
  return checkOutputs(guarded);
}
