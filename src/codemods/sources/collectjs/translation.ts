import type { Call } from './call';

/** Edits a call into its equal here, and notes each difference that it cannot rule out. */
export type Translation = (call: Call) => void;
