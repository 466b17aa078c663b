import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import collectionToList from '../../../src/codemods/transforms/collection-to-list';
import collectJsToList from '../../../src/codemods/transforms/collectjs-to-list';
import convertBlockedCalls from '../../../src/codemods/transforms/convert-blocked-calls';
import removeRedundantValues from '../../../src/codemods/transforms/remove-redundant-values';
import type { Transform } from '../../../src/codemods/transforms/types';
import { cli } from '../support/run-command';
import { tempProject, type TempProject } from '../support/temp-project';

const PACKAGE = { 'package.json': '{ "name": "app", "private": true }' };
const SOURCES = {
  'theirs.js': "import collect from 'collect.js';\nconsole.log(collect([1, 2]).reverse().all());\n",
  'ours.js': "import { collect } from 'list-collection';\nconsole.log(collect([1, 2]).count());\n",
  'values.js': "import { listOf } from 'list-collection';\nconsole.log(listOf(1, 2).reverse().values().all());\n",
  'blocked.js': "import { listOf } from 'list-collection';\nconsole.log(listOf(1, 2).countBy().all());\n",
};

/** Calls a transform as jscodeshift does. */
function apply(transform: Transform, project: TempProject, name: string, options = {}) {
  const reports: string[] = [];
  const file = { path: project.path(name), source: readFileSync(project.path(name)).toString() };
  return { output: transform(file, { report: (message) => reports.push(message) }, options), reports };
}

it.each([
  ['theirs.js', collectJsToList, 'ListCollection.make([1, 2]).reverse().all()'],
  ['ours.js', collectionToList, 'ListCollection.make([1, 2]).count()'],
  ['values.js', removeRedundantValues, 'listOf(1, 2).reverse().all()'],
  ['blocked.js', convertBlockedCalls, 'collect(listOf(1, 2)).countBy().all()'],
])('one transform changes %s and nothing else', (changed, transform, expected) => {
  const project = tempProject({ ...PACKAGE, ...SOURCES });
  for (const name of Object.keys(SOURCES)) {
    expect(apply(transform, project, name).output).toEqual(
      name === changed ? expect.stringContaining(expected) : undefined,
    );
  }
});

it('takes --plain and --guard', () => {
  const project = tempProject({
    ...PACKAGE,
    'a.js': "import collect from 'collect.js';\nconsole.log(collect(window.rows).sum('cost'));",
  });
  const outputWith = (options: object) => apply(collectJsToList, project, 'a.js', options).output;
  expect(outputWith({ plain: true })).toContain(".sum('cost')");
  expect(outputWith({ plain: true, guard: 'sum-rounding' })).toContain(".sum('cost', { significantDigits: 12 })");
  expect(() => outputWith({ plain: 'src' })).toThrow('--plain takes no value');
});

it('reports a kept site, and takes --accept', () => {
  const project = tempProject({
    ...PACKAGE,
    'a.js': "import collect from 'collect.js';\nconsole.log(collect([9, 1, 5]).median());",
  });
  expect(apply(collectJsToList, project, 'a.js')).toEqual({
    output: undefined,
    reports: [expect.stringMatching(/^2:13 kept: median-order: /)],
  });
  expect(apply(collectJsToList, project, 'a.js', { accept: 'median-order' }).output).toContain('ListCollection');
  expect(() => apply(collectJsToList, project, 'a.js', { accept: true })).toThrow('--accept does not know');
});

it('holds the sites of an old collect.js, and names the version', () => {
  const project = tempProject({
    'package.json': '{ "private": true, "dependencies": { "collect.js": "4.20.1" } }',
    'a.js': SOURCES['theirs.js'],
  });
  expect(apply(collectJsToList, project, 'a.js')).toEqual({
    output: undefined,
    reports: [expect.stringMatching(/^2:13 kept: old-version: .*4\.20\.1.*upgrade it first/)],
  });
});

it('makes no half of a change that spans files, and points to the command', () => {
  const project = tempProject({
    ...PACKAGE,
    'make.js': "import collect from 'collect.js';\nexport const rows = collect([{ id: 1 }, { id: '1' }]);",
    'use.js': "import { rows } from './make.js';\nconsole.log(rows.where('id', 1).all());",
  });
  expect(apply(collectJsToList, project, 'use.js').output).toBeUndefined();
  expect(apply(collectJsToList, project, 'make.js')).toEqual({
    output: undefined,
    reports: [expect.stringContaining('list-collection migrate')],
  });
});

it('keeps a byte-order mark, and leaves alone what jscodeshift cannot decode', () => {
  const source = `// é\n${SOURCES['theirs.js']}`;
  const project = tempProject({
    ...PACKAGE,
    'bom.js': `\uFEFF${source}`,
    'latin.js': Buffer.from(source, 'latin1'),
    'wide.js': Buffer.from(`\uFEFF${source}`, 'utf16le'),
  });
  expect(apply(collectJsToList, project, 'bom.js').output).toMatch(/^\uFEFF\/\/ é\nimport { ListCollection }/);
  for (const name of ['latin.js', 'wide.js']) {
    expect(apply(collectJsToList, project, name)).toEqual({
      output: undefined,
      reports: [expect.stringContaining('not UTF-8')],
    });
  }
});

it('fails on a file that does not parse, and passes over one that git ignores', () => {
  const source = SOURCES['theirs.js'];
  const project = tempProject({
    ...PACKAGE,
    '.gitignore': 'out',
    'out/a.js': source,
    'broken.js': `${source}const = 1;`,
  });
  expect(() => apply(collectJsToList, project, 'broken.js')).toThrow(/does not parse.*line 3/);
  expect(apply(collectJsToList, project, 'out/a.js')).toEqual({
    output: undefined,
    reports: [expect.stringContaining('ignored')],
  });
});

it('passes over a package that cannot reach a site without a word', () => {
  const project = tempProject({ ...PACKAGE, 'a.js': SOURCES['theirs.js'], 'b/package.json': '{}', 'b/b.js': '' });
  expect(apply(collectJsToList, project, 'b/b.js')).toEqual({ output: undefined, reports: [] });
});

it('goes by the text that it is given, whatever is on disk', () => {
  const project = tempProject({ ...PACKAGE, 'a.js': '' });
  expect(apply(collectJsToList, project, 'a.js').output).toBeUndefined();
  for (const name of ['a.js', 'new/folder/b.ts']) {
    expect(collectJsToList({ path: project.path(name), source: SOURCES['theirs.js'] })).toContain(
      'ListCollection.make',
    );
  }
});

describe('given the folder that the run covers', () => {
  const SPANNING = {
    ...PACKAGE,
    'src/make.js': "import collect from 'collect.js';\nexport const rows = collect([{ id: 1 }, { id: '1' }]);",
    'src/use.mjs': "import { rows } from './make.js';\nconsole.log(rows.where('id', 1).all());",
  };

  it('changes no file of a change whose other file the run leaves out', () => {
    const project = tempProject({ ...SPANNING, 'src/other.cjs': "require('collect.js');" });
    expect(apply(collectJsToList, project, 'src/make.js', { folder: project.path('src'), extensions: 'js' })).toEqual({
      output: undefined,
      reports: [expect.stringMatching(/other\.cjs uses collect\.js.*lacks cjs/), expect.stringContaining('kept: ')],
    });
  });

  it.each([
    [{ folder: true }, '--folder needs a path'],
    [{ folder: 'missing' }, 'missing: no such file or directory'],
    [{ folder: '.', ignorePattern: ['**/use.*'] }, '--folder cannot go with --ignore-pattern'],
  ])('refuses %j', (options, message) => {
    expect(() => apply(collectJsToList, tempProject(SPANNING), 'src/make.js', options)).toThrow(message);
  });

  it("gives the command's result in each worker, though another has already written its files", async () => {
    const [project, reference] = [tempProject(SPANNING), tempProject(SPANNING)];
    await cli(reference, 'migrate', 'src');
    // jscodeshift starts fewer workers than there are cores, so these are started as it does, but on any machine.
    const here = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
    const args = [here('dist/codemods/collectjs-to-list.cjs'), 'no-babel'];
    const workers = ['src/make.js', 'src/use.mjs'].map((file) => ({
      file,
      worker: fork(here('node_modules/jscodeshift/src/Worker.js'), args, { cwd: project.root, execArgv: [] }),
    }));
    onTestFinished(() => workers.forEach(({ worker }) => worker.kill()));
    for (const { file, worker } of workers) {
      worker.send({ files: [file], options: { folder: 'src', parser: 'babel' } });
      expect((await once(worker, 'message'))[0]).toMatchObject({ action: 'status', status: 'ok' });
    }
    expect(project.snapshot()).toEqual(reference.snapshot());
  });
});
