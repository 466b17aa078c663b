import { ts } from 'ts-morph';
import { internals, type ParsedFile } from './compiler-internals';
import { parseComponent, type Component } from '../components/component';
import { isComponentPath, languageOf, type Language } from '../files/language';
import { MAX_TREE_DEPTH } from '../files/limits';

export interface SyntaxProblem {
  readonly offset: number;
  readonly reason: string;
  /** As opposed to valid syntax that is not supported. */
  readonly isSyntaxError?: boolean;
}

export interface ParseSettings {
  readonly options: ts.CompilerOptions;
  readonly format: ts.ResolutionMode;
}

const SCRIPT_KINDS: Record<Language, ts.ScriptKind> = {
  js: ts.ScriptKind.JSX,
  ts: ts.ScriptKind.TS,
  tsx: ts.ScriptKind.TSX,
};

/** Octal literals and escapes, which scripts outside strict mode may use. */
const LEGACY_OCTAL_CODES = new Set([1121, 1487, 1488, 1489]);

export function parseDocument(
  path: string,
  text: string,
  { options, format }: ParseSettings,
  component: Component | undefined = isComponentPath(path) ? parseComponent(path, text) : undefined,
): ParsedFile {
  const detection = component ? { moduleDetection: ts.ModuleDetectionKind.Force } : options;
  const settings: ts.CreateSourceFileOptions = {
    languageVersion: ts.ScriptTarget.ESNext,
    impliedNodeFormat: format,
    setExternalModuleIndicator: internals.getSetExternalModuleIndicator(detection),
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
  };
  const kind = SCRIPT_KINDS[component?.language ?? languageOf(path)];
  const file = ts.createSourceFile(path, component?.code ?? text, settings, true, kind) as ParsedFile;
  return component ? Object.assign(file, { component }) : file;
}

export function isJavaScript(file: ts.SourceFile): boolean {
  return (file.flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

/** The parser accepts types in JavaScript, but would read Flow's as TypeScript's. */
function isTypeSyntax(node: ts.Node): boolean {
  return (
    (ts.isTypeNode(node) && (node.parent as { type?: ts.Node }).type === node) ||
    ts.isTypeParameterDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeOnlyImportOrExportDeclaration(node)
  );
}

/** Why a parsed file cannot be analysed, if it cannot. */
export function findSyntaxProblem(file: ParsedFile): SyntaxProblem | undefined {
  const javaScript = isJavaScript(file);
  const error = file.parseDiagnostics.find(({ code }) => !(javaScript && LEGACY_OCTAL_CODES.has(code)));
  if (error) {
    return {
      offset: error.start,
      isSyntaxError: true,
      reason: `does not parse: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`,
    };
  }
  let depth = 0;
  const visit = (node: ts.Node): SyntaxProblem | undefined => {
    if (javaScript && isTypeSyntax(node)) {
      return {
        offset: node.getStart(file),
        reason: 'does not parse: JavaScript with type annotations (Flow) is not supported',
      };
    }
    if (++depth > MAX_TREE_DEPTH) {
      return {
        offset: node.getStart(file),
        reason: `its syntax nests deeper than the limit of ${MAX_TREE_DEPTH} levels`,
      };
    }
    const problem = ts.forEachChild(node, visit);
    depth--;
    return problem;
  };
  return ts.forEachChild(file, visit);
}
