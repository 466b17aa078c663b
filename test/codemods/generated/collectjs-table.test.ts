import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { collectJsMethods } from '../../../src/codemods/sources/collectjs/table';
import { collectJsCalls, itemsFor } from './collectjs-calls';
import { HIDE, compareRuns } from './compare';
import { array, object } from './data';
import { ROUNDS, Random, SEED } from './random';

const { Collection } = createRequire(import.meta.url)('collect.js');
const table = collectJsMethods;
const translated = Object.keys(table).filter((name) => !table[name].lacksEqual);

/** A typed program hides its data behind the type that the data has, so that only the type tells of it. */
function programFor(random: Random, method: string, isTyped = false): string {
  const items = itemsFor(random, method);
  const hide = (text: string) => (random.chance(0.1) ? `hide(${text})` : text);
  const isWild = random.chance(0.35);
  const data = random.chance(0.75) ? array(random, items, isWild) : object(random, items, isWild);
  const [args, next] = collectJsCalls[method]({ random, items, hide });
  const input = isTyped ? 'hide(data) as typeof data' : random.chance(0.2) ? `hide(${data})` : data;
  // The compiler allows arithmetic on numbers only.
  const allowed =
    isTyped && (items !== 'numbers' || isWild)
      ? args.replace('v * 2', 'v').replace('a - b', '(a === b ? 0 : 1)')
      : args;
  const call = `collect(${input}).${method}(${allowed})`;
  const ending = next === 'groups' ? '.map((part) => part.all()).toArray()' : random.pick(['.all()', '.toArray()']);
  const statement = method === 'unless' ? call : `console.log(${call}${next === 'end' ? '' : ending})`;
  const header = isTyped
    ? `import collect from 'collect.js';\nconst data = ${data};`
    : "const collect = require('collect.js');";
  return `${header}\n${HIDE}\n${statement};\n`;
}

describe('the table of collect.js methods', () => {
  it('has an entry for each method of the real library, and no other', () => {
    expect(Object.keys(table).sort()).toEqual(Object.keys(Collection.prototype).sort());
  });

  it('has generated calls for each method that it translates', () => {
    expect(Object.keys(collectJsCalls).sort()).toEqual(translated.sort());
  });

  it('gives what collect.js gives, wherever it moves a call by default', () => {
    const random = new Random(SEED);
    const files = Object.fromEntries(
      translated.flatMap((method) =>
        Array.from({ length: 30 * ROUNDS }, (_, index) => [`${method}-${index}.cjs`, programFor(random, method)]),
      ),
    );
    const { faults, moved } = compareRuns(files, Object.keys(files));
    expect(faults).toEqual([]);
    const neverMoved = translated.filter((method) => !moved.some((name) => name.startsWith(`${method}-`)));
    // These always have a named difference.
    expect(neverMoved).toEqual(['median', 'random', 'shuffle']);
  });

  it('gives what collect.js gives where only types are known', () => {
    const random = new Random(SEED);
    const files = Object.fromEntries(
      translated.flatMap((method) =>
        Array.from({ length: 5 * ROUNDS }, (_, index) => [`${method}-${index}.ts`, programFor(random, method, true)]),
      ),
    );
    const { faults, moved } = compareRuns(files, Object.keys(files));
    expect(faults).toEqual([]);
    expect(moved.length).toBeGreaterThan(translated.length);
  });
});
