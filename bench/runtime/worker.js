// One library at one size. It answers each row that it is sent with a time and a digest of the result.
import { createHash } from 'node:crypto';
import { Bench } from 'tinybench';
import { makeItems, makeOthers } from './data.js';
import { QUADRATIC_LIMIT, ROWS } from './rows.js';

const library = process.argv[2];
const size = Number(process.argv[3]);

// Each row gets its own copy of its task, which the engine can then tune to one kind of item, as it would in a program.
const modules = {};
for (const [i, { name }] of ROWS.entries())
  modules[name] = await import(`./libraries/${library.replace('.', '')}.js?${i}`);

/** Small inputs take turns, or the processor would learn every branch of the only one. */
const INPUTS = size <= 100 ? 200 : size <= 10_000 ? 4 : 1;
const WARM_UP_SIZE = 20;

const made = new Map();

function inputsFor({ items, others }, length, count) {
  const name = `${items} ${length}`;
  if (!made.has(name)) {
    made.set(
      name,
      Array.from({ length: count }, (_, i) => makeItems(items, length, { seed: 7919 * (i + 1) })),
    );
  }
  return { inputs: made.get(name), operand: others && makeOthers(others, length) };
}

/** Every task runs until it is fully compiled before any is timed, so a library's shared code has seen them all. */
function warmUp() {
  for (let pass = 0; pass < 50; pass++) {
    for (const row of ROWS) {
      const { inputs, operand } = inputsFor(row, WARM_UP_SIZE, 200);
      for (const input of inputs) modules[row.name].tasks[row.task]?.(input, operand);
    }
  }
}

/** Sums may differ in their last digits, since collect.js rounds them. */
function digest(result) {
  const text = typeof result === 'number' ? result.toPrecision(9) : JSON.stringify(result, byId);
  return createHash('sha1').update(text).digest('hex');
}

function byId(_, value) {
  return value?.id ?? value;
}

function measure({ row, time, check }) {
  const { tasks, quadratic = [] } = modules[row.name];
  const task = tasks[row.task];
  if (!task) return { skipped: '-' };
  if (size > QUADRATIC_LIMIT && quadratic.includes(row.task)) return { skipped: 'quadratic' };
  const { inputs, operand } = inputsFor(row, size, INPUTS);
  const results = [];
  const bench = new Bench({ time, iterations: 1, warmup: false });
  const runAll = () => inputs.forEach((input, i) => (results[i] = task(input, operand)));
  const [{ result }] = bench.add(row.name, runAll, { async: false }).runSync();
  if (result.error?.message.includes('call stack')) return { skipped: 'overflows' };
  if (result.error) throw result.error;
  return { milliseconds: result.latency.p50 / INPUTS, digest: check && results.map(digest).join() };
}

warmUp();
process.on('message', (request) => process.send(measure(request)));
process.send('ready');
