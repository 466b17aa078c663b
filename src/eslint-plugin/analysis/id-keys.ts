// A key that is a record's id, where a list takes only positions.
import { staticKindOf } from '../../catalog';
import { holderOf } from '../origins/holders';
import { ancestryOf } from '../origins/origins';
import { placeOf } from '../origins/place';
import { asMethodCall, callOn, propertyReadBy, type MethodCall } from '../syntax/method-call';
import { someNode, unwrap, type Node, type Source } from '../syntax/nodes';
import { isGlobal, resolve } from '../syntax/variables';
import { creationOf } from './creation';

/** The fields that name a record in text. */
const TEXT_ID = /^(uuid|guid|sku|slug|email|username|code|name)$/;
const OWN_ID = /^_?id$/;
/** The fields that refer to another record, as `seat.slotId` does. */
const OTHER_ID = /[a-z\d](Id|ID|_id)$/;

export function isIdName(name: string): boolean {
  return OWN_ID.test(name) || OTHER_ID.test(name);
}

/** The field that a key is read from: `user.id`, `Number(params.userId)`, or `id` taken out by destructuring. */
export function fieldOfKey(source: Source, key: Node): string {
  const node = resolve(source, key);
  const isConverted =
    node.type === 'CallExpression' &&
    ['Number', 'parseInt', 'String'].some((name) => isGlobal(source, node.callee, name));
  if (!isConverted) return propertyReadBy(source, node)?.name ?? '';
  return node.arguments.length > 0 ? fieldOfKey(source, node.arguments[0]) : '';
}

/** Whether the node makes a given number of places: `times(8, …)`, `pad(8, null)`, `Array(8).fill(…)`, `[null, null]`. */
function makesSlots(source: Source, node: Node): boolean {
  if (asMethodCall(source, node)?.method === 'pad') return true;
  const creation = creationOf(source, node);
  if (!creation || creation.node.arguments.length === 0) return false;
  const isBlank = (each: Node): boolean =>
    isGlobal(source, each, 'Array') || (each.type === 'Literal' && each.value === null);
  const input = resolve(source, creation.node.arguments[0]);
  return (
    staticKindOf(creation.name) === 'sequential' ||
    someNode(source, input, (each) => isBlank(each) && each.parent?.type !== 'Property')
  );
}

function makesNothing(source: Source, node: Node): boolean {
  const inputs = creationOf(source, node)?.node.arguments.map(unwrap);
  return inputs?.every((input) => input.type === 'ArrayExpression' && input.elements.length === 0) ?? false;
}

/** Whether a call's key is an id that cannot be meant as a position. The places of a list of slots have ids 0..n-1. */
export function isIdAsKey(source: Source, { receiver }: MethodCall, key: Node): boolean {
  const field = fieldOfKey(source, key);
  if (!isIdName(field)) return TEXT_ID.test(field);
  const origins = ancestryOf(placeOf(source, receiver));
  if (OWN_ID.test(field)) return !origins.some((each) => makesSlots(each.source, each.node));
  // The id of something else may be a position, unless the list never has any.
  const mentions = holderOf(source, unwrap(receiver))?.mentions ?? [];
  const isFilled = mentions.some((mention) => callOn(source, mention)?.facts.keys === 'appended');
  const creations = origins.filter((each) => creationOf(each.source, each.node));
  return !isFilled && creations.length > 0 && creations.every((each) => makesNothing(each.source, each.node));
}
