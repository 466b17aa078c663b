import { listOf } from 'list-collection';
import { expect, it } from 'vitest';
import { mayEqual, mayOverlap, type Values } from '../../src/catalog';

const SOUGHT = ['admin', '', '7', '07', 'true', '9007199254740993', 7, 0.5, 1, true];

/** For each kind, values among which is a match for anything sought that can have one. */
const KINDS: [Values, unknown[]][] = [
  [{ every: 'string' }, SOUGHT.map(String)],
  [{ every: 'number' }, SOUGHT.map(Number)],
  [{ every: 'object' }, [new Date(7), [7], { toString: () => 'admin' }]],
  ...SOUGHT.map((only): [Values, unknown[]] => [{ only }, [only]]),
];

it.each(KINDS)('agrees with the runtime on what may equal %j', (values, items) => {
  for (const sought of SOUGHT) {
    expect(mayEqual(values, sought, false), `${sought}`).toBe(listOf(items).contains(sought));
    expect(mayEqual(values, sought, true), `${sought}, strictly`).toBe(listOf(items).containsStrict(sought));
  }
});

it.each(KINDS)('agrees with the runtime on the kinds that overlap %j', (values, items) => {
  for (const [others, sought] of KINDS.slice(0, 3)) {
    const overlap = (method: 'contains' | 'containsStrict') => sought.some((each) => listOf(items)[method](each));
    expect(mayOverlap(values, others, false), JSON.stringify(others)).toBe(overlap('contains'));
    if ('every' in values) expect(mayOverlap(values, others, true)).toBe(overlap('containsStrict'));
  }
});

it('lets a bigint equal digits that no number can hold', () => {
  expect(listOf([9007199254740993n]).contains('9007199254740993')).toBe(true);
  expect(mayEqual({ every: 'bigint' }, '9007199254740993', false)).toBe(true);
  expect(mayEqual({ every: 'bigint' }, 'admin', false)).toBe(false);
});
