import { testRule } from '../support/rule-cases';

const inLoop = (code: string, forgetOnce?: string) => ({
  code,
  errors: ['inLoop'],
  suggest: forgetOnce ? { forgetOnce } : undefined,
});
const inARow = (code: string, forgetOnce?: string) => ({ ...inLoop(code, forgetOnce), errors: ['inARow'] });

testRule('no-shifting-index', {
  'counting loops': {
    valid: [
      'for (let i = 2; i >= 0; i--) list.forget(i);',
      'for (let i = 0; i < 3; i++) list.forget(0);',
      'for (let i = 0; i < 3; i++) list.forget(2 - i);',
      'for (let i = 0; i < 3; i++) if (flag) list.forget(i--);',
      'for (let i = 0; i < 3; i++) if (flag) { list.forget(i); i -= 1; }',
      'for (let i = 0, gone = 0; i < 3; i++) if (flag) list.forget(i - gone++);',
      'let i = 0; while (i < 3) { if (flag) list.forget(i); else i++; }',
      'let i = 0; while (i < 3) { if (flag) { list.forget(i); continue; } i++; }',
      'for (let i = 0; i < 3; i++) { const n = list.pull(i); list.splice(i, 0, [n!]); }',
    ],
    invalid: [
      inLoop('for (let i = 0; i < list.count(); i++) if (flag) list.forget(i);'),
      inLoop('for (let i = 0; i < 3; i += 2) show(list.pull(i + 1));'),
      inLoop('let i; for (i = 0; i < 3; ++i) list.offsetUnset(i);'),
      inLoop('let i = 0; while (i < 3) { if (flag) list.forget(i); i++; }'),
      inLoop('const at = [0, 1]; for (let i = 0; i < 2; i++) list.forget(at[i]);'),
    ],
  },
  'loops over indexes': {
    valid: [
      'for (const i of [2, 0]) list.forget(i);',
      '(at: number[]) => { for (const i of at.toReversed()) list.forget(i); };',
      '(at: number[]) => { at.sort((a, b) => b - a); at.forEach((i) => list.forget(i)); };',
      'for (const n of [1, 2]) list.forget(list.search(n) as number);',
      'for (const n of [1, 2]) { const at = list.search(n) as number; list.forget(at); }',
    ],
    invalid: [
      inLoop('for (const i of [0, 2]) list.forget(i);', 'list.forget([0, 2]);'),
      inLoop(
        '(at: Set<number>) => { at.forEach((i) => { list.pull(i); }); };',
        '(at: Set<number>) => { list.forget([...at]); };',
      ),
      inLoop('for (const i of [0, 2]) /* why */ list.forget(i);'),
      inLoop('list.each((n, i) => { if (n > 1) list.forget(i); });'),
      inLoop('for (const [i, n] of list.entries()) if (n > 1) list.forget(i);'),
    ],
  },
  'a sort that leaves the indexes as they are': {
    valid: ['(at: number[]) => { at = at.toSorted((a, b) => b - a); for (const i of at) list.forget(i); };'],
    invalid: [
      inLoop("people.sortBy('id').first(); people.each((row, i) => { if (row.id) people.forget(i); });"),
      inLoop('const at = listOf(0, 2); show(at.sort().first()); for (const i of at) if (flag) list.forget(i);'),
      inLoop('(at: number[]) => { show(at.toSorted()); for (const i of at) if (flag) list.forget(i); };'),
      inLoop('for (const i of people.filter((row) => row.kind === "sorted").keys()) if (flag) list.forget(i);'),
    ],
  },
  'loops that remove once': {
    valid: [
      'for (let i = 0; i < 3; i++) if (flag) { list.forget(i); break; }',
      '() => { for (let i = 0; i < 3; i++) if (flag) return list.pull(i); };',
      'list.each((n, i) => { if (n > 1) { list.forget(i); return false; } });',
      'for (let i = 0; i < 3; i++) show(() => list.forget(i));',
      'for (let i = 0; i < 3; i++) { const own = listOf(1, 2); own.forget(i); }',
      '(lists: ListCollection[]) => { for (let i = 0; i < 3; i++) lists[i].forget(i); };',
    ],
    invalid: [inLoop('for (let i = 0; i < 3; i++) switch (i) { case 1: list.forget(i); break; }')],
  },
  'twice in a row': {
    valid: [
      'list.forget(2); list.forget(0);',
      'list.forget(0); list.forget(0);',
      'const a = list.pull(1); const b = list.pull(1);',
      'list.forget(0); people.forget(1);',
      'list.forget(0); show(list); list.forget(1);',
      'list.forget(0); list.forget(list.count() - 1);',
      '(i: number) => { list.forget(i + 1); list.forget(i); };',
      '(a: number, b: number) => { list.forget(a); list.forget(b - 1); };',
      '(a: number, b: number) => { if (a > b) { list.forget(a); list.forget(b); } };',
      '(a: number, b: number) => { const high = Math.max(a, b), low = Math.min(a, b); list.forget(high).forget(low); };',
    ],
    invalid: [
      inARow('list.forget(0); list.forget(2);', 'list.forget([0, 2]);'),
      inARow('list.forget(0);\nlist.pull(1);\nlist.offsetUnset(2);', 'list.forget([0, 1, 2]);'),
      inARow('show(list.sort().forget([0, 1]).forget(2));', 'show(list.sort().forget([0, 1, 2]));'),
      inARow(
        '(a: number, b: number) => { list.forget(a); list.forget(b); };',
        '(a: number, b: number) => { list.forget([a, b]); };',
      ),
      inARow('list.forget(1); list.forget(1);'),
      inARow('list.forget(0); // why\nlist.forget(2);'),
      inARow('const a = list.pull(0); const b = list.pull(1);'),
    ],
  },
  'not a list': {
    valid: [
      'const ids = collect([1, 2]); ids.forget(0); ids.forget(1); for (const i of [0, 1]) ids.forget(i);',
      "import { ListCollection } from './lookalikes'; new ListCollection().forget(0).forget(1);",
    ],
  },
});
