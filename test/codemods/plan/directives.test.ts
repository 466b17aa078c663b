import { describe, expect, it } from 'vitest';
import { migrateFiles } from '../support/migrate-files';

const OLD = "import collect from 'collect.js';";
const NEW = "import { ListCollection } from 'list-collection';";
const DIRECTIVES = [
  '// eslint-disable-next-line no-undef',
  '/* eslint-disable-next-line */',
  '// @ts-ignore',
  '// prettier-ignore',
  '// biome-ignore lint: why',
];

function migrated(sources: string[], extension = 'js'): string[] {
  const files = Object.fromEntries(sources.map((source, index) => [`case${index}.${extension}`, source]));
  return Object.values(migrateFiles(files).files);
}

describe('a directive', () => {
  it('keeps the whole of its line', () => {
    const chain = (above: string, behind = '') =>
      `${OLD}\nconsole.log(collect([{ n: 1 }, { n: 1, id: 2 }])\n  ${above}\n  .sortByDesc('n')${behind}\n  .all());`;
    const [plain, trailing, ...guarded] = migrated([
      chain('// Youngest first.'),
      chain('', ' // eslint-disable-line'),
      ...DIRECTIVES.map((directive) => chain(directive)),
    ]);
    expect(plain).toContain(".sortBy('n')\n  .reverse()\n");
    expect(trailing).toContain(".sortBy('n').reverse() // eslint-disable-line\n");
    DIRECTIVES.forEach((directive, index) =>
      expect(guarded[index]).toContain(`${directive}\n  .sortBy('n').reverse()\n`),
    );
  });

  it('goes with an import that is dropped', () => {
    const rest = "import a from 'a';\na();";
    const sources = [
      ...DIRECTIVES.map((directive) => `${directive}\n${OLD}\n${rest}`),
      `${DIRECTIVES[0]}\n${DIRECTIVES[2]}\n${OLD}\n${rest}`,
    ];
    expect(migrated(sources)).toEqual(sources.map(() => rest));
    expect(migrated([`${OLD} // eslint-disable-line no-unused-vars\n${rest}`])[0]).toBe(rest);
  });

  it('goes with a call that is dropped', () => {
    const chain = (link: string) => `${OLD}\ncollect([1])\n${link}\n  .count();`;
    const sources = [chain(`  ${DIRECTIVES[0]}\n  .values()`), chain('  .values() // eslint-disable-line')];
    expect(migrated(sources)).toEqual(sources.map(() => `${NEW}\nListCollection.make([1])\n  .count();`));
  });

  it('stays on an import that is replaced, unless it expects an error there', () => {
    const sources = ['// @ts-ignore', '// @ts-expect-error'].map((above) => `${above}\n${OLD}\ncollect([1]).count();`);
    const files = Object.fromEntries(sources.map((source, index) => [`case${index}.ts`, source]));
    expect(Object.values(migrateFiles(files, { collectJs: false }).files)).toEqual([
      `// @ts-ignore\n${NEW}\nListCollection.make([1]).count();`,
      `${NEW}\nListCollection.make([1]).count();`,
    ]);
  });

  it('at the top of a file stays with its statement, below a new import', () => {
    const { files } = migrateFiles({
      'boot.js': "window.collect = require('collect.js');",
      'a.mjs': `${DIRECTIVES[0]}\ncollect([1]).count();`,
    });
    expect(files['a.mjs']).toBe(`${NEW}\n${DIRECTIVES[0]}\nListCollection.make([1]).count();`);
  });
});
