import { readFileSync } from 'node:fs';
import { Collection, ListCollection } from 'list-collection';
import { describe, expect, it } from 'vitest';

// Each line is a chain, with the answers of Laravel 12's Collection and of derheyne/laravel-list 1.0 to it.
// An array has the keys 0..n-1, `$keyed` lists any other entries, and `$fn` names a callback.
const cases = readFileSync(new URL('laravel.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

const order = (a: any, b: any) => Number(a > b) - Number(a < b);
const callbacks: Record<string, (...args: any[]) => unknown> = {
  add: (total, n) => n + (total ?? 0),
  adult: ({ age }) => age >= 30,
  age: ({ age }) => age,
  cmp: order,
  cmpDesc: (a, b) => order(b, a),
  count: (collection) => collection.count(),
  double: (n) => n + n,
  even: (n) => n % 2 === 0,
  gt2: (n) => n > 2,
  key: (_, key) => key,
  keyNot1: (_, key) => key !== 1,
  mod3: (n) => n % 3,
  pair: (n) => ({ ['k' + n]: n }),
  rising: (n, _, chunk) => chunk.last() < n,
  rolePair: ({ role, id }) => ({ [role]: id }),
  seven: () => 7,
  takeTwo: (collection) => collection.take(2),
  twice: (n) => [n, n],
};

function revive(recorded: any): any {
  if (typeof recorded !== 'object' || recorded === null) return recorded;
  if ('$fn' in recorded) return callbacks[recorded.$fn];
  if (Array.isArray(recorded)) return recorded.map(revive);
  const map = new Map<unknown, unknown>(recorded.$keyed.map(([key, value]: any) => [key, revive(value)]));
  return [...map.keys()].every((key) => typeof key === 'string') ? Object.fromEntries(map) : map;
}

function record(value: any): unknown {
  if (typeof value !== 'object' || value === null) return value === 0 ? 0 : value;
  const entries: [unknown, unknown][] = value.entries ? Array.from(value.entries()) : Object.entries(value);
  if (entries.some(([key], position) => key !== position))
    return { $keyed: entries.map(([key, item]) => [key, record(item)]) };
  return entries.map(([, item]) => record(item));
}

function answer(Class: new (items: any) => unknown, input: unknown, steps: any[][], withAfter: boolean) {
  const values: any[] = [new Class(revive(input))];
  try {
    for (const [method, ...args] of steps) values.unshift(values[0][method](...revive(args)));
  } catch (error) {
    return { throws: (error as Error).name };
  }
  return { result: record(values[0] ?? null), ...(withAfter && { after: record(values[1]) }) };
}

const methods = [...new Set<string>(cases.map(({ steps }) => steps.at(-1)[0]))];

describe.each([
  ['collection', Collection],
  ['list', ListCollection],
])('a %s answers as recorded', (kind, Class) => {
  it.each(methods)('%s', (method) => {
    for (const each of cases.filter(({ steps }) => steps.at(-1)[0] === method)) {
      const actual = answer(Class, each.input, each.steps, 'after' in each[kind]);
      expect(actual, JSON.stringify([each.input, each.steps])).toEqual(each[kind]);
    }
  });
});
