import { Session } from 'node:inspector/promises';
import { collect, Collection, ListCollection, listOf } from 'list-collection';
import { expect, it, onTestFinished, vi } from 'vitest';

it('makes what the constructors make, without them', () => {
  expect(listOf([1, 2]).take(1)).toStrictEqual(new ListCollection([1]));
  expect(ListCollection.make({ a: 1 })).toStrictEqual(new ListCollection([1]));
  expect(collect({ a: 1 }).map((n) => n)).toStrictEqual(new Collection({ a: 1 }));
});

it('runs the constructor of a subclass for each of its collections', () => {
  const made = vi.fn();
  class Tracked extends ListCollection<number> {
    constructor(items: number[]) {
      super(items);
      made(items);
    }
  }
  Tracked.make([1, 2]).take(1);
  expect(made.mock.calls).toEqual([[[1, 2]], [[1]]]);
});

it("shows under its class's name in a debugger", async () => {
  vi.stubGlobal('inspected', [listOf(1), collect([1])]);
  const session = new Session();
  session.connect();
  onTestFinished(() => void (session.disconnect(), vi.unstubAllGlobals()));
  const shown = await Promise.all(
    [0, 1].map((i) => session.post('Runtime.evaluate', { expression: `inspected[${i}]` })),
  );
  expect(shown.map(({ result }) => result.className)).toEqual(['ListCollection', 'Collection']);
});
