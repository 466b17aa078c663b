import type { Readable } from 'node:stream';
import type { Mode } from '../report/report';
import type { Policy } from '../review/options';
import type { Target } from './target';

export const EXIT = { ran: 0, wouldChange: 1, failed: 2 } as const;

interface Output {
  readonly isTTY?: boolean;
  readonly rows?: number;
  readonly columns?: number;
  write(text: string): unknown;
}

/** The process around a call. */
export interface Environment {
  readonly cwd: string;
  /** Only `--interactive` reads it. */
  readonly stdin?: Readable & { readonly isTTY?: boolean };
  readonly stdout: Output;
  readonly stderr: Output;
  readonly env: NodeJS.ProcessEnv;
}

/** A call of `migrate` whose arguments have been checked. */
export interface MigrateCall {
  readonly paths: readonly string[];
  readonly mode: Mode;
  readonly showDiff: boolean;
  readonly force: boolean;
  readonly isVerbose: boolean;
  readonly isInteractive: boolean;
  readonly policy: Policy;
  /** Set for `--explain`, which writes nothing. */
  readonly target?: Target;
  /** Absolute. */
  readonly reportFile?: string;
}
