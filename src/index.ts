export { None, Option, Option as Optional, Some } from './runtime/option/option';
export {
  NoSuchElementError,
  NoSuchElementError as NoneValueError,
  UnsupportedTraversalError,
} from './runtime/option/errors';
export { ArrayDictionary } from './runtime/immutable/array-dictionary';
export { ArrayList } from './runtime/immutable/array-list';
export { SimpleTuple, Tuple } from './runtime/immutable/tuple';
