export { collect, listOf, listOrCollection } from './runtime/collect';
export { Collection } from './runtime/collection';
export { ListCollection } from './runtime/list-collection';
export {
  BadMethodCallError,
  InvalidArgumentError,
  ItemNotFoundError,
  MultipleItemsFoundError,
  UnexpectedValueError,
} from './runtime/errors';
export type { AsyncOptions, TotalOptions } from './runtime/types/arguments';
export type { Key } from './runtime/types/keys';
export type { Path, PathValue } from './runtime/types/paths';
export type { SequentialCollection } from './runtime/types/sequential';
export type { Operator, SortOptions } from './runtime/types/sorting';
export { None, Option, Option as Optional, Some } from './runtime/option/option';
export {
  NoSuchElementError,
  NoSuchElementError as NoneValueError,
  UnsupportedTraversalError,
} from './runtime/option/errors';
export { ArrayDictionary } from './runtime/immutable/array-dictionary';
export { ArrayList } from './runtime/immutable/array-list';
export { SimpleTuple, Tuple } from './runtime/immutable/tuple';
export { FluentComposer } from './runtime/fluent/fluent-composer';
export { FluentTraversable } from './runtime/fluent/fluent-traversable';
export { func, get, size } from './runtime/fluent/functions';
export { Predicates, Predicates as is } from './runtime/fluent/predicates';
export { Puppet, Puppet as the, type Recording } from './runtime/fluent/puppet';
export { LazyCollection } from './runtime/lazy/lazy-collection';
export { brackets } from './runtime/views/brackets';
export { callable, type OptionCall } from './runtime/views/callable';
export { higherOrder, type HigherOrder } from './runtime/views/higher-order';
export { nullSafe, type NullSafe } from './runtime/views/null-safe';
export type { SequentialLazyCollection } from './runtime/lazy/sequential';
export type { ComposedOption } from './runtime/fluent/composed-option';
