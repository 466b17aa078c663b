// Another file is parsed as the linted one was, so that the same analysis serves both.
import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { TSESLint } from '@typescript-eslint/utils';
import { analyze } from 'eslint-scope';
import type ts from 'typescript';
import { PACKAGE_NAME } from '../../catalog';
import { remember } from '../remember';
import { isRelative, type ModuleName } from '../syntax/imports';
import { childrenOf, descendantsOf, type Node, type Source } from '../syntax/nodes';
import type { Place } from './place';

type Context = Pick<TSESLint.RuleContext<string, []>, 'filename' | 'languageOptions' | 'parserOptions' | 'sourceCode'>;

interface Parsed {
  readonly ast: Node;
  readonly services?: unknown;
  readonly scopeManager?: unknown;
  readonly visitorKeys?: unknown;
}

interface Parser {
  readonly meta?: { readonly name?: string };
  parse?(text: string, options: object): Node;
  parseForESLint?(text: string, options: object): Parsed;
}

/** For each file, its path and the context of the linted file from which it was reached. */
const files = new WeakMap<Source, { readonly path: string; readonly context: Context }>();

interface OtherFile {
  /** Whether it names the package, or passes on the exports of a file that may. */
  readonly isOfUse: boolean;
  /** Parses the file the first time it is called. */
  source(): Source | undefined;
}

/** A program never changes, so its files are read once. Without one they are read afresh for each linted file. */
const otherFiles = new WeakMap<ts.Program | Node, Map<string, OtherFile>>();

export function noteLintedFile(context: Context): void {
  files.set(context.sourceCode, { path: context.filename, context });
}

function parse(context: Context, path: string, text: string, program: ts.Program | undefined): Source | undefined {
  const parser = context.languageOptions?.parser as Parser | undefined;
  // Svelte's parser takes any file for a component, unless it is named as one of Svelte's modules.
  const isSvelte = parser?.meta?.name === 'svelte-eslint-parser';
  const filePath = isSvelte ? path.replace(/(\.svelte)?\.\w+$/, /ts$/.test(path) ? '.svelte.ts' : '.svelte.js') : path;
  const options = {
    ...(context.languageOptions?.parserOptions ?? context.parserOptions),
    ...{ ecmaVersion: 'latest', sourceType: 'module', range: true, loc: true, tokens: true, comment: true },
    // Under `project`, typescript-eslint would take the linter's own parse of this file for a pass of `--fix`.
    ...{
      filePath,
      project: null,
      projectService: false,
      programs: program && filePath === path ? [program] : undefined,
    },
  };
  const { ast, services, scopeManager, visitorKeys } = parser?.parseForESLint?.(text, options) ?? {
    ast: parser?.parse?.(text, options),
  };
  if (!ast) return undefined;

  const SourceCode = context.sourceCode.constructor as new (parts: object) => Source;
  const source = new SourceCode({
    text,
    ast,
    parserServices: services,
    visitorKeys: visitorKeys ?? context.sourceCode.visitorKeys,
    scopeManager:
      scopeManager ?? analyze(ast as never, { ecmaVersion: 2022, sourceType: 'module', fallback: Object.keys }),
  });
  for (const parent of descendantsOf(source, ast)) {
    for (const child of childrenOf(source, parent)) child.parent = parent;
  }
  files.set(source, { path, context });
  return source;
}

/** Of a JSON file, only whether it holds an array is of use. */
function readAsModule(path: string): string {
  const text = readFileSync(path, 'utf8').trimStart();
  return path.endsWith('.json') ? `module.exports = ${text.startsWith('[') ? '[]' : '{}'};` : text;
}

const REEXPORT = /\bexport\s*(\*|\{[^}]*\})\s*from\b/;

/** The linter tells of a file that cannot be read or parsed when it comes to it. Here that only leaves a value unknown. */
function unlessItFails<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function readFile(context: Context, path: string, program: ts.Program | undefined): OtherFile {
  const text = program?.getSourceFile(path)?.text ?? unlessItFails(() => readAsModule(path)) ?? '';
  let parsed: { source: Source | undefined } | undefined;
  return {
    isOfUse: text.includes(PACKAGE_NAME) || REEXPORT.test(text),
    source: () => (parsed ??= { source: unlessItFails(() => parse(context, path, text, program)) }).source,
  };
}

/** The file at a path, unless it is a dependency, cannot be read, or is of no use to this search. */
export function openFile({ source, opensAnyFile }: Place, path: string): Source | undefined {
  const context = files.get(source)?.context;
  if (!context || /[\\/]node_modules[\\/]|\.d\.[cm]?ts$|\.(vue|svelte)$/.test(path)) return undefined;
  if (resolve(path) === resolve(context.filename)) return context.sourceCode;

  const { program } = context.sourceCode.parserServices ?? {};
  const itsProgram = program?.getSourceFile(path) && !path.endsWith('.json') ? program : undefined;
  const owner = itsProgram ?? context.sourceCode.ast;
  const known = otherFiles.get(owner) ?? new Map<string, OtherFile>();
  const file = known.get(path) ?? readFile(context, path, itsProgram);
  otherFiles.set(owner, known.set(path, file));
  return opensAnyFile || file.isOfUse ? file.source() : undefined;
}

const EXTENSIONS = ['.js', '.ts', '.jsx', '.tsx', '.mjs', '.cjs', '.json'];

function isFile(path: string): boolean {
  return unlessItFails(() => statSync(path, { throwIfNoEntry: false }))?.isFile() ?? false;
}

function pathOf(source: Source, name: ModuleName): string | undefined {
  const { program, esTreeNodeToTSNodeMap } = source.parserServices ?? {};
  const specifier = program && esTreeNodeToTSNodeMap?.get(name);
  const file = specifier && program.getTypeChecker().getSymbolAtLocation(specifier)?.valueDeclaration;
  if (file) return file.getSourceFile().fileName;

  const importer = files.get(source)?.path;
  if (importer === undefined || !isRelative(name)) return undefined;
  const path = resolve(dirname(importer), name.value);
  const completed = ['', '/index'].flatMap((index) => EXTENSIONS.map((extension) => path + index + extension));
  return [path, path.replace(/js(x?)$/, 'ts$1'), ...completed].find(isFile);
}

const paths = new WeakMap<ModuleName, string | undefined>();

/** The top of the project's own file that an import names. */
export function openModule(place: Place, name: ModuleName): Place | undefined {
  // The catalog knows the package, even where a path alias leads to its source.
  if (name.value === PACKAGE_NAME) return undefined;
  const path = remember(paths, name, () => pathOf(place.source, name));
  const source = path === undefined ? undefined : openFile(place, path);
  return source && { ...place, source, node: source.ast, entered: undefined };
}
