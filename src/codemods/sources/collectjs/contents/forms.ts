import type { Analysis } from '../../../analysis/analysis';
import { NUMBERS, PRIMITIVES, STRINGS } from '../../../analysis/facts/kinds';
import type { Shape } from '../../../analysis/facts/shape';
import type { CollectionValue, Creation } from '../../../analysis/flow/collection-value';
import { isIndex } from '../../../analysis/flow/heap';
import { entryOf, givesOf } from '../../../analysis/models/collectjs-methods';
import { chosenKeys, hasOnlyWordKeys, literalKeys } from './key-shapes';
import { needsCollection, seesKeys } from './key-uses';

/** One thing that may be true of a collection: what it holds in collect.js, and how it holds that after the move. */
export type Trait =
  /** An array, in a `ListCollection`. */
  | 'list'
  /** An array, in a `Collection` whose keys are 0..n-1. */
  | 'positions'
  /** An array, in a `Collection` with other keys, which no use of it can see. */
  | 'gaps'
  /** An object, of which only the values are kept. */
  | 'values'
  /** An object, in a `Collection` with its keys. */
  | 'keys'
  /** Integer keys may stand in the order they were added in, where an object has them first and ascending. */
  | 'reordered'
  /** A key may be a number, where an object's is a string. */
  | 'retyped'
  /** The code shows that keys are numbers, as in `keyBy((row) => row.tags.length)`. */
  | 'numbered';

/** All that may be true of a collection. An input of unknown shape has a trait for an array and one for an object. */
export type Form = ReadonlySet<Trait>;

export const mayHoldArray = (form: Form): boolean => form.has('list') || form.has('positions') || form.has('gaps');
export const mayHoldObject = (form: Form): boolean => form.has('values') || form.has('keys');
export const mayBeCollection = (form: Form): boolean => form.has('positions') || form.has('gaps') || form.has('keys');

/** The forms of the collections that stem from one site. */
export interface SiteForms {
  readonly forms: ReadonlyMap<CollectionValue, Form>;
  /** Those that need a `values()` after the call that makes them, since a use would see their gaps. */
  readonly renumbered: ReadonlySet<CollectionValue>;
}

/** A `Collection` gives a key back as it was given, and an object as a string. */
function traitsOfKeys(keys: Shape): Trait[] {
  if (keys.is('word')) return [];
  if (keys.is(STRINGS)) return ['reordered'];
  return keys.isSometimes(NUMBERS) ? ['reordered', 'retyped', 'numbered'] : ['reordered', 'retyped'];
}

/** An object's integer keys keep their order in a `Collection`, but become numbers. */
export function traitsOfObject(analysis: Analysis, object: Shape): Trait[] {
  if (hasOnlyWordKeys(analysis, object)) return ['keys'];
  return literalKeys(object)?.flat().some(isIndex) ? ['keys', 'retyped', 'numbered'] : ['keys', 'retyped'];
}

function asSubset(form: Form): Trait[] {
  return [...form].map((trait) => (trait === 'positions' ? 'gaps' : trait));
}

function asArray(form: Form, inCollection: 'gaps' | 'positions'): Trait[] {
  if (!mayBeCollection(form)) return ['list'];
  return form.has('list') ? ['list', inCollection] : [inCollection];
}

function traitsAfter(analysis: Analysis, receiver: CollectionValue, form: Form, result: CollectionValue): Trait[] {
  const call = result.origin!;
  const addsIntegerKeys = (): boolean => !hasOnlyWordKeys(analysis, analysis.shapes.argument(call.invocation, 0));
  switch (givesOf(call)) {
    case 'same':
      return [...form];
    case 'subset':
      return asSubset(form);
    case 'merged':
      return form.has('keys') && addsIntegerKeys() ? [...form, 'reordered', 'retyped'] : [...form];
    case 'parts':
      return result.isPart ? asSubset(form) : asArray(form, 'positions');
    case 'array':
      return asArray(form, 'gaps');
    case 'renumbered':
      return asArray(form, 'positions');
    case 'object': {
      const traits = [...form].filter((trait) => ['keys', 'reordered', 'retyped', 'numbered'].includes(trait));
      if (call.name.endsWith('Recursive') && addsIntegerKeys()) traits.push('reordered', 'retyped');
      if (!mayHoldArray(form) && !form.has('values')) return traits;
      const staysList = !mayBeCollection(form) && !needsCollection(analysis, receiver, call);
      return staysList ? ['values'] : [...traits, 'keys', 'retyped'];
    }
    case 'input': {
      const input = analysis.shapes.argument(call.invocation, 0);
      if (input.is('array', PRIMITIVES)) return ['list'];
      return input.is('plain') ? traitsOfObject(analysis, input) : ['list', ...traitsOfObject(analysis, input)];
    }
    case 'chosen': {
      if (result.isPart) return ['positions'];
      const traits = traitsOfKeys(chosenKeys(analysis, receiver, call));
      // These return their keys in an object literal, which forgets whether a key was a string.
      return entryOf(call.name)!.keysFrom === 'pairs' && traits.length > 0
        ? ['keys', 'retyped', ...traits]
        : ['keys', ...traits];
    }
  }
}

/** What the keys that are put into a collection add to its form. */
function traitsOfPutKeys({ shapes }: Analysis, collection: CollectionValue): Trait[] {
  return collection.calls.flatMap(({ name, invocation }) => {
    const position = name === 'put' ? 0 : name === 'prepend' && invocation.args.length > 1 ? 1 : undefined;
    return position === undefined ? [] : traitsOfKeys(shapes.argument(invocation, position));
  });
}

/** Carries the form of a site's own collection to all that stem from it. */
export function formsOf(analysis: Analysis, { collections }: Creation, root: Form): SiteForms {
  const forms = new Map(collections.map((each, index) => [each, new Set<Trait>(index === 0 ? root : [])]));
  const renumbered = new Set<CollectionValue>();
  for (let changed = true; changed;) {
    changed = false;
    for (const [collection, form] of forms) {
      const { size } = form;
      const inherited = [...collection.parents].flatMap((parent) => {
        const before = forms.get(parent)!;
        return before.size > 0 ? traitsAfter(analysis, parent, before, collection) : [];
      });
      if (inherited.includes('gaps') && collection.uses.some((use) => seesKeys(analysis, use)))
        renumbered.add(collection);
      for (const trait of inherited) form.add(trait === 'gaps' && renumbered.has(collection) ? 'positions' : trait);
      if (form.has('keys')) for (const trait of traitsOfPutKeys(analysis, collection)) form.add(trait);
      changed ||= form.size > size;
    }
  }
  return { forms, renumbered };
}
