import { statementsIn } from '../syntax/control-flow';
import { asMethodCall, callsGlobal, type MethodCall } from '../syntax/method-call';
import { ancestorsOf, isReference, referenceText, someNode, unwrap, type Node, type Source } from '../syntax/nodes';
import { constantOf, resolve } from '../syntax/variables';

/** An index, as an expression plus a number. */
export interface Position {
  readonly base?: Node;
  readonly offset: number;
}

export function positionOf(source: Source, expression: Node): Position {
  const node = unwrap(expression);
  const value = constantOf(source, node)?.value;
  if (typeof value === 'number') return { offset: value };
  if (node.type === 'BinaryExpression' && (node.operator === '+' || node.operator === '-')) {
    const step = constantOf(source, node.right)?.value;
    if (typeof step === 'number') return { base: unwrap(node.left), offset: node.operator === '+' ? step : -step };
  }
  return { base: node, offset: 0 };
}

export function asRemoval(source: Source, node: Node): MethodCall | undefined {
  const call = asMethodCall(source, unwrap(node));
  return call?.facts.removesByKey && call.node.arguments.length > 0 ? call : undefined;
}

export function indexesOf({
  node: {
    arguments: [argument],
  },
}: MethodCall): Node[] {
  return argument.type === 'ArrayExpression' ? argument.elements.filter((element) => element !== null) : [argument];
}

/** The removals of one chain, first to last: `list.forget(0).forget(1)`. */
function removalsEndingAt(source: Source, last: MethodCall): MethodCall[] {
  const before = asRemoval(source, last.receiver);
  return before?.facts.returns === 'this' ? [...removalsEndingAt(source, before), last] : [last];
}

function removalsIn(source: Source, statement: Node | undefined): MethodCall[] {
  let expression: Node | null | undefined;
  if (statement?.type === 'ExpressionStatement') expression = statement.expression;
  if (statement?.type === 'ReturnStatement') expression = statement.argument;
  if (statement?.type === 'VariableDeclaration' && statement.declarations.length === 1) {
    expression = statement.declarations[0].init;
  }
  if (expression?.type === 'AssignmentExpression') expression = expression.right;
  const last = expression && asRemoval(source, expression);
  return last ? removalsEndingAt(source, last) : [];
}

/** Removals from one list with nothing between them. */
export interface Run {
  readonly removals: readonly MethodCall[];
  /** The statements that they make up, if they are not part of a larger expression. */
  readonly statements: readonly Node[];
}

/** The run that a removal belongs to. */
export function runOf(source: Source, call: MethodCall): Run {
  let last = call;
  while (last.facts.returns === 'this' && last.node.parent.type === 'MemberExpression') {
    const next = asRemoval(source, last.node.parent.parent);
    if (next?.receiver !== last.node) break;
    last = next;
  }
  const chain = removalsEndingAt(source, last);
  const statement = [...ancestorsOf(last.node)].find(({ type }) => /Statement$|^VariableDeclaration$/.test(type));
  if (!statement?.parent || removalsIn(source, statement).at(-1)?.node !== last.node)
    return { removals: chain, statements: [] };

  const siblings = statementsIn(statement.parent);
  const list = chain[0].receiver;
  if (!isReference(list) || !siblings.includes(statement)) return { removals: chain, statements: [statement] };
  const isOnSameList = (sibling: Node | undefined) => {
    const [first] = removalsIn(source, sibling);
    return first !== undefined && referenceText(source, first.receiver) === referenceText(source, list);
  };
  let start = siblings.indexOf(statement);
  let end = start + 1;
  while (isOnSameList(siblings[start - 1])) start--;
  while (isOnSameList(siblings[end])) end++;
  const statements = siblings.slice(start, end);
  return { removals: statements.flatMap((each) => removalsIn(source, each)), statements };
}

/** Whether the code has put two indexes in order, with a comparison or with `Math.max`. */
function areOrdered(source: Source, first: Node, second: Node): boolean {
  if ([first, second].some((node) => callsGlobal(source, resolve(source, node), 'Math', 'max', 'min'))) return true;
  const pair = [first, second]
    .map((node) => referenceText(source, node))
    .sort()
    .join();
  const compares = (node: Node) =>
    node.type === 'BinaryExpression' &&
    /^[<>]/.test(node.operator) &&
    [node.left, node.right]
      .map((side) => referenceText(source, side))
      .sort()
      .join() === pair;
  return [...ancestorsOf(second)].some((node) => node.type === 'IfStatement' && someNode(source, node.test, compares));
}

/** Whether removing the item at `first` moves the one that `second` was meant for. */
export function shifts(source: Source, first: Node, second: Node): boolean {
  const [a, b] = [first, second].map((node) => positionOf(source, node));
  // An index that is worked out on the spot sees the list as it is by then. Index 0 is "the first", whatever went.
  if (b.base ? !isReference(b.base) : b.offset === 0) return false;
  if (!a.base && !b.base) return b.offset >= a.offset;
  if (a.base && b.base && referenceText(source, a.base) === referenceText(source, b.base)) return b.offset >= a.offset;
  if (a.base && !isReference(a.base)) return false;
  return b.offset >= 0 && !(a.base && b.base && areOrdered(source, a.base, b.base));
}
