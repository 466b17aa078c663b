import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const PATH = fileURLToPath(new URL('generated.ts', import.meta.url)).replaceAll('\\', '/');
const options = {
  strict: true,
  noEmit: true,
  types: [],
  lib: ['lib.es2023.d.ts'],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

const parsed = new Map();

/** What checking a file costs. Only that file is checked, as with `skipLibCheck`. */
export function check(source) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, settings) => {
    if (name === PATH) return ts.createSourceFile(name, source, settings);
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, settings));
    return parsed.get(name);
  };
  const program = ts.createProgram([PATH], options, host);
  program.getTypeChecker();
  const start = performance.now();
  const errors = program.getSemanticDiagnostics(program.getSourceFile(PATH));
  const milliseconds = performance.now() - start;
  return {
    milliseconds,
    errors: errors.map((error) => ts.formatDiagnostic(error, host)),
    instantiations: program.getInstantiationCount(),
  };
}
