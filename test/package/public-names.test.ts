// Runs against dist/, which `npm test` builds first.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { publicNamesOf, type Names } from './public-names';

// Each line is `kind: name name …`. A name that has been released is never taken out.
const listed: Names = Object.fromEntries(
  readFileSync(new URL('public-names.txt', import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(': '))
    .map(([kind, names]) => [kind, names.split(' ')]),
);
let built: Names;

beforeAll(() => {
  built = publicNamesOf(resolve('dist'));
});

const onlyIn = (names: Names, others: Names) =>
  Object.entries(names).flatMap(([kind, each]) =>
    each.filter((name) => !others[kind]?.includes(name)).map((name) => `${kind}: ${name}`),
  );

it('keeps every public name', () => {
  expect(onlyIn(listed, built)).toEqual([]);
});

it('makes no name public by accident; add a new one to public-names.txt', () => {
  expect(onlyIn(built, listed)).toEqual([]);
});
