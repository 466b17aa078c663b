import { inspect } from 'node:util';
import * as runtime from 'list-collection';
import ts from 'typescript';

/** Runs a program, and gives what it passed to `show`, then the error that ended it, if any. */
export function outputOf(code: string): string[] {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(code, { compilerOptions });
  const lines: string[] = [];
  const show = (...values: unknown[]) => lines.push(inspect(values, { depth: null }));
  try {
    new Function('require', 'exports', 'show', outputText)(() => runtime, {}, show);
  } catch (error) {
    lines.push(`threw ${(error as Error).name}`);
  }
  return lines;
}
