// Runs against dist/, which `npm test` builds first.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { createContext, runInContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { jsdelivr, main, unpkg } from '../../package.json';
import * as runtime from '../../src/index';
import { tempProject } from '../codemods/support/temp-project';

const require = createRequire(import.meta.url);

/** A program that sets `answer`, and what that must be. */
const PROGRAM = `
  var rows = [{ team: 'a', pay: '100.00' }, { team: 'b', pay: '' }, { team: 'a', pay: '5.50' }];
  class Rows extends ListCollection {}
  var error;
  try { listOf(rows).flip(); } catch (thrown) { error = thrown.name; }
  globalThis.answer = JSON.stringify([
    listOf(rows).filter((row) => row.pay).sortBy('pay', { numeric: true }).pluck('pay'),
    collect(rows).groupBy('team').map((group) => group.sum('pay')).toPrettyJson().length,
    listOf(3, 1, 2).lazy().map((n) => n * 2).take(2).all(),
    Rows.make(rows).reverse() instanceof Rows,
    listOf(1).constructor.name,
    error,
  ]);`;
const ANSWER = '[["5.50","100.00"],30,[6,2],true,"ListCollection","BadMethodCallError"]';
const NAMES = '{ collect, ListCollection, listOf }';

/** What ES2020 and later added to the objects that the runtime uses. */
const NEWER_BUILT_INS = [
  ...['at', 'findLast', 'findLastIndex', 'toReversed', 'toSorted', 'toSpliced', 'with'].map(
    (name) => `Array.prototype.${name}`,
  ),
  ...['at', 'matchAll', 'replaceAll'].map((name) => `String.prototype.${name}`),
  ...['Object.hasOwn', 'Object.groupBy', 'Map.groupBy', 'Promise.allSettled', 'Promise.any', 'BigInt', 'WeakRef'],
];

/** Runs a script where there is nothing but the built-ins of ES2019, and gives the globals that it has set. */
function runBare(code: string): Record<string, any> {
  const context = createContext();
  runInContext(NEWER_BUILT_INS.map((name) => `delete ${name};`).join(''), context);
  runInContext(code, context);
  return context;
}

describe('webpack 4, with no loader', () => {
  async function bundle(source: string, settings: object): Promise<string> {
    const project = tempProject({ 'app.js': source });
    mkdirSync(project.path('node_modules'));
    symlinkSync(resolve('.'), project.path('node_modules/list-collection'), 'junction');
    const stats = await promisify(require('webpack-4'))({
      mode: 'production',
      context: project.root,
      entry: './app.js',
      output: { path: project.root, filename: 'bundle.js' },
      performance: false,
      optimization: { minimize: false },
      ...settings,
    });
    expect(stats.toJson('errors-warnings')).toMatchObject({ errors: [], warnings: [] });
    return project.read('bundle.js');
  }

  it('builds an import, and leaves out the classes that it does not use', async () => {
    const code = await bundle(`import ${NAMES} from 'list-collection';${PROGRAM}`, {});
    expect(runBare(code).answer).toBe(ANSWER);
    expect(code).not.toContain('getOrElse');
  });

  it.each([
    ['module', {}],
    ['main', { resolve: { mainFields: ['main'] } }],
  ])('builds a require through the field %s', async (_, settings) => {
    const code = await bundle(`const ${NAMES} = require('list-collection');${PROGRAM}`, settings);
    expect(runBare(code).answer).toBe(ANSWER);
  });
});

it.each([main, unpkg])('has only the syntax of ES2017 in %s', (file) => {
  expect(() => require('acorn').parse(readFileSync(file, 'utf8'), { ecmaVersion: 2017 })).not.toThrow();
});

describe('the file for a script tag', () => {
  const script = readFileSync(unpkg, 'utf8');
  const use = `{ const ${NAMES} = listCollection;${PROGRAM} }`;

  it('is one minified file, which sets one global that has every export', () => {
    expect(jsdelivr).toBe(unpkg);
    expect(script.trim().split('\n').length).toBeLessThan(10);
    const globals = runBare(script);
    expect(Object.keys(globals)).toEqual(['listCollection']);
    expect(Object.keys(globals.listCollection).sort()).toEqual(Object.keys(runtime).sort());
  });

  it('runs on the built-ins of ES2019', () => {
    expect(runBare(`${script};${use}`).answer).toBe(ANSWER);
  });

  const browser = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((directory) => ['chromium', 'google-chrome'].map((name) => join(directory, name)))
    .find(existsSync);

  // .ci/run installs a browser and sets the variable, so that this test cannot be skipped there.
  it.runIf(browser ?? process.env.REQUIRE_BROWSER)('runs in a browser', () => {
    expect(browser, 'chromium or google-chrome on the PATH').toBeDefined();
    const project = tempProject({
      'library.js': script,
      'page.html': `<!doctype html><body><script src="library.js"></script>
        <script>${use} document.body.textContent = answer;</script></body>`,
    });
    const flags = [
      ...['--headless', '--disable-gpu', '--no-first-run', `--user-data-dir=${project.path('profile')}`],
      ...['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'],
      '--host-resolver-rules=MAP * ~NOTFOUND',
      // Chromium does not start as root with its sandbox.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ];
    const page = pathToFileURL(project.path('page.html')).href;
    const { stdout, stderr } = spawnSync(browser!, [...flags, '--dump-dom', page], {
      encoding: 'utf8',
      timeout: 90_000,
    });
    expect(stdout, stderr).toContain(`<body>${ANSWER}`);
  });
});
