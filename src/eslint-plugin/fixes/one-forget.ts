import type { Loop } from '../analysis/removal-loops';
import { indexesOf, positionOf, type Run } from '../analysis/removal-runs';
import { useOf } from '../analysis/uses';
import { mayBeSkipped, type MethodCall } from '../syntax/method-call';
import { isFunction, isReference, unwrap, type Node, type Source } from '../syntax/nodes';
import { tokensAround } from '../syntax/template';
import { hasCommentBetween, replace, replaceRange, type Edit } from './edit';

function forgetText(source: Source, { receiver, member }: MethodCall, indexes: string): string {
  const accessor =
    tokensAround(source, receiver).getTokenAfter(receiver, ({ value }) => value !== ')') ?? member.property;
  const list = source.text.slice(member.range[0], accessor.range[0]).trimEnd();
  return `${list}${member.optional ? '?.' : '.'}forget(${indexes})`;
}

/** Merges a run into one `forget([...])`, unless that would lose a comment or an item that was pulled. */
export function mergeRun(source: Source, { removals, statements }: Run): Edit | undefined {
  const [first, last] = [removals[0], removals[removals.length - 1]];
  const [start, end] = [first.node.range[0], last.node.range[1]];
  const isOneChain = statements.length <= 1 && last.facts.returns === 'this';
  const areBare =
    statements.length > 0 &&
    statements.every(
      (each) => each.type === 'ExpressionStatement' && unwrap(each.expression).type === 'CallExpression',
    );
  if ((!isOneChain && !areBare) || hasCommentBetween(source, start, end)) return undefined;
  if (removals.some(({ node }) => node.arguments.length > 1)) return undefined;

  const indexes = removals.flatMap(indexesOf);
  const texts = indexes.map((index) => source.getText(index));
  // The same index twice is meant for two items, so a merged call would remove too few.
  const isPlain = indexes.every(
    (index) => isReference(positionOf(source, index).base ?? first.receiver) || index.type === 'Literal',
  );
  if (!isPlain || new Set(texts).size < texts.length) return undefined;
  return replaceRange(start, end, forgetText(source, first, `[${texts.join(', ')}]`));
}

function isWholeBody(body: Node, call: MethodCall): boolean {
  if (body.type === 'BlockStatement') return body.body.length === 1 && isWholeBody(body.body[0], call);
  return unwrap(body.type === 'ExpressionStatement' ? body.expression : body) === call.node;
}

/** Turns a loop that does nothing but remove each of some indexes into one `forget([...])`. */
export function mergeLoop(source: Source, { node, over }: Loop, call: MethodCall): Edit | undefined {
  const isCallback = isFunction(node);
  if (!over || (!isCallback && (node.type !== 'ForOfStatement' || node.await))) return undefined;
  const item = isCallback ? node.params[0] : node.left.type === 'VariableDeclaration' && node.left.declarations[0].id;
  const [index, ...rest] = call.node.arguments;
  const removesItem = item && item.type === 'Identifier' && index.type === 'Identifier' && index.name === item.name;
  const whole = isCallback ? node.parent : node;
  if (!removesItem || rest.length > 0 || !isWholeBody(node.body, call) || hasCommentBetween(source, ...whole.range))
    return undefined;
  if (!/^[\w$]/.test(source.getText(call.node)) || mayBeSkipped(call) || over.type === 'SequenceExpression')
    return undefined;
  if (isCallback && (useOf(source, whole).kind !== 'discarded' || whole.parent?.type === 'ChainExpression'))
    return undefined;

  const indexes = over.type === 'ArrayExpression' ? source.getText(over) : `[...${source.getText(over)}]`;
  return replace(whole, forgetText(source, call, indexes) + (isCallback ? '' : ';'));
}
