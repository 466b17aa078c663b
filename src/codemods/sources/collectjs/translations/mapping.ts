import { ts } from 'ts-morph';
import { evidenceOf, evidenceOfOther, RULED_OUT } from '../../../analysis/facts/evidence';
import { NULLISH, STRINGS } from '../../../analysis/facts/kinds';
import { quoteCode } from '../../../review/differences';
import { unwrap } from '../../../support/syntax';
import type { Call } from '../calls/call';
import { checkCallback, mayReadKey, readsArgument, readsArray, runOnArray } from '../calls/callbacks';
import { NUMBERS_OR_NAN } from '../calls/comparing';
import { Path } from '../calls/paths';
import { describeValues, quoteReceiver } from '../calls/questions';
import { arrayLinks, arrowOf } from '../calls/spelling';
import { pluckWithKeys } from './choosing-keys';

export function each(call: Call): void {
  if (!call.takes(1)) return;
  const [callback] = call.args;
  // `forEach` cannot be ended by a `false`.
  if (readsArray(call, callback) && !call.returned(callback).mayBe('boolean')) runOnArray(call, callback);
  else checkCallback(call, callback, 'item, key and array');
}

export function transform(call: Call): void {
  if (call.takes(1)) checkCallback(call, call.args[0], 'item, key and array');
}

export function map(call: Call): void {
  if (!call.takes(1)) return;
  const [callback] = call.args;
  if (readsArray(call, callback)) runOnArray(call, callback);
  else checkCallback(call, callback, 'item, key and array');
}

export function filter(call: Call): void {
  if (!call.takes(0, 1)) return;
  const [test] = call.args;
  if (test && !test.shape.is(NULLISH)) {
    // collect.js takes any falsy value for no callback, as in `filter(term && matches)`.
    const mayBeFalsy = ts.isBinaryExpression(unwrap(test.node))
      ? test.shape.mayBe(STRINGS, NUMBERS_OR_NAN)
      : test.shape.isSometimes(STRINGS, NUMBERS_OR_NAN);
    if (readsArray(call, test) && !test.shape.mayBe(NULLISH) && !mayBeFalsy) return runOnArray(call, test);
    checkCallback(call, test, 'item, key and array');
    if (mayBeFalsy) call.edit.surround(test.node, '', ' || null');
    else if (!test.shape.isSometimes(NULLISH)) return;
  }
  // collect.js also drops a date, and any other instance of a class that has no fields of its own.
  call.state('nested-items', evidenceOf(call.items, 'date', 'object'), {
    question: `Can an item of ${quoteReceiver(call)} be a date, or another instance with no fields of its own?`,
    exact: !test && (() => spellOutFilter(call)),
  });
}

function spellOutFilter(call: Call): void {
  const hasFields = (item: string): string => `${call.global('Object')}.keys(${item}).length > 0`;
  const isScalar = (item: string): string => `typeof ${item} !== ${call.edit.change.style.string('object')}`;
  call.edit.appendArgument(arrowOf(call, (item) => `${item} && (${isScalar(item)} || ${hasFields(item)})`));
}

export function reject(call: Call): void {
  if (call.takes(1)) checkCallback(call, call.args[0], 'item');
}

/** collect.js runs the array's own `every` on the values, so the second argument counts from 0 even on an object. */
export function every(call: Call): void {
  if (!call.takes(1)) return;
  const [test] = call.args;
  call.needFunction(test);
  if (call.hasEffects(test) || mayReadKey(test)) call.showKeyOrder();
  const exact = (): void => call.edit.linkBefore(arrayLinks(call));
  const isOnArray = call.state('callback-arguments', readsArgument(test, 2), { subject: test.node, exact });
  if (!isOnArray && mayReadKey(test)) call.dropKeys();
}

/** collect.js passes a key only for an object. */
export function reduce(call: Call): void {
  if (!call.takes(1, 2)) return;
  const [callback] = call.args;
  call.showKeyOrder();
  if (mayReadKey(callback, 2) && !call.isKeyed) call.needArray();
  checkCallback(call, callback, call.isKeyed ? 'item and key' : 'item', 2);
}

export function pluck(call: Call): void {
  if (call.args.length > 1) return pluckWithKeys(call);
  if (!call.takes(1)) return;
  const [key] = call.args;
  if (!key.shape.mayBe(STRINGS)) return call.refuse('takes only a string in collect.js');
  const path = new Path(call, key);
  const declared = call.edit.dropTypeArguments();
  const keepsDeclaredType = declared !== undefined && call.owners.some(({ usesOldTypes }) => usesOldTypes);
  // On an object collect.js keeps the keys, which takes `map` in list-collection.
  if (call.hasKeys) call.receivers.preferArray();
  if (path.isNative && !call.hasKeys && !keepsDeclaredType) return;
  const fitsNoCallback = call.hasKeys && !call.isKeyed && call.review.unguardable.has(call.node);
  if (!path.isReadable || fitsNoCallback) return call.hasKeys ? call.needArray() : path.refuse();
  const cast = declared && call.edit.isTypeScript ? ` as ${declared}` : '';
  const mayMiss = path.mayBe('undefined') || path.meetsNull;
  const orNull = (value: string): string => (!mayMiss ? value : cast ? `(${value} ?? null)` : `${value} ?? null`);
  call.edit.rename('map');
  call.edit.replaceArguments(arrowOf(call, (item) => orNull(path.read(item)) + cast));
}

export function mapInto(call: Call): void {
  if (!call.takes(1)) return;
  call.needFunction(call.args[0]);
  call.showKeyType();
  call.showKeyOrder();
}

/** `eachSpread` and `mapSpread`, which pass the key after the parts of the item. */
export function spread(call: Call): void {
  if (!call.takes(1)) return;
  const [callback] = call.args;
  call.needFunction(callback);
  call.showKeyType();
  call.showKeyOrder();
  call.state('array-argument', evidenceOfOther(call.items, 'array', 'collection'), { subject: describeValues(call) });
  // A `false` does not end the loop in collect.js.
  call.state(
    'callback-result',
    call.name === 'mapSpread' ? RULED_OUT : evidenceOf(call.returned(callback), 'boolean'),
    {
      question: `Can ${quoteCode(callback.node)} return false?`,
    },
  );
}
