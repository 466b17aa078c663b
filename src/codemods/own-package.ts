import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ancestorsOf, joinPath } from './support/paths';

/** The running copy's types: its source when it runs unbuilt, else the declarations for `require` or for `import`. */
export function ownDeclarations(format: 'commonjs' | 'module'): string {
  const file = fileURLToPath(import.meta.url);
  const root = ancestorsOf(dirname(file)).find((directory) => existsSync(joinPath(directory, 'package.json'))) ?? '.';
  if (file.endsWith('.ts')) return joinPath(root, 'src/index.ts');
  return joinPath(root, format === 'commonjs' ? 'dist/index.d.cts' : 'dist/index.d.ts');
}
