/** A library that code is moved from. */
export interface Source {
  /** Looks at every use of each of its sites that is not kept yet, and records changes and decisions. */
  judge(): void;
}
