import {
  anyOf,
  evidenceOfOther,
  POSSIBLE,
  RULED_OUT,
  seenAt,
  seenIf,
  unlessProven,
  type Evidence,
} from '../../../analysis/facts/evidence';
import { NUMBERS, PRIMITIVES, STRINGS } from '../../../analysis/facts/kinds';
import { quoteCode } from '../../../review/differences';
import { checkItems } from '../calls/arguments';
import type { Argument, Call } from '../calls/call';
import { areOneScalarType, looseMatch } from '../calls/comparing';
import { freeName } from '../calls/spelling';
import { hasOnlyWordKeys, isWord, literalKeys } from '../contents/key-shapes';
import { leaveList } from './choosing-keys';
import { mergeArrays } from './reshaping';

/** Checks an argument whose entries are read by key. Not every method of collect.js opens a collection there. */
function checkEntries(call: Call, { node, shape }: Argument, takesCollection: boolean): void {
  call.edit.dropTypeArguments();
  if (shape.isSometimes('collection') && !takesCollection)
    return call.refuse('reads a collection as an object with the one field "items" in collect.js');
  if (shape.hasEntries && shape.isSometimes('object'))
    return call.refuse('does not see the entries of a Map in collect.js');
  const isFromAll = shape.values.every((value) => value.kind === 'object' && value.flavor === 'items');
  const question = `Can ${quoteCode(node)} be anything other than a plain object or an array here?`;
  call.state('argument-type', isFromAll ? RULED_OUT : evidenceOfOther(shape, 'plain', 'array', 'collection'), {
    question,
  });
}

function checkJsonCopy(call: Call): void {
  call.state('json-copy', evidenceOfOther(call.items, STRINGS, NUMBERS, 'boolean', 'null'));
}

function integerKeysOnEitherSide({ receivers, analysis, args: [other] }: Call): Evidence {
  const isWritten = literalKeys(other.shape) !== undefined;
  const inArgument = unlessProven(hasOnlyWordKeys(analysis, other.shape), seenIf(isWritten));
  return anyOf(receivers.integerKeys(), inArgument);
}

export function merge(call: Call): void {
  const isGivenObject = call.form === 'either' && call.args[0]?.shape.is('plain');
  if (!call.isKeyed && !isGivenObject) return mergeArrays(call);
  if (!call.takes(1)) return;
  call.receivers.needObject();
  checkEntries(call, call.args[0], false);
  checkJsonCopy(call);
  call.state('integer-keys', integerKeysOnEitherSide(call), {
    message: 'merge() numbers integer keys from 0 again',
    question: 'Can a key on either side be an integer here?',
    guardYieldsTo: 'plain',
    exact: () => call.edit.rename('replace'),
  });
}

export function union(call: Call): void {
  if (!call.takes(1)) return;
  const [other] = call.args;
  call.receivers.showKeys();
  // An object's fields would become properties of the array.
  if (call.form === 'list') checkItems(call, other, 'arrays');
  else if (!other.shape.is('array')) call.receivers.needObject();
  checkEntries(call, other, false);
  checkJsonCopy(call);
}

/** With an array, collect.js replaces by position, skips falsy values and adds nothing. */
function replaceByPosition(call: Call, other: Argument): void {
  call.failOnObject();
  if (!other.shape.is('array') || !call.canRepeat(other))
    return call.refuse('needs an array that a callback can read, to replace items by their position');
  call.edit.dropTypeArguments();
  call.edit.rename('map');
  const [item, index] = [freeName(call, 'item'), freeName(call, 'index')];
  call.edit.surroundLastArgument(`(${item}, ${index}) => `, other.node, `[${index}] || ${item}`);
}

export function replace(call: Call): void {
  if (!call.takes(1)) return;
  const [other] = call.args;
  if (other.shape.isSometimes('array')) return replaceByPosition(call, other);
  if (call.form === 'list') return call.refuse('turns an array into an object in collect.js');
  call.receivers.needObject();
  checkEntries(call, other, true);
}

/** `mergeRecursive` and `replaceRecursive`. */
export function mergeRecursively(call: Call): void {
  if (!call.takes(1)) return;
  const [other] = call.args;
  if (call.form === 'list') return call.refuse('turns an array into an object in collect.js');
  call.receivers.needObject();
  leaveList(call);
  checkEntries(call, other, true);
  call.state('recursive-merge', other.shape.is('plain') ? seenAt(other.node) : POSSIBLE);
  if (call.name === 'mergeRecursive')
    call.state('integer-keys', integerKeysOnEitherSide(call), {
      question: 'Can a key on either side be an integer here?',
    });
}

export function diffAssoc(call: Call): void {
  if (!call.takes(1)) return;
  const [other] = call.args;
  call.receivers.showKeys();
  leaveList(call);
  checkEntries(call, other, true);
  const others = other.shape.items;
  call.state('loose-equality', unlessProven(areOneScalarType(call.items, others), looseMatch(call.items, others)));
}

export function diffKeys(call: Call): void {
  if (!call.takes(1)) return;
  if (call.form === 'list') return call.refuse("takes an array's values for its keys in collect.js");
  call.receivers.needObject(true);
  checkEntries(call, call.args[0], true);
}

export function intersectByKeys(call: Call): void {
  if (!call.takes(1)) return;
  call.receivers.showKeys();
  leaveList(call);
  checkEntries(call, call.args[0], true);
}

export function duplicates(call: Call): void {
  if (!call.takes(0)) return;
  call.receivers.showKeys();
  call.showKeyOrder();
  leaveList(call);
  // collect.js compares objects, and null, as JSON, and never finds a NaN twice.
  if (areOneScalarType(call.items)) return;
  const question = 'Can the items here be objects, NaN, or both null and undefined?';
  call.state('loose-equality', evidenceOfOther(call.items, STRINGS, NUMBERS, 'boolean'), { question });
  if (call.items.is(PRIMITIVES) || call.items.mayBe(PRIMITIVES)) call.edit.rename('duplicatesStrict');
}

/** An object has its integer keys first and ascending, however it is sorted. */
export function sortKeys(call: Call): void {
  if (!call.takes(0)) return;
  if (call.form === 'list' && call.name === 'sortKeysDesc')
    return call.refuse('leaves an array in its order in collect.js');
  if (call.form === 'either') call.receivers.needObject();
  leaveList(call);
  call.state('integer-keys', call.receivers.integerKeys(), { question: 'Can a key be a number here?' });
}

/** list-collection makes an array of a level whose keys run from 0, as in `{ 'tags.0': 'a' }`. */
export function undot(call: Call): void {
  if (!call.takes(0)) return;
  if (call.form === 'list') {
    // collect.js gives the receiver itself.
    call.state('shared-array', unlessProven(call.isTemporary, call.changeToEither));
    return call.edit.rename('values');
  }
  call.receivers.needObject(true);
  const keys = call.receivers.collections.map(({ origin, calls, creation }) =>
    origin || calls.length > 1 ? undefined : literalKeys(call.analysis.shapes.argument(creation.invocation, 0)),
  );
  const hasOnlyWords = keys.every((each) => each?.flat().every((key) => key.split('.').every(isWord)));
  call.state('integer-keys', unlessProven(hasOnlyWords, seenIf(!keys.includes(undefined))), {
    question: 'Can a part of a key be an integer here, as in "tags.0"?',
  });
  call.state('nested-items', evidenceOfOther(call.items, PRIMITIVES), {
    question: "Can one key here start with another, whose item is an object, as with 'a' and 'a.b'?",
  });
}
