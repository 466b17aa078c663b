import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { transformSync } from 'esbuild';
import * as runtime from 'list-collection';
import type { Files } from './migrate-files';

const requireReal = createRequire(import.meta.url);
const collectJs = requireReal('collect.js');

/** JSON that also tells undefined, NaN and the infinities from null. */
function show(values: unknown[]): string {
  const isLost = (value: unknown) => value === undefined || (typeof value === 'number' && !Number.isFinite(value));
  return JSON.stringify(values, (_, value) => (isLost(value) ? `<${value}>` : value));
}

function toCommonJs(name: string, text: string): string {
  if (name.endsWith('.cjs')) return text.replace(/^#!.*/, '');
  return transformSync(text, {
    loader: /\.m?ts$/.test(name) ? 'ts' : 'js',
    format: 'cjs',
    target: 'es2022',
    banner: "'use strict';",
  }).code;
}

export interface Outcome {
  lines: string[];
  error?: string;
}

/** Runs a program against the real collect.js and this package's runtime, and gives what it printed. */
export function runProgram(files: Files, entry: string): Outcome {
  const lines: string[] = [];
  const console = { log: (...values: unknown[]) => lines.push(show(values)) };
  const modules = new Map<string, { exports: unknown }>();
  const load = (name: string): unknown => {
    if (modules.has(name)) return modules.get(name)!.exports;
    const module = { exports: {} };
    modules.set(name, module);
    const require = (specifier: string) => {
      if (specifier === 'list-collection') return runtime;
      if (specifier.startsWith('collect.js')) return collectJs;
      if (specifier.startsWith('node:')) return requireReal(specifier);
      const stem = posix.join(posix.dirname(name), specifier);
      return load(Object.keys(files).find((each) => each === stem || each.replace(/\.\w+$/, '') === stem)!);
    };
    new Function('require', 'module', 'exports', 'console', toCommonJs(name, files[name]))(
      require,
      module,
      module.exports,
      console,
    );
    return module.exports;
  };
  try {
    load(entry);
    return { lines };
  } catch (error) {
    return { lines, error: String(error) };
  }
}
