export const tasks = {
  filterMapSum: (items) =>
    items
      .filter((n) => n > 5)
      .map((n) => n * 2)
      .reduce((total, n) => total + n, 0),
  wherePluck: (rows) => rows.filter((row) => row.status === 'paid').map((row) => row.name),
  shortChain: (rows) => rows.filter((row) => row.id % 2 === 0).map((row) => row.customer),
  unique: (items) => [...new Set(items)],
  uniqueBy(rows) {
    const seen = new Set();
    return rows.filter((row) => !seen.has(row.customer) && seen.add(row.customer));
  },
  sortNumbers: (items) => items.toSorted((a, b) => a - b),
  sortStrings: (items) => items.toSorted(),
  sortByNumber: (rows) => rows.toSorted((a, b) => a.total - b.total),
  sortByString: (rows) => rows.toSorted((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0)),
  diff(items, others) {
    const unwanted = new Set(others);
    return items.filter((item) => !unwanted.has(item));
  },
  whereIn(rows, others) {
    const wanted = new Set(others);
    return rows.filter((row) => wanted.has(row.customer));
  },
  groupBy(rows) {
    const groups = {};
    for (const row of rows) (groups[row.region] ??= []).push(row);
    return groups;
  },
  chunk(items) {
    const chunks = [];
    for (let i = 0; i < items.length; i += 10) chunks.push(items.slice(i, i + 10));
    return chunks;
  },
};
