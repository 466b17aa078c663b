import { ts } from 'ts-morph';
import { NULLISH, NUMBERS, STRINGS } from '../../analysis/facts/kinds';
import { unwrap } from '../../support/syntax';
import type { Call } from './call';
import { onlyValues } from './conditions';
import { chosenKeys } from './forms';
import { returnedPairs } from './pairs';
import { Path } from './paths';
import { checkKey } from './single-items';

/** Prepares a call that gives keys to the items of an array, which a list would refuse. */
function leaveList(call: Call): boolean {
  call.needArray();
  call.edit.dropTypeArguments();
  if (!call.ownsReceiver()) return false;
  const [receiver] = call.receivers.collections;
  const [owner] = call.owners;
  const isWholeSite =
    call.owners.length === 1 && !receiver.origin && receiver.uses.length === 1 && owner.input !== 'array';
  if (isWholeSite && call.receivers.collections.length === 1) owner.target = 'collection';
  else call.edit.linkBefore('collect()');
  return true;
}

function checkChosenKeys(call: Call, blankIsFine: boolean, zeroIsFine: boolean): void {
  const keys = call.receivers.collections.map((each) => chosenKeys(call.analysis, each, call.method));
  call.assume(
    keys.every((shape) => shape.is(STRINGS, zeroIsFine ? NUMBERS : [], blankIsFine ? NULLISH : [])),
    'key-coercion',
  );
}

/** `groupBy`, `keyBy` and `countBy`. */
export function groupBy(call: Call): void {
  if (!call.takes(call.name === 'countBy' ? 0 : 1, 1) || !leaveList(call)) return;
  const [by] = call.args;
  if (by?.shape.isSometimes('array')) return call.refuse('does not take several keys in collect.js');
  const hasPath = by !== undefined && !call.isCallback(by);
  if (hasPath) new Path(call, by).keepOrSpellOut();
  else if (by) call.callback(by, call.name === 'keyBy' ? 1 : 2);
  checkChosenKeys(call, hasPath, !hasPath || call.name !== 'keyBy');
  if (call.name !== 'groupBy') return;
  const groups = call.owners
    .flatMap(({ creation }) => creation!.collections)
    .filter((each) => each.origin === call.method && each.isPart);
  const isOnlyCounted = groups.every(({ uses }) =>
    uses.every((use) => use.kind === 'call' && use.call.name === 'count'),
  );
  const { change } = call.edit;
  if (!isOnlyCounted)
    call.edit.linkAfter(`map(${change.style.arrow('group', `${change.use('ListCollection')}.make(group)`)})`);
}

export function pluckWithKeys(call: Call): void {
  if (!call.takes(2) || !leaveList(call)) return;
  const paths = [new Path(call, call.args[0]), new Path(call, call.args[1], false)];
  if (paths.some((path) => !path.isNative || path.isSelf)) return call.refuse('reads this key otherwise in collect.js');
  checkChosenKeys(call, true, false);
}

/** `mapWithKeys` and its kin take `[key, value]` in collect.js, and `{ [key]: value }` here. */
export function mapWithKeys(call: Call): void {
  if (!call.takes(1) || !leaveList(call)) return;
  const [callback] = call.args;
  const { change } = call.edit;
  call.callback(callback, 2);
  checkChosenKeys(call, false, true);
  const pairs = returnedPairs(unwrap(callback.node));
  if (!pairs)
    return call.refuse('needs a callback that returns [key, value] written out, so that it can return an object');
  // Its groups are arrays in collect.js.
  if (call.name === 'mapToGroups') call.edit.rename('mapToDictionary');
  for (const pair of pairs) {
    const [key, value] = pair.elements;
    const isBody = ts.isArrowFunction(pair.parent);
    const pad = key.getStart() === pair.getStart() + 1 ? ' ' : '';
    change.replaceRange(pair.getStart(), pair.getStart() + 1, `${isBody ? '(' : ''}{${pad}`);
    change.before(key, '[');
    change.after(key, ']');
    change.replaceRange(value.pos - 1, value.pos, ':');
    change.replaceRange(pair.end - 1, pair.end, `${pad}}${isBody ? ')' : ''}`);
  }
}

/** `only` and `except` take keys of an object, and values of an array. */
export function onlyOrExcept(call: Call): void {
  call.edit.dropTypeArguments();
  if (!call.isKeyed) call.receivers.needKeys();
  if (call.form === 'list') onlyValues(call);
  if (!call.isKeyed) return;
  if (!call.takes(1, Infinity)) return;
  const [first] = call.args;
  const list = unwrap(first.node);
  const names =
    call.args.length === 1 && ts.isArrayLiteralExpression(list) ? list.elements : call.args.map(({ node }) => node);
  const constants = names.map((name) => call.analysis.shapes.constantStrings(name));
  // A key is compared as a string in collect.js, and a dot in it means nothing.
  call.assume(
    constants.every((each) => each?.every((name) => !/[.*]/.test(name))),
    'computed-path',
  );
}

export function put(call: Call): void {
  if (!call.takes(2)) return;
  if (call.isKeyed) checkKey(call, 0);
  else if (call.form === 'either') call.receivers.needKeys();
  else call.refuse('sets a property or leaves holes in an array in collect.js, where a list appends');
}

export function forget(call: Call): void {
  if (!call.takes(1)) return;
  const [key] = call.args;
  if (call.isKeyed) return checkKey(call, 0);
  if (key.shape.isSometimes(STRINGS)) return call.needKeys();
  call.needArray();
  call.count(key, 0);
}
