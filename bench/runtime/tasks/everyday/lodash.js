import _ from 'lodash';

// Fields are named by strings wherever lodash has a form for that.
export const tasks = {
  paidTotal: (invoices) => _.sumBy(_.filter(invoices, ['state', 'paid']), 'amount'),
  overdueNumbers: (invoices) => _.map(_.filter(invoices, ['state', 'overdue']), 'number'),
  largeCount: (invoices) => _.filter(invoices, (invoice) => invoice.amount > 500).length,
  largestExport: (invoices) => _.maxBy(_.filter(invoices, 'exported'), 'amount').amount,
  unpaidIds: (invoices) =>
    _.map(
      _.filter(invoices, (invoice) => ['sent', 'overdue'].includes(invoice.state)),
      'id',
    ),
  findByNumber: (invoices) => _.find(invoices, ['number', invoices[invoices.length >> 1].number]),
  clientNames: (invoices) => _.map(invoices, 'client.name'),
  currencies: (invoices) => _.uniq(_.map(invoices, 'currency')),
  topTen: (invoices) => _.map(_.take(_.orderBy(invoices, 'amount', 'desc'), 10), 'amount'),
  totalByMonth: (invoices) => _.mapValues(_.groupBy(invoices, 'month'), (group) => _.sumBy(group, 'amount')),
  countByState: (invoices) => _.countBy(invoices, (invoice) => invoice.state),
  lookUp: (invoices) => _.keyBy(invoices, 'id')[invoices[0].id],
  withTax: (invoices) =>
    _.map(
      _.filter(invoices, (invoice) => !invoice.exported),
      (invoice) => invoice.amount * 1.2,
    ),
};

export const useField = (rows, name) => [_.filter(rows, [name, 1]), _.map(rows, name), _.groupBy(rows, name)];
