import { describe, expect, it } from 'vitest';
import { migrateFiles } from '../support/migrate-files';

const HEAD = "import collect from 'collect.js';\nimport { store, load, assert, isEqual } from 'library';\n";
const HELD = 'const held = collect([1]);\nconsole.log(Object.keys(held));\n';

const statusesOf = (code: string) =>
  migrateFiles({ 'a.js': HEAD + code }, { accept: 'all' }).sites.map(({ status }) => status);

describe('a collection in a deep comparison, with every difference accepted', () => {
  it.each([
    'expect(held).toEqual(collect([1]))',
    'expect(collect([1])).not.toStrictEqual(held)',
    'expect(held).to.deep.equal(collect([1]))',
    'expect(held).to.eql(collect([1]))',
    'assert.deepStrictEqual(collect([1]), held)',
    'isEqual(held, collect([1]))',
    'expect({ rows: held }).toEqual({ rows: collect([1]) })',
    'store(held);\nexpect(load()).toEqual(collect([1]))',
  ])('stays with the other side of %s', (comparison) => {
    expect(statusesOf(HELD + comparison)).toEqual(['kept', 'kept']);
  });

  it('holds what an unknown side may be', () => {
    expect(statusesOf(`${HELD}store(collect([1]));\nexpect(load()).toEqual(held);`)).toEqual(['kept', 'kept']);
  });

  it('stays if the other side spells out its fields', () => {
    expect(statusesOf('expect(collect([1])).toEqual({ items: [1] });')).toEqual(['kept']);
  });

  it('moves with all that an unknown side may be', () => {
    const code = `${HELD}store(collect([1]));\nexpect(load()).toEqual(collect([1]));`;
    expect(statusesOf(code)).toEqual(['kept', 'list', 'list']);
  });

  it('moves with a known side, whatever else escapes', () => {
    const code = `${HELD}store(held);\nassert.deepEqual(collect([1]), collect([1]));`;
    expect(statusesOf(code)).toEqual(['kept', 'list', 'list']);
  });
});
