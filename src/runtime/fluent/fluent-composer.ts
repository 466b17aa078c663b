import type { AnyFunction, Indexable } from '../operations/kinds';
import type { Key } from '../types/keys';
import { composedOption, methodsForFunctions } from './composed-option';
import { FluentTraversable } from './fluent-traversable';
import { TraversableFlow, type Step } from './traversable-flow';

/** A function with the parameters `In`, whose methods each give a new function that goes one operation further. */
export interface FluentComposer<In extends unknown[], K extends Key, V> extends TraversableFlow<In, K, V> {
  (...args: In): FluentTraversable<K, V>;
}

type Traversable<V> =
  Iterable<V> | { readonly '~collection': { readonly value: V } } | ReadonlyMap<Key, V> | Readonly<Record<string, V>>;

/**
 * Builds a function from the operations of `FluentTraversable`. Each step gives a new function, so any can be reused.
 * @example
 * const highest = FluentComposer.forArray<number>().max().getOrElse(0);
 * [highest([4, 9]), highest([])]; // => [9, 0]
 */
export abstract class Composers {
  /**
   * Starts a function that takes an array, a plain object or any other iterable.
   * @example
   * FluentComposer.forArray<string>().unique().size()(['a', 'b', 'a']); // => 2
   */
  static forArray<V>(): FluentComposer<[items: Traversable<V>], Key, V> {
    return composer((items) => FluentTraversable.from(items as object));
  }

  /**
   * Starts a function whose arguments are the items.
   * @example
   * FluentComposer.forVarargs<string>().order().join('')('b', 'c', 'a'); // => 'abc'
   */
  static forVarargs<V>(): FluentComposer<V[], number, V> {
    return composer((...items) => FluentTraversable.from(items));
  }

  /**
   * Starts a function whose first argument is the only item. It ignores any others.
   * @example
   * [[1, 2], [1, 9]].filter(FluentComposer.forValue<number[]>().flatten().allMatch(is.lt(5))); // => [[1, 2]]
   */
  static forValue<V>(): FluentComposer<[value: V, ...ignored: unknown[]], number, V> {
    return composer((value) => FluentTraversable.from([value]));
  }
}

export const FluentComposer = Composers;

let composerMethods: object | undefined;

function composer<R>(run: AnyFunction): R {
  composerMethods ??= Object.assign(
    methodsForFunctions(TraversableFlow.prototype, (name) => (TraversableFlow.prototype as unknown as Indexable)[name]),
    {
      next(this: AnyFunction, step: Step): unknown {
        return composer(followedBy(this, 'next', step));
      },
      end(this: AnyFunction, step: Step): unknown {
        return followedBy(this, 'end', step);
      },
      maybe(this: AnyFunction, step: Step): unknown {
        return composedOption(followedBy(this, 'maybe', step));
      },
    },
  );
  return Object.setPrototypeOf(run, composerMethods);
}

function followedBy(run: AnyFunction, hook: 'next' | 'end' | 'maybe', step: Step): AnyFunction {
  return (...args) => (run(...args) as Record<string, AnyFunction>)[hook](step);
}
