import { expect, it } from 'vitest';
import { migrateFiles } from '../support/migrate-files';

const STORE =
  "import collect from 'collect.js';\nexport class Store {\n  constructor() { this.collect = collect; }\n}\n";
const GLOBAL = "window.collect = require('collect.js');\n";

it('lets a field that nothing reads keep nothing', () => {
  const { files, stillUsingCollectJs } = migrateFiles({
    'store.js': STORE,
    'main.js': "import { Store } from './store';\nnew Store();",
  });
  expect(files['store.js']).toContain('this.collect = listOrCollection;');
  expect(stillUsingCollectJs).toEqual([]);
});

it.each([
  ['a package publishes', { 'store.js': STORE, 'package.json': '{ "name": "shelf", "main": "store.js" }' }],
  [
    'a library is handed',
    { 'a.js': "import collect from 'collect.js';\nimport draw from 'draw';\ndraw({ collect });" },
  ],
  ['a package makes global', { 'lib/a.js': GLOBAL, 'b.js': '', 'package.json': '{ "name": "shelf", "main": "b.js" }' }],
  ['a library is handed as a global', { 'a.js': `${GLOBAL}require('draw')(window.collect);` }],
])('asks about the function that %s', (_, files) => {
  expect(migrateFiles(files).sites).toMatchObject([{ status: 'kept', reasons: ['escapes'] }]);
  expect(migrateFiles(files, { accept: 'escapes' }).stillUsingCollectJs).toEqual([]);
});

it('asks whether a method of an unknown object is the stored function', () => {
  const files = { 'a.js': `${STORE}send(new Store());\nreceive((store) => store.collect([1]).count());` };
  expect(migrateFiles(files).sites).toContainEqual(
    expect.objectContaining({ status: 'kept', reasons: expect.arrayContaining(['mixed-receiver']) }),
  );
});

it('asks nothing because a bundler names the entry that sets a global', () => {
  const files = { 'js/app.js': GLOBAL, 'webpack.mix.js': "require('laravel-mix').js('js/app.js', 'public');" };
  expect(migrateFiles(files).stillUsingCollectJs).toEqual([]);
});

it('moves a classic script with the global that it calls', () => {
  const { files } = migrateFiles({
    'boot.js': GLOBAL,
    'page.js': 'console.log(window.collect([1, 2]).skip(1).items);',
  });
  expect(files).toEqual({
    'boot.js': "const { listOrCollection } = require('list-collection');\nwindow.collect = listOrCollection;\n",
    'page.js': 'console.log(window.collect([1, 2]).skip(1).all());',
  });
});

it.each([
  ['a caller', 'boot'],
  ['the provider', 'pages'],
])('changes nothing if %s lies outside the given paths', (_, path) => {
  const files = { 'boot/a.js': GLOBAL, 'pages/a.js': 'console.log(collect([1, 2]).skip(1).items);' };
  const after = migrateFiles(files, { paths: [path], accept: 'all' });
  expect(after.files).toEqual(files);
  expect(after.sites).toMatchObject([{ status: 'kept', reasons: ['outside-paths'] }]);
});
