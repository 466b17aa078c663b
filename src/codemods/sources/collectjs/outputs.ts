import { ts } from 'ts-morph';
import { NULLISH, NUMBERS, PRIMITIVES, STRINGS } from '../../analysis/facts/kinds';
import type { Shape } from '../../analysis/facts/shape';
import { removeRedundantValues } from '../redundant-values';
import type { Call } from './call';
import { Path } from './paths';

export function all(call: Call): void {
  if (!call.takes(0)) return;
  if (!call.isKeyed) {
    call.needArray();
    if (call.name !== 'all') call.edit.rename('all');
    return;
  }
  // `all()` gives an array here when there are no keys, or when they run from 0.
  if (!call.ownsReceiver()) return;
  call.edit.rename('entries');
  call.edit.wrap('Object.fromEntries(', ')');
}

/** collect.js's `toArray<T>()` gives whatever item type is asked for, by a type argument or by its place. */
function declaredArrayType({ node, analysis: { checker } }: Call, argument: string | undefined): string | undefined {
  if (argument) return /^[\w.]+$/.test(argument) ? `${argument}[]` : `Array<${argument}>`;
  if (ts.isAsExpression(node.parent)) return undefined;
  if (ts.isVariableDeclaration(node.parent) && node.parent.type) return node.parent.type.getText();
  const inferred = checker.typeToString(checker.getTypeAtLocation(node));
  return /^(string|number|boolean|any)\[\]$/.test(inferred) ? inferred : undefined;
}

export function toArray(call: Call): void {
  if (!call.takes(0)) return;
  call.dropKeys();
  const declared = call.edit.dropTypeArguments();
  const type =
    call.edit.isTypeScript && call.owners.some(({ usesOldTypes }) => usesOldTypes) && declaredArrayType(call, declared);
  if (type) call.edit.suffix(`as ${type}`);
  const { heap } = call.analysis.flow;
  const { items } = call;
  // collect.js copies nested arrays and opens the collections in them, though not on an object.
  if (items.isSometimes('collection')) call.needArray();
  if (items.isSometimes('array') && holdsCollectionInArray(items))
    call.refuse('also opens collections inside arrays in collect.js');
  const copies = ['converted', 'hypothetical'].map((role) => heap.madeAt('array', call.node, role));
  const originals = items.values.filter((value) => value.kind === 'object' && value.isArrayLike);
  const isTouched = [...copies, ...originals].some(
    (array) => array.kind === 'object' && (array.mutations || (array.compared && !array.isHypothetical)),
  );
  call.assume(!items.mayBe('array') || !isTouched, 'shared-array');
}

function holdsCollectionInArray(items: Shape): boolean {
  const found = new Set(items.values.filter((value) => value.kind === 'object' && value.isArrayLike));
  for (const value of found) {
    if (value.kind === 'collection') return true;
    if (value.kind === 'object' && value.isArrayLike) for (const inner of value.element.values) found.add(inner);
  }
  return false;
}

/** Whether it holds no Set or Map, which `toJson` spells out here and `JSON.stringify` does not. */
function isPlainData(shape: Shape, depth = 0): boolean {
  if (shape.is(PRIMITIVES, 'date')) return true;
  return (
    depth < 4 &&
    shape.is(PRIMITIVES, 'date', 'array', 'plain', 'collection') &&
    isPlainData(shape.items.without(PRIMITIVES, 'date'), depth + 1)
  );
}

export function toJson(call: Call): void {
  if (!call.takes(0)) return;
  if (!call.isKeyed) call.needArray();
  if (!call.isKeyed && isPlainData(call.items)) return;
  if (call.isKeyed && !call.ownsReceiver()) return;
  call.edit.rename(call.isKeyed ? 'entries' : 'all');
  call.edit.wrap(call.isKeyed ? 'JSON.stringify(Object.fromEntries(' : 'JSON.stringify(', call.isKeyed ? '))' : ')');
}

export function values(call: Call): void {
  if (!call.takes(0)) return;
  if (call.isKeyed) {
    if (!call.ownsReceiver()) return;
    call.showKeyOrder();
    call.edit.dropTypeArguments();
    call.edit.rename('pipeInto');
    return call.edit.appendArgument(call.edit.change.use('ListCollection'));
  }
  if (call.receivers.isMixed || !removeRedundantValues(call.analysis, call.edit.change, call.node))
    call.edit.dropTypeArguments();
}

export function keys(call: Call): void {
  if (!call.takes(0)) return;
  if (!call.isKeyed) return call.receivers.needKeys();
  call.showKeyOrder();
  if (call.ownsReceiver()) call.edit.linkAfter(`pipeInto(${call.edit.change.use('ListCollection')})`);
}

export function implode(call: Call): void {
  if (!call.takes(1, 2)) return;
  if (call.isKeyed) return call.needArray();
  const [first, glue] = call.args;
  call.edit.dropTypeArguments();
  if (glue) {
    const path = new Path(call, first);
    call.assume(glue.shape.is(STRINGS), 'argument-type');
    if (!path.isNative || path.isSelf) return call.refuse('reads this key otherwise in collect.js');
    // Whether the first argument is a key depends on the items here.
    if (call.items.is('plain', 'object')) return;
    call.edit.rename('pluck');
    return call.edit.change.replaceRange(first.node.end, glue.node.getStart(), ').all().join(');
  }
  if (!call.items.is(PRIMITIVES) || !first.shape.is(STRINGS)) joinAsArray(call);
}

function joinAsArray(call: Call): void {
  call.edit.linkBefore('all()');
  call.edit.rename('join');
}

export function join(call: Call): void {
  if (!call.takes(0, 2)) return;
  const [glue, last] = call.args;
  if (last) {
    call.showKeyOrder();
    // collect.js gives a lone item as it is, and takes an empty last glue at its word.
    const glues = call.analysis.shapes.constantStrings(last.node);
    call.assume(call.items.is(STRINGS), 'nested-items');
    return call.assume(glue.shape.is(STRINGS) && (glues?.every(Boolean) ?? false), 'argument-type');
  }
  if (glue?.shape.isSometimes('collection')) return call.refuse('turns a collection into text');
  if (glue?.shape.is(STRINGS, NUMBERS) && !glue.shape.mayBe(NULLISH)) return call.showKeyOrder();
  call.dropKeys();
  joinAsArray(call);
}
