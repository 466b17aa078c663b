import { collect, Collection, ListCollection, listOf } from 'list-collection';
import { describe, expect, it, vi } from 'vitest';

const nextTurn = () => new Promise((resume) => setTimeout(resume));

/** A callback whose calls stay pending until the test settles them. */
function pendingCalls() {
  const calls: { resolve(value?: unknown): void; reject(error: unknown): void }[] = [];
  return { calls, callback: () => new Promise((resolve, reject) => calls.push({ resolve, reject })) };
}

it('keeps order and keys, whichever call ends first', async () => {
  const { calls, callback } = pendingCalls();
  const mapped = collect({ b: 1, a: 2 }).mapAsync(callback);
  calls[1].resolve('second');
  await nextTurn();
  calls[0].resolve('first');
  expect((await mapped).toJson()).toBe('{"b":"first","a":"second"}');
});

it('leaves gaps in a Collection and none in a list, and keeps the class', async () => {
  class Numbers extends ListCollection<number> {}
  const isOdd = async (n: number) => n % 2;
  expect(await collect([1, 2, 3]).filterAsync(isOdd)).toStrictEqual(new Collection({ 0: 1, 2: 3 }));
  expect(await new Numbers([1, 2, 3]).filterAsync(isOdd)).toStrictEqual(new Numbers([1, 3]));
  expect(await new Numbers([5]).mapAsync((n, index) => n + index)).toStrictEqual(new Numbers([5]));
});

it('works on the items as they were at the call', async () => {
  const list = listOf(1, 2);
  const kept = list.filterAsync(async () => list.shift(), { concurrency: 1 });
  expect((await kept).all()).toEqual([1, 2]);
});

it('stops eachAsync at false, and gives the collection', async () => {
  const list = listOf(1, 2, 3);
  const callback = vi.fn(async (n: number) => n < 2);
  expect(await list.eachAsync(callback, { concurrency: 1 })).toBe(list);
  expect(callback.mock.calls.flat()).toEqual([1, 0, 2, 1]);
});

describe.each(['mapAsync', 'filterAsync', 'eachAsync'] as const)('%s', (name) => {
  const run = (callback: any, options?: any): Promise<unknown> => listOf(1, 2, 3, 4)[name](callback, options);

  it('starts every call at once by default', () => {
    const { calls, callback } = pendingCalls();
    run(callback);
    expect(calls).toHaveLength(4);
  });

  it('starts the next call as soon as any one ends', async () => {
    const { calls, callback } = pendingCalls();
    run(callback, { concurrency: 2 });
    await nextTurn();
    expect(calls).toHaveLength(2);
    calls[1].resolve();
    await nextTurn();
    expect(calls).toHaveLength(3);
  });

  // The test runner fails on an unhandled rejection.
  it('rejects with the first error, starts nothing further, and handles later errors', async () => {
    const { calls, callback } = pendingCalls();
    const result = run(callback, { concurrency: 3 });
    calls[0].resolve();
    calls[1].reject(new Error('first'));
    await expect(result).rejects.toThrow('first');
    calls[2].reject(new Error('later'));
    await nextTurn();
    expect(calls).toHaveLength(3);
  });

  it('takes a throw for a rejection', async () => {
    const callback = vi.fn(() => JSON.parse('{'));
    await expect(run(callback)).rejects.toThrow(SyntaxError);
    expect(callback).toHaveBeenCalledOnce();
  });

  it('resolves with no items', async () => {
    expect((await listOf()[name](String)).all()).toEqual([]);
  });

  it('rejects bad arguments', async () => {
    await expect(run('name')).rejects.toThrow('The callback must be a function');
    await expect(run(String, 2)).rejects.toThrow('The options must be an object, but got 2.');
    await expect(run(String, { concurrency: 0 })).rejects.toThrow('The concurrency must be at least 1, but got 0.');
    await expect(run(String, { concurrency: NaN })).rejects.toThrow('The concurrency must be a number');
  });
});
