import { testRule } from '../support/rule-cases';

const waits = (code: string, useAsync?: string) => ({
  code,
  errors: ['notAwaited'],
  suggest: useAsync ? { useAsync } : undefined,
});
const all = (error: string, ...codes: string[]) => codes.map((code) => ({ code, errors: [error] }));

testRule('no-async-callback', {
  'methods that keep the promise': {
    valid: [
      'list.map(async (n) => n); list.pluck(async (n) => n); list.pipe(async (all) => all); list.tap(async () => {});',
      'list.reduce(async (sum, n) => (await sum) + n, Promise.resolve(0));',
      'list.filterAsync(async (n) => n > 1); list.eachAsync(async () => {});',
    ],
  },
  'methods with no async form': {
    invalid: [
      ...all(
        'takenAsAnswer',
        'list.reject(async (n) => n > 1);',
        'list.sole(async (n) => n > 1);',
        'list.lazy().filter(async () => 1);',
      ),
      ...all('ignored', 'list.lazy().each(async () => {});'),
    ],
  },
  'ways to return a promise': {
    valid: [
      'const save = async () => {}; list.each(() => void save()); list.each(() => { save(); });',
      'const save = async () => {}; list.each(() => save().catch(show));',
      '(pending: Promise<1>[]) => list.filter((n) => pending[n]);',
      'list.each(async function* () {});',
    ],
    invalid: all(
      'takenAsAnswer',
      'async function isOk() { return true; } list.every(isOk);',
      'const isOk = async () => true; list.every((n) => n > 1 && !isOk());',
      'list.every(function () { return new Promise(show); });',
      'class A { async isOk() { return true; } f() { list.every(() => this.isOk()); } }',
    ),
  },
  'promises known by type': {
    typed: true,
    valid: [
      '(pending: Map<number, Promise<1>>) => list.filter((n) => pending.get(n));',
      'interface Query { then(): void; where(n: number): Query } (query: Query) => list.each((n) => query.where(n));',
    ],
    invalid: all(
      'takenAsAnswer',
      '(isOk: () => Promise<1>) => list.every(isOk);',
      '(isOk: () => Promise<1>) => list.every(() => isOk());',
    ),
  },
  'the mend': {
    invalid: [
      waits('list.each(async () => {});', 'await list.eachAsync(async () => {});'),
      waits('await list.each(async () => {});', 'await list.eachAsync(async () => {});'),
      waits(
        'async () => list.filter(async () => 1).all();',
        'async () => (await list.filterAsync(async () => 1)).all();',
      ),
      waits('show()\nlist.each(async () => {}).dump()', 'show()\n;(await list.eachAsync(async () => {})).dump()'),
      waits(
        'function f() { list.each(async () => {}); }',
        'async function f() { await list.eachAsync(async () => {}); }',
      ),
      waits(
        'class A { f() { list.each(async () => {}); } }',
        'class A { async f() { await list.eachAsync(async () => {}); } }',
      ),
      waits('class A { constructor() { list.each(async () => {}); } }'),
      waits('function Page() { list.each(async () => {}); }'),
      waits('show(() => list.each(async () => {}));'),
    ],
  },
  'not ours': { valid: ['rows.filter(async () => true);', '(other: any) => other.each(async () => {});'] },
});
