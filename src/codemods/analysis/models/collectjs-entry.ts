import type { ItemFlow, MethodFacts } from '../../../catalog';

/** Where the items of a result come from, in the methods of collect.js that the catalog's flows do not describe. */
type CollectJsItemFlow =
  /** The second half of each `[key, value]` that the callback gives. */
  | 'paired'
  /** The same, gathered in arrays. */
  | 'grouped'
  /** The items of the first argument. */
  | 'input'
  /** The receiver's items and those of the third argument. */
  | 'spliced'
  /** Copies of the receiver's items, made through JSON. */
  | 'cloned'
  /** The receiver's items, once the console has shown them. */
  | 'printed';

export interface MethodModel extends Pick<
  MethodFacts,
  'returns' | 'resolvesTo' | 'mutates' | 'callbacks' | 'matches' | 'readsLater'
> {
  readonly items: ItemFlow | CollectJsItemFlow;
}

/** What a method of collect.js gives, as far as keys go. */
export type Gives =
  /** An array for an array and an object for an object, with every key. */
  | 'same'
  /** As `same`, with some of the items. */
  | 'subset'
  /** As `same`, with the keys of its argument as well. */
  | 'merged'
  /** An array of parts, each a `subset`. */
  | 'parts'
  /** An array, where the method of a `Collection` keeps the old keys. */
  | 'array'
  /** An array, which the method of a `Collection` numbers from 0 too. */
  | 'renumbered'
  /** An object with the receiver's keys, even for an array. */
  | 'object'
  /** An object whose keys come from the items. */
  | 'chosen'
  /** What its argument is, whatever the receiver holds. */
  | 'input';

/** All that the migration knows of one method of collect.js. */
export interface CollectJsEntry {
  /** The function in sources/collectjs/translations that rewrites a call of it. */
  readonly translation: string;
  /** `chosen` if it has `keysFrom`, and otherwise `array`, unless it says so here. */
  readonly gives?: Gives;
  /** Where it takes the keys of its result from. With `second-argument`, as in `pluck('name', 'id')`, only if given one. */
  readonly keysFrom?: 'items' | 'selector' | 'pairs' | 'second-argument';
  /** `keeps-an-item`: there is one in the result if there was one. The others say what it may do to the items. */
  readonly size?: 'keeps-an-item' | 'adds' | 'removes' | 'removes-and-adds';
  /** What has an item whatever the receiver holds: each group of `groupBy`, or the result of `chunk`. */
  readonly neverEmpty?: 'parts' | 'result';
  /** Which missing items it lets none of through. `for-…`: null and undefined alike, given such an argument. */
  readonly drops?: 'null' | 'undefined' | 'for-a-field' | 'for-a-condition' | 'for-a-test';
  /** How it reads a collection that it is given. `as-array` throws on keyed items. */
  readonly readsArgument?: 'by-key' | 'as-array';
  /** It makes no use of its receiver, and belongs to the class in list-collection. */
  readonly isStatic?: true;
  /** `collect({ a: 1 }).reverse()` holds one item, the object. */
  readonly takesObjectForItem?: true;
  /** It counts the other properties of an array too, such as the `index` of a match. */
  readonly countsProperties?: true;
  /** It gives the collection a new array, and leaves the one that it was made from alone. */
  readonly replacesArray?: true;
  /** Where values go another way than in list-collection's method of that name. */
  readonly flow?: Partial<MethodModel>;
}
