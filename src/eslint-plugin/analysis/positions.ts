// Code that takes a collection's key for the item's position.
import type { TSESTree } from '@typescript-eslint/utils';
import { factsOf } from '../../catalog';
import { parametersOf } from '../syntax/functions';
import {
  asMemberCall,
  asMethodCall,
  callsGlobal,
  entriesIn,
  iteratedInto,
  memberName,
  nameOf,
  type MethodCall,
} from '../syntax/method-call';
import { isFunction, withWrappers, type Node, type Source } from '../syntax/nodes';
import { constantName, constantOf, readsOf, resolve, variableOf } from '../syntax/variables';
import type { Keys } from './keys';

function isLastPosition(source: Source, node: Node): boolean {
  return (
    node.type === 'BinaryExpression' && node.operator === '-' && asMethodCall(source, node.left)?.method === 'count'
  );
}

/** Whether a key is a count, and not one that the collection gave out: `0`, `rows.count() - 1`, a loop's counter. */
function isPosition(source: Source, key: Node): boolean {
  const node = resolve(source, key);
  if (typeof constantOf(source, node)?.value === 'number' || isLastPosition(source, node)) return true;
  if (callsGlobal(source, node, 'Math', 'floor', 'ceil', 'round')) return /\.count\(\)/.test(source.getText(node));
  const declaration = variableOf(source, node)?.defs[0]?.node.parent;
  return declaration?.parent?.type === 'ForStatement' && declaration.parent.init === declaration;
}

/** Whether a call asks for the item at a position, in a method that takes a key. */
export function readsByPosition(source: Source, { facts, node }: MethodCall): boolean {
  const [key] = node.arguments;
  if (!key || !facts.readsKeys) return false;
  if (facts.removesByKey) return constantOf(source, key)?.value === 0 || isLastPosition(source, key);
  return facts.returns === 'item' && !facts.mutates && isPosition(source, key);
}

/** Whether a call that gives one item gives the first. */
export function takesFirst(source: Source, { method, node, facts }: MethodCall): boolean {
  const [key] = node.arguments;
  return key ? facts.readsKeys && constantOf(source, key)?.value === 0 : method === 'first';
}

/** One use of a key as a position. */
export interface PositionUse {
  readonly node: Node;
  /**
   * A `test` is `index === 0`. A `rank` is seen to number the result, as in `${index + 1}. ${name}`. Any other
   * `index + 1` is a `number`, which may be meant to point at the input.
   */
  readonly kind: 'test' | 'rank' | 'number';
  /** Whether the code calls it a key. After a filter that may be meant, but after a sort it is used as a rank. */
  readonly isCalledKey?: boolean;
}

/** Names by which code says that it means the item's place in the input, which is what the key is. */
const MEANS_INPUT = /^id$|Id$|line|row|orig|source|old/i;
/** The same, at the end of the text before a number, as in `line: index + 1` or `Row ${index + 1}`. */
const LABELS_INPUT = /(line|row|record|orig|source|\bold|\bwas)\w*["'`]?[\s:=#(+${"'`]*$/i;
const MEANS_POSITION = /^(rank|position|place|order|sort_?order|nth)$/i;
/** The text before a number that counts the result: `rank: `, `Step ${`, `value={`, or the start of a text. */
const LABELS_RANK =
  /\b(rank|place|nth|no|nr|num|number|seq|step|top|value)["'`.]?[\s:=#(+${"'`]*$|\b(position|order)["']?\s*[:=][\s({"]*$|[`>]\s*#?\$?\{+[\s(]*$/i;
/** The text after a number that stands in a sentence: `} has no name`. */
const GOES_ON_AS_SENTENCE = /^[\s)]*(\}+|\+\s*["'`]):? [a-z]+ /;
/** The text after a number that heads an entry of a list: ` + '. '`. */
const GOES_ON_AS_LIST = /^[\s)]*\+\s*["'`][.)] /;

/** The name under which a value is stored. */
function labelOf(source: Source, node: Node): string | undefined {
  const { parent } = node;
  if (parent?.type === 'Property' && parent.value === node) return nameOf(source, parent.key, parent.computed);
  const isAssigned = parent?.type === 'AssignmentExpression' && parent.left.type === 'MemberExpression';
  return isAssigned ? memberName(source, parent.left as TSESTree.MemberExpression) : undefined;
}

/** Whether a value is an index into an array or a key of a collection, such as the one that the keys came from. */
function isUsedAsIndex(source: Source, { parent }: Node): boolean {
  if (parent?.type !== 'CallExpression') return parent?.type === 'MemberExpression';
  return (
    asMethodCall(source, parent)?.facts.readsKeys ||
    /^(at|slice|splice)$/.test(asMemberCall(source, parent)?.method ?? '')
  );
}

function otherSideOf(node: Node, operators: RegExp): Node | undefined {
  const { parent } = node;
  if (parent?.type !== 'BinaryExpression' || !operators.test(parent.operator)) return undefined;
  return parent.left === node ? parent.right : parent.left;
}

/** `{ rank: index }`, `['gold', 'silver'][index]` or `index + 1`. */
function numberingBy(source: Source, key: Node): PositionUse['kind'] | undefined {
  const { parent } = key;
  if (MEANS_POSITION.test(labelOf(source, key) ?? '')) return 'rank';
  if (parent?.type === 'MemberExpression') return parent.object.type === 'ArrayExpression' ? 'rank' : undefined;
  const added = otherSideOf(key, /^\+$/);
  if (!parent || !added || constantOf(source, added)?.value !== 1 || isUsedAsIndex(source, parent)) return undefined;
  const [start, end] = parent.range;
  const [before, after] = [source.text.slice(Math.max(0, start - 30), start), source.text.slice(end, end + 30)];
  const isRank = LABELS_RANK.test(before) || GOES_ON_AS_LIST.test(after);
  if (LABELS_INPUT.test(before) || (!isRank && GOES_ON_AS_SENTENCE.test(after))) return undefined;
  return isRank && !GOES_ON_AS_SENTENCE.test(after) ? 'rank' : 'number';
}

/** `index === 0`, `index < 3` or `index % 2`. */
function testsPosition(source: Source, key: Node): boolean {
  const other = otherSideOf(key, /^([<>]=?|[=!]==?|%)$/);
  return (
    other !== undefined &&
    (typeof constantOf(source, other)?.value === 'number' || isLastPosition(source, resolve(source, other)))
  );
}

function positionUse(source: Source, key: Node, isFound: boolean): PositionUse | undefined {
  const node = withWrappers(key);
  const kind = numberingBy(source, node);
  if (kind) return { node, kind };
  // What `search` gives is compared with a number only to see whether it found anything.
  return !isFound && testsPosition(source, node) ? { node, kind: 'test' } : undefined;
}

function usesOfName(source: Source, name: Node | null | undefined, isFound = false): PositionUse[] {
  const variable = name?.type === 'Identifier' && !MEANS_INPUT.test(name.name) ? variableOf(source, name) : undefined;
  if (!variable || !constantName(variable)) return [];
  const uses = readsOf(variable).flatMap((read) => positionUse(source, read, isFound) ?? []);
  return uses.map((use) => ({ ...use, isCalledKey: /^k$|key/i.test(variable.name) }));
}

/** Where the keys that a call gives to its callback, or finds, are used as positions. */
export function keysUsedAsPositions(source: Source, { facts, node }: MethodCall): PositionUse[] {
  const inCallbacks = facts.callbacks.flatMap(({ at, keyAt }) => {
    const callback = node.arguments[at];
    if (!callback || !isFunction(callback) || typeof keyAt !== 'number') return [];
    const parameters = parametersOf(callback);
    const uses = usesOfName(source, parameters[keyAt]);
    // Nobody ranks items without looking at them: `reject(isValid).map((_, index) => ({ position: index + 1 }))`.
    const item = uses.length > 0 ? variableOf(source, parameters[keyAt - 1] ?? callback) : undefined;
    const ignoresItem = item !== undefined && readsOf(item).length === 0;
    return uses.map((use): PositionUse => (ignoresItem && use.kind === 'rank' ? { ...use, kind: 'number' } : use));
  });
  if (facts.items !== 'found-key') return inCallbacks;
  const { parent } = withWrappers(node);
  const found =
    parent?.type === 'VariableDeclarator'
      ? usesOfName(source, parent.id, true)
      : (positionUse(source, node, true) ?? []);
  return inCallbacks.concat(found);
}

/** The same for a `[key, item]` pattern over a collection's `entries()`, with that collection. */
export function entryKeysUsedAsPositions(
  source: Source,
  pattern: TSESTree.ArrayPattern,
): { collection: Node; uses: PositionUse[] } | undefined {
  const pairs = iteratedInto(source, pattern);
  const collection = pairs && entriesIn(source, pairs);
  return collection && { collection, uses: usesOfName(source, pattern.elements[0]) };
}

/** Whether gaps make a use wrong. While the items keep their order, the old key is of use: "Record 3 has no name". */
export function isUpsetBy({ kind, isCalledKey }: PositionUse, { cause, isReordered }: Keys): boolean {
  if (isReordered) return true;
  if (isCalledKey || kind === 'number') return false;
  // On a later page, the old key carries on the count of the pages before.
  return kind === 'test' || !factsOf(cause ?? '')?.takesStretch;
}
