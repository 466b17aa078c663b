// V8 ends a process whose heap is full, with a dump and no way to catch it. So the command runs in a second process.
import { fork } from 'node:child_process';
import { fstatSync, writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { isatty, WriteStream } from 'node:tty';
import { getHeapStatistics } from 'node:v8';
import { SIGNALS } from '../write/signals';
import { EXIT, type Environment } from './call';

const MARK = 'LIST_COLLECTION_SUPERVISED';
/** Where the second process finds the real stderr. Its own is a pipe, which catches the dump. */
const REAL_STDERR = 3;

export const isSupervised = (): boolean => MARK in process.env && process.send !== undefined;

function outOfMemory(): string {
  const gigabytes = Math.ceil(getHeapStatistics().heap_size_limit / 2 ** 30);
  return (
    'error: Memory ran out: migrate one package at a time, ' +
    `or give Node more, as with NODE_OPTIONS=--max-old-space-size=${2 ** Math.ceil(Math.log2(gigabytes + 1)) * 1024}.\n`
  );
}

/** Runs this same command in a second process, and ends as that does. */
export function supervise(): void {
  for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
  const child = fork(process.argv[1]!, process.argv.slice(2), {
    env: { ...process.env, [MARK]: '1' },
    stdio: ['inherit', 'inherit', 'pipe', 2, 'ipc'],
  });
  const chunks: Buffer[] = [];
  child.stderr!.on('data', (chunk: Buffer) => chunks.push(chunk));
  child.on('close', (code, signal) => {
    const errors = Buffer.concat(chunks);
    if (
      code !== EXIT.ran &&
      /FATAL ERROR: .*(?:out of memory|Allocation failed)|Fatal .*(?:OOM|out of memory)/.test(errors.toString())
    ) {
      process.stderr.write((isatty(2) ? '\r\u001B[K' : '') + outOfMemory());
      process.exitCode = EXIT.failed;
      return;
    }
    process.stderr.write(errors);
    if (signal === 'SIGKILL')
      process.stderr.write('error: The run was killed, probably as memory ran out: migrate one package at a time.\n');
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
    else process.exitCode = code!;
  });
}

/** Makes the second process stop, before it writes a file, if the first is killed. Gives the stream for messages. */
export function joinSupervisor(): Environment['stderr'] {
  // A real signal would reach a listener one turn later, when the files may have been replaced.
  process.once('disconnect', () => process.emit('SIGTERM', 'SIGTERM') || process.kill(process.pid, 'SIGTERM'));
  process.channel?.unref();
  if (isatty(REAL_STDERR)) return new WriteStream(REAL_STDERR);
  const stream = fstatSync(REAL_STDERR);
  if (!stream.isFIFO() && !stream.isSocket()) return { write: (text) => writeFileSync(REAL_STDERR, text) };
  // If nobody reads the messages any more, the run still ends in order.
  return new Socket({ fd: REAL_STDERR, readable: false }).on('error', () => undefined);
}
