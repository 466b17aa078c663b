import type { ts } from 'ts-morph';
import type { Analysis } from '../../analysis/analysis';
import { NULLISH, OBJECTS, PRIMITIVES } from '../../analysis/facts/kinds';
import type { Shape } from '../../analysis/facts/shape';
import type { CollectionValue, Creation, MethodCall } from '../../analysis/flow/collection-value';
import { primitiveOfString, WORD } from '../../analysis/flow/values';
import { givesOf } from './gives';
import { returnedPairs } from './pairs';

/**
 * What a collect.js collection holds, which decides what it becomes.
 * - `list`: an array. It becomes a `ListCollection`.
 * - `either`: an array or an object. It becomes a `ListCollection` of the values, which is right while no key shows.
 * - `keyed`: an object. It becomes a `Collection`.
 * - `words`: as `keyed`, and no key looks like an integer, so both keep the keys in one order.
 */
export type Form = 'list' | 'either' | 'keyed' | 'words';

export type Forms = ReadonlyMap<CollectionValue, Form>;

export const isKeyed = (form: Form | undefined): boolean => form === 'keyed' || form === 'words';

export function joinForms(a: Form | undefined, b: Form): Form {
  if (a === undefined || a === b) return b;
  return isKeyed(a) && isKeyed(b) ? 'keyed' : 'either';
}

/** What the keys that a call chooses may be. */
export function chosenKeys({ shapes }: Analysis, receiver: CollectionValue, { name, invocation }: MethodCall): Shape {
  const position = name === 'pluck' ? 1 : 0;
  const argument = (invocation.node as ts.CallExpression).arguments[position];
  const items = shapes.items(receiver);
  if (!argument) return items;
  if (name.startsWith('map')) {
    // The type of `[key, value]` is an array of either.
    const types = returnedPairs(argument)?.map(({ elements: [key] }) => shapes.trustedType(key));
    const keys = shapes.returned(invocation, 0).field('0');
    return types?.every((type) => type !== undefined) ? keys.typedAs(types) : keys;
  }
  const paths = shapes.constantStrings(argument);
  if (!paths) return shapes.returned(invocation, position);
  return paths
    .map((path) => path.split('.').reduce((shape, segment) => shape.field(segment), items))
    .reduce((a, b) => a.or(b));
}

function formAfter(analysis: Analysis, receiver: CollectionValue, form: Form, result: CollectionValue): Form {
  const call = result.origin!;
  const gives = givesOf(call.name);
  const choosesKeys = gives === 'keyed' || (call.name === 'pluck' && call.invocation.args.length > 1);
  if (choosesKeys && result.isPart) return 'list';
  if (choosesKeys) return chosenKeys(analysis, receiver, call).is('word') ? 'words' : 'keyed';
  if (gives === 'parts') return result.isPart ? form : 'list';
  if (gives === 'merged')
    return form === 'list' && !analysis.shapes.argument(call.invocation, 0).isSometimes(OBJECTS, 'collection')
      ? 'list'
      : 'either';
  return gives === 'same' ? form : gives;
}

/** The form of each collection that stems from a site, given that of the site's own. */
export function formsOf(analysis: Analysis, { collections }: Creation, root: Form): Forms {
  const forms = new Map([[collections[0], root]]);
  for (let changed = true; changed;) {
    changed = false;
    for (const collection of collections) {
      let form = forms.get(collection);
      for (const parent of collection.parents) {
        if (forms.has(parent)) form = joinForms(form, formAfter(analysis, parent, forms.get(parent)!, collection));
      }
      if (form === 'words' && collection.calls.some(({ name }) => name === 'put')) form = 'keyed';
      changed ||= form !== forms.get(collection);
      if (form) forms.set(collection, form);
    }
  }
  return forms;
}

/** The form that a site has if nothing is assumed: an object is at first read for its values alone. */
export function provenForm({ shapes, maybeKeyed }: Analysis, { invocation }: Creation): Form {
  const input = shapes.argument(invocation, 0);
  const holdsKeyed = input.values.some((value) => value.kind === 'collection' && maybeKeyed.has(value));
  return input.is('array', 'collection', PRIMITIVES) && !holdsKeyed ? 'list' : 'either';
}

/** The form of a site whose input is sure to be a plain object, if it is. */
export function keyedForm({ shapes }: Analysis, { invocation }: Creation): Form | undefined {
  const input = shapes.argument(invocation, 0);
  if (!input.is('plain') || input.mayBe(NULLISH)) return undefined;
  const hasOnlyWords = input.values.every(
    (value) =>
      value.kind === 'object' &&
      !value.escaped &&
      !value.parents &&
      !value.mutations &&
      value.element.values.length === 0 &&
      [...(value.definite ?? [])].every((name) => primitiveOfString(name) === WORD),
  );
  return hasOnlyWords ? 'words' : 'keyed';
}
