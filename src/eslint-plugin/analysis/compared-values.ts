// The two sides of a call such as `where`: what the items can hold, and what is sought among them.
import type { Scalar, Values } from '../../catalog';
import { holderOf } from '../origins/holders';
import { ancestryOf } from '../origins/origins';
import { moveTo, placeOf, renewed, type Place } from '../origins/place';
import { asMethodCall, callOn, memberName, memberOn } from '../syntax/method-call';
import { isFunction, unwrap, type Node, type Source } from '../syntax/nodes';
import { constantOf, readsOf, resolve, variableOf } from '../syntax/variables';
import { itemTypesOf, typesAtPath, valuesOf } from './field-values';
import { isIdName } from './id-keys';
import { isDatabaseRows } from './likely-arrays';
import { typesOf } from './types';
import {
  isUnderAsConst,
  itemsPassedOnBy,
  splitsText,
  stepsBack,
  writtenFieldsOf,
  writtenItemsOf,
  writtenValuesOf,
} from './written-values';

/** One value that a call looks for. */
export interface Sought {
  readonly node: Node;
  /** All that it can be. */
  readonly values: readonly Values[];
  /** Its value, where that is a constant. */
  readonly constant?: Scalar;
}

const searchFrom = (source: Source, node: Node): Place => ({ ...placeOf(source, node), opensAnyFile: true });

/** Each item is a sample, so one of which nothing is known takes nothing away. */
function valuesOfSamples(samples: readonly Place[]): Values[] | undefined {
  const values = samples.flatMap((each) => writtenValuesOf(renewed(each)) ?? []);
  return values.length > 0 ? values : undefined;
}

/** All that the items of an array or a collection can be or, given a path, what they can hold there. */
export function valuesHeldIn(source: Source, collection: Node, path: string | null): Values[] | undefined {
  const items = itemTypesOf(source, collection);
  if (items) {
    const types = path === null ? items : typesAtPath(items, path);
    return types && valuesOf(types);
  }
  if (path === null && splitsText(source, resolve(source, collection))) return [{ every: 'string' }];
  const samples = writtenItemsOf(searchFrom(source, collection)) ?? [];
  return valuesOfSamples(path === null ? samples : writtenFieldsOf(source, samples, path));
}

const exactly = (node: Node, constant: Scalar): Sought => ({ node, values: [{ only: constant }], constant });

/** Types are often wrong about what may be missing, so `null` and `undefined` are left out. */
export function soughtAt(source: Source, node: Node): Sought[] {
  const constant = constantOf(source, node);
  if (constant) return constant.value === null || constant.value === undefined ? [] : [exactly(node, constant.value)];
  const types = typesOf(source, node);
  const values = types ? valuesOf(types) : writtenValuesOf(searchFrom(source, node));
  return values ? [{ node, values }] : [];
}

/** The values of an `as const` list. Any other array that has a name may be changed before it is used. */
function constantsIn(source: Source, list: Node): Scalar[] | undefined {
  const typed = typesOf(source, list);
  if (typed) {
    const isTuple = typed.types.length === 1 && typed.checker.isTupleType(typed.types[0]);
    const elements = isTuple ? typed.types[0].getProperties().filter(({ name }) => /^\d+$/.test(name)) : [];
    const types = elements.map((element) => typed.checker.getTypeOfSymbol(element));
    const constants = types.flatMap((type) => (type.isStringLiteral() || type.isNumberLiteral() ? type.value : []));
    return constants.length > 0 ? constants : undefined;
  }
  const array = ancestryOf(searchFrom(source, list)).find(({ node }) => node.type === 'ArrayExpression');
  if (array?.node.type !== 'ArrayExpression' || !isUnderAsConst(array.source, array.node)) return undefined;
  const constants = array.node.elements.flatMap((each) => (each && constantOf(array.source, each)?.value) ?? []);
  return constants.length > 0 ? constants : undefined;
}

/** The values in an argument that holds several, one by one where they are written out. */
export function soughtIn(source: Source, argument: Node): Sought[] {
  const node = unwrap(argument.type === 'SpreadElement' ? argument.argument : argument);
  if (node.type === 'ArrayExpression') {
    return node.elements.flatMap((each) =>
      each ? (each.type === 'SpreadElement' ? soughtIn : soughtAt)(source, each) : [],
    );
  }
  if (constantOf(source, node)) return soughtAt(source, node);
  const constants = constantsIn(source, node);
  if (constants) return constants.map((constant) => exactly(node, constant));
  const values = valuesHeldIn(source, node, null);
  return values ? [{ node, values }] : [];
}

/** Whether a call on an array or a collection reads a field of its items: `map((row) => row.id)`, `where('id', 1)`. */
function readsField(source: Source, call: Node | undefined, field: string): boolean {
  const { facts, node } = (call && asMethodCall(source, call)) ?? {};
  const [first, second] = node?.arguments ?? [];
  if (!facts || !first) return false;
  if (!isFunction(first)) {
    const takesPath = facts.items === 'plucked' || (facts.matches?.form === 'condition' && second !== undefined);
    return takesPath && /^[a-z]\w*$/i.test(String(constantOf(source, first)?.value ?? ''));
  }
  const item = facts.callbacks[0]?.keyAt === 1 && first.params[0] ? variableOf(source, first.params[0]) : undefined;
  return (item ? readsOf(item) : []).map(memberOn).some((member) => member && memberName(source, member) === field);
}

function holdsRows(place: Place, field: string): boolean {
  const { source } = place;
  const node = unwrap(place.node);
  if (place.budget.steps-- <= 0) return false;
  const from = itemsPassedOnBy(source, node);
  if (from) return readsField(source, node, field) || holdsRows(moveTo(place, from), field);
  if (isDatabaseRows(source, node)) return true;
  const holder = holderOf(source, node);
  const calls = holder?.mentions.flatMap((mention) => callOn(source, mention) ?? []) ?? [];
  if (calls.some(({ facts }) => facts.mutates && facts.items === 'mapped')) return false;
  if (holder?.writes.length === 0 && calls.some((call) => readsField(source, call.node, field))) return true;
  const origins = stepsBack(moveTo(place, node)) ?? [];
  return origins.length > 0 && origins.every((origin) => holdsRows(origin, field));
}

/** Whether an argument holds records where a field, of which only the name is known, asks for their ids. */
export function holdsRowsInPlaceOf(source: Source, argument: Node, field: string): boolean {
  if (valuesHeldIn(source, argument, field) || (isIdName(field) && valuesHeldIn(source, argument, 'id'))) return true;
  return isIdName(field) && !itemTypesOf(source, argument) && holdsRows(searchFrom(source, argument), 'id');
}

/** The names of fields that may well hold an array: `tags`, `path`, `tagList`, but not `status`. */
const MAY_HOLD_ARRAY = /[^su]s$|(list|array|path|pair|range|data|value|key)$/i;

/** Whether a field, of which only the name is known, is compared with a choice of values as if that were one. */
export function isChoiceFor(source: Source, argument: Node, field: string): boolean {
  if (MAY_HOLD_ARRAY.test(field)) return false;
  if (isIdName(field)) return true;
  // Numbers may be a point or a size.
  const values = valuesHeldIn(source, argument, null) ?? [];
  return values.length > 0 && values.every((each) => ('only' in each ? typeof each.only : each.every) === 'string');
}
