import * as R from 'remeda';

const amountOf = (invoice) => invoice.amount;
const stateOf = (invoice) => invoice.state;

// Calls are data-first, which is faster than `pipe` when every item is read.
export const tasks = {
  paidTotal: (invoices) =>
    R.sumBy(
      R.filter(invoices, (invoice) => invoice.state === 'paid'),
      amountOf,
    ),
  overdueNumbers: (invoices) =>
    R.map(
      R.filter(invoices, (invoice) => invoice.state === 'overdue'),
      (invoice) => invoice.number,
    ),
  largeCount: (invoices) => R.filter(invoices, (invoice) => invoice.amount > 500).length,
  largestExport: (invoices) =>
    R.firstBy(
      R.filter(invoices, (invoice) => invoice.exported),
      [amountOf, 'desc'],
    ).amount,
  unpaidIds: (invoices) =>
    R.map(
      R.filter(invoices, (invoice) => ['sent', 'overdue'].includes(invoice.state)),
      (invoice) => invoice.id,
    ),
  findByNumber(invoices) {
    const { number } = invoices[invoices.length >> 1];
    return R.find(invoices, (invoice) => invoice.number === number);
  },
  clientNames: (invoices) => R.map(invoices, (invoice) => invoice.client.name),
  currencies: (invoices) => R.unique(R.map(invoices, (invoice) => invoice.currency)),
  topTen: (invoices) => R.map(R.take(R.sortBy(invoices, [amountOf, 'desc']), 10), amountOf),
  totalByMonth: (invoices) =>
    R.mapValues(
      R.groupBy(invoices, (invoice) => invoice.month),
      (group) => R.sumBy(group, amountOf),
    ),
  countByState: (invoices) => R.countBy(invoices, stateOf),
  lookUp: (invoices) => R.indexBy(invoices, (invoice) => invoice.id)[invoices[0].id],
  withTax: (invoices) =>
    R.map(
      R.filter(invoices, (invoice) => !invoice.exported),
      (invoice) => invoice.amount * 1.2,
    ),
};
