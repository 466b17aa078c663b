import { fork } from 'node:child_process';
import { OURS } from './rows.js';

function nextMessage(child, library) {
  return new Promise((resolve, reject) => {
    const fail = (code) => reject(new Error(`The process for ${library} ended with code ${code}.`));
    child.once('exit', fail).once('message', (message) => {
      child.off('exit', fail);
      resolve(message);
    });
  });
}

async function start(library, size) {
  const child = fork(new URL('worker.js', import.meta.url), [library, size], {
    execArgv: ['--max-old-space-size=4096'],
  });
  await nextMessage(child, library);
  return { library, child };
}

/** The libraries take turns, so that a busy moment falls on all alike, and each keeps its best round. */
async function compareRow(workers, row, { rounds, time }) {
  const times = {};
  const skipped = {};
  let expected;
  for (let round = 0; round < rounds; round++) {
    for (const { library, child } of workers) {
      // A library that is far behind cannot be the fastest peer, and is not worth more rounds of a second or more.
      if (times[library] > 1000 && times[library] > 1.3 * fastestPeer(times)[1]) continue;
      child.send({ row, time, check: round === 0 });
      const answer = await nextMessage(child, library);
      if (answer.skipped) skipped[library] = answer.skipped;
      else times[library] = Math.min(times[library] ?? Infinity, answer.milliseconds);
      if (answer.digest && answer.digest !== (expected ??= answer.digest)) {
        throw new Error(`${library} and ${OURS} disagree on "${row.name}".`);
      }
    }
  }
  const [peer, peerTime] = fastestPeer(times);
  return { name: row.name, times, skipped, peer, ratio: peerTime / times[OURS] };
}

function fastestPeer(times) {
  const peers = Object.entries(times).filter(([library]) => library !== OURS);
  return peers.sort((a, b) => a[1] - b[1])[0] ?? [undefined, NaN];
}

/** Times the rows at one size, with a process for each library. */
export async function compare(rows, size, peers, effort) {
  const workers = await Promise.all([OURS, ...peers].map((library) => start(library, size)));
  try {
    const results = [];
    for (const row of rows) results.push(await compareRow(workers, row, effort));
    return results;
  } finally {
    for (const { child } of workers) child.kill();
  }
}

export function geometricMean(ratios) {
  const known = ratios.filter(Number.isFinite);
  return Math.exp(known.reduce((total, ratio) => total + Math.log(ratio), 0) / known.length);
}
