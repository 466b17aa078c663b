export const tasks = {
  paidTotal: (invoices) =>
    invoices.filter((invoice) => invoice.state === 'paid').reduce((sum, { amount }) => sum + amount, 0),
  overdueNumbers: (invoices) => invoices.filter((invoice) => invoice.state === 'overdue').map(({ number }) => number),
  largeCount: (invoices) => invoices.filter((invoice) => invoice.amount > 500).length,
  largestExport: (invoices) =>
    invoices.filter((invoice) => invoice.exported).reduce((most, { amount }) => Math.max(most, amount), 0),
  unpaidIds: (invoices) => invoices.filter(({ state }) => state === 'sent' || state === 'overdue').map(({ id }) => id),
  findByNumber(invoices) {
    const { number } = invoices[invoices.length >> 1];
    return invoices.find((invoice) => invoice.number === number);
  },
  clientNames: (invoices) => invoices.map((invoice) => invoice.client.name),
  currencies: (invoices) => [...new Set(invoices.map((invoice) => invoice.currency))],
  topTen: (invoices) =>
    invoices
      .toSorted((a, b) => b.amount - a.amount)
      .slice(0, 10)
      .map(({ amount }) => amount),
  totalByMonth(invoices) {
    const totals = {};
    for (const { month, amount } of invoices) totals[month] = (totals[month] ?? 0) + amount;
    return totals;
  },
  countByState(invoices) {
    const counts = {};
    for (const { state } of invoices) counts[state] = (counts[state] ?? 0) + 1;
    return counts;
  },
  lookUp(invoices) {
    const byId = new Map();
    for (const invoice of invoices) byId.set(invoice.id, invoice);
    return byId.get(invoices[0].id);
  },
  withTax: (invoices) => invoices.filter((invoice) => !invoice.exported).map((invoice) => invoice.amount * 1.2),
};
