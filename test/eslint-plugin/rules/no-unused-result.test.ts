import { testRule } from '../support/rule-cases';

const unused = (code: string, assign?: string) => ({
  code,
  errors: ['unused'],
  suggest: assign ? { assign } : undefined,
});

const OTHERS = "import { ArrayDictionary, ArrayList, LazyCollection } from 'list-collection';";

testRule('no-unused-result', {
  'calls with an effect': {
    valid: [
      'list.push(1); list.pop(); list.transform((n) => n); list.splice(0, 1); list.sort().each(show);',
      "list.dump(); list.ensure('number'); list.firstOrFail(); list.sole(); list.when(flag, show); list.tap(show);",
      'list.flip();',
    ],
  },
  'results that are used': {
    valid: [
      'const sorted = list.sort(); show(list.sum()); void list.sort(); () => list.sort();',
      'list.isEmpty() && show();',
      'await list.reduce(async (last) => last, Promise.resolve());',
      'try { list.chunk(-1); } catch { show(); }',
      'declare const expect: any; expect(() => { list.chunk(-1); }).toThrow();',
    ],
  },
  'assigning it': {
    invalid: [
      unused('let ids = listOf(1); ids.sort();', 'let ids = listOf(1); ids = ids.sort();'),
      unused(
        'const ids = collect([1]); ids.filter().values();',
        'let ids = collect([1]); ids = ids.filter().values();',
      ),
      unused('(ids?: ListCollection) => { ids?.sort(); };', '(ids?: ListCollection) => { ids = ids?.sort(); };'),
      unused(
        'class Shelf { ids: ListCollection = list; f() { this.ids.sort(); } }',
        'class Shelf { ids: ListCollection = list; f() { this.ids = this.ids.sort(); } }',
      ),
    ],
  },
  'nothing to assign it to': {
    invalid: [
      unused('list.sort();'),
      unused('listOf(1).sort();'),
      unused('let ids = listOf(1); ids.sum();'),
      unused('let ids = listOf(1); flag && ids.sort();'),
      unused('class Shelf { readonly ids = list; f() { this.ids.sort(); } }'),
      unused('class Ids extends ListCollection { f() { this.sort(); } }'),
      { code: 'list.map((n) => { show(n); });', errors: ['usedAsLoop'] },
    ],
  },
  'state and props': {
    invalid: [
      unused("import { useState } from 'react'; const [ids] = useState(list); ids.sort();"),
      unused("import { useMemo } from 'react'; const ids = useMemo(() => list, []); ids.sort();"),
      unused("import { computed } from 'vue'; const ids = computed(() => list); ids.value.sort();"),
      unused('({ ids }: { ids: ListCollection }) => { ids.sort(); };'),
      unused('function Ids(given: { ids: ListCollection }) { given.ids.sort(); }'),
      unused('class Ids { state = { ids: list }; f() { this.state.ids.sort(); } }'),
      unused(
        "import { shallowRef } from 'vue'; const ids = shallowRef(list); ids.value.sort();",
        "import { shallowRef } from 'vue'; const ids = shallowRef(list); ids.value = ids.value.sort();",
      ),
    ],
  },
  'a copy of the items': {
    valid: ['show(list.all().pop()); people.all()[0].id = 1; list.all().forEach(show);'],
    invalid: [
      { code: 'list.all().push(1);', errors: ['changesCopy'], suggest: { callOnCollection: 'list.push(1);' } },
      { code: 'list.toArray().sort();', errors: ['changesCopy'] },
      { code: 'list.all()[0] = 1;', errors: ['changesCopy'] },
    ],
  },
  'a change to a result': {
    valid: [
      'const rest = list.filter(); rest.push(1); show(rest);',
      "collect(rows).groupBy('kind').get('a')!.push(rows[0]); list.each(show).push(1); list.collect().tap(show).push(1);",
      'collect(rows).transform((row) => { row.id++; return row; });',
      'const own = listOf(1); const get = () => own; get().push(2); show(own);',
      'class A { #own = listOf(1); get own() { return this.#own; } f() { this.own.push(1); } }',
      'const all = list.all(); all.push(1); show(all);',
      'export const kept = list.sort(); kept.push(2);',
    ],
    invalid: [
      ...[
        'list.filter((n) => n > 1).push(4);',
        "people.sortBy('id').push(rows[0]).forget(0);",
        'collect(rows).push(rows[0]);',
        '(all: Collection) => { all.values().shift(); };',
        'list.sort().transform((n) => Math.abs(n));',
        'const rest = list.filter(); rest.push(1);',
        'const sorted = () => list.sort(); sorted().pop();',
        'class A { get own() { return list.sort(); } f() { this.own.push(1); } }',
      ].map((code) => ({ code, errors: ['changesResult'] })),
      { code: 'const all = list.all(); all.push(1);', errors: ['changesCopy'] },
    ],
  },
  promises: {
    valid: ['await list.mapAsync(show); await list.eachAsync(show);'],
    invalid: [unused('await list.filterAsync(show);')],
  },
  'lazy and immutable collections': {
    valid: [
      'list.lazy().tapEach(show).all(); list.lazy().each(show); list.lazy().eager();',
      `${OTHERS} ArrayList.with([1]).forEach(String);`,
    ],
    invalid: [
      unused('let ids = list.lazy(); ids.take(1).remember();', 'let ids = list.lazy(); ids = ids.take(1).remember();'),
      { code: 'list.lazy().map((n) => show(n));', errors: ['neverRuns'] },
      unused(`${OTHERS} LazyCollection.range(1, 2).reverse();`),
      unused(
        `${OTHERS} let ids = ArrayList.with([1]); ids.appended(2);`,
        `${OTHERS} let ids = ArrayList.with([1]); ids = ids.appended(2);`,
      ),
      unused(`${OTHERS} (ids: ArrayDictionary<1, 1>) => { ids.set(1, 1).keyList(); };`),
    ],
  },
  'not ours': {
    valid: [
      'rows.sort(); rows.reverse(); rows.map(show);',
      "import { Collection, ListCollection } from './lookalikes'; new Collection().sort(); new ListCollection().sort();",
      '(ids: ListCollection<number> | number[]) => { ids.reverse(); };',
      'class Ids extends ListCollection { override sort() { return this; } } new Ids().sort();',
      "import { ArrayDictionary } from 'list-collection'; (byName: ArrayDictionary<string, 1>) => { byName.count(); };",
    ],
  },
});
