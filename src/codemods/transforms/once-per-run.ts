import { createHash } from 'node:crypto';
import { lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PACKAGE_NAME } from '../../catalog';
import { UserError } from '../support/user-error';

const POLL_MILLISECONDS = 50;

/** Whether this is one of the processes that jscodeshift starts for a run. */
export const isWorker = (): boolean => process.send !== undefined && /[\\/]Worker\.js$/.test(process.argv[1] ?? '');

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

function readIfThere(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/** A folder that only this user can write to. No worker knows that it is the last, so each run clears up earlier ones. */
function openStore(): string {
  const user = process.getuid?.();
  const store = join(tmpdir(), `${PACKAGE_NAME}-plans-${user ?? 'own'}`);
  mkdirSync(store, { recursive: true, mode: 0o700 });
  if (user !== undefined && lstatSync(store).uid !== user) throw new UserError(`${store} belongs to another user.`);
  for (const name of readdirSync(store)) if (!isRunning(parseInt(name))) rmSync(join(store, name), { force: true });
  return store;
}

function acquire(lock: string): void {
  for (;;) {
    try {
      return writeFileSync(lock, String(process.pid), { flag: 'wx' });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
    const holder = Number(readIfThere(lock));
    if (holder && !isRunning(holder)) rmSync(lock, { force: true });
    else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MILLISECONDS);
  }
}

/**
 * Gives all the workers of a run one result, as JSON can hold it. The first computes it while the others wait, so no
 * file has been written by then.
 */
export function oncePerRun<T>(key: string, compute: () => T): T {
  const path = join(openStore(), `${process.ppid}-${createHash('sha256').update(key).digest('hex')}`);
  acquire(`${path}.lock`);
  try {
    const stored = JSON.parse(readIfThere(path) ?? 'null') as { time: number; result: T } | null;
    // All workers start before any gets a file, so an older result is that of an earlier run of the same parent.
    if (stored && stored.time > performance.timeOrigin) return stored.result;
    const result = compute();
    writeFileSync(path, JSON.stringify({ time: Date.now(), result }));
    return result;
  } finally {
    rmSync(`${path}.lock`, { force: true });
  }
}
