import type { AnyCollection, Marked } from './keys';

// A static factory infers `Self` to keep a subclass's type. Where it also has a type parameter `_Gap`, that is there so
// that a call with explicit type arguments, such as `make<string, User>()`, passes on to the overload meant for it.

/** The `this` of a static factory: a class whose instances are `Self`, or nothing if it was passed as a callback. */
export type ClassOf<Self> = { readonly prototype: Self } | void;

/** Whether the items of `Base` say no more than `Item` does. An empty array gives items of type `never`. */
type IsNoNarrower<Base extends AnyCollection, Item, Given = Base['~collection']['value']> = [Given] extends [never]
  ? true
  : [Item] extends [Given]
    ? true
    : false;

/**
 * What a static factory gives when it is called on the class of `Self`, where the built-in class gives `Base`. A
 * subclass that leaves its item type open gets it from `Base`, and so does one whose items are narrower than it says.
 */
export type Made<Self, Base extends AnyCollection> =
  Self extends Marked<unknown, infer Item>
    ? unknown extends Item
      ? keyof Self extends keyof Base
        ? Base
        : Base & Self
      : IsNoNarrower<Base, Item> extends true
        ? Self
        : Base & Self
    : Base;

/** The parameters of a macro, where module augmentation has declared them on the type `Host`. */
type MacroParameters<Host, Name> = Name extends keyof Host
  ? Host[Name] extends (...args: infer P) => unknown
    ? P
    : never[]
  : never[];

/** Taken from a method, so that a macro may name narrower types than its declaration does. */
export type Macro<Host, This, Name> = { macro(this: This, ...args: MacroParameters<Host, Name>): unknown }['macro'];
