import * as runtime from 'list-collection';
import ts from 'typescript';
import { expect, vi } from 'vitest';

/** The TypeScript blocks of a page that state a result, as `code; // => value` or `code; // throws Name`. */
export function examplesOf(page: string): string[] {
  return [...page.matchAll(/^```ts\n([^]*?)^```/gm)]
    .map(([, code]) => code)
    .filter((code) => /\/\/ (=>|throws) /.test(code));
}

const withoutImports = (code: string) => code.replace(/^import [^]*?from 'list-collection';$/gm, '');

/** An example as a module that the compiler can check. A line that throws may well be a type error too. */
export function asModule(code: string): string {
  const imported = code.includes("from 'list-collection'")
    ? ''
    : `import { ${Object.keys(runtime)
        .filter((name) => !new RegExp(`(const|class|function) ${name}\\b`).test(code))
        .join(', ')} } from 'list-collection';`;
  return imported + code.replace(/^.*\/\/ throws /gm, '// @ts-ignore\n$&');
}

/** Turns each stated result into an assertion. */
function withAssertions(code: string): string {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  return file.statements
    .map((statement) => {
      const [, kind, stated] = /^[ \t]*\/\/ (=>|throws) (.*)/.exec(code.slice(statement.end)) ?? [];
      if (!kind || !ts.isExpressionStatement(statement)) return statement.getText();
      const expression = statement.expression.getText();
      if (kind === '=>') return `expect(${expression}).toEqual(${stated});`;
      return `await expect(async () => ${expression}).rejects.toMatchObject({ name: '${/^\w+/.exec(stated)![0]}' });`;
    })
    .join('\n');
}

export async function runExample(code: string): Promise<void> {
  expect.assertions(code.match(/\/\/ (=>|throws) /g)!.length);
  const script = ts.transpile(`(async () => {\n${withAssertions(withoutImports(code))}\n})()`, {
    target: ts.ScriptTarget.ES2022,
  });
  const scope = { ...runtime, expect };
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  try {
    await new Function(...Object.keys(scope), `return ${script.replace('"use strict";', '').trim()}`)(
      ...Object.values(scope),
    );
  } finally {
    log.mockRestore();
    runtime.Collection.flushMacros();
    runtime.ListCollection.flushMacros();
  }
}
