import type { Random } from './random';

/** What the items of a generated collection are meant to be. */
export type Items = 'numbers' | 'strings' | 'rows' | 'arrays' | 'mixed';

export const ITEMS: readonly Items[] = ['numbers', 'strings', 'rows', 'rows', 'arrays', 'mixed'];

const NUMBERS = ['0', '1', '2', '2', '3', '10', '-4', '7'];
const FRACTIONS = ['0.1', '0.2', '1234567890123'];
const STRINGS = ["'a'", "'b'", "'b'", "'c'", "'Z'", "''", "'1'", "'10'", "'2'"];
const ODD = ['null', 'undefined', 'true', 'false', '[]', '{}', '[1]', '{ a: 1 }', 'new Date(5)'];

export function scalar(random: Random, items: Items): string {
  if (items === 'strings') return random.pick(STRINGS);
  if (items === 'mixed') return random.pick([...NUMBERS, ...STRINGS, ...ODD]);
  return random.pick(random.chance(0.05) ? FRACTIONS : NUMBERS);
}

/** `isWild` lets fields be missing, null or of another type. */
function row(random: Random, isWild: boolean): string {
  if (isWild && random.chance(0.1)) return random.pick(['null', 'undefined', '0', "''"]);
  const fields = {
    n: scalar(random, 'numbers'),
    s: scalar(random, 'strings'),
    w: random.pick(["'x'", "'y'", "'z'"]),
    on: random.pick(['true', 'false']),
    tags: `[${random.several(0, 2, () => scalar(random, 'strings')).join(', ')}]`,
    geo: `{ city: ${random.pick(["'Oslo'", "'Lima'"])} }`,
  };
  const written = Object.entries(fields).flatMap(([name, value]) => {
    if (!isWild || random.chance(0.8)) return `${name}: ${value}`;
    return random.chance(0.3) ? [] : `${name}: ${random.chance(0.5) ? 'null' : scalar(random, 'mixed')}`;
  });
  return `{ ${written.join(', ')} }`;
}

export function item(random: Random, items: Items, isWild = false): string {
  if (items === 'rows') return row(random, isWild);
  if (items !== 'arrays') return scalar(random, isWild && random.chance(0.2) ? 'mixed' : items);
  return `[${random.several(0, 3, () => (isWild && random.chance(0.3) ? item(random, 'mixed') : scalar(random, 'numbers'))).join(', ')}]`;
}

export function array(random: Random, items: Items, isWild = false): string {
  return `[${random.several(random.chance(0.1) ? 0 : 1, 5, () => item(random, items, isWild)).join(', ')}]`;
}

export function object(random: Random, items: Items, isWild = false): string {
  const keys = random.pick([
    ['p', 'q', 'r', 'a'],
    ['p', 'q', 'r', 'a'],
    ['7', '2', 'a', '0'],
    ['0', '1', '2', '3'],
  ]);
  return `{ ${random.several(0, 4, (index) => `'${keys[index]}': ${item(random, items, isWild)}`).join(', ')} }`;
}
