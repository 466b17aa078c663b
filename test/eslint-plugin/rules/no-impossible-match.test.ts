import { testRule } from '../support/rule-cases';

const USERS = `enum Level { Low, High }
declare const users: ListCollection<{
  id: number; name: string; role: 'admin' | 'editor' | null; active: boolean; level: Level; since: Date;
  home?: { country: 'NL' | 'DE' }; tags: string[]; extra: any; size: { length: number };
}>;
`;

/** In these cases the literal before the → is reported, and the one after it suggested. */
function never(marked: string, error: string | RegExp = 'neverEquals') {
  const code = USERS + marked.replace(/«(.*)→.*»/, '$1');
  const suggest = marked.includes('→') ? { replace: USERS + marked.replace(/«.*→(.*)»/, '$1') } : undefined;
  return { code, errors: [error], suggest };
}
const possible = (...codes: string[]) => codes.map((code) => USERS + code);

const reports = (error: string, ...codes: string[]) => codes.map((code) => ({ code, errors: [error] }));

/** In these cases the call before the → is reported, and the one after it suggested. */
const mends = (error: string, suggestion: string, ...cases: string[]) =>
  cases.map((marked) => ({
    code: marked.replace(/«(.*)→.*»/, '$1'),
    errors: [error],
    suggest: { [suggestion]: marked.replace(/«.*→(.*)»/, '$1') },
  }));

testRule('no-impossible-match', {
  'rows in place of their ids': {
    valid: [
      "people.whereIn('id', people.pluck('id')).whereIn('id', rows.map((row) => row.id)).whereIn('id', [1, 2]);",
      "(all: any) => collect(all).whereIn('owner', rows);",
      "(all: any, ids: any) => collect(all).whereIn('id', ids).whereIn('id', ids.filter((id: any) => id.length));",
      "(all: any, picked: any) => { picked = picked.map((row: any) => row.id); collect(all).whereIn('id', picked); };",
      "const ids: any = collect([{ id: 1 }]); ids.transform((row: any) => row.id); people.whereIn('id', ids);",
    ],
    invalid: reports(
      'rowsAsValues',
      "people.whereIn('id', rows);",
      "people.whereNotIn('kind', people.where('id', 1).all());",
      "(all: any) => collect(all).whereIn('userId', rows);",
      "async (db: any) => collect(await db.load()).whereIn('id', await db.user.findMany());",
      "(all: any, picked: any) => collect(all).whereIn('id', collect(picked).where('on', true));",
      "(all: any, picked: any) => [picked.map((row: any) => row.id), collect(all).whereIn('id', picked)];",
    ),
  },
  'an array in place of one value': {
    valid: [
      "listOf([{ tag: ['a', 'b'] }]).where('tag', ['a', 'b']); listOf([[1, 2]]).contains([1, 2]);",
      "(all: any) => collect(all).where('tags', ['a', 'b']).where('point', [0, 0]).where('*.kind', ['a']);",
    ],
    invalid: [
      ...mends(
        'arrayAsValue',
        'useListForm',
        "people.«where→whereIn»('kind', ['a', 'b']);",
        "const ids = [1, 2]; people.«whereStrict→whereInStrict»('id', ids);",
        "(all: any) => collect(all).«where→whereIn»('status', ['open', 'paid']);",
      ),
      ...reports('arrayAsValue', "people.firstWhere('kind', ['a']);", "people.pluck('id').contains([1, 2]);"),
    ],
  },
  'a strict comparison with another type': {
    valid: [
      "(req: any) => people.where('id', req.params.id).whereStrict('kind', req.params.kind).whereStrict('id', +req.params.id);",
      "(req: any, params: any) => people.whereStrict('id', req.body.id).whereStrict('id', params.id);",
      "(req: any, all: any) => collect(all).whereStrict('id', req.params.id);",
      "(req: any) => { req.params.id = Number(req.params.id); people.whereStrict('id', req.params.id); };",
      "(fastify: any) => fastify.get('/', (req: any) => people.whereStrict('id', req.params.id));",
      "const lines: any = [{ n: 0 }]; lines[0].n = 'x'; collect(lines).whereStrict('n', 'x');",
      "const lines: any = [{ n: 0 }]; collect(lines).whereStrict('n', '');",
    ],
    invalid: mends(
      'otherType',
      'convert',
      "(req: any) => people.whereStrict('id', «req.params.id→Number(req.params.id)»);",
      "(route: any) => { const { id } = route.query; people.firstWhere('id', '===', «id→Number(id)»); };",
      "(url: any) => people.pluck('id').containsStrict(«url.searchParams.get('id')→Number(url.searchParams.get('id'))»);",
      "(n: any) => people.whereInStrict('kind', ['a', «parseInt(n)→String(parseInt(n))»]);",
    ),
  },
  'a list of ids from a URL': {
    valid: ["(req: any) => people.whereIn('id', req.query.ids.split(','));"],
    invalid: reports('otherType', "(req: any) => people.whereInStrict('id', req.query.ids.split(','));"),
  },
  'values that are known by their types': {
    typed: true,
    valid: possible(
      "(id: string | number, roles: string[], test: () => boolean) => users.whereStrict('id', id).whereIn('role', roles).contains(test);",
      "(roles: ('admin' | 'guest')[]) => users.whereIn('role', roles);",
    ),
    invalid: [
      never("(ids: Set<string>) => users.whereInStrict('id', ids);", /^`id` is a number, .* with a string,/),
      never("(kind: 'a' | 'b') => users.where('role', kind);", /^`role` can never equal 'a' or 'b'/),
      never("const FIELDS = ['id', 'nmae'] as const; users.select(...FIELDS);", 'noSuchField'),
    ],
  },
  'an `as const` list': {
    valid: [
      "const ALL = [{ kind: 'a' }, { kind: 'b' }] as const, SOME = ['a'] as const; listOf(ALL).whereIn('kind', SOME);",
    ],
    invalid: [
      ...reports(
        'neverEquals',
        "const ALL = [{ kind: 'a' }] as const, SOME = ['a', 'c'] as const; listOf(ALL).whereIn('kind', SOME);",
        "const ALL = [{ kind: 'a' }] as const, BY = { x: ['c', 'a'] } as const; listOf(ALL).whereIn('kind', [...BY.x]);",
      ),
      ...mends(
        'neverEquals',
        'replace',
        "const KINDS = ['book', 'toy'] as const; listOf(KINDS).contains(«'bok'→'book'»);",
        "const KINDS = ['book', 'toy'] as const; collect(KINDS).contains(«'bok'→'book'»);",
        "const ALL = [{ kind: 'book' }, { kind: 'toy' }] as const; collect(ALL).where('kind', «'tyo'→'toy'»);",
      ),
    ],
  },
  'the forms of a condition': {
    typed: true,
    valid: possible("users.where('role', '>', 'b').where('role').whereIn('role', ['admin', null]);"),
    invalid: [
      never("users.where('role', «'admn'→'admin'»);", /^`role` can never equal 'admn'. .*: 'admin', 'editor'.$/),
      never('users.firstWhere("role", "!=", «"Editor"→"editor"»);'),
      never("users.whereNotIn('home.country', ['NL', «'D'→'DE'»]);"),
      never("users.lazy().contains('role', «'edit'→'editor'»);"),
      never("users.pluck('role').contains(«'admins'→'admin'»);"),
      never("const ROLE = 'admn'; users.where('role', ROLE);"),
    ],
  },
  'loose and strict equality': {
    typed: true,
    valid: possible(
      "users.where('id', '7').where('name', 7).where('active', 1).where('level', '1').where('id', true);",
    ),
    invalid: [
      never("users.where('id', 'seven');"),
      never("users.where('active', «'true'→true»);"),
      never("users.where('level', '===', «'1'→1»);"),
      never("users.whereIn('id', ['7'], true);"),
      never("users.where('since', '2020-01-01');"),
      never("users.where('tags', 'new');", /any array/),
      never("users.contains('Ada');"),
    ],
  },
  'types that rule nothing out': {
    typed: true,
    valid: possible(
      "users.where('extra', 1).where('name', null).where('size', 'abc').where('tags.0', 'new');",
      "(role: string, args: [string]) => users.where('role', role).where('role', ...args);",
      "listOf('a').contains('b'); listOf([{ on: true }]).where('on', false); listOf<unknown>(1).contains('a');",
      "(all: ListCollection<{ kind: 'a' } | { kind: 'b' }>) => all.where('kind', 'b');",
    ),
  },
  fields: {
    typed: true,
    valid: possible("users.select('id', 'home'); (all: ListCollection<Record<string, 1>>) => all.select('any');"),
    invalid: [
      never("users.select(«'nmae'→'name'»);", 'noSuchField'),
      never("users.select(['id', «'rol'→'role'»]);", 'noSuchField'),
    ],
  },
  'not ours': { valid: ["(query: { where(a: 'role', b: string): void }) => query.where('role', 'admn');"] },
});
