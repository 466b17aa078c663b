import path from 'node:path';

/** The compiler spells paths with forward slashes on every system, so the codemods do too. */
export function withSlashes(file: string): string {
  return path.sep === '/' ? file : file.replaceAll(path.sep, '/');
}

export function joinPath(...parts: string[]): string {
  return withSlashes(path.resolve(...parts));
}

export function relativePath(from: string, to: string): string {
  return withSlashes(path.relative(from, to)) || '.';
}

/** Whether `file` is `directory` or lies below it. */
export function isWithin(directory: string, file: string): boolean {
  return file === directory || file.startsWith(directory.endsWith('/') ? directory : `${directory}/`);
}

/** The directory itself, then each one above it. */
export function ancestorsOf(directory: string): string[] {
  const parent = path.dirname(directory);
  return parent === directory ? [directory] : [directory, ...ancestorsOf(parent)];
}
