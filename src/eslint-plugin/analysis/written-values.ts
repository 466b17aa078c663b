// What values and items can be where there are no types, going by the data that is written in the code. As the compiler
// would, it takes `[{ id: 1 }]` to say that every `id` is a number.
import { describeCall, givesItems, itemSourceOf, keepsItems, type ItemSource, type Values } from '../../catalog';
import { holderOf } from '../origins/holders';
import { membersOf } from '../origins/members';
import { originsOf, resultsOfCallback } from '../origins/origins';
import { moveTo, type Place } from '../origins/place';
import { asMemberCall, asMethodCall, callOn, memberName } from '../syntax/method-call';
import { ancestorsOf, isCast, someNode, unwrap, type Node, type Source } from '../syntax/nodes';
import { constantOf, isGlobal } from '../syntax/variables';
import { creationOf, type Creation } from './creation';
import { passedFor } from './likely-arrays';
import { readerOf } from './reader';
import { isTextFromUrl } from './url-values';

/** What each of the places gives, or nothing if one of them does not say. */
function allOf<T>(places: readonly Place[] | undefined, find: (place: Place) => T[] | undefined): T[] | undefined {
  const found = places?.map(find);
  return found?.every((each) => each !== undefined) ? found.flat() : undefined;
}

/** One step back, which for a parameter leads to the calls in the same file. */
export function stepsBack(place: Place): Place[] | undefined {
  const origins = originsOf(place);
  if (origins || place.budget.steps <= 0) return origins;
  const passed = passedFor(place.source, place.node);
  return passed.length > 0 ? passed.map((argument) => moveTo(place, argument)) : undefined;
}

export function isUnderAsConst(source: Source, node: Node): boolean {
  return [...ancestorsOf(node)].some((each) => isCast(each) && source.getText(each.typeAnnotation) === 'const');
}

/** `ids.split(',')`, where a collection's `split` takes a number. */
export function splitsText(source: Source, node: Node): boolean {
  const call = asMemberCall(source, node);
  const [separator] = call?.method === 'split' ? call.node.arguments : [];
  return separator !== undefined && typeof constantOf(source, separator)?.value === 'string';
}

function kindWrittenAt(source: Source, node: Node): Extract<Values, { every: unknown }>['every'] | undefined {
  if (node.type === 'ArrayExpression' || splitsText(source, node)) return 'array';
  if (node.type === 'ObjectExpression') return 'object';
  const calls = (...names: string[]): boolean =>
    node.type === 'CallExpression' && names.some((name) => isGlobal(source, node.callee, name));
  if (node.type === 'TemplateLiteral' || calls('String')) return 'string';
  if (isTextFromUrl(source, node) && !holderOf(source, node)?.writes.length) return 'string';
  const isSigned = node.type === 'UnaryExpression' && (node.operator === '+' || node.operator === '-');
  return isSigned || calls('Number', 'parseInt', 'parseFloat') ? 'number' : undefined;
}

export function writtenValuesOf(place: Place): Values[] | undefined {
  const { source } = place;
  const node = unwrap(place.node);
  const value = node.type === 'Literal' ? constantOf(source, node)?.value : undefined;
  if (value !== undefined && value !== null) {
    if (isUnderAsConst(source, node)) return [{ only: value }];
    if (typeof value === 'boolean') return [{ only: true }, { only: false }];
    return [{ every: typeof value === 'string' ? 'string' : 'number' }];
  }
  const every = kindWrittenAt(source, node);
  const found = every ? [{ every }] : allOf(stepsBack(moveTo(place, node)), writtenValuesOf);
  return found?.length ? found : undefined;
}

/** The expressions at a dot path of each item. There are none if the file assigns to a field of that name. */
export function writtenFieldsOf(source: Source, items: readonly Place[], path: string): Place[] {
  let places = [...items];
  for (const name of path.split('.')) {
    const assignsIt = (node: Node): boolean =>
      node.type === 'AssignmentExpression' &&
      node.left.type === 'MemberExpression' &&
      memberName(source, node.left) === name;
    places = places.flatMap((place) => membersOf(place, name) ?? []);
    if (places.length > 0 && someNode(source, source.ast, assignsIt)) return [];
  }
  return places;
}

/** A subclass's constructor may make other items of what it is given. */
function sourceOfItems(source: Source, { node, name, result }: Creation): ItemSource {
  return result.subclass ? 'unknown' : itemSourceOf(describeCall(readerOf(source), { node, method: name }));
}

/** The array or the collection that an expression has its items from, if it only passes some of them on. */
export function itemsPassedOnBy(source: Source, node: Node): Node | undefined {
  const creation = creationOf(source, node);
  if (creation) return sourceOfItems(source, creation) === 'input' ? creation.node.arguments[0] : undefined;
  const { facts, receiver } = asMethodCall(source, node) ?? {};
  if (!facts) return undefined;
  return givesItems(facts) || (keepsItems(facts) && /^(collection|this|base)$/.test(facts.returns))
    ? receiver
    : undefined;
}

/** What is put into a named array or collection later, or nothing if its items are replaced. */
function addedTo(place: Place): Place[] | undefined {
  const calls = holderOf(place.source, place.node)?.mentions.flatMap((each) => callOn(place.source, each) ?? []) ?? [];
  const changes = calls.filter(({ facts }) => facts.mutates && facts.items !== 'same');
  if (changes.some(({ facts }) => facts.items === 'mapped')) return undefined;
  return changes.flatMap(({ node }) => node.arguments.map((argument) => moveTo(place, argument)));
}

/** The expressions that are written for the items of an array or a collection. */
export function writtenItemsOf(place: Place): Place[] | undefined {
  const { source } = place;
  const node = unwrap(place.node);
  if (place.budget.steps-- <= 0) return undefined;
  const creation = creationOf(source, node);
  const given = creation && sourceOfItems(source, creation) === 'arguments' ? creation.node.arguments : undefined;
  const listed = node.type === 'ArrayExpression' ? node.elements : given;
  if (listed) {
    const elements = listed.flatMap((each) => (each ? moveTo(place, each) : []));
    return allOf(elements, (each) =>
      each.node.type === 'SpreadElement' ? writtenItemsOf(moveTo(each, each.node.argument)) : [each],
    );
  }
  const from = itemsPassedOnBy(source, node);
  if (from) return writtenItemsOf(moveTo(place, from));
  const call = asMethodCall(source, node);
  if (call?.facts.items === 'mapped' && call.node.arguments[0]) return resultsOfCallback(place, call.node.arguments[0]);
  if (call?.facts.items === 'plucked' && call.node.arguments[0]) {
    const [path, items] = [
      constantOf(source, call.node.arguments[0])?.value,
      writtenItemsOf(moveTo(place, call.receiver)),
    ];
    return items && typeof path === 'string' ? writtenFieldsOf(source, items, path) : undefined;
  }
  const [first, added] = [allOf(stepsBack(moveTo(place, node)), writtenItemsOf), addedTo(moveTo(place, node))];
  return first && added && [...first, ...added];
}
