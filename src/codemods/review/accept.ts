import { differences } from './differences';
import { UserError } from '../support/user-error';

/** Reads the values of `--accept`: names separated by commas, or `all`. */
export function parseAccepted(values: readonly string[]): Set<string> {
  const known = Object.keys(differences);
  const names = values.flatMap((value) => value.split(',')).map((name) => name.trim());
  const unknown = names.find((name) => name !== 'all' && !known.includes(name));
  if (unknown !== undefined) {
    throw new UserError(`--accept does not know "${unknown}". It takes "all", or any of: ${known.join(', ')}.`);
  }
  return new Set(names.includes('all') ? known : names);
}
