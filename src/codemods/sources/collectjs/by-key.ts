import { NUMBERS, PRIMITIVES, STRINGS } from '../../analysis/facts/kinds';
import { quoteCode } from '../../review/differences';
import { checkItems } from './arguments';
import type { Argument, Call } from './call';
import { leaveList } from './choosing-keys';
import { areOneScalarType } from './comparing';
import { hasOnlyWordKeys, isWord, literalKeys } from './key-shapes';
import { merge as mergeArrays } from './reshaping';
import { freeName } from './spelling';

/** Checks an argument whose entries are read by key. Not every method of collect.js opens a collection there. */
function checkEntries(call: Call, { node, shape }: Argument, takesCollection: boolean): void {
  call.edit.dropTypeArguments();
  if (shape.isSometimes('collection') && !takesCollection)
    return call.refuse('reads a collection as an object with the one field "items" in collect.js');
  if (shape.hasEntries && shape.isSometimes('object'))
    return call.refuse('does not see the entries of a Map in collect.js');
  const isFromAll = shape.values.every((value) => value.kind === 'object' && value.flavor === 'items');
  const question = `Can ${quoteCode(node)} be anything other than a plain object or an array here?`;
  call.assume(isFromAll || shape.is('plain', 'array', 'collection'), 'argument-type', { question });
}

function checkJsonCopy(call: Call): void {
  call.assume(call.items.is(STRINGS, NUMBERS, 'boolean', 'null'), 'json-copy');
}

function mayMeetIntegerKeys(call: Call): boolean {
  return call.receivers.mayHaveIntegerKeys || !hasOnlyWordKeys(call.analysis, call.args[0].shape);
}

export function merge(call: Call): void {
  const isGivenObject = call.form === 'either' && call.args[0]?.shape.is('plain');
  if (!call.isKeyed && !isGivenObject) return mergeArrays(call);
  if (!call.takes(1)) return;
  call.receivers.needObject();
  checkEntries(call, call.args[0], false);
  checkJsonCopy(call);
  // `merge` numbers integer keys afresh here.
  if (mayMeetIntegerKeys(call)) call.edit.rename('replace');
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
  call.differ('recursive-merge');
  if (call.name === 'mergeRecursive')
    call.assume(!mayMeetIntegerKeys(call), 'integer-keys', {
      question: 'Can a key on either side be an integer here?',
    });
}

export function diffAssoc(call: Call): void {
  if (!call.takes(1)) return;
  const [other] = call.args;
  call.receivers.showKeys();
  leaveList(call);
  checkEntries(call, other, true);
  call.assume(areOneScalarType(call.items, other.shape.items), 'loose-equality');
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
  call.assume(call.items.is(STRINGS, NUMBERS, 'boolean'), 'loose-equality', { question });
  if (call.items.is(PRIMITIVES) || call.items.mayBe(PRIMITIVES)) call.edit.rename('duplicatesStrict');
}

/** An object has its integer keys first and ascending, however it is sorted. */
export function sortKeys(call: Call): void {
  if (!call.takes(0)) return;
  if (call.form === 'list' && call.name === 'sortKeysDesc')
    return call.refuse('leaves an array in its order in collect.js');
  if (call.form === 'either') call.receivers.needObject();
  leaveList(call);
  call.assume(!call.receivers.mayHaveIntegerKeys, 'integer-keys', { question: 'Can a key be a number here?' });
}

/** Here a level whose keys run from 0 becomes an array. */
export function undot(call: Call): void {
  if (!call.takes(0)) return;
  if (call.form === 'list') {
    // collect.js gives the receiver itself.
    call.assume(call.isTemporary, 'shared-array');
    return call.edit.rename('values');
  }
  call.receivers.needObject(true);
  const keys = call.receivers.collections.map(({ origin, calls, creation }) =>
    origin || calls.length > 1 ? undefined : literalKeys(call.analysis.shapes.argument(creation.invocation, 0)),
  );
  const hasOnlyWords = keys.every((each) => each?.flat().every((key) => key.split('.').every(isWord)));
  call.assume(hasOnlyWords, 'integer-keys', { question: 'Can a part of a key be an integer here, as in "tags.0"?' });
  call.assume(call.items.is(PRIMITIVES), 'nested-items', {
    question: "Can one key here start with another, whose item is an object, as with 'a' and 'a.b'?",
  });
}
