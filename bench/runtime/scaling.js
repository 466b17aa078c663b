// Prints how the time for each item grows with ten times the items: near 1 if the work is linear, 10 if quadratic.
import { makeItems } from './data.js';
import { collect, listOf } from './runtime.js';
import { median } from './statistics.js';
import { formatCount, table } from './tables.js';

const [SMALL, LARGE] = [20_000, 200_000];
const RUNS = 3;

function drain(collection, removeFirst) {
  while (collection.isNotEmpty()) removeFirst(collection);
}

function pushAll(collection, items) {
  for (const item of items) collection.push(item);
}

const changes = {
  'list: drain by shift()': (items) => drain(listOf(items), (list) => list.shift()),
  'list: drain by forget(0)': (items) => drain(listOf(items), (list) => list.forget(0)),
  'list: push': (items) => pushAll(listOf(), items),
  'collection: drain by shift()': (items) => drain(collect(items), (collection) => collection.shift()),
  'collection: push': (items) => pushAll(collect(), items),
  'keyed collection: push': (items) => pushAll(collect({ first: 0 }), items),
};

// `diff` and `intersect` have no strict form.
const lookups = {
  unique: (items) => listOf(items).unique(),
  uniqueStrict: (items) => listOf(items).uniqueStrict(),
  duplicates: (items) => listOf(items).duplicates(),
  duplicatesStrict: (items) => listOf(items).duplicatesStrict(),
  diff: (items) => listOf(items).diff(items.slice(items.length / 2)),
  intersect: (items) => listOf(items).intersect(items.slice(items.length / 2)),
  whereIn: (items) => listOf(items).whereIn(null, items.slice(items.length / 2)),
  whereInStrict: (items) => listOf(items).whereInStrict(null, items.slice(items.length / 2)),
};

const KINDS = ['integers', 'floats', 'strings', 'rows'];
const data = Object.fromEntries(KINDS.map((kind) => [kind, [SMALL, LARGE].map((size) => makeItems(kind, size))]));

function growth(run, kind) {
  const timeOf = (items) => {
    const start = performance.now();
    for (let done = 0; done < LARGE; done += items.length) run(items);
    return performance.now() - start;
  };
  const [small, large] = data[kind];
  return median(Array.from({ length: RUNS }, () => timeOf(large) / timeOf(small))).toFixed(1);
}

const head = [`Time per item at ${formatCount(LARGE)} items over that at ${formatCount(SMALL)}`, ...KINDS];
const lines = Object.entries({ ...changes, ...lookups }).map(([name, run]) => [
  name,
  ...KINDS.map((kind) => growth(run, kind)),
]);
console.log(table([head, ...lines]));
