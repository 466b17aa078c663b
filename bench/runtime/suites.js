// What is measured. Each file in tasks/ exports one function per task, which takes a row's items and others.

export const OURS = 'list-collection';
export const PEERS = ['collect.js', 'lodash', 'es-toolkit', 'remeda', 'plain'];
/** Another build of this package. */
export const BASELINE = 'baseline';
export const FASTEST = 'the fastest peer';

const EVERYDAY_ROWS = [
  ['where, sum', 'paidTotal'],
  ['where, pluck', 'overdueNumbers'],
  ['where greater, count', 'largeCount'],
  ['where true, max', 'largestExport'],
  ['whereIn, pluck', 'unpaidIds'],
  ['firstWhere', 'findByNumber'],
  ['pluck a nested path', 'clientNames'],
  ['pluck, unique', 'currencies'],
  ['sortByDesc, take', 'topTen'],
  ['groupBy, sum each', 'totalByMonth'],
  ['countBy a callback', 'countByState'],
  ['keyBy, get', 'lookUp'],
  ['filter, map', 'withTax'],
].map(([name, task]) => ({ name, task, items: 'invoices' }));

const CALLBACK_ROWS = [
  ...['filter', 'reject', 'map'].map((name) => [name, name]),
  ['filter, map', 'filterMap'],
  ...['each', 'reduce', 'sum', 'first', 'contains', 'every'].map((name) => [name, name]),
].map(([name, task]) => ({ name, task, items: 'invoices' }));

/** Each row: its name, its task, the kind of its items, and the kind of the values that they are compared with. */
const BULK_ROWS = [
  ['filter-map-sum, integers', 'filterMapSum', 'integers'],
  ['filter-map-sum, floats', 'filterMapSum', 'floats'],
  ['where-pluck, rows', 'wherePluck', 'rows'],
  ['short chain, rows', 'shortChain', 'rows'],
  ['unique, integers', 'unique', 'integers'],
  ['unique, floats', 'unique', 'floats'],
  ['unique, strings', 'unique', 'strings'],
  ['unique by key, rows', 'uniqueBy', 'rows'],
  ['sort, integers', 'sortNumbers', 'integers'],
  ['sort, floats', 'sortNumbers', 'floats'],
  ['sort, strings', 'sortStrings', 'strings'],
  ['sortBy a number, rows', 'sortByNumber', 'rows'],
  ['sortBy a string, rows', 'sortByString', 'rows'],
  ['diff, integers', 'diff', 'integers', 'integers'],
  ['diff, strings', 'diff', 'strings', 'strings'],
  ['whereIn, rows', 'whereIn', 'rows', 'integers'],
  ['groupBy, rows', 'groupBy', 'rows'],
  ['chunk, integers', 'chunk', 'integers'],
].map(([name, task, items, others]) => ({ name, task, items, others }));

const everyday = {
  name: 'everyday',
  tasks: 'everyday',
  rows: EVERYDAY_ROWS,
  sizes: [20, 500, 10_000],
  runs: 5,
  // es-toolkit leaves most of these tasks to the array's own methods.
  peers: PEERS.filter((peer) => peer !== 'es-toolkit'),
  /** Whom each row is shown against. */
  yardstick: 'lodash',
  /** How many other fields the rest of the program has read by name. */
  otherFields: 24,
};

export const SUITES = {
  everyday,
  crowded: { ...everyday, name: 'crowded', runs: 3, peers: ['lodash'], otherFields: 100 },
  callbacks: {
    ...everyday,
    name: 'callbacks',
    tasks: 'callbacks',
    rows: CALLBACK_ROWS,
    peers: ['lodash'],
    otherFields: 12,
  },
  bulk: {
    name: 'bulk',
    tasks: 'bulk',
    rows: BULK_ROWS,
    sizes: [20, 10_000, 1_000_000],
    runs: 3,
    peers: PEERS,
    yardstick: FASTEST,
    otherFields: 0,
  },
};

/** Past this size, a library's `quadratic` tasks would take minutes, and are skipped. */
export const QUADRATIC_LIMIT = 10_000;
