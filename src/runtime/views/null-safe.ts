import { hasOwn, isFunction, type Indexable } from '../operations/kinds';
import { readSegment } from '../operations/paths';
import { Option, type Held, type OptionMethods, type Present } from '../option/option';
import { callable, type OptionCall } from './callable';

/** The members that belong to the Option or to JavaScript, and so cannot be read from the value. */
type Reserved = keyof OptionMethods<unknown> | 'then' | symbol;

/** On a view these cannot narrow to `Some`, since `value` is one more property of what it holds. */
type Guard = 'isSome' | 'isDefined' | 'nonEmpty' | 'isNone' | 'isEmpty';

type Fields<T> = T extends readonly (infer Item)[]
  ? { readonly [index: number]: NullSafe<Present<Item>>; readonly length: NullSafe<number> }
  : T extends string
    ? { readonly length: NullSafe<number> }
    : T extends object
      ? { readonly [Name in Exclude<keyof T, Reserved>]-?: NullSafe<Present<T[Name]>> }
      : unknown;

/** An Option on which each property of the value gives another such Option. */
export type NullSafe<T> = Omit<OptionMethods<T>, Guard> & Record<Guard, () => boolean> & OptionCall<T> & Fields<T>;

/**
 * A view of an Option, or of a value that may be null, on which plain dots never fail: a missing step gives an empty
 * Option. It has Option's methods, and can be called as `callable` allows.
 * @example
 * const order: { ship: { port: string } | null } = { ship: null };
 * nullSafe(order).ship.port.getOrElse('unknown'); // => 'unknown'
 */
export function nullSafe<U>(source: U): NullSafe<Held<U>> {
  const option = (source instanceof Option ? source : Option.fromValue(source)) as Option<unknown>;
  const field = (name: string): Option<unknown> =>
    option.flatMap((value) => Option.fromValue(readSegment(value, name)));
  return new Proxy(callable(option), {
    get(_, name) {
      if (name === 'then') return undefined;
      if (name === Symbol.toPrimitive) return () => option.toString();
      const isOwn = name !== 'constructor' && hasOwn(Option.prototype, name);
      if (typeof name === 'string' && !isOwn) return nullSafe(field(name));
      const member = (option as unknown as Indexable)[name];
      return isFunction(member) ? member.bind(option) : undefined;
    },
    has: (_, name) => typeof name === 'string' && field(name).isSome(),
    set: () => false,
  }) as NullSafe<Held<U>>;
}
