// Prints the memory that a list holds over that of a bare array made in the same way. It needs --expose-gc.
import { makeItems } from './data.js';
import { listOf } from './runtime.js';
import { formatCount, table } from './tables.js';

const SIZE = 500_000;
const KINDS = ['integers', 'floats', 'strings', 'rows'];

const twoInThree = (_, i) => i % 3 > 0;

function pushAll(target, items) {
  items.forEach((item) => target.push(item));
  return target;
}

function readAll(list) {
  list.filter(twoInThree);
  list.map((item) => item);
  list.unique();
  list.contains(null);
  list.reduce(() => 0);
}

/** For each case, how the list is made and how the array is. */
const cases = {
  'as made': [(items) => listOf(items), (items) => items.slice()],
  'after being read': [(items) => listOf(items).tap(readAll), (items) => items.slice()],
  'after filter': [(items) => listOf(items).filter(twoInThree), (items) => items.filter(twoInThree).slice()],
  'after map': [(items) => listOf(items).map((item) => item), (items) => items.slice()],
  'after sort': [(items) => listOf(items).sortBy((_, i) => -i), (items) => items.slice()],
  'after pushes': [(items) => pushAll(listOf(), items), (items) => pushAll([], items)],
};

function used() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const held = [];

/** What is freed when the result is let go. The items themselves stay alive, so only the container counts. */
function bytesOf(make, items) {
  (() => held.push(make(items)))();
  const before = used();
  held.length = 0;
  return before - used();
}

// Shared code that has seen every kind of item may store numbers less compactly, so it sees them all first.
for (let pass = 0; pass < 20; pass++) {
  for (const kind of KINDS)
    for (const makers of Object.values(cases)) makers.forEach((make) => make(makeItems(kind, 500)));
}

const columns = KINDS.map((kind) => {
  const items = makeItems(kind, SIZE);
  return Object.values(cases).map(([list, array]) => (bytesOf(list, items) / bytesOf(array, items)).toFixed(2));
});

console.log(
  table([
    [`A list of ${formatCount(SIZE)} items over the bare array`, ...KINDS],
    ...Object.keys(cases).map((name, i) => [name, ...columns.map((column) => column[i])]),
  ]),
);
