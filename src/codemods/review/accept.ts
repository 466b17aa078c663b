import { differences } from './differences';
import type { Policy } from './options';
import { UserError } from '../support/user-error';

/** Reads the values of a flag that takes differences: names separated by commas, or `all`. */
function parseNames(flag: string, values: readonly string[]): Set<string> {
  const known = Object.keys(differences);
  const names = values.flatMap((value) => value.split(',')).map((name) => name.trim());
  const unknown = names.find((name) => name !== 'all' && !known.includes(name));
  if (unknown !== undefined) {
    throw new UserError(`${flag} does not know "${unknown}". It takes "all", or any of: ${known.join(', ')}.`);
  }
  return new Set(names.includes('all') ? known : names);
}

interface PolicyFlags {
  readonly accept?: readonly string[];
  readonly guard?: readonly string[];
  readonly plain?: boolean;
}

/** A name may be both accepted and guarded: its exact form is written where it has one, and it is taken elsewhere. */
export function parsePolicy({ accept = [], guard = [], plain = false }: PolicyFlags): Policy {
  return { accept: parseNames('--accept', accept), guard: parseNames('--guard', guard), isPlain: plain };
}
