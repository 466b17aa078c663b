// One library on one suite. It answers each row and size that it is sent with a time and a digest of the result.
import { createHash } from 'node:crypto';
import { Bench } from 'tinybench';
import { makeItems, makeOthers } from './data.js';
import { QUADRATIC_LIMIT, SUITES } from './suites.js';

const suite = SUITES[process.argv[2]];
const tasksFile = `./tasks/${suite.tasks}/${process.argv[3].replace('.', '')}.js`;

// Each row gets its own copy of its task, which the engine can then tune to one kind of item, as it would in a program.
const modules = {};
for (const [i, { name }] of suite.rows.entries()) modules[name] = await import(`${tasksFile}?${i}`);

const WARM_UP_SIZE = 20;
const ROUND_MILLISECONDS = 8;

/** Small inputs take turns, or the processor would learn every branch of the only one. */
const inputCount = (size) => (size <= 100 ? 200 : size <= 1000 ? 20 : size <= 10_000 ? 4 : 1);

const made = new Map();

function inputsFor({ items, others }, size) {
  const name = `${items} ${size}`;
  if (!made.has(name)) {
    made.set(
      name,
      Array.from({ length: inputCount(size) }, (_, i) => makeItems(items, size, { seed: 7919 * (i + 1) })),
    );
  }
  return { inputs: made.get(name), operand: others && makeOthers(others, size) };
}

/** Stands for the rest of a program, which reads other fields of other rows through the same library. */
function useOtherFields() {
  const { useField } = modules[suite.rows[0].name];
  for (let field = 0; useField && field < suite.otherFields; field++) {
    const name = `field${field}`;
    const rows = Array.from({ length: WARM_UP_SIZE }, (_, i) => ({ [name]: field % 2 ? i : `text ${i % 4}` }));
    for (let pass = 0; pass < 100; pass++) useField(rows, name);
  }
}

/** Every task runs until it is fully compiled before any is timed, so a library's shared code has seen them all. */
function warmUp() {
  for (let pass = 0; pass < 50; pass++) {
    for (const row of suite.rows) {
      const { inputs, operand } = inputsFor(row, WARM_UP_SIZE);
      for (const input of inputs) modules[row.name].tasks[row.task]?.(input, operand);
    }
  }
}

function digest(result) {
  return createHash('sha1').update(JSON.stringify(result, shorten)).digest('hex');
}

/** A row stands for itself by its id. Sums may differ in their last digits, since collect.js rounds them. */
function shorten(_, value) {
  return typeof value === 'number' && !Array.isArray(this) ? value.toPrecision(9) : (value?.id ?? value);
}

/** Gives no time if the library lacks the task, would take minutes, or overflows the stack. */
function measure({ row, size, check }) {
  const { tasks, quadratic = [] } = modules[row.name];
  const task = tasks[row.task];
  if (!task || (size > QUADRATIC_LIMIT && quadratic.includes(row.task))) return {};
  const { inputs, operand } = inputsFor(row, size);
  const results = [];
  const bench = new Bench({ time: ROUND_MILLISECONDS, iterations: 1, warmup: false });
  const runAll = () => inputs.forEach((input, i) => (results[i] = task(input, operand)));
  const [{ result }] = bench.add(row.name, runAll, { async: false }).runSync();
  if (result.error?.message.includes('call stack')) return {};
  if (result.error) throw result.error;
  return { milliseconds: result.latency.p50 / inputs.length, digest: check && results.map(digest).join() };
}

/** Makes the inputs of a size, which all the processes can do at once, since none is being timed. */
function prepare(size) {
  for (const row of suite.rows) inputsFor(row, size);
  return 'ready';
}

useOtherFields();
warmUp();
process.on('message', (request) => process.send(request.row ? measure(request) : prepare(request.size)));
process.send('ready');
