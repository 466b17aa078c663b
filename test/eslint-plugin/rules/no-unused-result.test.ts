import { testRule } from '../support/rule-cases';

const unused = (code: string, assign?: string) => ({
  code,
  errors: ['unused'],
  suggest: assign ? { assign } : undefined,
});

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
