import { listOf } from '../../runtime.js';
import { callbacksOn } from './other-callbacks.js';

// prettier-ignore
export const tasks = {
  filter: (invoices) => listOf(invoices).filter((invoice) => invoice.amount > 500).all(),
  reject: (invoices) => listOf(invoices).reject((invoice) => invoice.exported).all(),
  map: (invoices) => listOf(invoices).map((invoice) => invoice.number).all(),
  filterMap: (invoices) => listOf(invoices).filter((invoice) => invoice.amount > 500).map((invoice) => invoice.number).all(),
  each(invoices) {
    let odd = 0;
    listOf(invoices).each((invoice) => void (odd += invoice.id % 2));
    return odd;
  },
  reduce: (invoices) => listOf(invoices).reduce((odd, invoice) => odd + (invoice.id % 2), 0),
  sum: (invoices) => listOf(invoices).sum((invoice) => invoice.amount),
  first(invoices) {
    const { id } = invoices[invoices.length - 1];
    return listOf(invoices).first((invoice) => invoice.id === id);
  },
  contains: (invoices) => listOf(invoices).contains((invoice) => invoice.amount < 0),
  every: (invoices) => listOf(invoices).every((invoice) => invoice.id > 0),
};

export function useField(rows, name) {
  const { read, test, fold } = callbacksOn(name);
  const list = listOf(rows);
  for (const method of ['filter', 'reject', 'sum', 'first', 'contains', 'every']) list[method](test);
  list.each(read).map(read);
  list.reduce(fold, 0);
}
