import { createRequire } from 'node:module';
import { Collection, ListCollection } from 'list-collection';
import { describe, expect, it } from 'vitest';
import { factsOf } from '../../../src/catalog';
import { callsOf, methodNames } from '../core/calls';

const require = createRequire(import.meta.url);
const numbers = (count: number) => Array.from({ length: count }, (_, i) => i);
const named = (count: number) => new Map(numbers(count).map((n) => [n === 1 ? 'a' : `key ${n}`, n]));
const shifted = (items: any) => (items.shift(), items);

/** Each way in which a collection holds its items. A long one that is shifted becomes a queue. */
const STATES: Record<string, (Class: any) => any> = {
  empty: (Class) => new Class(),
  short: (Class) => new Class(numbers(4)),
  gapped: (Class) => new Class(numbers(8)).filter((n: number) => n !== 3),
  keyed: (Class) => new Class(named(3)),
  'keyed and indexed': (Class) => new Class(named(20)).tap((items: any) => items.has('a')),
  long: (Class) => new Class(numbers(260)),
  queued: (Class) => shifted(new Class(numbers(260))),
};

/** Each reads the items by another route, and so is a computed value of its own. */
const READS: Record<string, (items: any) => unknown> = {
  json: (items) => items.toJson(),
  count: (items) => items.count(),
  first: (items) => items.first(),
  last: (items) => items.last(),
  byKey: (items) => [items.get(0), items.get(1), items.get(5), items.get('a')],
  keys: (items) => items.keys().join(),
};

const mutators = methodNames.filter((name) => factsOf(name)!.mutates);

describe.each(['2.6', '2.7'])('Vue %s', (version) => {
  const Vue = require(`vue-${version}`);

  function watch(items: unknown, reads: typeof READS) {
    const computed = Object.entries(reads).map(([name, read]) => [name, (vm: any) => read(vm.items)]);
    const vm = new Vue({ data: { items }, computed: Object.fromEntries(computed) });
    return () => Object.keys(reads).map((name) => vm[name]);
  }

  it('is that version', () => expect(Vue.version.slice(0, 3)).toBe(version));

  describe.each([Collection, ListCollection])('$name', (Class) => {
    it.each(mutators)('lets a computed value follow %s', (name) => {
      let changes = 0;
      for (const [state, make] of Object.entries(STATES)) {
        for (const args of callsOf[name]) {
          const [items, unwatched] = [make(Class), make(Class)];
          const computed = watch(items, READS);
          const before = computed();
          for (let round = 0; round < 2; round++) {
            for (const each of [items, unwatched]) attempt(() => each[name](...args));
            const expected = Object.values(READS).map((read) => read(unwatched));
            expect(computed(), `${state}: ${JSON.stringify(args)}`).toEqual(expected);
          }
          if (computed()[0] !== before[0]) changes++;
        }
      }
      expect(changes).toBeGreaterThan(0);
    });

    it.each(['put', 'offsetSet', 'push', 'prepend'])('watches the fields of an item that %s adds', (name) => {
      for (const make of Object.values(STATES)) {
        const [items, row] = [make(Class), { paid: 1 }];
        const computed = watch(items, { paid: (rows) => rows.sum('paid') });
        computed();
        items[name](...(/put|Set/.test(name) ? [items.keys().first(), row] : [row]));
        expect(computed()).toEqual([1]);
        row.paid = 2;
        expect(computed()).toEqual([2]);
      }
    });

    it('watches the fields of the items in a queue', () => {
      const rows = numbers(300).map(() => ({ paid: 0 }));
      const computed = watch(shifted(new (Class as any)(rows)), { paid: (items) => items.sum('paid') });
      expect(computed()).toEqual([0]);
      rows[9].paid = 5;
      expect(computed()).toEqual([5]);
    });
  });
});

/** Some sample arguments, such as a negative count, are refused. */
function attempt(call: () => unknown): void {
  try {
    call();
  } catch (error) {
    expect((error as Error).name).toBe('InvalidArgumentError');
  }
}
