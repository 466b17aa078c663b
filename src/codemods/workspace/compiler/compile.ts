import { ts } from 'ts-morph';
import { causeOf } from '../../support/user-error';
import type { CheckingProgram, ParsedFile } from './compiler-internals';
import type { Config } from './configs';
import { isDeclarationPath } from '../files/language';
import { LIB_DIRECTORY, libraryFile, type LibraryCache } from './library-files';
import type { LookupHost } from './lookup-host';
import { isJavaScript } from './parse';
import type { Resolver } from '../imports/resolver';
import type { Compilation } from '../workspace';

export interface CompileInput {
  readonly host: LookupHost;
  readonly options: ts.CompilerOptions;
  readonly strictNullChecks: boolean;
  readonly resolver: Resolver;
  readonly libraries: LibraryCache;
  /** Without it the compiler reads a package.json again for each file of each program. */
  readonly resolutionCache: ts.ModuleResolutionCache;
  /** Whether a file is left out of the program, as one that does not parse is. */
  readonly isLeftOut: (path: string) => boolean;
  readonly ambientFiles: readonly string[];
  readonly configOf: (path: string) => Config;
}

/** The files that a config loads without an import: its `types`, and declarations that git ignores. */
export function ambientFilesOf({ options, directory, included }: Config, host: LookupHost): string[] {
  const located = { configFilePath: `${directory}/tsconfig.json`, ...options };
  const types = ts.getAutomaticTypeDirectiveNames(located, host).flatMap((name) => {
    const found = ts.resolveTypeReferenceDirective(name, `${directory}/__inferred type names__.ts`, located, host);
    return found.resolvedTypeReferenceDirective?.resolvedFileName ?? [];
  });
  return [...types, ...[...included].filter(isDeclarationPath)];
}

/** The checker gives up on some extreme types by throwing. That is one file's error, not the end of the run. */
function semanticDiagnostics(
  program: ts.Program,
  file: ts.SourceFile,
  statements?: readonly ts.Statement[],
): readonly ts.Diagnostic[] {
  const { noUnusedLocals, noUnusedParameters } = program.getCompilerOptions();
  // What is unused, a name or a `@ts-expect-error`, only shows in a check of the whole file.
  const isWhole =
    noUnusedLocals ||
    noUnusedParameters ||
    isJavaScript(file) ||
    file.text.includes('@ts-expect-error') ||
    statements?.length === file.statements.length;
  try {
    return (program as CheckingProgram).getSemanticDiagnostics(file, undefined, isWhole ? undefined : statements);
  } catch (error) {
    const messageText = `The compiler fails on this file: ${causeOf(error)}`;
    return [{ file, start: 0, length: 0, code: 0, category: ts.DiagnosticCategory.Error, messageText }];
  }
}

/** Makes one program of the parsed documents, which are keyed by path. */
export function compile(input: CompileInput, parsed: ReadonlyMap<string, ParsedFile>): Compilation {
  const { host, options, resolver, libraries, resolutionCache, configOf } = input;
  const program = ts.createProgram([...new Set([...parsed.keys(), ...input.ambientFiles])], options, {
    ...host,
    readDirectory: undefined,
    useCaseSensitiveFileNames: () => true,
    getCanonicalFileName: (name) => name,
    getNewLine: () => '\n',
    getDefaultLibLocation: () => LIB_DIRECTORY,
    getDefaultLibFileName: () => `${LIB_DIRECTORY}/${ts.getDefaultLibFileName(options)}`,
    getModuleResolutionCache: () => resolutionCache,
    writeFile: () => undefined,
    getSourceFile: (path, settings) =>
      parsed.get(path) ?? libraryFile(libraries, host, path, settings as ts.CreateSourceFileOptions),
    resolveModuleNameLiterals: (literals, importer, _reference, _options, file) =>
      literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(file, literal, options);
        const found = parsed.has(importer)
          ? resolver.resolve(literal.text, importer, mode)
          : resolver.lookUp(literal.text, importer, configOf(importer), mode);
        return { resolvedModule: found && input.isLeftOut(found.resolvedFileName) ? undefined : found };
      }),
  });
  const sourceFile = ({ path }: { path: string }): ParsedFile => {
    const file = parsed.get(path);
    if (!file) throw new Error(`${path} is not a document of this workspace.`);
    return file;
  };
  const isTypeChecked = (document: { path: string }): boolean => {
    const file = sourceFile(document);
    return !isJavaScript(file) || (file.checkJsDirective?.enabled ?? configOf(document.path).options.checkJs ?? false);
  };
  return {
    isTypeChecked,
    get checker() {
      return program.getTypeChecker();
    },
    strictNullChecks: input.strictNullChecks,
    sourceFile,
    typeErrors(document, statements) {
      const file = sourceFile(document);
      if (!isTypeChecked(document)) return [];
      const diagnostics = [...file.parseDiagnostics, ...semanticDiagnostics(program, file, statements)];
      const errors = diagnostics.filter(({ category }) => category === ts.DiagnosticCategory.Error);
      // A name that seems unused may be used by the template.
      return file.component?.template.seesScript ? errors.filter((each) => !each.reportsUnnecessary) : errors;
    },
  };
}
