import { chunk, difference, groupBy, sortBy, sum, uniq, uniqBy } from 'es-toolkit';

// It leaves to the array what the array can do, so those tasks are the plain ones.
export const tasks = {
  filterMapSum: (items) => sum(items.filter((n) => n > 5).map((n) => n * 2)),
  unique: (items) => uniq(items),
  uniqueBy: (rows) => uniqBy(rows, (row) => row.customer),
  sortByNumber: (rows) => sortBy(rows, [(row) => row.total]),
  sortByString: (rows) => sortBy(rows, [(row) => row.name]),
  diff: (items, others) => difference(items, others),
  groupBy: (rows) => groupBy(rows, (row) => row.region),
  chunk: (items) => chunk(items, 10),
};
