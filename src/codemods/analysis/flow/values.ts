import type { ts } from 'ts-morph';
import { Cell } from './cell';
import type { CollectionValue } from './collection-value';

/**
 * `maybe-nan` is a number computed from something that may be none.
 * `small-integer` is a literal that sums without rounding. `word` is a string literal that is neither empty, nor a
 * number, nor a member of `Object.prototype`, so that an object and a collection treat it alike as a key.
 */
export type PrimitiveType =
  'undefined' | 'null' | 'boolean' | 'small-integer' | 'number' | 'maybe-nan' | 'word' | 'string' | 'other';

export interface Primitive {
  readonly kind: 'primitive';
  readonly type: PrimitiveType;
}

/** Anything that comes from unseen code. It can be one of the project's own objects only if that object has escaped. */
export interface Unknown {
  readonly kind: 'unknown';
}

/** A global or a library export that has a model, such as `Object.keys` or `react.useMemo`. */
export interface Native {
  readonly kind: 'native';
  readonly name: string;
}

export type Value = Primitive | Unknown | Native | ObjectValue | CollectionValue;

const primitive = (type: PrimitiveType): Primitive => ({ kind: 'primitive', type });

export const UNKNOWN: Unknown = { kind: 'unknown' };
/** The `undefined` of something that may find nothing, as `rows[0]` or `row?.id` may. */
export const UNDEFINED = primitive('undefined');
/** The `undefined` that the code writes, or gives by leaving out an argument or a result. */
export const WRITTEN_UNDEFINED = primitive('undefined');
/** The `undefined` of a field that an object is not seen to have. A declared type may know better. */
export const ABSENT = primitive('undefined');
export const NULL = primitive('null');
/** The null that `pluck` puts for a field that may be missing. */
export const NULL_FOR_MISSING = primitive('null');
export const BOOLEAN = primitive('boolean');
/** What `search` gives if it finds nothing, which a test for `false` rules out. */
export const FALSE = primitive('boolean');
export const SMALL_INTEGER = primitive('small-integer');
export const NUMBER = primitive('number');
export const MAYBE_NAN = primitive('maybe-nan');
/** A number that may be NaN whatever the declared types say, as from `Number(text)` or `a / b`. */
export const CONVERTED_NAN = primitive('maybe-nan');
export const WORD = primitive('word');
export const STRING = primitive('string');
export const OTHER_PRIMITIVE = primitive('other');

export function isUndefinedValue(value: Value): boolean {
  return value === UNDEFINED || value === WRITTEN_UNDEFINED || value === ABSENT;
}

export function isNullish(value: Value): boolean {
  return isUndefinedValue(value) || value === NULL || value === NULL_FOR_MISSING;
}

/** Whether it is only there because something may be missing, and nothing in the code says that it is. */
export function isPrecaution(value: Value): boolean {
  return value === UNDEFINED || value === ABSENT || value === NULL_FOR_MISSING || value === MAYBE_NAN;
}

export function isText(value: Value): boolean {
  return value === STRING || value === WORD;
}

export function isNumber(value: Value): boolean {
  return value === NUMBER || value === SMALL_INTEGER || value === MAYBE_NAN || value === CONVERTED_NAN;
}

/** Whether arithmetic on it gives a number, and never `NaN`. */
export function isNumeric(value: Value): boolean {
  return (
    value === NUMBER ||
    value === SMALL_INTEGER ||
    value === BOOLEAN ||
    value === FALSE ||
    value === NULL ||
    value === NULL_FOR_MISSING
  );
}

export function primitiveOfNumber(value: number): Primitive {
  return Number.isInteger(value) && Math.abs(value) < 100_000 ? SMALL_INTEGER : NUMBER;
}

export function primitiveOfString(text: string): Primitive {
  return Number.isNaN(Number(text)) && !(text in Object.prototype) ? WORD : STRING;
}

export function isProjectFunction(value: Value): value is ObjectValue {
  return value.kind === 'object' && value.flavor === 'function';
}

export function isCallable(value: Value): boolean {
  return value.kind === 'native' || value.kind === 'unknown' || isProjectFunction(value);
}

/** A call, with its arguments. */
export interface Invocation {
  readonly node: ts.Node;
  readonly args: readonly Cell[];
  /** What may stand at any position after `args`, because of a spread. */
  readonly rest?: Cell;
  readonly receiver?: Cell;
  readonly result: Cell;
  readonly isNew?: boolean;
  /** Whether `node` is this very call, and not a call that was handed the callee. */
  readonly direct?: boolean;
}

/** A function of the project. */
export interface Routine {
  readonly node: ts.SignatureDeclaration;
  readonly parameters: readonly Cell[];
  /** The array behind a rest parameter. */
  rest?: ObjectValue;
  /** The array behind `arguments`, if the body reads it. */
  argumentList?: ObjectValue;
  /** What a call gives. */
  readonly returned: Cell;
  /** Set where the caller chooses `this`. */
  readonly receiver?: Cell;
  /** Set instead for a member of a class: `this` in all its members, which is as a rule an instance. */
  readonly classSelf?: Cell;
  /** Set for a method that Vue binds, so that no caller chooses `this` after all. */
  isBound?: boolean;
  called: boolean;
  /** The nodes that may call it. For unseen code, this is the place where that gets it, which need not be a call. */
  readonly callers: Set<ts.Node>;
  /** Where unseen code gets hold of it. For a function that nothing calls, this is the function itself. */
  handedOutAt?: ts.Node;
}

/** `items` is what a collection's `all()` gives: an array or a plain object, depending on the collection. */
export type Flavor =
  | 'plain'
  | 'array'
  | 'items'
  | 'instance'
  | 'function'
  | 'module'
  | 'promise'
  | 'set'
  | 'map'
  | 'iterator'
  | 'date'
  | 'regexp'
  /** A JSX element, which holds nothing that is followed. */
  | 'inert';

/** Every object that one place in the code creates. */
export class ObjectValue {
  readonly kind = 'object';
  fields: Map<string, Cell> | undefined;
  /** Fields that are there from the start, so that reading them goes no further. */
  definite: Set<string> | undefined;
  /** Fields that the compiler lets no other code touch. */
  hidden: Set<string> | undefined;
  /** An array's items, a promise's result, or what was written under a computed key. */
  readonly element = new Cell();
  /** Prototypes, and objects that were spread into this one. */
  parents: Cell | undefined;
  /** What `this` may be in its getters and setters: the object, and those that have it as their prototype. */
  selves: Cell | undefined;
  /** What a read of each name gives. */
  lookups: Map<string, Cell> | undefined;
  fieldWatchers: ((name: string, field: Cell) => void)[] | undefined;
  anyField: Cell | undefined;
  routine: Routine | undefined;
  /** What a call does, for a class or a function that a model made. */
  behavior: ((invocation: Invocation) => void) | undefined;
  isMethod = false;
  /** Whether it is the instance of a Vue component, which its methods are bound to. */
  isComponent = false;
  /** Adds to `result` what a read of a name gives besides the object's own field, for an object that a model made. */
  resolveOther: ((name: string, result: Cell) => void) | undefined;

  private ownerSet: Set<CollectionValue> | undefined;
  /** Where the object is changed after it was made. */
  mutations: ts.Node[] | undefined;
  /** For `items`: where the code reads one by its key, or goes through the keys. */
  keyedReads: ts.Node[] | undefined;
  /** Whether it exists only if an unknown value is an array or a promise, as the array of `unknown.map(f)` does. */
  isHypothetical = false;
  /** For a regular expression: whether it may go on from its last match, as with the flag `g`. */
  hasPosition = false;
  escaped = false;
  /** Whether the code may tell it from a copy of itself, as with `===`. */
  compared = false;

  constructor(
    readonly flavor: Flavor,
    readonly node: ts.Node,
  ) {}

  /** For `items`: whose they are. */
  get owners(): Set<CollectionValue> {
    return (this.ownerSet ??= new Set());
  }

  get isArrayLike(): boolean {
    return this.flavor === 'array' || this.flavor === 'items';
  }
}
