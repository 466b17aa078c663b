import { ts } from 'ts-morph';
import type { Range } from './blocks';
import { code, enclosed, MARKUP, quoted, slice, type Delimiter, type Expression, type Part } from './template';

const ENTITY = /&#?\w+;?/y;
const FILTER = /^([a-z_$][\w$-]*)\s*(?:\(([^]*)\))?$/di;
const SINGLE_BAR = /(?<!\|)\|(?![|=])/;

/** Pairs each character of `decoded` with its place in the text, where it may be written as `&amp;`. */
function offsetsOf(text: string, { start, end }: Range, decoded: string): number[] {
  const offsets: number[] = [];
  for (let at = start; offsets.length < decoded.length;) {
    ENTITY.lastIndex = at;
    const entity = ENTITY.exec(text)?.[0];
    const isDecoded = entity !== undefined && (entity === '&amp;' || !decoded.startsWith(entity, offsets.length));
    if (isDecoded && decoded.codePointAt(offsets.length)! > 0xffff) offsets.push(at);
    offsets.push(at);
    at += isDecoded ? entity.length : 1;
  }
  return [...offsets, end];
}

/** The code in a range of the markup, which the parser has decoded. */
export function expressionAt(text: string, range: Range, decoded: string, delimiter: Delimiter): Expression {
  const offsets = text.slice(range.start, range.end) === decoded ? undefined : offsetsOf(text, range, decoded);
  return slice({ ...range, code: decoded, offsets, delimiter }, 0);
}

/** Where each `|` stands that is outside all brackets and literals. */
function barsIn(expression: string): number[] {
  if (!SINGLE_BAR.test(expression)) return [];
  const bars = (node: ts.Node): number[] => {
    if (ts.isConditionalExpression(node)) return [node.condition, node.whenTrue, node.whenFalse].flatMap(bars);
    if (!ts.isBinaryExpression(node)) return [];
    const own = node.operatorToken.kind === ts.SyntaxKind.BarToken ? [node.operatorToken.end - 1] : [];
    return [...bars(node.left), ...own, ...bars(node.right)];
  };
  const [statement] = ts.createSourceFile('filters.js', `_=${expression}`, ts.ScriptTarget.Latest).statements;
  return ts.isExpressionStatement(statement) ? bars(statement.expression).map((offset) => offset - '_='.length) : [];
}

/** An expression with its filters as calls. Vue 3 reads `a | b` as arithmetic, which an unknown filter covers too. */
export function withFilters(expression: Expression): Part[] {
  const bars = barsIn(expression.code);
  const filters = bars.map((bar, index) => slice(expression, bar + 1, bars[index + 1]));
  if (!filters.every((filter) => FILTER.test(filter.code))) return enclosed(expression);
  return filters.reduce(
    (value, filter) => {
      const { 1: name, indices } = FILTER.exec(filter.code)!;
      const others = indices![2] ? slice(filter, ...indices![2]) : '';
      return code`${MARKUP.filter}(${quoted(name)}, ${value}, ${others})`;
    },
    enclosed(slice(expression, 0, bars[0])),
  );
}
