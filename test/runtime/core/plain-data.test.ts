import collectJs from 'collect.js';
import { collect, Collection, LazyCollection, ListCollection, listOf, listOrCollection } from 'list-collection';
import { describe, expect, it } from 'vitest';

describe.each([Collection, ListCollection, LazyCollection])('$name', (Class: any) => {
  it('gives a plain object from toObject(), with the items as they are', () => {
    const inner = listOf(1);
    expect(Class.make().toObject()).toStrictEqual({});
    expect(Class.make(['a', inner]).toObject()).toStrictEqual({ 0: 'a', 1: inner });
  });

  it('hands reduceInto() every item, whatever the callback returns', () => {
    const seen: unknown[] = [];
    const result = Class.make(['a', 'b']).reduceInto(seen, (all: unknown[], ...item: unknown[]) => !all.push(item));
    expect(result).toBe(seen);
    expect(seen.flat()).toEqual(['a', 0, 'b', 1]);
  });
});

it('keeps a key named __proto__ as data', () => {
  expect(Object.keys(collect(['__proto__']).countBy().toObject())).toEqual(['__proto__']);
});

it.each([
  [[1], [1]],
  [undefined, []],
  [null, []],
  ['ab', ['ab']],
  [new Date(0), [new Date(0)]],
  [listOf(1), [1]],
  [collectJs([1]), [1]],
  [{}, {}],
  [{ 0: 'a' }, { 0: 'a' }],
  [new Map([['a', 1]]), { a: 1 }],
  [collect([1]), { 0: 1 }],
  [collectJs({ a: 1 }), { a: 1 }],
])('listOrCollection() chooses the class that gives case %# back in its form', (input, plain) => {
  expect(listOrCollection(input).constructor).toBe(Array.isArray(plain) ? ListCollection : Collection);
  expect(listOrCollection(input).toPlain()).toStrictEqual(plain);
});

it.each([collect, listOf, LazyCollection.make])('rounds a total on request, before it is divided', (make: any) => {
  const prices = make([{ price: 10.1 }, { price: 20.2 }]);
  expect(prices.sum('price')).toBe(30.299999999999997);
  expect(prices.sum('price', { significantDigits: 12 })).toBe(30.3);
  expect(prices.pluck('price').avg(null, { significantDigits: 12 })).toBe(15.15);
  expect(prices.average('price', { significantDigits: 1 })).toBe(15);
});

it('refuses a target that reduceInto() could not change', () => {
  expect(() => listOf(1).reduceInto(0 as any, () => {})).toThrow('The target must be an object');
});

it.each(['mapAsync', 'toObject'])('lets a macro named %s take the place of the method, until it is flushed', (name) => {
  const list: any = listOf(1);
  const builtIn = list[name];
  Collection.macro(name, () => 'first');
  Collection.mixin({ [name]: () => 'second' });
  expect(list[name]()).toBe('second');
  Collection.flushMacros();
  expect(list[name]).toBe(builtIn);
});

it('unwraps either kind of collection on either class', () => {
  expect([Collection.unwrap(listOf(1).lazy()), LazyCollection.unwrap(listOf(2))]).toEqual([[1], [2]]);
});
