import type { Scalar } from '../../catalog';
import { unwrap, type Node, type Source } from '../syntax/nodes';
import { replace, type Edit } from './edit';

/** Writes another value in place of a literal, in its quotes. A constant is left, as other code may use it. */
export function replaceLiteral(source: Source, node: Node, value: Scalar): Edit | undefined {
  const literal = unwrap(node);
  if (!/^(Literal|TemplateLiteral|UnaryExpression)$/.test(literal.type)) return undefined;
  if (typeof value !== 'string') return replace(literal, String(value));
  const quote = /^["`]/.exec(source.getText(literal))?.[0] ?? "'";
  const text = JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"').replaceAll(quote, `\\${quote}`);
  return replace(literal, quote + text + quote);
}
