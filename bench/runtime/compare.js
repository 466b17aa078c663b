import { fork } from 'node:child_process';
import { median } from './statistics.js';
import { BASELINE, OURS } from './suites.js';

function nextMessage(child, library) {
  return new Promise((resolve, reject) => {
    const fail = (code) => reject(new Error(`The process for ${library} ended with code ${code}.`));
    child.once('exit', fail).once('message', (message) => {
      child.off('exit', fail);
      resolve(message);
    });
  });
}

function start(suite, library) {
  const isBaseline = library === BASELINE;
  const child = fork(new URL('worker.js', import.meta.url), [suite.name, isBaseline ? OURS : library], {
    // The young generation starts at its full size. While it grows, whichever row is being timed pays for the new pages.
    execArgv: ['--max-old-space-size=4096', '--min-semi-space-size=16'],
    env: { ...process.env, BENCH_RUNTIME: process.env[isBaseline ? 'BENCH_BASELINE' : 'BENCH_RUNTIME'] },
  });
  return { library, child };
}

/** The milliseconds of each library that can run a row. They take turns, so that a busy moment falls on all alike. */
async function timeRow(workers, row, size, checksResults) {
  const rounds = size > 10_000 ? 1 : 3;
  const samples = {};
  let expected;
  for (let round = 0; round < rounds; round++) {
    for (const { library, child } of workers) {
      child.send({ row, size, check: checksResults && round === 0 });
      const { milliseconds, digest } = await nextMessage(child, library);
      if (milliseconds) (samples[library] ??= []).push(milliseconds);
      if (digest && digest !== (expected ??= digest)) {
        throw new Error(`${library} and ${OURS} disagree on "${row.name}".`);
      }
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([library, times]) => [library, median(times)]));
}

/** One run has a new process for each library, since the engine does not compile the same code alike every time. */
async function runOnce(suite, checksResults) {
  const workers = [OURS, ...suite.peers].map((library) => start(suite, library));
  const allReady = () => Promise.all(workers.map(({ child, library }) => nextMessage(child, library)));
  try {
    await allReady();
    const results = [];
    for (const size of suite.sizes) {
      for (const { child } of workers) child.send({ size });
      await allReady();
      for (const row of suite.rows) {
        results.push({ name: row.name, size, times: await timeRow(workers, row, size, checksResults) });
      }
    }
    return results;
  } finally {
    for (const { child } of workers) child.kill();
  }
}

/** For each run, the times of each row at each size. */
export async function compare(suite) {
  const runs = [];
  while (runs.length < suite.runs) runs.push(await runOnce(suite, runs.length === 0));
  return runs;
}
