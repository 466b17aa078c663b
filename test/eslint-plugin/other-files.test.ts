import * as tsParser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import { expect, it, onTestFinished } from 'vitest';
import plugin from '../../src/eslint-plugin';
import { TempProject } from '../codemods/support/temp-project';
import { applyEdit } from './support/lint';

const IMPORT = "import { collect, listOf } from 'list-collection';\n";
const REQUIRE = "const { collect } = require('list-collection');\n";
const GAPPED = 'collect([0, 1]).filter()';

function projectOf(files: Record<string, string>) {
  const project = new TempProject();
  onTestFinished(() => project.remove());
  project.write(files);
  const overrideConfig = [plugin.configs.recommended, { files: ['**/*.ts'], languageOptions: { parser: tsParser } }];
  const eslint = new ESLint({ cwd: project.root, overrideConfigFile: true, overrideConfig });
  return { project, lint: async (file = 'main.js') => (await eslint.lintFiles(file))[0].messages };
}

it.each([
  ['a default export', { 'a.js': `${IMPORT}export default () => ${GAPPED};` }, "import f from './a'; const x = f();"],
  ['a TypeScript file', { 'a.ts': `${IMPORT}export const x = ${GAPPED};` }, "import { x } from './a.js';"],
  [
    'an index that passes exports on',
    { 'a/index.js': "export * from './b.js';", 'a/b.js': `${IMPORT}const y = ${GAPPED};\nexport { y as z };` },
    "import * as a from './a'; const x = a.z;",
  ],
  [
    'module.exports',
    { 'a.js': `${REQUIRE}module.exports = { f() { return ${GAPPED}; } };` },
    "const x = require('./a').f();",
  ],
  ['exports.name', { 'a.js': `${REQUIRE}exports.x = ${GAPPED};` }, "const { x } = require('./a');"],
  [
    'a class',
    { 'a.js': `${IMPORT}export class A { x = ${GAPPED}; }` },
    "import { A } from './a'; const { x } = new A();",
  ],
  ['a JSON file', { 'a.json': '[0, 1]' }, `${REQUIRE}const x = collect(require('./a.json')).filter();`],
  [
    'a re-export of collect',
    { 'a.js': "export { collect } from 'list-collection';" },
    `import { collect } from './a'; const x = ${GAPPED};`,
  ],
])('finds gaps without types, by way of %s', async (_name, files, start) => {
  const { lint } = projectOf({ ...files, 'main.js': `${start}\nJSON.stringify(x);` });
  expect(await lint()).toMatchObject([{ ruleId: 'list-collection/no-key-gaps', line: start.split('\n').length + 1 }]);
});

it.each([
  ['is missing', {}],
  ['does not parse', { 'a.js': `${IMPORT}export const x = (;` }],
  ['only passes on its own exports', { 'a.js': "export * from './a.js';" }],
])('says nothing where the other file %s', async (_name, files) => {
  const { lint } = projectOf({ ...files, 'main.js': "import { x } from './a.js';\nJSON.stringify(x);" });
  expect(await lint()).toEqual([]);
});

it.each([
  ['a wrapper', 'export const f = (res, data) => res.json({ data });', `f(res, ${GAPPED});`],
  [
    'a wrapper of a wrapper',
    'exports.g = (res, x) => res.json(x); exports.f = (res, x) => exports.g(res, x);',
    `f(res, ${GAPPED});`,
  ],
  ['an envelope', 'export const f = (data) => ({ data });', `res.json(f(${GAPPED}));`],
])('mends the argument of %s in another file', async (_name, helper, call) => {
  const main = `${IMPORT}import { f } from './a.js';\n${call}`;
  const [report, ...others] = await projectOf({ 'main.js': main, 'a.js': helper }).lint();
  expect(others).toEqual([]);
  expect(report.suggestions?.map(({ fix }) => applyEdit(main, fix))).toEqual([
    main.replace(GAPPED, `${GAPPED}.values()`),
  ]);
});

it('sees a change to the other file', async () => {
  const main = "import { x } from './a.js';\nJSON.stringify(x);";
  const { project, lint } = projectOf({ 'main.js': main, 'a.js': `${IMPORT}export const x = ${GAPPED};` });
  expect(await lint()).toHaveLength(1);
  project.write({ 'a.js': `${IMPORT}export const x = ${GAPPED}.values();` });
  expect(await lint()).toEqual([]);
});

it('rests no autofix on what it finds there', async () => {
  const main = "import { f } from './a.js';\nf().sort().values().dump();";
  const [report] = await projectOf({ 'main.js': main, 'a.js': `${IMPORT}export const f = () => listOf(1);` }).lint();
  expect(report).toMatchObject({ messageId: 'onlyCopies', suggestions: [{ messageId: 'remove' }] });
  expect(report.fix).toBeUndefined();
});
