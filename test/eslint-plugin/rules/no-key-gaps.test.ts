import { testRule } from '../support/rule-cases';

/** In these cases `.values()` goes at the ¦, and a list can take the place of a `collect` between « and ». */
function gap(marked: string, error: string | RegExp = 'serialized') {
  const code = marked.replace(/[«»¦]/g, '');
  const inParts = error === 'serializedParts';
  const mended = marked.replace(/[«»]/g, '').replace('¦', inParts ? '.map((part) => part.values())' : '.values()');
  const suggest: Record<string, string> = { [inParts ? 'addValuesToParts' : 'addValues']: mended };
  if (marked.includes('«')) suggest.useList = marked.replace('¦', '').replace(/«.*»/, 'ListCollection.make');
  return { code, errors: [error], suggest };
}

testRule('no-key-gaps', {
  'where gaps show': {
    valid: [
      'const rest = collect([1]).filter(); rest.sum(); rest.first(); [...rest]; rest.keys().all();',
      'const rest = collect([1]).filter(); Object.keys(rest.all()); ({ ...rest.all() });',
      'const rest = collect([1]).filter(); for (const key of rest.keys()) rest.get(key);',
    ],
    invalid: [
      gap('«collect»([0, 1]).filter()¦.toJson();', /^`filter\(\)` keeps the old keys, so for some inputs `toJson\(\)`/),
      gap('«collect»(rows).unique()¦.all();'),
      gap("«collect»(rows).where('id', 1).map((row) => row.id)¦.toArray();"),
      gap('JSON.stringify(«collect»(rows).reverse()¦);'),
      gap('JSON.stringify({ data: [«collect»(rows).skip(1)¦] }, null, 2);'),
      gap('«collect»(rows).sort()¦.get(0);', 'readByPosition'),
      gap('const rest = collect(rows).sort(); for (let i = 0; i < 2; i++) rest¦.get(i);', 'readByPosition'),
      gap('const rest = collect(rows).sort(); rest¦.get(rest.count() - 1);', 'readByPosition'),
    ],
  },
  'calls that leave no gaps': {
    valid: [
      'collect(rows).filter().values().all();',
      "collect(rows).filter().pluck('id').all();",
      'collect(rows).map((row) => row.id).toJson();',
      'collect(rows).take(2).all(); collect(rows).slice(0, 2).all(); collect(rows).forPage(1, 2).all();',
      '(limit: number) => collect(rows).take(limit).all();',
      'collect(rows).sort().merge([rows[0]]).all(); collect(rows).sortKeys().all();',
      'list.filter().all(); collect(listOf(collect(rows).filter())).all();',
    ],
    invalid: [gap('«collect»(rows).take(-2)¦.all();'), gap('«collect»(rows).filter().values().sort()¦.all();')],
  },
  'steps in callbacks': {
    valid: [
      '(on: boolean) => collect(rows).when(on, (all) => all.filter().values()).all();',
      "(on: boolean) => collect(rows).when(on, (all) => all.keyBy('id')).filter().all();",
      'collect(rows).filter().pipe((rest) => rest.values()).all();',
      '(on: boolean) => collect(rows).filter().when(on, (rest) => rest.values(), (rest) => rest.values()).all();',
    ],
    invalid: [
      gap('(on: boolean) => collect(rows).when(on, (all) => all.filter())¦.all();'),
      gap('(on: boolean) => collect(rows).filter().when(on, (rest) => rest.values())¦.toJson();'),
      gap('collect(rows).filter().pipe((rest) => rest¦.all());'),
      gap(`collect(rows)${'.whenNotEmpty((all) => all.filter())'.repeat(30)}¦.all();`),
    ],
  },
  'keys that are meant': {
    valid: [
      'collect({ a: 1 }).filter().toJson();',
      "collect(rows).keyBy('id').filter().all();",
      '(input: unknown) => collect(input).filter().all();',
      '(byId: Collection<number, Row>) => byId.filter().all();',
      "collect(rows).filter().put('total', 1).all();",
      "class ById extends Collection<number, Row> { constructor(items: Row[]) { super(collect(items).keyBy('id')); } } new ById(rows).filter().all();",
    ],
    invalid: [gap("collect(rows).keyBy('id').pluck('kind').unique()¦.all();")],
  },
  'list-like inputs': {
    invalid: [
      gap('«collect»(new Set([1])).filter()¦.all();'),
      gap('«collect»(list).filter()¦.all();'),
      gap('«Collection.make»(Object.values(rows)).filter()¦.all();'),
      gap('(ids: readonly number[]) => «collect»(ids).filter()¦.all();'),
      gap('list.collect().filter()¦.all();'),
      gap('collect(0, 1).filter()¦.all();'),
      gap('collect(collect(rows).filter())¦.all();'),
    ],
  },
  'inputs known by type': {
    typed: true,
    invalid: [
      gap('«collect»(rows.map((row) => row.id)).filter()¦.all();'),
      gap("import { gather } from './library'; «gather»(rows).filter()¦.all();"),
    ],
  },
  constants: {
    valid: [
      'let rest = collect(rows).filter(); rest = rest.values(); rest.all();',
      'const rest = collect(rows).filter(); rest.splice(0, 0); rest.all();',
      'const ids = collect([1, 2]); ids.all(); ids.forget(0);',
      '() => { const ids = collect([1, 2]); if (flag) { ids.forget(0); return; } ids.all(); };',
      'const ids = collect([1, 2]); if (flag) ids.forget(0); else ids.all();',
      'const a: Collection = b.sort(), b: Collection = a.sort(); a.all();',
    ],
    invalid: [
      gap('const rest = collect(rows).filter(); const same = rest; same¦.all();'),
      gap('const ids = collect([1, 2]); if (flag) ids.forget(0); ids¦.toJson();'),
      gap('const rest = flag ? collect(rows).filter() : collect(rows); rest¦.all();'),
      {
        code: 'const rest = collect(rows).filter(); const body = { rest }; JSON.stringify(body);',
        errors: ['serialized'],
        suggest: {
          addValues: 'const rest = collect(rows).filter(); const body = { rest: rest.values() }; JSON.stringify(body);',
        },
      },
    ],
  },
  'chunks and partitions': {
    valid: [
      'collect(rows).chunk(2).all();',
      'collect(rows).chunk(2).map((part) => part.values()).toJson();',
      'collect(rows).split(2).toJson();',
      "collect(rows).filter().groupBy('kind').toJson();",
    ],
    invalid: [
      gap('«collect»(rows).chunk(2)¦.toJson();', 'serializedParts'),
      gap('const [yes, no] = collect(rows).partition((row) => row.id > 1); no¦.all();'),
      gap('for (const part of collect(rows).chunk(2)) part¦.all();'),
      gap('collect(rows).chunk(2).map((part) => part¦.all());'),
    ],
  },
  'not ours': {
    valid: [
      "import { collect, Collection } from './lookalikes'; collect([1]).sort().all(); new Collection().sort().toJSON();",
      'JSON.stringify(rows.filter(Boolean)); Promise.all([]); rows.sort().toString();',
      '(JSON: { stringify(value: unknown): void }) => JSON.stringify(collect(rows).filter());',
      'collect(rows).lazy().filter().values().all();',
    ],
  },
});
