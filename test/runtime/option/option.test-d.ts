import { expectTypeOf, it } from 'vitest';
import { None, Option, Some, type Optional } from 'list-collection';

declare const text: Option<string>;
declare const maybe: string | null | undefined;
declare const order: Option<{ ship: { port: string | null; crates: number[] } | null }>;

it('narrows in both branches', () => {
  // @ts-expect-error Only a Some has a value.
  void text.value;
  if (text.isSome()) expectTypeOf(text.value).toEqualTypeOf<string>();
  else expectTypeOf(text).toEqualTypeOf<None<string>>();
  if (!text.isEmpty()) expectTypeOf(text).toEqualTypeOf<Some<string>>();
});

it('infers what the factories hold', () => {
  expectTypeOf(Option.create(maybe)).toEqualTypeOf<Option<string>>();
  expectTypeOf(Option.create(() => maybe)).toEqualTypeOf<Option<string>>();
  expectTypeOf(Option.create(text)).toEqualTypeOf<Optional<string>>();
  expectTypeOf(Option.create(maybe, '')).toEqualTypeOf<Option<string | null | undefined>>();
  expectTypeOf(Option.create(maybe, (value) => typeof value === 'string')).toEqualTypeOf<Option<string>>();
  expectTypeOf(Option.fromValue(maybe)).toEqualTypeOf<Option<string>>();
  expectTypeOf(Option.some(maybe).get()).toEqualTypeOf<string | null | undefined>();
});

it('is covariant, and takes None anywhere', () => {
  expectTypeOf(text).toExtend<Option<string | number>>();
  expectTypeOf(Option.none()).toExtend<Option<string>>();
  expectTypeOf(new None()).toExtend<Option<string>>();
  expectTypeOf(text).not.toExtend<Option<number>>();
  expectTypeOf((maybe ? Option.some(maybe) : Option.none()).getOrElse('')).toEqualTypeOf<string>();
});

it('types defaults and transformations', () => {
  expectTypeOf(text.getOrElse(() => maybe?.length)).toEqualTypeOf<string | number | undefined>();
  expectTypeOf(text.unwrapOr(Math.random)).toEqualTypeOf<string | (() => number)>();
  expectTypeOf(text.orElse(() => maybe?.length)).toEqualTypeOf<Option<string | number>>();
  expectTypeOf(text.orElse(Option.some(1))).toEqualTypeOf<Option<string | number>>();
  expectTypeOf(text.flatMap((s) => (s ? Option.some(s.length) : Option.none()))).toEqualTypeOf<Option<number>>();
  expectTypeOf(Option.some(maybe).filter((s) => typeof s === 'string')).toEqualTypeOf<Option<string>>();
  expectTypeOf([...text]).toEqualTypeOf<string[]>();
  // @ts-expect-error flatMap needs an Option.
  text.flatMap((s) => s.length);
});

it('checks paths', () => {
  expectTypeOf(order.prop('ship.port')).toEqualTypeOf<Option<string>>();
  expectTypeOf(order.prop('ship').prop('crates.0')).toEqualTypeOf<Option<number>>();
  // @ts-expect-error A misspelt path.
  order.prop('ship.prot');
});
