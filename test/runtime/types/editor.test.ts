import { describe, expect, it } from 'vitest';
import { methods } from '../../../src/catalog';
import { editorAfter } from './editor';

const editor = editorAfter(`
import { Collection, LazyCollection, ListCollection } from '../../../src/index';
interface Order { id: number; status: 'new' | 'paid'; user: { name: string; role: 'admin' | 'dev' }; boss?: Order['user'] }
declare const list: ListCollection<Order>, collection: Collection<string, Order>, lazy: LazyCollection<number, Order>;
`);

const calls = (names: string, args: string) => names.split(' ').map((name) => `${name}(${args})`);

/** Each way to pass a path, which stands where `@` is. */
const WITH_PATH = [
  ...calls('pluck value unique uniqueStrict duplicates duplicatesStrict whereNull whereNotNull', '@'),
  ...calls('sum avg average median mode min max sortBy sortByDesc', '@'),
  ...calls('where firstWhere firstOrFail sole every hasSole hasMany partition', '@'),
  ...calls('where firstWhere firstOrFail sole whereStrict', '@, 1'),
  ...calls('contains some doesntContain containsStrict doesntContainStrict', '@, 1'),
  ...calls('whereIn whereInStrict whereNotIn whereNotInStrict whereBetween whereNotBetween', '@, [1, 2]'),
  `implode(@, ', ')`,
  `sortBy(['id', @])`,
  `sortBy([[@, 'desc']])`,
];
const WITH_PATH_AND_KEYS = [
  ...calls('groupBy keyBy countBy', '@'),
  `groupBy(@, true)`,
  `pluck(@, 'id')`,
  `pluck('id', @)`,
  `pluck(() => 1, @)`,
];
const WITH_VALUE = [
  ...calls('where whereStrict firstWhere sole every partition contains containsStrict', `@, '|'`),
  `where(@, '!=', '|')`,
  `whereIn(@, ['|'])`,
];

/** The lines whose answer fails a test, with that answer. */
function failing<Answer>(lines: string[], ask: (lines: string[]) => Answer[], isRight: (answer: Answer) => boolean) {
  return ask(lines).flatMap((answer, index) => (isRight(answer) ? [] : [`${lines[index]}: ${JSON.stringify(answer)}`]));
}

const offers = (names: string[]) => (offered: string[]) => names.every((name) => offered.includes(name));

describe.each(['list', 'collection', 'lazy'])('on a %s', (receiver) => {
  const withPath = receiver === 'list' ? WITH_PATH : [...WITH_PATH, ...WITH_PATH_AND_KEYS];
  const linesOf = (forms: string[], path: string) =>
    forms.map((call) => `${receiver}.${call.replace('@', `'${path}'`)}`);

  it.each([
    ['|', ['id', 'status', 'user']],
    ['user.|', ['user.name', 'user.role']],
    ['boss.na|', ['boss.name']],
  ])('completes the path %s', (path, names) => {
    expect(failing(linesOf([...withPath, 'implode(@)'], path), editor.completions, offers(names))).toEqual([]);
  });

  it.each([
    ['status', ['new', 'paid']],
    ['boss.role', ['admin', 'dev']],
  ])('offers the values of %s', (path, values) => {
    expect(failing(linesOf(WITH_VALUE, path), editor.completions, offers(values))).toEqual([]);
  });

  it.each([
    ['stauts', '"status"'],
    ['user.nmae', '"user.name"'],
  ])('names the paths to choose from in place of %s', (path, meant) => {
    const isReadable = (error: string) => error.includes(meant) && !/Selector|Checked|Path/.test(error);
    expect(failing(linesOf(withPath, path), editor.errors, isReadable)).toEqual([]);
  });

  it('has hover text for every method', () => {
    const [names] = editor.completions([`${receiver}.|count`]);
    const lines = names.filter((name) => Object.hasOwn(methods, name)).map((name) => `${receiver}.|${name}`);
    expect(lines.length).toBeGreaterThan(140);
    expect(failing(lines, editor.hovers, (text) => text.length > 15)).toEqual([]);
  });

  it('has hover text, and a definition, for whichever overload a call takes', () => {
    const forms = [...withPath, 'filter()', 'filter(() => 1)', 'map(String)', 'pluck(String)', 'chunk(2)', 'max()'];
    const lines = linesOf(forms, 'id').map((line) => line.replace('.', '.|'));
    expect(failing(lines, editor.hovers, (text) => text.length > 20)).toEqual([]);
    const isSignature = ({ fileName, code }: any) =>
      fileName.includes('/src/runtime/') && !code.includes('this: never');
    expect(failing(lines, editor.definitions, isSignature)).toEqual([]);
  });
});

it("does not describe the key argument in a list's pluck", () => {
  const lines = [`list.|pluck('id')`, 'list.|pluck(String)', `list.|pluck('id' as keyof Order)`];
  expect(failing(lines, editor.hovers, (text) => !/key|'name', 'id'/.test(text))).toEqual([]);
});

it('points from all() to toObject()', () => {
  expect(editor.hovers([`collection.countBy('status').|all()`])[0]).toContain('toObject()');
});

it('has hover text for the static factories', () => {
  const lines = ['Collection', 'ListCollection', 'LazyCollection'].flatMap((name) =>
    ['make([1])', 'wrap(1)', 'empty()', 'times(2, String)', 'range(1, 2)', `fromJson('')`].map(
      (call) => `${name}.|${call}`,
    ),
  );
  expect(failing(lines, editor.hovers, (text) => text.length > 15)).toEqual([]);
});
