import { ts } from 'ts-morph';
import { descend } from '../../support/syntax';
import { internals, type ParsedFile } from '../compiler/compiler-internals';
import { MARKUP, offsetIn, VUE_GLOBALS, type Expression, type Template, type UnreadCode } from './template';

/** A template's program as a syntax tree, each node of which has the offsets of its code in the component. */
export interface TemplateFile extends Template {
  readonly file: ts.SourceFile;
  /** The call that hands the whole program to the framework. */
  readonly root: ts.Expression;
  readonly expressions: readonly Expression[];
}

/** An expression, and where it stands in the text of the program. */
interface Placed {
  readonly expression: Expression;
  readonly from: number;
  readonly to: number;
}

const byScript = new WeakMap<ts.SourceFile, TemplateFile>();
const byOwnFile = new WeakMap<ts.SourceFile, TemplateFile>();
const scanner = ts.createScanner(ts.ScriptTarget.Latest, true);

/** Whether a node stands for a `v-for` or an `{#each}`. */
export function isTemplateLoop(node: ts.Node): boolean {
  return ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === MARKUP.each;
}

function isName(word: string): boolean {
  scanner.setText(word);
  return scanner.scan() === ts.SyntaxKind.Identifier;
}

/** The words become parameters around the program, or the compiler would take a prop `status` for the browser's. */
function writeProgram({ program }: Template): { text: string; placed: Placed[] } {
  const words = program.flatMap((part) => (typeof part === 'string' ? [] : (part.code.match(/[a-z_$][\w$]*/gi) ?? [])));
  const names = [...new Set(words)].filter((word) => isName(word) && !VUE_GLOBALS.has(word));
  const placed: Placed[] = [];
  let text = `(${names.join()}) => ${MARKUP.hand}(() => {`;
  for (const part of program) {
    const from = text.length;
    text += typeof part === 'string' ? part : part.code;
    if (typeof part !== 'string' && part.code) placed.push({ expression: part, from, to: text.length });
  }
  return { text: `${text}});`, placed };
}

/** The index of the first expression that passes a test, which all later ones pass too. */
function firstWhere(placed: readonly Placed[], test: (each: Placed) => boolean): number {
  let [low, high] = [0, placed.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(placed[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Gives a node the range of the expressions in it. One that has none is empty, and lies before the next. */
function moveRange(range: ts.TextRange, placed: readonly Placed[]): void {
  const { pos, end } = range;
  const first = firstWhere(placed, ({ to }) => to > pos);
  const inside = placed.slice(
    first,
    firstWhere(placed, ({ from }) => from >= end),
  );
  range.pos = inside.length > 0 ? Infinity : (placed[first]?.expression.start ?? placed.at(-1)?.expression.end ?? 0);
  range.end = inside.length > 0 ? 0 : range.pos;
  // The program has another order than the markup, where an attribute may come before the `v-for` of its element.
  for (const { expression, from, to } of inside) {
    range.pos = Math.min(range.pos, offsetIn(expression, Math.max(pos, from) - from));
    range.end = Math.max(range.end, offsetIn(expression, Math.min(end, to) - from));
  }
}

function moveToComponent(file: ts.SourceFile, text: string, placed: readonly Placed[]): void {
  descend(file, (node) => {
    moveRange(node, placed);
    ts.forEachChild(
      node,
      () => undefined,
      (list) => void moveRange(list, placed),
    );
  });
  Object.assign(file, { text, pos: 0, end: text.length, lineMap: undefined });
}

export function parseTemplate(path: string, text: string, template: Template): TemplateFile {
  const { text: program, placed } = writeProgram(template);
  const settings = { languageVersion: ts.ScriptTarget.ESNext, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  // As JavaScript, so that no edit brings in TypeScript's syntax. The parser reads `as` and `!` all the same.
  const file = ts.createSourceFile(path, program, settings, true, ts.ScriptKind.JS) as ParsedFile;
  const [error] = file.parseDiagnostics;
  const expressions = placed.map(({ expression }) => expression);
  if (error) {
    const faulty = (placed.findLast(({ from }) => from <= error.start) ?? placed[0]).expression;
    const unread: UnreadCode = {
      reason: `the expression on line ${text.slice(0, faulty.start).split('\n').length} of its template does not parse`,
      isError: true,
      text: expressions.map(({ code }) => code).join('\n'),
    };
    return parseTemplate(path, text, { ...template, program: [], unread: [...template.unread, unread] });
  }
  internals.bindSourceFile(file, { target: ts.ScriptTarget.ESNext });
  moveToComponent(file, text, placed);
  const { body } = (file.statements[0] as ts.ExpressionStatement).expression as ts.ArrowFunction;
  return { ...template, file, root: body as ts.Expression, expressions };
}

/** The template that goes with the scripts of a component. Undefined for any other file. */
export function templateOf(script: ts.SourceFile): TemplateFile | undefined {
  const { component } = script as ParsedFile;
  if (component && !byScript.has(script)) {
    const template = parseTemplate(script.fileName, component.text, component.template);
    byScript.set(script, template);
    byOwnFile.set(template.file, template);
  }
  return byScript.get(script);
}

/** The template that a node is a part of, if any. */
export function templateAround(node: ts.Node): TemplateFile | undefined {
  return byOwnFile.get(node.getSourceFile());
}
