// Loads the example application from texts, so that a test can run it with an edit applied.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile } from 'svelte/compiler';
import ts from 'typescript';
import { compileScript, compileTemplate, parse } from 'vue/compiler-sfc';

export const APPLICATION = fileURLToPath(new URL('../fixtures/application/', import.meta.url));

export const textOf = (file: string): string => readFileSync(APPLICATION + file, 'utf8');

function compileVue(text: string, filename: string): string {
  const { descriptor } = parse(text, { filename });
  const script = compileScript(descriptor, { id: filename, inlineTemplate: true }).content;
  if (descriptor.scriptSetup) return script;
  return script + compileTemplate({ id: filename, filename, source: descriptor.template!.content }).code;
}

const compiled = new Map<string, string>();

function toCommonJs(file: string, text: string): string {
  if (compiled.has(text)) return compiled.get(text)!;
  let script = text;
  if (file.endsWith('.vue')) script = compileVue(text, file);
  if (file.endsWith('.svelte')) script = compile(text, { generate: 'server', filename: file }).js.code;
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, jsx: ts.JsxEmit.ReactJSX };
  const { outputText } = ts.transpileModule(script, { compilerOptions, fileName: file.replace(/vue$|svelte$/, 'ts') });
  compiled.set(text, outputText);
  return outputText;
}

/** Gives a `require` for one run, in which `edited` takes the place of files, and `given` of packages and globals. */
export function loaderWith(edited: Record<string, string>, given: { packages: object; globals: object }) {
  const loaded = new Map<string, any>(Object.entries(given.packages));
  return function load(file: string): any {
    if (loaded.has(file)) return loaded.get(file);
    const exports = {};
    const require = (name: string) =>
      load(name.startsWith('.') ? posix.join(file, '..', name.endsWith('.js') ? name : `${name}.ts`) : name);
    const names = { require, exports, ...given.globals };
    loaded.set(file, exports);
    new Function(...Object.keys(names), toCommonJs(file, edited[file] ?? textOf(file)))(...Object.values(names));
    return exports;
  };
}
