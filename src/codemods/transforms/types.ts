/** A jscodeshift transform: gives the file's new text, or nothing if it stays as it is. */
export type Transform = (
  file: { readonly path: string; readonly source: string },
  api?: { readonly report?: (message: string) => void },
  /** `accept` holds names of differences separated by commas, or `all`. */
  options?: { readonly accept?: string | readonly string[]; readonly [option: string]: unknown },
) => string | undefined;
