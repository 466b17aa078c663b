import { UnexpectedValueError } from '../errors';
import { describe, isAbsent, isFunction, type Indexable } from '../operations/kinds';

type Members<Target, Value> = {
  readonly [Name in Exclude<keyof Value, symbol | 'then'>]: Value[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Recording<Target, Result>
    : Recording<Target, Value[Name]>;
};

/** A function from a `Target` to a `Value`, on which each member of `Value` records one more step. */
export type Recording<Target, Value> = ((target: Target) => Value) & Members<Target, NonNullable<Value>>;

/** Reads a member, and calls it if there are arguments to call it with. */
interface Step {
  readonly name: string;
  readonly args?: readonly unknown[];
}

/**
 * Records property reads and method calls as a function that repeats them on any object. It is also exported as `the`.
 * @example
 * ['tea', 'jam'].map(the.object<string>().toUpperCase()); // => ['TEA', 'JAM']
 */
export abstract class Puppet {
  /**
   * Starts a recording. A call straight after a name records a method call, so to play a recording that ends in a
   * property, pass it on or put it in a variable first.
   * @example
   * const firstTag = Puppet.record<{ tags: string[] }>().tags[0];
   * firstTag({ tags: ['new', 'sale'] }); // => 'new'
   */
  static record<T>(): Recording<T, T> {
    return recording([]) as Recording<T, T>;
  }

  /** Alias of `record`. */
  static object<T>(): Recording<T, T> {
    return Puppet.record();
  }
}

function recording(steps: readonly Step[], owner?: unknown): unknown {
  const puppet: unknown = new Proxy(() => {}, {
    get(_, name) {
      if (name === Symbol.toPrimitive) return () => textOf(steps);
      // With a `then`, it would pass for a promise that never settles.
      return typeof name === 'symbol' || name === 'then' ? undefined : recording([...steps, { name }], puppet);
    },
    // Only `puppet.name(…)` has the puppet that it was read from as `this`.
    apply: (_, self, args: unknown[]) =>
      owner && self === owner
        ? recording([...steps.slice(0, -1), { name: steps[steps.length - 1].name, args }])
        : play(steps, args[0]),
  });
  return puppet;
}

function play(steps: readonly Step[], target: unknown): unknown {
  return steps.reduce((value, { name, args }, at) => {
    if (isAbsent(value)) throw failure(steps, at, value);
    const member = (value as Indexable)[name];
    if (!args) return member;
    if (isFunction(member)) return Reflect.apply(member, value, args);
    throw failure([...steps.slice(0, at), { name }], at + 1, member, ', not a method');
  }, target);
}

function failure(steps: readonly Step[], reached: number, value: unknown, remark = ''): Error {
  const cause = `${textOf(steps.slice(0, reached))} is ${describe(value)}${remark}`;
  return new UnexpectedValueError(`Cannot play ${textOf(steps)}: ${cause}.`);
}

function textOf(steps: readonly Step[]): string {
  return steps.reduce((text, { name, args }) => `${text}.${name}${args ? '()' : ''}`, 'object');
}
