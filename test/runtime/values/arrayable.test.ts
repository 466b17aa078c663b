import { ArrayList, collect, FluentTraversable, LazyCollection, listOf, Option } from 'list-collection';
import { describe, expect, it } from 'vitest';

class Money {
  #cents = 150;
  toArray() {
    return { cents: this.#cents };
  }
}

class Price extends Money {
  toJSON() {
    return '1.50';
  }
}

class Point {
  x = 1;
  y = 2;
  toArray() {
    return [this.x, this.y];
  }
}

describe.each([
  ['a list', (items: unknown[]): any => listOf(items)],
  ['a collection', (items: unknown[]): any => collect(items)],
  ['a lazy collection', (items: unknown[]): any => LazyCollection.make(items)],
])('%s', (_, make) => {
  it('converts the items that have only a toArray method to show, in inner collections too', () => {
    const items = make([new Money(), make([new Money()]), { toArray: 1 }]);
    const expected = [{ cents: 150 }, [{ cents: 150 }], { toArray: 1 }];
    expect(items.toArray()).toStrictEqual(expected);
    expect(items.jsonSerialize()).toStrictEqual(expected);
    for (const json of [items.toJson(), items.toPrettyJson(), JSON.stringify(items)]) {
      expect(JSON.parse(json)).toStrictEqual(expected);
    }
  });

  it('keeps an item that has a toJSON, as a date of moment does', () => {
    const items = make([new Price()]);
    expect([items.toJson(), JSON.stringify(items), items.jsonSerialize()]).toEqual(['["1.50"]', '["1.50"]', ['1.50']]);
    expect(items.toArray()[0]).toBe(items.first());
  });

  it('keeps an item that has data of its own', () => {
    const items = make([new Point()]);
    expect(items.toArray()[0]).toBe(items.first());
    expect(items.jsonSerialize()[0]).toBe(items.first());
    expect([items.toJson(), JSON.stringify(items)]).toEqual(['[{"x":1,"y":2}]', '[{"x":1,"y":2}]']);
  });

  it('does not take the methods of an object literal for data', () => {
    expect(make([{ toArray: () => [1] }]).toArray()).toStrictEqual([[1]]);
  });

  it('converts the classes of this package, although they have a toJSON', () => {
    const items = [LazyCollection.make([1]), ArrayList.with([2]), FluentTraversable.from([3]), Option.some(4)];
    expect(make(items).toArray()).toStrictEqual([[1], [2], [3], [4]]);
  });

  it('leaves alone what is inside an item, and what all() gives', () => {
    const money = new Money();
    const items = make([{ money }]);
    expect(items.toArray()[0].money).toBe(money);
    expect([items.toJson(), JSON.stringify(items)]).toEqual(['[{"money":{}}]', '[{"money":{}}]']);
    expect(make([money]).all()[0]).toBe(money);
  });
});
