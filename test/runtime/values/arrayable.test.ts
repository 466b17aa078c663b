import { collect, LazyCollection, listOf } from 'list-collection';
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

describe.each([
  ['a list', (items: unknown[]): any => listOf(items)],
  ['a collection', (items: unknown[]): any => collect(items)],
  ['a lazy collection', (items: unknown[]): any => LazyCollection.make(items)],
])('%s', (_, make) => {
  it('converts the items that have a toArray method, in inner collections too', () => {
    const items = make([new Money(), make([new Money()]), { toArray: 1 }]);
    const expected = [{ cents: 150 }, [{ cents: 150 }], { toArray: 1 }];
    expect(items.toArray()).toStrictEqual(expected);
    expect(items.jsonSerialize()).toStrictEqual(expected);
    for (const json of [items.toJson(), items.toPrettyJson(), JSON.stringify(items)]) {
      expect(JSON.parse(json)).toStrictEqual(expected);
    }
  });

  it('prefers toJSON for JSON, and toArray for an array', () => {
    const items = make([new Price()]);
    expect([items.toJson(), JSON.stringify(items), items.jsonSerialize()]).toEqual(['["1.50"]', '["1.50"]', ['1.50']]);
    expect(items.toArray()).toStrictEqual([{ cents: 150 }]);
  });

  it('leaves alone what is inside an item, and what all() gives', () => {
    const money = new Money();
    const items = make([{ money }]);
    expect(items.toArray()[0].money).toBe(money);
    expect([items.toJson(), JSON.stringify(items)]).toEqual(['[{"money":{}}]', '[{"money":{}}]']);
    expect(make([money]).all()[0]).toBe(money);
  });
});
