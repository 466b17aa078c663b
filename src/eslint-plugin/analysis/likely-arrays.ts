// Whether the input of `collect()` is an array. Types settle it where there are some; plain JavaScript gives signs.
import { holderOf } from '../origins/holders';
import { originsOf, writtenTypesOf } from '../origins/origins';
import { moveTo, renewed, type Place } from '../origins/place';
import { nameOfFunction, parametersOf } from '../syntax/functions';
import { asMemberCall, callsGlobal, memberName, memberOn, propertyReadBy } from '../syntax/method-call';
import { ancestorsOf, isFunction, unwrap, type Node, type Source } from '../syntax/nodes';
import { isGlobal, readsOf, resolve, variableOf } from '../syntax/variables';
import { hasListType, isListAnnotation, isWrittenAsList } from './argument-shape';

/** The methods of arrays and strings that give an array, and those that list files or elements. */
const GIVES_ARRAY = new Set([
  ...['concat', 'filter', 'flat', 'flatMap', 'map', 'reverse', 'slice', 'sort', 'split', 'toReversed', 'toSorted'],
  ...['querySelectorAll', 'readdir', 'readdirSync'],
]);

/** The methods of widely used database libraries that give rows. */
const GIVES_ROWS = new Set(['findAll', 'findMany', 'getMany', 'getRawMany']);

/** What a query of Mongoose or the MongoDB driver may end in. */
const REFINES_QUERY = new Set(['exec', 'lean', 'limit', 'populate', 'select', 'skip', 'toArray']);

function callGivesRows(source: Source, node: Node): boolean {
  const call = asMemberCall(source, unwrap(node));
  if (!call) return false;
  if (REFINES_QUERY.has(call.method)) return callGivesRows(source, call.receiver);
  // A model's `find` takes conditions and gives all the matches. An array's takes a function, and Lucid's an id.
  if (call.method === 'find') return call.node.arguments.every(({ type }) => type === 'ObjectExpression');
  return GIVES_ROWS.has(call.method);
}

function callGivesArray(source: Source, node: Node): boolean {
  const call = asMemberCall(source, unwrap(node));
  if (!call) return false;
  if (REFINES_QUERY.has(call.method)) return callGivesArray(source, call.receiver);
  if (GIVES_ARRAY.has(call.method) || callGivesRows(source, node)) return true;
  return callsGlobal(source, call.node, 'Promise', 'all', 'allSettled');
}

export function isDatabaseRows(source: Source, node: Node): boolean {
  return callGivesRows(source, node) || isRowsOfQuery(source, node);
}

/** Whether the node is the `rows` of a database client's awaited query. */
function isRowsOfQuery(source: Source, node: Node): boolean {
  const read = propertyReadBy(source, node);
  const result = read?.name === 'rows' && read.object ? resolve(source, read.object) : undefined;
  return result?.type === 'AwaitExpression' && asMemberCall(source, result.argument)?.method === 'query';
}

/** Whether the file reads the `length` of the value. */
function hasLengthRead(source: Source, node: Node): boolean {
  return (holderOf(source, node)?.mentions ?? []).some((mention) => {
    const member = memberOn(mention);
    return member !== undefined && memberName(source, member) === 'length';
  });
}

const HOLDS_DECLARATIONS = /^(Program|BlockStatement|ClassBody|ObjectExpression)$/;
const ARRAY_IN_JSDOC = String.raw`\{(?:[\w.]+\[\]|(?:Readonly)?Array\b[^|]*?|\{[^|]*?\}\[\])\}`;

function isDocumentedAsArray(source: Source, node: Node): boolean {
  const name = variableOf(source, node)?.identifiers[0];
  const statement = name && [...ancestorsOf(name)].find(({ parent }) => HOLDS_DECLARATIONS.test(parent?.type ?? ''));
  const comment = statement && source.getCommentsBefore(statement).at(-1);
  if (!name || !comment) return false;
  const tag = isFunction(name.parent)
    ? String.raw`@param\s+${ARRAY_IN_JSDOC}\s+\[?${name.name}\b`
    : String.raw`@type\s+${ARRAY_IN_JSDOC}`;
  return new RegExp(tag).test(comment.value);
}

/** What the calls in the same file pass for a parameter. */
export function passedFor(source: Source, node: Node): Node[] {
  const parameter = variableOf(source, node)?.identifiers[0];
  if (!parameter || !isFunction(parameter.parent)) return [];
  const position = parametersOf(parameter.parent).indexOf(parameter);
  const name = nameOfFunction(parameter.parent);
  const callee = name && variableOf(source, name);
  return (callee ? readsOf(callee) : []).flatMap((read) =>
    read.parent?.type === 'CallExpression' && read.parent.callee === read
      ? (read.parent.arguments[position] ?? [])
      : [],
  );
}

function looksLikeArray(source: Source, node: Node): boolean {
  // Vue declares a prop's type by its constructor.
  if (node.type === 'ArrayExpression' || isGlobal(source, node, 'Array')) return true;
  return [isListAnnotation, isWrittenAsList, isRowsOfQuery, isDocumentedAsArray].some((test) => test(source, node));
}

function looksKeyed(source: Source, node: Node): boolean {
  if (['Map', 'Object', 'Record'].some((name) => isGlobal(source, node, name))) return true;
  return /^(ObjectExpression|TSTypeLiteral|TSMappedType|TSInterfaceDeclaration)$/.test(node.type);
}

type Sign = 'array' | 'keyed';

function signsAt(place: Place, seen: Set<Node>): Sign[] {
  const { source, node } = place;
  if (seen.has(node)) return [];
  seen.add(node);
  const isTypedAsList = hasListType(source, node);
  if (isTypedAsList !== undefined) return [isTypedAsList ? 'array' : 'keyed'];
  if (looksKeyed(source, node)) return ['keyed'];
  if (looksLikeArray(source, node)) return ['array'];

  const signsOf = (places: readonly Place[]): Sign[] => places.flatMap((each) => signsAt(each, seen));
  const written = signsOf(writtenTypesOf(place));
  if (written.length > 0) return written;
  const passed = place.entered ? [] : passedFor(source, node).map((argument) => moveTo(place, argument));
  const found = signsOf([...(originsOf(place) ?? []), ...passed]);
  // An object may have a `length` or a `map` too, so these count only where nothing else speaks.
  return found.length === 0 && (callGivesArray(source, node) || hasLengthRead(source, node)) ? ['array'] : found;
}

/** Whether an input is an array or has keys of its own, where anything shows it. */
export function likelyShapeOf(input: Place): Sign | undefined {
  const signs = signsAt({ ...renewed(input), opensAnyFile: true }, new Set());
  return signs.includes('keyed') ? 'keyed' : signs[0];
}
