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
  'code that serialises': {
    valid: [
      '(queue: any, cache: any) => { queue.send(collect(rows).sort()); cache.put("/rows", collect(rows).sort()); };',
      '(res: any) => { res.render("rows", collect(rows).sort()); res.locals.queue.send(collect(rows).sort()); };',
      '(res: any) => res.json([collect(rows).sort().toObject(), ...collect(rows).sort()]);',
      '(mail: any) => { mail.body = collect(rows).sort(); };',
      'const ctx = { body: {} }; ctx.body = collect(rows).sort();',
      'const api = { post(url: string, all: Iterable<Row>) { show(url, ...all); } }; api.post("/", collect(rows).sort());',
      'const body = { data: collect(rows).sort() }; body.data = body.data.values(); JSON.stringify(body);',
    ],
    invalid: [
      gap('(res: any) => res.status(200).send({ data: «collect»(rows).sort()¦ });', /for some inputs `send\(\)` gives/),
      gap('interface Reply { send(body: unknown): void } (out: Reply) => out.send(«collect»(rows).sort()¦);'),
      gap('(c: any) => c.json(«collect»(rows).sort()¦, 200);'),
      gap('(app: any) => app.get("/", (_: any, out: any) => { out.send(«collect»(rows).sort()¦); });'),
      gap('(ctx: any) => { ctx.body = [«collect»(rows).sort()¦]; };'),
      gap('(inertia: any) => inertia.render("Rows", { rows: «collect»(rows).sort()¦ });'),
      gap('(anything: any) => anything.post("/rows", «collect»(rows).sort()¦);'),
      gap("import made from 'axios'; const own = made.create(); own.put(show.name, «collect»(rows).sort()¦);"),
      gap("import made from 'axios'; made({ url: '/', data: «collect»(rows).sort()¦ });"),
      gap("import make from 'fastify'; make().get('/', async () => «collect»(rows).sort()¦);"),
      gap("import { Get } from '@nestjs/common'; class Rows { @Get() all() { return «collect»(rows).sort()¦; } }"),
      gap('const body: any = {}; body.data = «collect»(rows).sort()¦; JSON.stringify(body);'),
      gap('JSON.stringify(rows.map(() => ({ others: «collect»(rows).sort()¦ })));'),
    ],
  },
  'the option serializers': {
    options: { serializers: ['show', 'bus.publish'] },
    valid: ['(log: any) => log.publish(collect(rows).sort());', 'show(collect(rows).sort().values());'],
    invalid: [
      gap('show("rows", «collect»(rows).sort()¦);'),
      gap('(app: any) => app.bus.publish({ rows: «collect»(rows).sort()¦ });'),
    ],
  },
  'the option assumeArrays': {
    options: { assumeArrays: true },
    valid: ['const stock = { tea: 1 }; collect(stock).filter().all();'],
    invalid: [gap('(input: any) => «collect»(input).filter()¦.all();')],
  },
  'signs of an array': {
    valid: [
      'const box = { length: 2, width: 0 }; show(box.length); collect(box).filter().all();',
      '(db: any) => collect(db.load()).filter().all();',
      '(input: any) => collect(input as Record<string, Row>).filter().all();',
      '(input: any) => collect(flag ? input.split(",") : { a: 1 }).filter().all();',
      '(input: any) => collect(input.find((each: any) => each)).filter().all();',
    ],
    invalid: [
      gap('(input: any) => «collect»(input as Row[]).filter()¦.all();'),
      gap('const load = async () => rows; «collect»(await load()).filter()¦.all();'),
      gap('async (db: any) => «collect»(await db.user.findMany()).filter()¦.all();'),
      gap('async (db: any) => { const { rows } = await db.query(); «collect»(rows).filter()¦.all(); };'),
      gap('(input: any) => input.length && «collect»(input).filter()¦.all();'),
      gap('(input: any) => «collect»(input).filter()¦.all().join();'),
      gap('interface Props { ids: number[] } ({ ids }: Props) => «collect»(ids).filter()¦.all();'),
      gap('/** @param {Row[]} input */ function f(input: any) { «collect»(input).filter()¦.all(); }'),
    ],
  },
  'variables that are assigned again': {
    valid: [
      'let rest = collect(rows).sort(); if (flag) rest = rest.values(); else rest = collect(rows); rest.all();',
      'let rest = collect(rows); if (flag) { rest = rest.sort(); rest = rest.values(); } rest.all();',
      'let rest = collect(rows); if (flag) rest = rest.sort(); if (flag) rest = rest.values(); rest.all();',
      'let rest = collect(rows).sort(); try { rest = collect(rows); } catch { rest = collect([]); } rest.all();',
      'const ids = collect([1, 2]); const later = () => ids.forget(0); ids.all(); later();',
    ],
    invalid: [
      gap('let rest = collect(rows); if (flag) rest = rest.sort(); rest¦.all();'),
      gap('let rest = collect(rows).sort(); if (flag) rest = rest.values(); rest¦.all();'),
      gap('let rest = collect(rows); rows.forEach(() => { rest = rest.skip(1); }); rest¦.all();'),
      gap(
        'let rest; switch (rows.length) { case 1: rest = collect(rows).sort(); break; default: rest = collect(rows); } rest¦.all();',
      ),
      gap(`let rest = collect(rows); ${'if (rest.count()) rest = rest.sort(); else show(); '.repeat(40)}rest¦.all();`),
    ],
  },
  fields: {
    valid: [
      'class A { rows = collect(rows); f() { this.rows = this.rows.sort().values(); } g() { this.rows.all(); } }',
      'class A { rows = collect(rows); f() { this.rows.put(7, rows[0]); } g() { this.rows.sort().all(); } }',
      'class A { rows = collect(rows).sort(); f() { this.rows = this.rows.values(); } g() { this.rows.all(); } }',
      'class A { rows: Collection<string, Row> = collect(); g() { this.rows.sort().all(); } }',
    ],
    invalid: [
      gap('class A { rows = collect(rows); f() { this.rows.forget(0); } g() { this.rows¦.all(); } }'),
      gap('class A { #rows; constructor() { this.#rows = collect(rows); } g() { this.#rows.sort()¦.all(); } }'),
      gap('class A { get rows() { return collect(rows).sort(); } } new A().rows¦.all();'),
    ],
  },
  functions: {
    valid: [
      'const sorted = (all: Collection<number, Row>) => all.sort(); sorted(people).all();',
      'const a = (): Collection => b().sort(), b = (): Collection => a().sort(); a().all();',
    ],
    invalid: [
      gap('function sorted() { return collect(rows).sort(); } sorted()¦.all();'),
      gap('const sorted = (all: Collection<number, Row>) => all.sort(); sorted(collect(rows))¦.all();'),
      gap('const body = () => ({ data: «collect»(rows).sort()¦ }); JSON.stringify(body());'),
    ],
  },
  'a function that other callers share': {
    valid: [
      'const ok = (data: any) => ({ data: data?.values ? data.values() : data }); JSON.stringify(ok(collect(rows).sort()));',
    ],
    invalid: [
      gap('const ok = (data: any) => ({ data }); JSON.stringify([ok(1), ok(collect(rows).sort()¦)]);'),
      gap('const ok = ({ data }: any) => ({ data }); JSON.stringify(ok({ data: collect(rows).sort()¦ }));'),
      gap('const ok = (all: any) => ({ data: all.map(String).all() }); JSON.stringify(ok(collect(rows).sort()¦));'),
      gap('const a = (x: any) => [x], b = (y: any = null) => a(y); JSON.stringify(b(collect(rows).sort()¦));'),
      {
        code: 'const ok = (all: any) => ({ data: all.sort() }); JSON.stringify(ok(collect(rows)));',
        errors: ['serialized'],
      },
      {
        code: 'const ok = (all: any = collect(rows).sort()) => ({ all }); JSON.stringify(ok());',
        errors: ['serialized'],
      },
    ],
  },
  "the project's own wrapper": {
    valid: [
      'const reply = (res: any, data: any) => res.json(data.values()); reply(show, collect(rows).sort());',
      'const reply = (res: any, data: any) => res.json({ n: data.count() }); reply(show, collect(rows).sort());',
      'const reply = (res: any, data: any, log: any) => { show(log); res.json(data); }; reply(show, 1, collect(rows).sort());',
      'function reply(res: any, data: any) { if (data instanceof Collection) data = data.values(); res.json(data); } reply(show, collect(rows).sort());',
      'function reply(res: any, data: unknown) { res.json(data instanceof Collection ? [...data] : data); } reply(show, collect(rows).sort());',
      'function again(data: any): any { return again(data); } again(collect(rows).sort());',
    ],
    invalid: [
      gap(
        'const reply = (res: any, data: any) => res.json(data); reply(show, collect(rows).sort()¦);',
        /`reply\(\)` gives/,
      ),
      gap(
        'function reply<T>(res: any, data: T) { res.status(200).send({ data }); } reply(show, { all: collect(rows).sort()¦ });',
      ),
      gap('const a = (x: unknown) => JSON.stringify(x), b = (y: unknown) => show(a({ y })); b(collect(rows).sort()¦);'),
      gap('const save = (all: Collection<number, Row>) => show(all.toJson()); save(collect(rows).sort()¦);'),
      gap('class A { out(res: any, body: object) { res.json(body); } f() { this.out(show, collect(rows).sort()¦); } }'),
    ],
  },
  'a result that is then tested': {
    valid: [
      'const all = collect(rows).sort().all(); show(Array.isArray(all) ? all : Object.values(all));',
      'let all: any = collect(rows).sort().toArray(); if (!Array.isArray(all)) all = Object.values(all); all.map(show);',
      'const toList = (x: any) => (Array.isArray(x) ? x : Object.values(x)); toList(collect(rows).sort().all());',
      'const back = JSON.parse(collect(rows).sort().toJson()); show(Array.isArray(back));',
    ],
    invalid: [gap('const all = «collect»(rows).sort()¦.all(); show(Array.isArray(rows), all);')],
  },
  groups: {
    valid: ['collect(rows).chunk(2).first()!.all();', 'const [first] = collect(rows).chunk(2); first.all();'],
    invalid: [
      gap("JSON.stringify(collect(rows).groupBy('kind').map((group) => group.sort()¦));"),
      gap("for (const [, group] of collect(rows).groupBy('kind').entries()) group.sort()¦.all();"),
      gap("const groups = collect(rows).groupBy('kind'); groups.get('a')!.sort()¦.all();"),
    ],
  },
  'a key used as a position': {
    valid: [
      'collect(rows).sort().map((_, at) => rows[at + 1]);',
      'collect(rows).sort().each((_, at) => rows.slice(at + 1));',
      'collect(rows).skip(1).map((_, at) => at + 1);',
      'collect(rows).filter().map((_, key) => key + 1);',
      'collect(rows).filter().map((_, at) => `line ${at + 1}`);',
      'collect(rows).filter().map((row, at) => [row, at + 1, `Entry ${at + 1}: no name`, { item: at + 1 }, `${at + 1} has none`]);',
      'collect(rows).filter().map((_, at) => ({ position: at + 1 }));',
      'collect(rows).filter().map((_, at) => `Record ${at + 1} has no name`);',
      'collect(rows).sort().map((_, at) => "Order " + (at + 1) + " has no name");',
      'const at = collect(rows).sort().search(rows[0]); show(Number(at) > -1);',
      'const ids = collect([1, 2]); ids.forget(1); ids.forget(0);',
    ],
    invalid: [
      gap('«collect»(rows).filter()¦.map((row, at) => `${at + 1}. ${row.kind}`);', 'keyAsPosition'),
      gap('«collect»(rows).filter()¦.map((row, at) => at + 1 + ". " + row.kind);', 'keyAsPosition'),
      gap('«collect»(rows).filter()¦.map((row, at) => ({ row, number: at + 1 }));', 'keyAsPosition'),
      gap('«collect»(rows).filter().sort()¦.map((_, at) => `Item ${at + 1}`);', 'keyAsPosition'),
      gap('«collect»(rows).sort()¦.map((_, key) => ({ rank: key }));', 'keyAsPosition'),
      gap('«collect»(rows).skip(1)¦.each((_, at) => show(at === 0, at % 2));', 'keyAsPosition'),
      gap('for (const [at] of «collect»(rows).sort()¦.entries()) show(at + 1);', 'keyAsPosition'),
      gap('show((«collect»(rows).sort()¦.search(rows[0]) as number) + 1);', 'keyAsPosition'),
      gap('«collect»(rows).sort()¦.pull(0);', 'readByPosition'),
    ],
  },
  'lazy collections': { invalid: [gap('list.lazy().filter().remember()¦.all();')] },
  'not ours': {
    valid: [
      "import { collect, Collection } from './lookalikes'; collect([1]).sort().all(); new Collection().sort().toJSON();",
      'JSON.stringify(rows.filter(Boolean)); Promise.all([]); rows.sort().toString();',
      '(JSON: { stringify(value: unknown): void }) => JSON.stringify(collect(rows).filter());',
      'collect(rows).lazy().filter().values().all();',
    ],
  },
});
