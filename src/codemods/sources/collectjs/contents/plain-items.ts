import { ts } from 'ts-morph';
import type { Analysis } from '../../../analysis/analysis';
import { evidenceOf, POSSIBLE, RULED_OUT } from '../../../analysis/facts/evidence';
import { PRIMITIVES } from '../../../analysis/facts/kinds';
import type { Shape } from '../../../analysis/facts/shape';
import type { CollectionValue } from '../../../analysis/flow/collection-value';
import { isCallable, type Value } from '../../../analysis/flow/values';
import { givesOf } from '../../../analysis/models/collectjs-methods';
import { accessChangedBy, isAssignment } from '../../../support/syntax';
import type { Receivers } from '../calls/receivers';
import { isWord, literalKeys } from './key-shapes';

/** collect.js keeps the very object that it was given, with all that this inherits. list-collection copies its own fields. */
export function checkInstances(receivers: Receivers): void {
  const { inputs } = receivers;
  for (const collection of receivers.objects) {
    const { origin, creation } = collection;
    const evidence = origin ? RULED_OUT : evidenceOf(inputs.shapeOf(creation), 'object');
    receivers.state(collection, { name: 'class-instance', evidence, subject: inputs.nodeOf(creation) });
  }
}

/** The method that gives the array or the object which collect.js keeps in `items`. */
export function methodForItems(receivers: Receivers): 'all' | 'toObject' | 'toPlain' {
  receivers.showKeys();
  checkInstances(receivers);
  if (!receivers.have('keys')) return 'all';
  if (receivers.holds === 'keyed') return 'toObject';
  if (receivers.owners.every(({ input }) => input === 'collection')) {
    for (const each of receivers.objects)
      receivers.state(each, { name: 'empty-object', evidence: POSSIBLE, subject: each.node });
    return 'all';
  }
  // `toPlain` goes by the class, and so would make an object of an array that is in a `Collection`.
  if (receivers.have('positions')) receivers.needArray();
  return 'toPlain';
}

/** Whether keyed items always have a key that is no position, so that their JSON is an object in list-collection too. */
export function isNeverLikeArray(analysis: Analysis, start: CollectionValue): boolean {
  const reached = new Set([start]);
  for (const { origin, parents, calls, creation } of reached) {
    if (calls.some(({ name }) => /^(forget|pull|pop|shift)$/.test(name))) return false;
    if (origin && givesOf(origin) !== 'same' && givesOf(origin) !== 'merged') return false;
    const keys = origin ? [] : literalKeys(analysis.shapes.argument(creation.invocation, 0));
    if (!keys?.every((each) => each.some(isWord))) return false;
    for (const parent of parents) reached.add(parent);
  }
  return true;
}

/** Whether an object is sure to have a field of its own that holds data, from its literal or its constructor. */
function hasOwnData(object: Value): boolean {
  if (object.kind !== 'object') return false;
  const { node, fields } = object;
  const isData = (name: ts.Node | undefined): boolean =>
    name !== undefined &&
    ts.isIdentifier(name) &&
    (fields?.get(name.text)?.values.some((value) => !isCallable(value)) ?? false);
  if (ts.isObjectLiteralExpression(node)) return node.properties.some(({ name }) => isData(name));
  const statements = ts.isClassLike(node) ? node.members.find(ts.isConstructorDeclaration)?.body?.statements : [];
  return [...(statements ?? [])].filter(ts.isExpressionStatement).some(({ expression }) => {
    const field = isAssignment(expression) ? accessChangedBy(expression) : undefined;
    return field?.expression.kind === ts.SyntaxKind.ThisKeyword && isData((field as ts.PropertyAccessExpression).name);
  });
}

/**
 * Whether an item is seen that list-collection alone replaces in `toArray` and JSON: one that passes for a collection,
 * or one that has a `toArray` method and nothing else to show.
 */
export function isConvertedByToArray(items: Shape): boolean {
  const objects = items.without('collection', 'array', PRIMITIVES);
  const showsNoMore = objects.where((value) => !hasOwnData(value));
  return (
    objects.passesForCollection ||
    (showsNoMore.field('toArray').isSometimes('function') && !showsNoMore.field('toJSON').is('function'))
  );
}
