import { describe, expect, it } from 'vitest';
import { migrateFiles, type Files } from '../support/migrate-files';

const COLLECT = "import collect from 'collect.js';\n";
const EXPORTED = `${COLLECT}export const held = collect([1]);\nheld.count();`;
const vue = (script: string, template: string, setup = ' setup') =>
  `<script${setup}>\n${COLLECT}${script}\n</script>\n<template>${template}</template>`;
const pug = (script: string, template: string) => vue(script, template).replace('<template>', '<template lang="pug">');

/** Migrates the projects as the folders of one, and gives the first site of each. */
function together(projects: Files[], accept?: string) {
  let sites: ReturnType<typeof migrateFiles>['sites'] | undefined;
  const entries = projects.flatMap((files, index) =>
    Object.entries(files).map(([name, text]) => [`case${index}/${name}`, text]),
  );
  return (index: number) => {
    sites ??= migrateFiles(Object.fromEntries(entries), { accept }).sites;
    return sites.find(({ file }) => file.startsWith(`case${index}/`))!;
  };
}

describe('a collection that reaches unseen code', () => {
  const rows: [cause: string, files: Files][] = [
    ['`chart.draw` of "charts"', { 'a.js': `${COLLECT}import chart from 'charts';\nchart.draw(collect([1]));` }],
    [
      '`memoize` of "lodash"',
      {
        'a.cjs':
          "const collect = require('collect.js');\nconst { memoize } = require('lodash');\nmemoize(() => collect([1]));",
      },
    ],
    ['the global `window.shown`', { 'a.js': `${COLLECT}window.shown = collect([1]);` }],
    ['the global `bare`', { 'a.js': `${COLLECT}bare = collect([1]);` }],
    [
      "`import.meta.glob('./pages/*.js')`",
      { 'pages/a.js': EXPORTED, 'b.js': "run(import.meta.glob('./pages/*.js'));" },
    ],
    ['`import(`./pages/${name}.js`)`', { 'pages/a.js': EXPORTED, 'b.js': 'run(await import(`./pages/${name}.js`));' }],
    ['the "main" field of', { 'a.js': EXPORTED, 'package.json': '{ "name": "shelf", "main": "a.js" }' }],
    ['template', { 'a.vue': vue('const drawn = collect([1]);', '<i v-chart="drawn" />') }],
    ['template', { 'a.svelte': `<script>${COLLECT}export let given = collect([1]);</script>` }],
    ['`eval`', { 'a.js': `${COLLECT}const seen = collect([1]);\neval(code);` }],
    ['`tag`', { 'a.js': `${COLLECT}tag\`\${collect([1])}\`;` }],
    ['thrown', { 'a.js': `${COLLECT}throw collect([1]);` }],
    ['`@watched', { 'a.ts': `${COLLECT}declare const watched: any;\nclass A { @watched field = collect([1]); }` }],
  ];
  const projects = rows.map(([, files]) => files);
  const [byDefault, accepted] = [together(projects), together(projects, 'escapes')];

  rows.forEach(([cause], index) =>
    it(`is kept until that is accepted, and the message names ${cause}`, () => {
      expect(byDefault(index)).toMatchObject({ status: 'kept', reasons: ['escapes'] });
      expect(byDefault(index).messages.join('\n')).toContain(cause);
      expect(accepted(index).status).toBe('list');
    }),
  );
});

describe('what visible code shows to break', () => {
  const rows: [what: string, files: Files][] = [
    ['a variable in a Pug template', { 'a.vue': pug('const a = collect([1]);', 'p {{ a.items }}') }],
    ['a function in a Pug template', { 'a.vue': pug('const b = () => ({ c: [collect([1])] });', 'p {{ b().c }}') }],
    [
      'a data option in a template that does not parse',
      { 'a.vue': vue('export default { data: () => ({ d: collect([1]) }) };', '{{ d.first( }}', '') },
    ],
    [
      'a prop in the Pug template of a child',
      {
        'a.vue': vue('const e = collect([1]);', '<Child :top-rows="e" />'),
        'Child.vue':
          "<script setup>defineProps(['topRows']);</script><template lang=pug>p {{ topRows.median() }}</template>",
      },
    ],
    ['the text of a collection', { 'a.js': `${COLLECT}show(\`\${collect([1])}\`);` }],
  ];
  const siteOf = together(
    rows.map(([, files]) => files),
    'all',
  );

  rows.forEach(([what], index) =>
    it(`stays whatever is accepted: ${what}`, () => expect(siteOf(index).status).toBe('kept')),
  );
});

describe('a field of unseen code that has the name under which a collection was handed over', () => {
  const uses = ["split('-')", 'sort()', "join(', ')", 'keys()', 'forEach(show)', 'concat({})', 'trim()'];
  const readers = [
    ...uses.map((use) => `res.data.${use}`),
    'Object.keys(res.data)',
    '`${res.data}`',
    'res.data[key]',
    '{ ...res.data }',
  ];

  it('neither holds the site nor is rewritten, unless it is used as a collection', () => {
    const files = {
      'send.js': `${COLLECT}send({ data: collect([{ id: 1 }]) });`,
      'other.js': readers.map((reader) => `fetched((res) => (${reader}));`).join('\n'),
      'receive.js': "subscribe(({ data }) => data.where('id', 1).count());",
    };
    const after = migrateFiles(files, { accept: 'all' });
    expect(after.sites).toMatchObject([{ status: 'list' }]);
    expect(after.files['other.js']).toBe(files['other.js']);
    expect(after.files['receive.js']).not.toBe(files['receive.js']);
  });
});

it('leaves it to the user whether a helper that looks into any value gets the collection', () => {
  const files = {
    'a.js': `${COLLECT}const size = (value) => Object.keys(value).length;\nsize({}) + size(collect([1]));`,
  };
  expect(migrateFiles(files).sites).toMatchObject([{ status: 'kept', reasons: ['inspected'] }]);
});

it('does not take what a test passes for all that a function may get', () => {
  const handler = `${COLLECT}export const handle = (event) => collect(event.rows).where('id', event.id).count();`;
  const call = "import { handle } from './handler';\nhandle({ rows: [{ id: 1 }], id: 1 });";
  const statusWith = (caller: string) => migrateFiles({ 'handler.js': handler, [caller]: call }).sites[0].status;
  expect([statusWith('main.js'), statusWith('handler.test.js')]).toEqual(['list', 'kept']);
});

it('ends where a conversion gives the object that it converts', () => {
  const source = `${COLLECT}const node = { toArray() { return this; }, toJSON() { return [this]; }, then() { return this; } };
await node;
collect([node]).toJson();`;
  expect(migrateFiles({ 'a.js': source }).sites).toHaveLength(1);
});

it('follows a missing item out of a function that a package publishes', () => {
  const files = {
    'package.json': '{ "name": "shelf", "main": "a.js" }',
    'a.js': `${COLLECT}export const top = (rows) => collect(rows).first();`,
  };
  expect(migrateFiles(files, { accept: 'all' }).sites).toMatchObject([{ status: 'list' }]);
});
