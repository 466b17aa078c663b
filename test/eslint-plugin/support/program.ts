import { fileURLToPath } from 'node:url';
import * as parser from '@typescript-eslint/parser';
import ts from 'typescript';

const FIXTURES = fileURLToPath(new URL('../fixtures/', import.meta.url));

const options: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ['lib.es2023.d.ts'],
  types: [],
  jsx: ts.JsxEmit.Preserve,
  paths: { 'list-collection': [fileURLToPath(new URL('../../../src/index.ts', import.meta.url))] },
};

const disk = ts.createCompilerHost(options, true);
const parsed = new Map<string, ts.SourceFile | undefined>();
const paths = new Map<string, string>();
let program: ts.Program | undefined;

/** Announces texts that will be linted, so that one program can hold them all. */
export function register(...texts: string[]): void {
  for (const text of texts) {
    if (paths.has(text)) continue;
    const path = `${FIXTURES}case-${paths.size}.${text.includes('/>') ? 'tsx' : 'ts'}`;
    paths.set(text, path);
    parsed.set(path, ts.createSourceFile(path, text, ts.ScriptTarget.ES2022, true));
    program = undefined;
  }
}

function programWith(text: string): ts.Program {
  register(text);
  return (program ??= ts.createProgram([...paths.values()], options, {
    ...disk,
    getSourceFile(path, version) {
      if (!parsed.has(path)) parsed.set(path, disk.getSourceFile(path, version));
      return parsed.get(path);
    },
  }));
}

export function typeErrorsIn(text: string): string[] {
  const current = programWith(text);
  const diagnostics = current.getSemanticDiagnostics(current.getSourceFile(paths.get(text)!));
  return diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
}

export const typedParser = {
  meta: { name: 'typed-parser' },
  parseForESLint: (text: string, parserOptions: object) =>
    parser.parseForESLint(text, {
      ...parserOptions,
      programs: [programWith(text)],
      filePath: paths.get(text),
      disallowAutomaticSingleRunInference: true,
    }),
};

export const untypedParser = { meta: parser.meta, parseForESLint: parser.parseForESLint };
