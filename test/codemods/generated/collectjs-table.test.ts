import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { collectJsMethods } from '../../../src/codemods/sources/collectjs/table';
import { collectJsCalls, itemsFor } from './collectjs-calls';
import { HIDE, compareRuns } from './compare';
import { array, object } from './data';
import { ROUNDS, Random, SEED } from './random';

const { Collection } = createRequire(import.meta.url)('collect.js');
const table = collectJsMethods();
const translated = Object.keys(table).filter((name) => !table[name].lacksEqual);

function programFor(random: Random, method: string): string {
  const items = itemsFor(random, method);
  const hide = (text: string) => (random.chance(0.1) ? `hide(${text})` : text);
  const isWild = random.chance(0.35);
  const data = random.chance(0.75) ? array(random, items, isWild) : object(random, items, isWild);
  const [args, next] = collectJsCalls[method]({ random, items, hide });
  const call = `collect(${random.chance(0.2) ? `hide(${data})` : data}).${method}(${args})`;
  const ending = next === 'groups' ? '.map((part) => part.all()).toArray()' : random.pick(['.all()', '.toArray()']);
  const statement = method === 'unless' ? call : `console.log(${call}${next === 'end' ? '' : ending})`;
  return `const collect = require('collect.js');\n${HIDE}\n${statement};\n`;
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
});
