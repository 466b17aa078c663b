export type Language = 'js' | 'ts' | 'tsx';

/** In the order in which an import without an extension tries them. */
export const SOURCE_EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.vue', '.svelte'];

export const isSourcePath = (path: string): boolean => SOURCE_EXTENSIONS.some((extension) => path.endsWith(extension));
export const isComponentPath = (path: string): boolean => /\.(?:vue|svelte)$/.test(path);
/** A format that can import modules, and that the codemods do not read. To the compiler `.JS` is one. */
export const isForeignPath = (path: string): boolean =>
  /\.(?:astro|mdx|html|marko|g[jt]s|coffee|es6)$/.test(path) ||
  (!isSourcePath(path) && isSourcePath(path.toLowerCase()));
export const isJavaScriptPath = (path: string): boolean => /\.(?:[cm]?js|jsx)$/.test(path);
export const isDeclarationPath = (path: string): boolean => /\.d\.[cm]?ts$/.test(path);

/** The path without its source extension, `.d.ts` counting as one. */
export const stemOf = (path: string): string => path.replace(/\.(?:d\.[cm]?ts|[cm]?[jt]s|[jt]sx|vue|svelte)$/, '');

/** The language of a file that is no component. JavaScript may always hold JSX. */
export function languageOf(path: string): Language {
  if (isJavaScriptPath(path)) return 'js';
  return path.endsWith('.tsx') ? 'tsx' : 'ts';
}
