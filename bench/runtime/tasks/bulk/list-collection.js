import { collect, listOf } from '../../runtime.js';

export const tasks = {
  filterMapSum: (items) =>
    listOf(items)
      .filter((n) => n > 5)
      .map((n) => n * 2)
      .sum(),
  wherePluck: (rows) => listOf(rows).where('status', 'paid').pluck('name').all(),
  shortChain: (rows) =>
    listOf(rows)
      .filter((row) => row.id % 2 === 0)
      .map((row) => row.customer)
      .all(),
  unique: (items) => listOf(items).unique().all(),
  uniqueBy: (rows) =>
    listOf(rows)
      .unique((row) => row.customer)
      .all(),
  sortNumbers: (items) => listOf(items).sort().all(),
  sortStrings: (items) => listOf(items).sort().all(),
  sortByNumber: (rows) =>
    listOf(rows)
      .sortBy((row) => row.total)
      .all(),
  sortByString: (rows) =>
    listOf(rows)
      .sortBy((row) => row.name)
      .all(),
  diff: (items, others) => listOf(items).diff(others).all(),
  whereIn: (rows, others) => listOf(rows).whereIn('customer', others).all(),
  groupBy: (rows) =>
    collect(rows)
      .groupBy((row) => row.region)
      .all(),
  chunk: (items) => listOf(items).chunk(10).all(),
};
