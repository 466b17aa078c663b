import * as R from 'remeda';

// Calls are data-first, which is faster than `pipe` when every item is read.
export const tasks = {
  filterMapSum: (items) =>
    R.sum(
      R.map(
        R.filter(items, (n) => n > 5),
        (n) => n * 2,
      ),
    ),
  wherePluck: (rows) =>
    R.map(
      R.filter(rows, (row) => row.status === 'paid'),
      (row) => row.name,
    ),
  shortChain: (rows) =>
    R.map(
      R.filter(rows, (row) => row.id % 2 === 0),
      (row) => row.customer,
    ),
  unique: (items) => R.unique(items),
  uniqueBy: (rows) => R.uniqueBy(rows, (row) => row.customer),
  sortNumbers: (items) => R.sort(items, (a, b) => a - b),
  sortStrings: (items) => R.sortBy(items, (text) => text),
  sortByNumber: (rows) => R.sortBy(rows, (row) => row.total),
  sortByString: (rows) => R.sortBy(rows, (row) => row.name),
  // `difference` removes one copy for each of the others, which is another task.
  diff: (items, others) => R.filter(items, R.isNot(R.isIncludedIn(others))),
  whereIn(rows, others) {
    const isWanted = R.isIncludedIn(others);
    return R.filter(rows, (row) => isWanted(row.customer));
  },
  groupBy: (rows) => R.groupBy(rows, (row) => row.region),
  chunk: (items) => R.chunk(items, 10),
};
