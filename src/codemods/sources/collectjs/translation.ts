import type { Call } from './call';

export interface Translation {
  /** Edits the call into its equal here, and notes each difference that it cannot rule out. */
  (call: Call): void;
  /** Why there is no equal, if there is none. */
  readonly lacksEqual?: string;
}

export function noEqual(why: string): Translation {
  return Object.assign((call: Call) => call.refuse(why), { lacksEqual: why });
}
