import { ts } from 'ts-morph';
import { sourcesOf } from '../../../analysis/facts/assigned-values';
import {
  anyOf,
  evidenceOf,
  evidenceOfOther,
  POSSIBLE,
  possibleIf,
  RULED_OUT,
  seenIf,
  unlessProven,
} from '../../../analysis/facts/evidence';
import { NULLISH, NUMBERS, OBJECTS, PRIMITIVES, STRINGS } from '../../../analysis/facts/kinds';
import { tellsNullFromUndefined } from '../../../analysis/facts/observation';
import { FALSE } from '../../../analysis/flow/values';
import { quoteCode } from '../../../review/differences';
import { unwrap, wrapped } from '../../../support/syntax';
import { checkCount } from '../calls/arguments';
import type { Argument, Call } from '../calls/call';
import { NUMBERS_OR_NAN } from '../calls/comparing';
import { checkInstances } from '../contents/plain-items';
import { onlyValues } from './membership';

const FIELD_NAME = /^[A-Za-z_$][\w$]*$/;

function checkKey(call: Call, { node, shape }: Argument): void {
  call.state('key-coercion', evidenceOfOther(shape, STRINGS, NUMBERS_OR_NAN), { subject: node });
}

/** The names in the arguments of a method that takes several, or one array of them; undefined if one is computed. */
function writtenNames({ args, analysis }: Call): string[] | undefined {
  const list = unwrap(args[0].node);
  const nodes = ts.isArrayLiteralExpression(list) ? list.elements : args.map(({ node }) => node);
  const names = nodes.map((node) => analysis.shapes.constantStrings(node));
  return names.every((each) => each !== undefined) ? names.flat() : undefined;
}

/** collect.js reads a key as a property of its array or object, and so finds `length` and `constructor` too. */
function checkLookup(call: Call, key: Argument): void {
  const inherited = call.isKeyed ? Object.prototype : Array.prototype;
  const { inputs, collections } = call.receivers;
  // A type that says "array" is no reason to lose the item under a key that may be a name.
  const restsOnType = collections.every(({ creation }) => inputs.isOnlyTypedAsArray(creation));
  if (restsOnType ? key.shape.mayBe(STRINGS) : key.shape.isSometimes(STRINGS)) call.receivers.lookUpName();
  else call.receivers.showKeys();
  // Only `has` keeps to an object's own fields.
  if (call.name !== 'has' && key.shape.mayBe(STRINGS)) checkInstances(call.receivers);
  const name = call.analysis.shapes.constantStrings(key.node)?.find((each) => each in inherited);
  if (name === undefined) return;
  if (name in Object.prototype) call.refuse(`finds the inherited property "${name}" in collect.js`);
  else call.receivers.needObject();
}

export function get(call: Call): void {
  if (!call.takes(1, 2)) return;
  const [key, fallback] = call.args;
  checkLookup(call, key);
  checkKey(call, key);
  call.edit.dropTypeArguments();
  // An undefined item counts as missing in collect.js.
  const shows = fallback !== undefined || tellsNullFromUndefined(call.node, call.analysis.flow);
  call.state('null-and-undefined', shows ? evidenceOf(call.items, 'undefined') : RULED_OUT, {
    question: `Can the item under ${quoteCode(key.node)} be undefined here?`,
    exact: !fallback && !ts.isOptionalChain(call.node) && call.edit.canSuffix() && (() => call.edit.suffix('?? null')),
  });
}

export function has(call: Call): void {
  if (!call.takes(1, Infinity)) return;
  const [first] = call.args;
  if (call.args.length === 1 && first.shape.is('array')) {
    checkLookup(call, { ...first, shape: first.shape.items });
    if (writtenNames(call)?.includes('length')) call.receivers.needObject();
    return checkKey(call, { ...first, shape: first.shape.items });
  }
  for (const key of call.args) {
    checkLookup(call, key);
    checkKey(call, key);
  }
}

export function put(call: Call): void {
  if (!call.takes(2)) return;
  if (call.form === 'list')
    return call.refuse('sets a property or leaves holes in an array in collect.js, where a list appends');
  call.receivers.needObject();
  checkKey(call, call.args[0]);
}

/** Whether a key is what `search` gives on the same collection: one of its keys, or false. */
function isFoundBySearch({ analysis: { flow }, receivers }: Call, { node }: Argument): boolean {
  const inner = unwrap(node);
  const sources = ts.isIdentifier(inner) ? sourcesOf(flow, inner) : [inner];
  const isSearch = (source: ts.Node): boolean =>
    receivers.collections.every(({ calls }) =>
      calls.some(({ name, invocation }) => name === 'search' && invocation.node === source),
    );
  return sources?.map(unwrap).every(isSearch) ?? false;
}

/** collect.js reads false as the position 0 of an array, and finds nothing under it in an object. */
function checkNothingFound(call: Call, { node, shape }: Argument): void {
  const isNarrowed = !shape.values.includes(FALSE);
  call.state('argument-type', possibleIf(!isNarrowed), {
    question: `Can ${quoteCode(node)} be false here, because search() finds nothing?`,
    exact: call.form === 'list' && (() => call.edit.change.enclose(node, '', ' || 0')),
  });
}

export function forget(call: Call): void {
  if (!call.takes(1)) return;
  const [key] = call.args;
  const { receivers } = call;
  if (isFoundBySearch(call, key)) {
    checkNothingFound(call, key);
    if (call.isKeyed || !(receivers.have('positions') || receivers.have('gaps'))) return receivers.showKeys();
    call.needArray();
  } else if (call.isKeyed || key.shape.isSometimes(STRINGS)) {
    receivers.needObject(true);
    return checkKey(call, key);
  } else {
    call.needArray();
    checkCount(call, key, 0);
  }
  if (call.isList) return;
  // A `Collection` would keep the later items at their old positions.
  if (!ts.isExpressionStatement(call.node.parent)) return call.refuse('would leave a gap in the positions here');
  call.edit.rename('splice');
  call.edit.appendArgument('1');
}

export function pull(call: Call): void {
  if (!call.takes(1, 2)) return;
  if (call.form === 'list') return call.refuse('leaves a hole in an array in collect.js');
  const [key, fallback] = call.args;
  call.receivers.needObject(true);
  checkLookup(call, key);
  checkKey(call, key);
  checkNoPath(call, call.analysis.shapes.constantStrings(key.node));
  call.edit.dropTypeArguments();
  // collect.js takes a falsy item for a missing one.
  if (
    call.items.is(OBJECTS, 'array', 'collection', 'date', 'word') ||
    ts.isExpressionStatement(wrapped(call.node).parent)
  )
    return;
  call.state('null-and-undefined', anyOf(evidenceOf(call.items, PRIMITIVES), POSSIBLE), {
    question: `Can the item under ${quoteCode(key.node)} be falsy here?`,
    guardYieldsTo: 'plain',
    exact: !fallback && !ts.isOptionalChain(call.node) && (() => call.edit.suffix('|| null')),
  });
}

/** In list-collection a key with dots that is not there leads into the items. */
function checkNoPath(call: Call, names: readonly string[] | undefined): void {
  const subject = quoteCode(call.args[0].node);
  const hasDot = names?.some((name) => name.includes('.'));
  call.state('computed-path', unlessProven(call.items.is(PRIMITIVES) || hasDot === false, seenIf(hasDot === true)), {
    question: `Can ${subject} hold a name with a dot that is no key, but a path into an item?`,
  });
}

/** Whether `only` or `except` is more likely to be given keys than items, where the input may be an array or an object. */
function seemsToNameKeys(call: Call): boolean {
  const [first] = call.args;
  const named = first.shape.isSometimes('array') ? first.shape.items : first.shape;
  if (call.receivers.areSeenAsObjects) return true;
  return writtenNames(call)?.every((name) => FIELD_NAME.test(name)) ?? named.mayBe(STRINGS);
}

/** `only` and `except` take keys of an object, and values of an array. */
export function onlyOrExcept(call: Call): void {
  call.edit.dropTypeArguments();
  if (!call.takes(1, Infinity)) return;
  if (call.form === 'list' || (call.form === 'either' && !seemsToNameKeys(call))) {
    call.needArray();
    return onlyValues(call);
  }
  call.receivers.needObject(true);
  const [first, ...others] = call.args;
  if (first.shape.isSometimes('collection') || (others.length > 0 && first.shape.isSometimes('array')))
    return call.refuse('does not find the keys in these arguments in collect.js');
  for (const { node, shape } of call.args) {
    // A number matches no key in collect.js.
    const names = others.length === 0 && shape.is('array') ? shape.items : shape;
    const question = `Can ${quoteCode(node)} be, or hold, anything other than strings here?`;
    if (names.without(NULLISH).isSometimes(NUMBERS)) call.refuse('takes only strings for keys in collect.js');
    else call.state('key-coercion', unlessProven(names.is(STRINGS)), { question });
  }
  if (call.name === 'except') checkNoPath(call, writtenNames(call));
}
