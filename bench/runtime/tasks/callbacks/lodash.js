import _ from 'lodash';
import { callbacksOn } from './other-callbacks.js';

// prettier-ignore
export const tasks = {
  filter: (invoices) => _.filter(invoices, (invoice) => invoice.amount > 500),
  reject: (invoices) => _.reject(invoices, (invoice) => invoice.exported),
  map: (invoices) => _.map(invoices, (invoice) => invoice.number),
  filterMap: (invoices) => _.map(_.filter(invoices, (invoice) => invoice.amount > 500), (invoice) => invoice.number),
  each(invoices) {
    let odd = 0;
    _.each(invoices, (invoice) => void (odd += invoice.id % 2));
    return odd;
  },
  reduce: (invoices) => _.reduce(invoices, (odd, invoice) => odd + (invoice.id % 2), 0),
  sum: (invoices) => _.sumBy(invoices, (invoice) => invoice.amount),
  first(invoices) {
    const { id } = invoices[invoices.length - 1];
    return _.find(invoices, (invoice) => invoice.id === id);
  },
  contains: (invoices) => _.some(invoices, (invoice) => invoice.amount < 0),
  every: (invoices) => _.every(invoices, (invoice) => invoice.id > 0),
};

export function useField(rows, name) {
  const { read, test, fold } = callbacksOn(name);
  for (const method of ['filter', 'reject', 'sumBy', 'find', 'some', 'every']) _[method](rows, test);
  _.map(_.each(rows, read), read);
  _.reduce(rows, fold, 0);
}
