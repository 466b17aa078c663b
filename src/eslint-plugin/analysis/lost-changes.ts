// A change that is made to a copy, or to a new collection, which nothing reads afterwards.
import { givesItems, isFresh } from '../../catalog';
import { originsOf } from '../origins/origins';
import { placeOf, type Place } from '../origins/place';
import { asMemberCall, asMethodCall, memberOn, type MethodCall } from '../syntax/method-call';
import { enclosingFunction, someNode, unwrap, withWrappers, type Node, type Source } from '../syntax/nodes';
import { constantName, initializerOf, resolveFunction, variableOf } from '../syntax/variables';
import { isList, isOther } from './candidate';
import { candidatesOf } from './candidates-of';
import { likelyReaderOf } from './reader';
import { isOurCall, isOverridden } from './receivers';
import { allReadsOf } from './uses';

/** The methods that change an array in place. */
const CHANGES_ARRAY = ['copyWithin', 'fill', 'pop', 'push', 'reverse', 'shift', 'sort', 'splice', 'unshift'];

/** The array or the object that an expression changes, if its target is one. */
function arrayChangedBy(source: Source, node: Node): Node | undefined {
  let target: Node | undefined;
  if (node.type === 'AssignmentExpression') target = node.left;
  else if (node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete'))
    target = node.argument;
  else if (node.type === 'CallExpression' && CHANGES_ARRAY.includes(asMemberCall(source, node)?.method ?? ''))
    target = node.callee;
  const member = target && unwrap(target);
  return member?.type === 'MemberExpression' ? member.object : undefined;
}

/** Whether a callback does more than give a result, as `transform((row) => { row.seen = true; return row; })` does. */
function hasEffect(source: Source, argument: Node): boolean {
  const callback = resolveFunction(source, argument);
  const isEffect = (node: Node): boolean =>
    /^(AssignmentExpression|UpdateExpression|ExpressionStatement)$/.test(node.type) ||
    /^assign$/.test(asMemberCall(source, node)?.method ?? '');
  return !callback || someNode(source, callback, isEffect);
}

/** The collection that a call changes, if that is all it does. */
function collectionChangedBy(source: Source, node: Node): Node | undefined {
  const call = asMethodCall(source, node);
  if (!call?.facts.mutates) return undefined;
  const isRunForEffect = call.facts.items === 'mapped' && call.node.arguments.some((each) => hasEffect(source, each));
  return isRunForEffect ? undefined : call.receiver;
}

/** The expression that gives the changed value, also through a constant that holds a method's result only to change it. */
function madeForChange(source: Source, changed: Node, changedBy: typeof arrayChangedBy): Node {
  const node = unwrap(changed);
  const variable = variableOf(source, node);
  const initializer = initializerOf(constantName(variable));
  if (!variable || !initializer || !asMethodCall(source, unwrap(initializer))) return node;
  const isOnlyChanged = (read: Node): boolean => {
    const change = withWrappers(memberOn(read) ?? read).parent;
    if (!change || withWrappers(change).parent?.type !== 'ExpressionStatement') return false;
    return changedBy(source, change) === withWrappers(read);
  };
  return allReadsOf(source, variable)?.every(isOnlyChanged) ? unwrap(initializer) : node;
}

/** The call of `all()` or the like whose copy of the items an expression changes. */
export function copyChangedBy(source: Source, node: Node): MethodCall | undefined {
  const changed = arrayChangedBy(source, node);
  const copy = changed && asMethodCall(source, madeForChange(source, changed, arrayChangedBy));
  if (!copy || !givesItems(copy.facts)) return undefined;
  const candidates = candidatesOf(source, copy.receiver);
  return candidates.length > 0 && !candidates.some(isOther) && !isOverridden(source, copy) ? copy : undefined;
}

function isInGetter({ node }: Place): boolean {
  const owner = enclosingFunction(node)?.parent;
  return node.parent?.type === 'ReturnStatement' && owner !== undefined && 'kind' in owner && owner.kind === 'get';
}

/** Whether an expression gives a new collection each time, itself or from a function or a getter of the project. */
function isNew(place: Place): boolean {
  const { source } = place;
  const node = unwrap(place.node);
  const reader = likelyReaderOf(source);
  const call = reader.ourCallAt(node);
  // On a list, `no-redundant-values` reports the copy, and removing it brings the change to the list.
  if (call?.method === 'values' && !candidatesOf(source, call.receiver).every(isList)) return true;
  if (isFresh(reader, node)) return true;
  if (call || (node.type !== 'CallExpression' && node.type !== 'MemberExpression')) return false;
  const origins = originsOf({ ...place, node }) ?? [];
  const isResult = (origin: Place): boolean =>
    node.type === 'CallExpression' ? origin.entered?.call.node === node : isInGetter(origin);
  return origins.length > 0 && origins.every((origin) => isResult(origin) && isNew(origin));
}

/** Whether a call changes a new collection that nothing else refers to, as `rows.where('open', true).push(row)` does. */
export function changesNewCollection(source: Source, call: MethodCall): boolean {
  const changed = collectionChangedBy(source, call.node);
  if (!changed || !isOurCall(source, call)) return false;
  // A subclass's constructor may have given itself away.
  if (candidatesOf(source, changed).some(({ subclass }) => subclass)) return false;
  return isNew(placeOf(source, madeForChange(source, changed, collectionChangedBy)));
}
