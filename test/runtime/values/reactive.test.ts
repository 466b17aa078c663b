import { collect, listOf } from 'list-collection';
import { describe, expect, it } from 'vitest';
import { computed, reactive, readonly, ref } from 'vue';

class User {
  constructor(public name: string) {}
}

const [ann, bo, twin] = ['Ann', 'Bo', 'Ann'].map((name) => new User(name));

describe.each([
  ['reactive', (items: unknown[]): any => reactive(listOf(items))],
  ['ref', (items: unknown[]): any => ref(collect(items)).value],
  ['readonly of reactive', (items: unknown[]): any => readonly(reactive(listOf(items)))],
  ['lazy of reactive', (items: unknown[]): any => reactive(listOf(items)).lazy()],
  ['a plain list of proxies', (items: unknown[]): any => listOf(items.map((item) => reactive(item as object)))],
])('%s', (_, make) => {
  const names = (users: any) => users.pluck('name').all();

  it.each(['contains', 'containsStrict', 'some'])(
    '%s finds the original and its proxy, and no look-alike',
    (method) => {
      const users = make([bo, ann]);
      expect([ann, reactive(ann), twin].map((user) => users[method](user))).toEqual([true, true, false]);
    },
  );

  it('finds where an original stands', () => {
    const users = make([bo, ann]);
    expect([users.search(ann), users.search(ann, true), users.before(ann).name]).toEqual([1, 1, 'Bo']);
    expect(names(users.takeUntil(ann))).toEqual(['Bo']);
    expect(names(users.reject(bo))).toEqual(['Ann']);
  });

  it('takes an original and its proxy for one member of a set', () => {
    const users = make([bo, ann]);
    expect(names(users.diff([ann, twin]))).toEqual(['Bo']);
    expect(names(users.intersect([ann]))).toEqual(['Ann']);
    expect(names(users.concat([ann]).unique())).toEqual(['Bo', 'Ann']);
    expect(names(users.concat([ann]).uniqueStrict())).toEqual(['Bo', 'Ann']);
  });

  it('finds an original in a field and inside other data', () => {
    const posts = make([{ author: bo }, { author: ann }, { author: twin }]);
    const found = [
      posts.where('author', ann),
      posts.whereStrict('author', ann),
      posts.whereIn('author', [ann]),
      posts.whereInStrict('author', [ann]),
      posts.intersect([{ author: ann }]),
    ];
    for (const result of found) expect(result.count()).toBe(1);
    expect(posts.contains({ author: ann })).toBe(true);
  });
});

it('lets a computed value follow a search and a field', () => {
  const users = reactive(listOf([new User('Bo')]));
  const state = computed(() => [users.contains(ann), users.where('name', 'Cy').count()]);
  expect(state.value).toEqual([false, 0]);
  users.push(ann);
  users.first()!.name = 'Cy';
  expect(state.value).toEqual([true, 1]);
});

it('compares other proxies by identity, whatever they answer', () => {
  const { proxy: revoked, revoke } = Proxy.revocable({}, {});
  revoke();
  const [first, second] = [0, 1].map(() => new Proxy({}, { get: () => ann }));
  expect(listOf([revoked, first]).containsStrict(second)).toBe(false);
  expect(listOf([revoked, first, second]).uniqueStrict().count()).toBe(3);
});
