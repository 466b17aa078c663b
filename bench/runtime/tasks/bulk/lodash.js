import _ from 'lodash';

export const tasks = {
  filterMapSum: (items) =>
    _.sum(
      _.map(
        _.filter(items, (n) => n > 5),
        (n) => n * 2,
      ),
    ),
  wherePluck: (rows) =>
    _.map(
      _.filter(rows, (row) => row.status === 'paid'),
      (row) => row.name,
    ),
  shortChain: (rows) =>
    _.map(
      _.filter(rows, (row) => row.id % 2 === 0),
      (row) => row.customer,
    ),
  unique: (items) => _.uniq(items),
  uniqueBy: (rows) => _.uniqBy(rows, (row) => row.customer),
  sortNumbers: (items) => _.sortBy(items),
  sortStrings: (items) => _.sortBy(items),
  sortByNumber: (rows) => _.sortBy(rows, (row) => row.total),
  sortByString: (rows) => _.sortBy(rows, (row) => row.name),
  diff: (items, others) => _.difference(items, others),
  whereIn(rows, others) {
    const wanted = new Set(others);
    return _.filter(rows, (row) => wanted.has(row.customer));
  },
  groupBy: (rows) => _.groupBy(rows, (row) => row.region),
  chunk: (items) => _.chunk(items, 10),
};
