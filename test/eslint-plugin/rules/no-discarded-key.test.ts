import { testRule } from '../support/rule-cases';

const all = (error: string, ...codes: string[]) => codes.map((code) => ({ code, errors: [error] }));

testRule('no-discarded-key', {
  'writing under a key': {
    valid: [
      "list.put(0, 1); list.put('1', 1); list.offsetSet(null, 1);",
      '(i: number) => list.put(i, 1);',
      '(key: any) => list.put(key, 1);',
    ],
    invalid: all(
      'notAnIndex',
      "list.put('email', 1);",
      "const KEY = 'email'; list.offsetSet(KEY, 1);",
      "list.getOrPut('email', 1);",
      'list.put(-1, 1);',
      'list.put(`row-${rows.length}`, 1);',
      '(key: string) => list.put(key, 1);',
    ),
  },
  "a record's id": {
    valid: [
      '(cell: { index: number; valid: number }) => list.put(cell.index, 1).put(cell.valid, 1);',
      'list.each((n, id) => list.put(id, n));',
      '(seat: { slotId: number }) => list.put(seat.slotId, 1);',
      'const slots = ListCollection.times(8, () => 0); slots.put(rows[0].id, 1);',
      'const slots = listOf(Array(8).fill(null)); slots.put(rows[0].id, 1);',
      '(seat: { slotId: number }) => { const slots = listOf<number>([]); slots.push(0); slots.put(seat.slotId, 1); };',
      '(params: { index: string }) => list.put(params.index, 1);',
    ],
    invalid: all(
      'idAsKey',
      'people.put(rows[0].id, rows[0]);',
      'for (const { id } of rows) list.put(id, 1);',
      '(params: any) => { const totals = listOf<number>([]); totals.put(Number(params.userId), 1); };',
    ),
  },
  prepend: {
    valid: [
      'list.prepend(1); list.prepend(1, undefined); list.prepend(1, 0);',
      '(args: [1]) => list.prepend(...args);',
    ],
    invalid: all('ignoredKey', "list.prepend(1, 'first');", '(key: number) => list.prepend(1, key);'),
  },
  'keyed input': {
    valid: [
      'list.merge([1]); list.merge(list); list.merge({}); list.replace({ 0: 9 });',
      'listOf(1).concat({ a: 1 }); new ListCollection({ a: 1 });',
    ],
    invalid: all(
      'keyedInput',
      'list.merge({ a: 1 });',
      "const more = { 'a-b': 1 }; list.union(more);",
      'list.replace({ 0: 1, a: 2 });',
    ),
  },
  'keys known by type': {
    typed: true,
    valid: [
      '(more: Map<number, 1>, also: Set<string>, byId: Record<number, 1>) => list.merge(more).merge(also).replace(byId);',
      '(key: string | number, more: Collection<number, 1>, day: Date) => list.put(key, 1).merge(more).merge(day);',
      "(key: '0' | '1') => list.put(key, 1);",
    ],
    invalid: [
      ...all('notAnIndex', 'list.put(rows[0].kind, 1);', "(key: 'a' | 'b') => list.put(key, 1);"),
      ...all(
        'keyedInput',
        '(more: Record<string, 1>) => list.merge(more);',
        '(more: Map<string, 1>) => list.merge(more);',
        'list.merge(collect({ a: 1 }));',
        'list.merge(rows[0]);',
      ),
    ],
  },
  'not a list': {
    valid: [
      "collect([1]).put('email', 1).merge({ a: 1 }).prepend(1, 'a');",
      "import { ListCollection } from './lookalikes'; new ListCollection().put('email', 1);",
      "class Named extends ListCollection<number> { override put() { return this; } } (new Named() as any).put('a', 1);",
    ],
  },
});
