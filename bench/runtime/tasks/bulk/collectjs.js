import collect from 'collect.js';

export const quadratic = ['unique', 'uniqueBy', 'diff', 'whereIn'];

export const tasks = {
  filterMapSum: (items) =>
    collect(items)
      .filter((n) => n > 5)
      .map((n) => n * 2)
      .sum(),
  wherePluck: (rows) => collect(rows).where('status', 'paid').pluck('name').all(),
  shortChain: (rows) =>
    collect(rows)
      .filter((row) => row.id % 2 === 0)
      .map((row) => row.customer)
      .all(),
  unique: (items) => collect(items).unique().all(),
  uniqueBy: (rows) => collect(rows).unique('customer').all(),
  sortNumbers: (items) =>
    collect(items)
      .sort((a, b) => a - b)
      .all(),
  sortStrings: (items) => collect(items).sort().all(),
  sortByNumber: (rows) =>
    collect(rows)
      .sortBy((row) => row.total)
      .all(),
  sortByString: (rows) =>
    collect(rows)
      .sortBy((row) => row.name)
      .all(),
  diff: (items, others) => collect(items).diff(others).all(),
  whereIn: (rows, others) => collect(rows).whereIn('customer', others).all(),
  groupBy: (rows) =>
    collect(rows)
      .groupBy((row) => row.region)
      .all(),
  chunk: (items) => collect(items).chunk(10).all(),
};
