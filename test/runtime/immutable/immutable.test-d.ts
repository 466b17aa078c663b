import { expectTypeOf, it } from 'vitest';
import { ArrayDictionary, ArrayList, collect, listOf, SimpleTuple, type Option, type Tuple } from 'list-collection';

const list = ArrayList.with([1, 2]);
const mixed = ArrayList.with([1, 'a']);
const stock = ArrayDictionary.fromIndexedArray({ tea: 3 });

it('types a list', () => {
  expectTypeOf(list.getOption(0)).toEqualTypeOf<Option<number>>();
  expectTypeOf(list.deconstruct()).toEqualTypeOf<[number, ArrayList<number>]>();
  expectTypeOf(list.appended('a')).toEqualTypeOf<ArrayList<number | string>>();
  expectTypeOf(list.appended(3)).toEqualTypeOf<ArrayList<number>>();
  expectTypeOf(list.flatMap((n) => stock.getOption(String(n)))).toEqualTypeOf<ArrayList<number>>();
  expectTypeOf(mixed.filter((item) => typeof item === 'string')).toEqualTypeOf<ArrayList<string>>();
  expectTypeOf(mixed.filterNot((item) => typeof item === 'string')).toEqualTypeOf<ArrayList<number>>();
  expectTypeOf(list).toExtend<ArrayList<number | string>>();
  // @ts-expect-error The items are numbers.
  list.indexOf('a');
});

it('types a dictionary', () => {
  expectTypeOf(stock).toEqualTypeOf<ArrayDictionary<string, number>>();
  expectTypeOf(ArrayDictionary.fromIndexedArray({ 5: 'a' })).toEqualTypeOf<ArrayDictionary<number, string>>();
  expectTypeOf(ArrayDictionary.fromIndexedArray(collect(['a']))).toEqualTypeOf<ArrayDictionary<number, string>>();
  expectTypeOf(ArrayDictionary.fromTupleArrays([[1, 2], 'a'])).toEqualTypeOf<ArrayDictionary<number[], string>>();
  expectTypeOf(ArrayDictionary.fromTuples(new SimpleTuple('a', 1)).keyList()).toEqualTypeOf<ArrayList<string>>();
  expectTypeOf(listOf(stock).all()).toEqualTypeOf<number[]>();
  expectTypeOf(stock.set('jam', 5)).toEqualTypeOf<ArrayDictionary<string, number>>();
  expectTypeOf([...stock]).toExtend<Tuple<string, number>[]>();
  // @ts-expect-error The keys are strings.
  stock.get([1]);
});
