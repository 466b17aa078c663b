import { holderOf } from '../origins/holders';
import { functionsOf } from '../origins/origins';
import { moveTo, type Place } from '../origins/place';
import { parametersOf } from '../syntax/functions';
import { callOn, callsGlobal, memberName, memberOn, type MethodCall } from '../syntax/method-call';
import { isInvocation, someNode, withWrappers, type Invocation, type Node, type Source } from '../syntax/nodes';
import { constantName, isExposed, isGlobal, readsOf, variableOf, type Variable } from '../syntax/variables';
import { creationOf } from './creation';

/** What is done with the value of an expression. */
export type Use =
  | { readonly kind: 'call'; readonly call: MethodCall }
  /** `atOnce` if no other code runs before the last item is read. */
  | { readonly kind: 'iteration'; readonly atOnce: boolean }
  | { readonly kind: 'json' }
  /** It is stored in a variable that is never assigned again. */
  | { readonly kind: 'constant'; readonly variable: Variable }
  | { readonly kind: 'argument'; readonly of: Invocation; readonly index: number }
  | { readonly kind: 'discarded' }
  | { readonly kind: 'unknown' };

export function useOf(source: Source, expression: Node): Use {
  const call = callOn(source, expression);
  if (call) return { kind: 'call', call };

  const node = withWrappers(expression);
  const { parent } = node;
  if (!parent) return { kind: 'unknown' };
  if (parent.type === 'ExpressionStatement') return { kind: 'discarded' };
  if (parent.type === 'ForOfStatement' && parent.right === node) return { kind: 'iteration', atOnce: false };
  if (parent.type === 'SpreadElement' && parent.parent.type !== 'ObjectExpression') {
    return { kind: 'iteration', atOnce: true };
  }
  if (parent.type === 'VariableDeclarator' && parent.init === node) {
    if (parent.id.type === 'ArrayPattern') {
      return { kind: 'iteration', atOnce: !someNode(source, parent.id, ({ type }) => type === 'AssignmentPattern') };
    }
    const variable = variableOf(source, parent.id);
    if (variable && constantName(variable)) return { kind: 'constant', variable };
  }
  if (isInvocation(parent) && parent.callee !== node) {
    if (parent.arguments.length === 1 && callsGlobal(source, parent, 'JSON', 'stringify')) return { kind: 'json' };
    if (parent.arguments.length === 1 && callsGlobal(source, parent, 'Array', 'from')) {
      return { kind: 'iteration', atOnce: true };
    }
    return { kind: 'argument', of: parent, index: parent.arguments.findIndex((argument) => argument === node) };
  }
  return { kind: 'unknown' };
}

/** Every read of a variable, or nothing if some cannot be seen. */
export function allReadsOf(source: Source, variable: Variable): Node[] | undefined {
  return isExposed(source, variable) ? undefined : readsOf(variable);
}

/** The places where the value of an expression is used: itself, or the reads of the constant that it is put in. */
export function placesOfUse(source: Source, expression: Node): Node[] {
  const use = useOf(source, expression);
  const reads =
    use.kind === 'constant'
      ? readsOf(use.variable).filter((read) => !use.variable.identifiers.includes(read as never))
      : [];
  return (reads.length > 0 ? reads : [expression]).map(withWrappers);
}

/** Whether an array or an object goes only to code that takes either, or that expects an object. */
export function isTakenAsObject(source: Source, expression: Node): boolean {
  return placesOfUse(source, expression).every((node) => {
    const { parent } = node;
    if (parent?.type === 'SpreadElement') return parent.parent.type === 'ObjectExpression';
    if (parent?.type === 'ForInStatement') return true;
    if (!parent || !isInvocation(parent)) return false;
    // `listOf` would take an object for one item.
    const creation = creationOf(source, parent);
    if (creation) return creation.keysFromInput && creation.name !== 'fromArray' && parent.arguments.length === 1;
    return callsGlobal(source, parent, 'Object', 'keys', 'values', 'entries');
  });
}

/** Whether a value goes to code that works only on an array. */
export function isTakenAsArray(source: Source, expression: Node): boolean {
  return placesOfUse(source, expression).some((node) => {
    const member = memberOn(node);
    const name = member && memberName(source, member);
    return name === undefined
      ? useOf(source, node).kind === 'iteration'
      : Object.hasOwn(Array.prototype, name) && name !== 'toString';
  });
}

/** The variable, field or parameter that a value is put in. */
function targetsOf(place: Place): Place[] {
  const { source, node } = place;
  const { parent } = withWrappers(node);
  if (parent?.type === 'VariableDeclarator') return [moveTo(place, parent.id)];
  if (parent?.type === 'AssignmentExpression') return [moveTo(place, parent.left)];
  const use = useOf(source, node);
  if (use.kind !== 'argument') return [];
  return functionsOf({ ...place, node: use.of.callee, opensAnyFile: true }).flatMap((callee) => {
    const parameter = parametersOf(callee.node)[use.index];
    return parameter ? moveTo(callee, parameter.type === 'AssignmentPattern' ? parameter.left : parameter) : [];
  });
}

/** Whether a value goes on to `Array.isArray`, which shows that the code is ready for an object as well. */
export function isTestedAsArray(place: Place, seen = new Set<Node>()): boolean {
  const { source, node } = place;
  if (seen.has(node)) return false;
  seen.add(node);
  const { parent } = withWrappers(node);
  if (parent && callsGlobal(source, parent, 'Array', 'isArray')) return true;
  if (parent?.type === 'BinaryExpression' && parent.operator === 'instanceof')
    return isGlobal(source, parent.right, 'Array');
  if (parent && callsGlobal(source, parent, 'JSON', 'parse')) return isTestedAsArray(moveTo(place, parent), seen);
  return targetsOf(place).some((target) =>
    holderOf(target.source, target.node)?.mentions.some((mention) => isTestedAsArray(moveTo(target, mention), seen)),
  );
}
