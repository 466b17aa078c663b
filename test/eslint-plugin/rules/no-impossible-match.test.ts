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

testRule('no-impossible-match', {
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
      never("users.where('tags', 'new');"),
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
