import { holderOf } from '../origins/holders';
import { isLoop, leavesFunction, statementsIn } from '../syntax/control-flow';
import { asMemberCall, asMethodCall, callsForEachItem, memberOn, type MethodCall } from '../syntax/method-call';
import {
  ancestorsOf,
  contains,
  isFunction,
  isReference,
  referenceText,
  someNode,
  unwrap,
  withWrappers,
  type Node,
  type Source,
} from '../syntax/nodes';
import { constantOf, reassignmentsOf, resolve, variableOf, type Variable } from '../syntax/variables';
import { isCatalogCall, isListCall } from './receivers';
import { positionOf } from './removal-runs';

/** A loop statement, or a callback that is called for each item, with what it goes through. */
export interface Loop {
  readonly node: Node;
  readonly over?: Node;
}

function asLoop(source: Source, node: Node): Loop | undefined {
  if (isLoop(node)) return { node, over: 'right' in node ? node.right : undefined };
  if (!isFunction(node) || node.parent.type !== 'CallExpression' || node.parent.arguments[0] !== node) return undefined;
  const call = asMemberCall(source, node.parent);
  return call && callsForEachItem(call, node) ? { node, over: call.receiver } : undefined;
}

/** The names of functions and variables, in any library, that speak of putting items in another order. */
const REORDERS = /sort|order|revers|desc(?!r)|unshift|prepend/i;

/** Whether a call along a chain, or the name that it starts from, speaks of another order. */
function isReorderedInChain(source: Source, expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === 'ArrayExpression') return node.elements.some((each) => each && isReorderedInChain(source, each));
  if (node.type === 'SpreadElement') return isReorderedInChain(source, resolve(source, node.argument));
  if (node.type === 'Identifier') return /sorted|revers|desc(?!r)/i.test(node.name);
  if (node.type === 'MemberExpression') return isReorderedInChain(source, node.property);
  if (node.type !== 'CallExpression') return false;
  const call = asMemberCall(source, node);
  if (REORDERS.test(call?.method ?? source.getText(node.callee))) return true;
  return isReorderedInChain(source, resolve(source, call?.receiver ?? node.callee));
}

function isReorderedInPlace(source: Source, mention: Node): boolean {
  const use = withWrappers(memberOn(mention) ?? mention).parent;
  if (use?.type !== 'CallExpression') return false;
  const call = asMemberCall(source, use);
  if (call?.member !== memberOn(mention) || !call) return REORDERS.test(source.getText(use.callee));
  const listed = asMethodCall(source, use);
  if (listed && isCatalogCall(source, listed)) return listed.facts.mutates && REORDERS.test(call.method);
  return ['reverse', 'sort', 'unshift'].includes(call.method);
}

/** Whether the indexes may have been put highest first, which makes removing them one by one right. */
function mayDescend(source: Source, indexes: Node): boolean {
  const resolved = resolve(source, indexes);
  if (resolved.type === 'ArrayExpression' && resolved.elements.length > 0) {
    const values = resolved.elements.map((element) => (element ? constantOf(source, element)?.value : undefined));
    const descends = values.every((value, at) => at === 0 || Number(value) < Number(values[at - 1]));
    if (descends && typeof values[0] === 'number') return true;
  }
  if (isReorderedInChain(source, resolved)) return true;
  // Of the other uses of a name, only those count that change its own order: `at.sort(…)`, but not `list.sortBy(…)`.
  const holder = holderOf(source, unwrap(indexes));
  const isReassigned = holder?.writes.some(({ values }) => values?.some((value) => isReorderedInChain(source, value)));
  return isReassigned || (holder?.mentions ?? []).some((mention) => isReorderedInPlace(source, mention));
}

function isIncrement(source: Source, write: Node): boolean {
  if (write.type === 'UpdateExpression') return write.operator === '++';
  if (write.type !== 'AssignmentExpression') return false;
  if (write.operator === '+=') return Number(constantOf(source, write.right)?.value) > 0;
  const { base, offset } = positionOf(source, write.right);
  return (
    write.operator === '=' && offset > 0 && base?.type === 'Identifier' && source.getText(write.left) === base.name
  );
}

/** Whether the variable goes up on every round, whatever is removed. */
function countsUp(source: Source, variable: Variable, loop: Node): boolean {
  const init = loop.type === 'ForStatement' ? loop.init : null;
  const writes = reassignmentsOf(variable)
    .map(({ identifier }) => identifier.parent)
    .filter((write) => contains(loop, write) && !(init && contains(init, write)));
  if (writes.length !== 1 || !isIncrement(source, writes[0])) return false;
  if (loop.type === 'ForStatement' && loop.update && contains(loop.update, writes[0])) return true;
  const body = 'body' in loop ? (loop.body as Node) : loop;
  return writes[0].parent?.parent === body && !someNode(source, body, ({ type }) => type === 'ContinueStatement');
}

function isBoundBy({ node }: Loop, variable: Variable): boolean {
  const [name] = variable.identifiers;
  if (!name || reassignmentsOf(variable).length > 0) return false;
  if (isFunction(node)) return node.params.some((parameter) => contains(parameter, name));
  return 'left' in node && contains(node.left, name);
}

/** Whether the variable gets the keys of a list, which go up whatever order its items were put in. */
function isKeyOfList(source: Source, variable: Variable, { node, over }: Loop): boolean {
  const call =
    isFunction(node) && node.params[1] === variable.identifiers[0] ? asMethodCall(source, node.parent) : undefined;
  return call !== undefined && over !== undefined && isReference(over) && isListCall(source, call);
}

/** Whether the index moves forwards with the loop, taking no account of what was removed. */
function advances(source: Source, index: Node, loop: Loop): boolean {
  const { base } = positionOf(source, resolve(source, index));
  if (base?.type === 'MemberExpression') {
    if (!base.computed) return advances(source, base.object, loop);
    return advances(source, base.property, loop) && !mayDescend(source, base.object);
  }
  const variable = base && variableOf(source, base);
  if (!variable) return false;
  if (loop.over && isBoundBy(loop, variable))
    return isKeyOfList(source, variable, loop) || !mayDescend(source, loop.over);
  return isLoop(loop.node) && countsUp(source, variable, loop.node);
}

function endsLoop(statement: Node, loop: Node): boolean {
  if (isFunction(loop)) {
    // A callback stops `each` with false, and `some` or `first` with true.
    const returnsBoolean = statement.type === 'ReturnStatement' && statement.argument?.type === 'Literal';
    return returnsBoolean || statement.type === 'ThrowStatement';
  }
  if (statement.type !== 'BreakStatement') return leavesFunction(statement);
  const target = [...ancestorsOf(statement)].find((node) => isLoop(node) || node.type === 'SwitchStatement');
  return statement.label !== null || target === loop;
}

function isLastRound(call: Node, loop: Node): boolean {
  for (const ancestor of ancestorsOf(call)) {
    if (ancestor === loop) return false;
    const rest = statementsIn(ancestor).filter((statement) => statement.range[1] >= call.range[1]);
    if ([ancestor, ...rest].some((statement) => endsLoop(statement, loop))) return true;
  }
  return false;
}

/** Whether each round works on the list as the last round left it, with nothing put back. */
function isSameListThroughout(source: Source, receiver: Node, loop: Node): boolean {
  const list = referenceText(source, receiver);
  const variesByRound = someNode(source, receiver, (node) => {
    const isProperty =
      node.parent?.type === 'MemberExpression' && !node.parent.computed && node.parent.property === node;
    const variable = isProperty ? undefined : variableOf(source, node);
    const places = variable
      ? [...variable.identifiers, ...reassignmentsOf(variable).map((each) => each.identifier)]
      : [];
    return places.some((place) => contains(loop, place));
  });
  const isRefilled = someNode(source, loop, (node) => {
    if (node.type === 'AssignmentExpression') return referenceText(source, node.left) === list;
    const call = asMethodCall(source, node);
    return (
      call?.facts.mutates === true && call.facts.keys === 'renumbered' && referenceText(source, call.receiver) === list
    );
  });
  return !variesByRound && !isRefilled;
}

/** The loop in which a removal's index runs ahead of the items that it moves down. */
export function forwardLoopOf(source: Source, call: MethodCall): Loop | undefined {
  for (const ancestor of ancestorsOf(call.node)) {
    const loop = asLoop(source, ancestor);
    if (loop && advances(source, call.node.arguments[0], loop)) {
      return !isLastRound(call.node, ancestor) && isSameListThroughout(source, call.receiver, ancestor)
        ? loop
        : undefined;
    }
    if (!loop && isFunction(ancestor)) return undefined;
  }
  return undefined;
}
