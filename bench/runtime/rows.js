// What is measured. Each file in libraries/ exports one function per task, which takes a row's items and others.

export const SIZES = [20, 10_000, 1_000_000];
export const OURS = 'list-collection';
export const PEERS = ['collect.js', 'lodash', 'es-toolkit', 'remeda', 'plain'];

/** Each row: its name, its task, the kind of its items, and the kind of the values that they are compared with. */
export const ROWS = [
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

/** Past this size, a library's `quadratic` tasks would take minutes, and are skipped. */
export const QUADRATIC_LIMIT = 10_000;
