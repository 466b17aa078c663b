const STATES = ['draft', 'sent', 'paid', 'paid', 'overdue'];
const CURRENCIES = ['EUR', 'USD', 'GBP', 'CHF', 'JPY', 'SEK'];
const STATUSES = ['new', 'paid', 'sent', 'void'];

/** A linear congruential generator, so that every process makes the same data. */
function randomFrom(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

const word = (n) => (Math.imul(n + 1, 0x9e3779b1) >>> 0).toString(36);

/** Each takes a function that draws an integer below the size, so that about a third of the items are repeats. */
const makers = {
  integers: (draw) => draw(),
  floats: (draw) => draw() * 1.37 + 0.01,
  strings: (draw) => word(draw()),
  rows: (draw, id) => ({
    id,
    customer: draw(),
    name: word(draw()),
    total: draw() * 1.37 + 0.01,
    status: STATUSES[draw() % STATUSES.length],
    region: `region-${draw() % 50}`,
  }),
  invoices: (draw, position, random) => {
    const below = (limit) => Math.floor(random() * limit);
    return {
      id: 48_000 + position * 7 + below(7),
      number: `INV-2024-${String(position).padStart(5, '0')}`,
      state: STATES[below(STATES.length)],
      amount: below(100_000) / 100,
      currency: CURRENCIES[below(CURRENCIES.length)],
      month: `2024-${String(below(12) + 1).padStart(2, '0')}`,
      // The first is, so that every list has a largest export.
      exported: position === 0 || below(4) === 0,
      client: { id: draw(), name: word(draw()) },
    };
  },
};

/** Items of a kind, as they would arrive from an API: through JSON. */
export function makeItems(kind, size, { count = size, seed = 1 } = {}) {
  const random = randomFrom(seed);
  const draw = () => Math.floor(random() * size);
  return JSON.parse(JSON.stringify(Array.from({ length: count }, (_, id) => makers[kind](draw, id, random))));
}

/** The values for `diff` and `whereIn`: a quarter as many as there are items. */
export function makeOthers(kind, size) {
  return makeItems(kind, size, { count: Math.ceil(size / 4), seed: 2 });
}
