// Every ratio is another contender's time over ours within one run, and is shown as the median of the runs.
import { geometricMean, median } from './statistics.js';
import { BASELINE, FASTEST, OURS } from './suites.js';
import { formatCount, table } from './tables.js';

function speedOver(peer, { times }) {
  const peerTimes = Object.entries(times).flatMap(([name, time]) => (name === OURS || name === BASELINE ? [] : time));
  return (peer === FASTEST ? Math.min(...peerTimes) : times[peer]) / times[OURS];
}

/** For each run, the mean speed over a peer on the results that pass a test. */
function meansOver(peer, runs, test) {
  return runs.map((results) => geometricMean(results.filter(test).map((result) => speedOver(peer, result))));
}

/** The speed over a peer at one size: on one row, or without a name on all. */
export function speedAt(peer, runs, size, name) {
  return median(meansOver(peer, runs, (result) => result.size === size && (!name || result.name === name)));
}

const formatRatio = (ratio) => (Number.isFinite(ratio) ? ratio.toFixed(ratio < 10 ? 2 : 0) : '-');
const sizeHeads = (suite) => suite.sizes.map((size) => `${formatCount(size)} items`);

/** The mean speed over each peer, at each size and at all together. */
export function summaryTable(suite, runs) {
  const peers = suite.yardstick === FASTEST ? [...suite.peers, FASTEST] : suite.peers;
  const lines = peers.map((peer) => {
    const means = meansOver(peer, runs, () => true);
    const range = [Math.min(...means), Math.max(...means)].map(formatRatio).join(' to ');
    const bySize = suite.sizes.map((size) => formatRatio(speedAt(peer, runs, size)));
    return [peer === 'plain' ? 'code by hand' : peer, ...bySize, formatRatio(median(means)), range];
  });
  return table([['Speed over', ...sizeHeads(suite), 'All sizes', `Range of ${runs.length} runs`], ...lines]);
}

/** Each row's speed over one peer, and our own time for each item. */
export function rowsTable(suite, runs, peer) {
  const cell = (name, size) => {
    const times = runs.map((results) => results.find((result) => result.name === name && result.size === size).times);
    const nanoseconds = (median(times.map((time) => time[OURS])) * 1e6) / size;
    return `${formatRatio(speedAt(peer, runs, size, name))} (${nanoseconds.toFixed(0)} ns)`;
  };
  const lines = suite.rows.map(({ name }) => [name, ...suite.sizes.map((size) => cell(name, size))]);
  return table([[`Speed over ${peer} (our time per item)`, ...sizeHeads(suite)], ...lines]);
}
