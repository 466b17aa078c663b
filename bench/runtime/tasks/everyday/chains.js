/** The tasks as chains, which list-collection and collect.js spell alike. `keyed` is for those that choose keys. */
export function chainsOf(list, keyed) {
  const tasks = {
    paidTotal: (invoices) => list(invoices).where('state', 'paid').sum('amount'),
    overdueNumbers: (invoices) => list(invoices).where('state', 'overdue').pluck('number').all(),
    largeCount: (invoices) => list(invoices).where('amount', '>', 500).count(),
    largestExport: (invoices) => list(invoices).where('exported', true).max('amount'),
    unpaidIds: (invoices) => list(invoices).whereIn('state', ['sent', 'overdue']).pluck('id').all(),
    findByNumber: (invoices) => list(invoices).firstWhere('number', invoices[invoices.length >> 1].number),
    clientNames: (invoices) => list(invoices).pluck('client.name').all(),
    currencies: (invoices) => list(invoices).pluck('currency').unique().all(),
    topTen: (invoices) => list(invoices).sortByDesc('amount').take(10).pluck('amount').all(),
    totalByMonth: (invoices) =>
      keyed(invoices)
        .groupBy('month')
        .map((group) => group.sum('amount'))
        .all(),
    countByState: (invoices) =>
      keyed(invoices)
        .countBy((invoice) => invoice.state)
        .all(),
    lookUp: (invoices) => keyed(invoices).keyBy('id').get(invoices[0].id),
    withTax: (invoices) =>
      list(invoices)
        .filter((invoice) => !invoice.exported)
        .map((invoice) => invoice.amount * 1.2)
        .all(),
  };
  const useField = (rows, name) => [list(rows).where(name, 1), list(rows).pluck(name), keyed(rows).groupBy(name)];
  return { tasks, useField };
}
