import { parsePolicy } from '../review/accept';
import type { PlanOptions, Step } from '../review/options';
import { UserError } from '../support/user-error';
import type { Transform } from './types';

export type Flags = NonNullable<Parameters<Transform>[2]>;

/** The files that jscodeshift hands over in one run. */
export interface Coverage {
  readonly folders: readonly string[];
  /** Undefined for all. */
  readonly extensions?: readonly string[];
}

const listOf = (value: unknown): string[] => [value ?? []].flat().map(String);

/** jscodeshift takes the word after an option that it does not know for its value, so `--plain src` loses a path. */
function isOn(plain: unknown = false): boolean {
  if (['true', 'false'].includes(String(plain))) return String(plain) === 'true';
  throw new UserError(`--plain takes no value, and was given "${String(plain)}". Put it after the paths.`);
}

export function planOptionsOf(step: Step, flags: Flags): PlanOptions {
  const policy = parsePolicy({ accept: listOf(flags.accept), guard: listOf(flags.guard), plain: isOn(flags.plain) });
  return { steps: new Set([step]), ...policy };
}

/** Equal for options that give the same plan. */
export function keyOf(options: PlanOptions): string {
  return JSON.stringify(options, (_, value: unknown) => (value instanceof Set ? [...value] : value));
}

/** What `--folder` says that the run covers. Throws if another option takes files out of that. */
export function coverageOf(flags: Flags): Coverage | undefined {
  if (flags.folder === undefined) return undefined;
  if (typeof flags.folder === 'boolean') throw new UserError('--folder needs a path, as in --folder=src.');
  const narrowing = Object.entries({
    '--ignore-pattern': listOf(flags.ignorePattern).some((pattern) => !/^[*/]*node_modules[*/]*$/.test(pattern)),
    '--ignore-config': listOf(flags.ignoreConfig).length > 0,
    '--gitignore': flags.gitignore,
    '--stdin': flags.stdin,
  }).find(([, isGiven]) => isGiven);
  if (narrowing) {
    throw new UserError(
      `--folder cannot go with ${narrowing[0]}, which could leave out one file of a change. Name only the folders to change.`,
    );
  }
  const extensions = flags.extensions ? String(flags.extensions).split(',') : undefined;
  return { folders: listOf(flags.folder).flatMap((each) => each.split(',')), extensions };
}
