/** A jscodeshift transform: gives the file's new text, or nothing if it stays as it is. */
export type Transform = (
  file: { readonly path: string; readonly source: string },
  api?: { readonly report?: (message: string) => void },
  options?: {
    /** Names of differences separated by commas, or `all`. */
    readonly accept?: string | readonly string[];
    /** Keeps chains as they are written wherever a difference is only possible. */
    readonly plain?: boolean;
    /** Names of the differences whose exact form is written all the same, as for `accept`. */
    readonly guard?: string | readonly string[];
    /** The folders whose every file the run hands over, separated by commas. With it, changes may span files. */
    readonly folder?: string | readonly string[];
    readonly [option: string]: unknown;
  },
) => string | undefined;
