import { setImmediate } from 'node:timers/promises';
import type { Rewrite } from '../plan/migration';
import { causeOf, UserError } from '../support/user-error';
import { SIGNALS } from './signals';
import { StagedFile } from './staged-file';

export class Interrupted extends UserError {
  constructor(readonly signal: (typeof SIGNALS)[number]) {
    super('Interrupted. No file was changed.');
  }
}

/** Gives the files that could not be put back. */
function rollBack(committed: readonly StagedFile[]): StagedFile[] {
  return committed.filter((file) => {
    try {
      file.rollBack();
      return false;
    } catch {
      return true;
    }
  });
}

/**
 * Writes every file or none. A signal during the preparation cancels it; once the first file has been replaced, the
 * others follow whatever signal arrives.
 */
export async function writeFiles(rewrites: readonly Rewrite[]): Promise<void> {
  const files = rewrites.map((rewrite) => new StagedFile(rewrite));
  const committed: StagedFile[] = [];
  let stranded: StagedFile[] = [];
  let current: StagedFile | undefined;
  let interruption: Interrupted | undefined;
  const onSignal = (signal: Interrupted['signal']): void => void (interruption = new Interrupted(signal));
  for (const signal of SIGNALS) process.on(signal, onSignal);
  try {
    for (current of files) {
      current.stage();
      await setImmediate();
      if (interruption) throw interruption;
    }
    // Nothing is awaited from here on, so no signal handler can run.
    for (current of files) current.assertUnchanged();
    for (current of files) {
      current.commit();
      committed.push(current);
    }
  } catch (error) {
    if (error instanceof Interrupted) throw error;
    stranded = rollBack(committed);
    const outcome = stranded
      .map(({ path, backup }) => `\n${path} could not be restored; its original is ${backup}.`)
      .join('');
    throw new UserError(`Cannot write ${current?.path}: ${causeOf(error)}.${outcome || ' No file was changed.'}`, {
      cause: error,
    });
  } finally {
    for (const file of files) if (!stranded.includes(file)) file.cleanUp();
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
}
