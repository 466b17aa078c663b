import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Option } from 'list-collection';

const value = fc.oneof(
  fc.integer(),
  fc.string(),
  fc.constantFrom(null, undefined, false, NaN, Math.abs, Option.none()),
);
const option = fc.oneof(value.map(Option.some), fc.constant(Option.none()));
const mapper = fc.func(value);
const binder = fc.func(option);
const predicate = fc.func(fc.boolean());

function law<T extends [unknown, ...unknown[]]>(
  name: string,
  inputs: { [I in keyof T]: fc.Arbitrary<T[I]> },
  sides: (...args: T) => [unknown, unknown],
) {
  it(name, () => {
    const holds = (args: T) => {
      const [left, right] = sides(...args);
      expect(left).toStrictEqual(right);
    };
    fc.assert(fc.property(fc.tuple<T>(...inputs), holds), { seed: 5 });
  });
}

law('map keeps identity', [option], (o) => [o.map((x) => x), o]);
law('map composes', [option, mapper, mapper], (o, f, g) => [o.map(f).map(g), o.map((x) => g(f(x)))]);
law('some is the left identity of flatMap', [value, binder], (x, f) => [Option.some(x).flatMap(f), f(x)]);
law('some is the right identity of flatMap', [option], (o) => [o.flatMap(Option.some), o]);
law('flatMap is associative', [option, binder, binder], (o, f, g) => [
  o.flatMap(f).flatMap(g),
  o.flatMap((x) => f(x).flatMap(g)),
]);
law('orElse is associative', [option, option, option], (a, b, c) => [a.orElse(b).orElse(c), a.orElse(b.orElse(c))]);
law('none is the identity of orElse', [option], (o) => [Option.none().orElse(o).orElse(Option.none()), o]);
law('filter and filterNot split an Option', [option, predicate], (o, p) => [o.filter(p).orElse(o.filterNot(p)), o]);
law('an Option acts as an array of at most one', [option, predicate], (o, p) => [
  [o.exists(p), o.forAll(p), [...o.filter(p)]],
  [[...o].some((x) => p(x)), [...o].every((x) => p(x)), [...o].filter((x) => p(x))],
]);
law('a fold is a map with a default', [option, fc.integer(), fc.func(fc.integer())], (o, start, f) => [
  [o.foldLeft(start, f), o.foldRight(start, f)],
  [o.map((x) => f(start, x)).getOrElse(start), o.map((x) => f(x, start)).getOrElse(start)],
]);
