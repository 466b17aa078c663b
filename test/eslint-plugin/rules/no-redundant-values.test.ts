import { testRule } from '../support/rule-cases';

/** In these cases the part between « and » is to be removed. */
const split = (marked: string) => [marked.replace(/[«»]/g, ''), marked.replace(/«[^»]*»/, '')];
const fixes = (marked: string, output = split(marked)[1]) => ({
  code: split(marked)[0],
  errors: ['redundant'],
  output,
});
const suggests = (marked: string, remove = split(marked)[1]) => ({
  code: split(marked)[0],
  errors: ['onlyCopies'],
  suggest: { remove },
});

testRule('no-redundant-values', {
  'not a list': {
    valid: [
      'collect([1]).filter().values();',
      'new Map().values(); new Set().values(); rows.values(); Object.values(list);',
      "import { Collection, ListCollection } from './lookalikes'; new Collection().values(); new ListCollection().values();",
      '(ids: ListCollection<number> | Collection<string, number>) => ids.values();',
      '(ids: ListCollection<number> | number[]) => ids.values();',
      '(flag ? list : collect([1])).values();',
      'list.collect().values(); list.lazy().values();',
      `export class Dialog {
        actions(): Collection<string | number, number> { return listOf(1); }
        view() { const actions = this.actions(); return [actions.values().all(), actions.take(1).values().all()]; }
      }`,
    ],
  },
  'a copy of a temporary': {
    invalid: [
      fixes('const rest = list.filter((n) => n > 1)«.values()»; rest.push(9); show(list, rest);'),
      fixes("show(listOf(1)«['values']()»);"),
      fixes('show(new ListCollection([1]).push(2)«.values()»);'),
      fixes('show((list.sort())«.values()»);'),
    ],
  },
  'a copy that is read at once': {
    invalid: [
      fixes('const all = list«.values()».all(); list.push(9); show(all);'),
      fixes('show(list«.values()».map((n) => n * 2));'),
      fixes("show(people«.values()».where('kind', 'a'));"),
      fixes('show([...list«.values()»]);'),
      fixes('show(JSON.stringify(list«.values()»));'),
    ],
  },
  'a list that never changes': {
    invalid: [
      fixes('const ids = listOf(1, 2); for (const id of ids«.values()») show(id);'),
      fixes('const ids = listOf(1, 2); const same = ids«.values()»; same.each((id) => show(id, ids.count()));'),
    ],
  },
  aliasing: {
    invalid: [
      suggests('const copy = list«.values()»; list.push(9); show(copy.all());'),
      suggests('const ids = listOf(1); const copy = ids«.values()»; copy.push(9);'),
      suggests('const ids = listOf(1); show(ids«.values()» === ids);'),
      suggests('const ids = listOf(1); show(ids); for (const id of ids«.values()») show(id);'),
      suggests('() => list«.values()»;'),
      suggests('list«.values()».push(9);'),
      suggests('show(list.push(1)«.values()»);'),
      suggests('show(list«.values()».each((n) => n));'),
      suggests('show(list.sort().tap(show)«.values()»);'),
      suggests('show(list«.values()».pipe((same) => same));'),
      suggests('const live = list«.values()».entries();'),
      suggests('const live = list«.values()».lazy();'),
      suggests('const live = list«.values()».getIterator();'),
    ],
  },
  'code that changes the list meanwhile': {
    invalid: [
      suggests('list«.values()».each((n) => list.push(n));'),
      suggests('const grow = (n: number) => list.push(n); show(list«.values()».map(grow));'),
      suggests('(callback: () => void) => list«.values()».map(callback);'),
      suggests('show(list«.values()».concat([list.pop()]));'),
      suggests('for (const n of list«.values()») list.push(n);'),
      suggests('const [a = list.pop(), b] = list«.values()»;'),
    ],
  },
  'a copy that tells a framework of a change': {
    valid: [
      "import { useState } from 'react'; const [ids, change] = useState(listOf(1)); change(ids.push(2).values());",
      '(setIds: any) => { setIds(list.values()); setIds(() => list.values().each(show)); };',
      '(view: any) => { const ids = list.values(); view.setState({ ids }); };',
      'let ids = listOf(1); ids = ids.values();',
      "import { shallowRef } from 'vue'; const ids = shallowRef(); ids.value = list.values();",
      "import { computed } from 'vue'; computed(() => list.values());",
      '({ computed: { ids() { return list.values(); } }, methods: { f(this: any) { this.own = list.values(); } } });',
      "import { useEffect } from 'react'; const ids = list.values(); useEffect(show, [ids]);",
      'let ids = $state(); ids = list.values();',
    ],
    invalid: [fixes('const setIds = show; setIds(list.sort()«.values()»);')],
  },
  'two copies in a row': {
    invalid: [
      {
        code: 'const copy = list\n  .values()\n  .values(); copy.push(9); show(list);',
        errors: ['redundant', 'onlyCopies'],
        output: 'const copy = list\n  .values(); copy.push(9); show(list);',
        suggest: { remove: 'const copy = list\n  .values(); copy.push(9); show(list);' },
        suggestAt: 1,
      },
    ],
  },
  subclasses: {
    valid: [
      'class Ids extends ListCollection<number> { override values() { return super.values(); } } new Ids().values();',
      'class Ids extends ListCollection<number> { override values() { return this; } } const ids: ListCollection<number> = new Ids(); ids.values().all();',
    ],
    invalid: [
      suggests('class Ids extends ListCollection<number> { served = 0; } show(new Ids([1]).sort()«.values()»);'),
    ],
  },
  'subclasses in other modules': {
    typed: true,
    valid: ["import { Grouping } from './library'; new Grouping([1]).values();"],
    invalid: [suggests("import { Queue } from './library'; new Queue([1])«.values()».all();")],
  },
  'optional chains': {
    invalid: [
      fixes('const f = (a: ListCollection | null) => a?.«values().»all(); show(f(null), f(list));'),
      fixes('const f = (a: ListCollection | null) => a«?.values()»?.all(); show(f(null), f(list));'),
      fixes("const f = (a: ListCollection | null) => a?.«values()»['all'](); show(f(null), f(list));"),
      fixes('const f = (a: ListCollection | null) => a?.sort()«.values()»; show(f(null), f(list));'),
      suggests('(a: ListCollection | null) => a?.sort()«?.values()»;'),
    ],
  },
  'layout and comments': {
    invalid: [
      fixes('show(list\n  .sort()«\n  .values()»\n  .all());'),
      fixes('show(list\n  .sort() // lowest first\n  «.values()\n  ».all());'),
      fixes('show(list\n  .sort()\n  «.values() »// renumber\n  .all());'),
      fixes(
        'const a = list.sort() // lowest first\n  .values();\nshow(a);',
        'const a = list.sort(); // lowest first\nshow(a);',
      ),
      fixes('const a = list.sort()«.values()»\n;[1].forEach(() => show(a))'),
      suggests('list.sort().values(/* why */).all();', 'list.sort()/* why */.all();'),
      { code: 'const a = list.sort() // why\n  .values() as unknown;', errors: ['onlyCopies'] },
      { code: '(list.sort().values)();', errors: ['onlyCopies'] },
    ],
  },
});
