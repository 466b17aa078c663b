import { describe, expect, it } from 'vitest';
import { differences } from '../../../src/codemods/review/differences';
import { cli } from '../support/run-command';
import { tempProject } from '../support/temp-project';

const MOVES = "import collect from 'collect.js';\nconsole.log(collect([1, 2]).reverse().all());\n";
const MOVED =
  "import { ListCollection } from 'list-collection';\nconsole.log(ListCollection.make([1, 2]).reverse().all());\n";
const HELD = "import collect from 'collect.js';\nconsole.log(collect([9, 1, 5]).median());\n";
const FILES = { 'package.json': '{ "name": "app", "private": true }', 'src/moves.js': MOVES, 'src/stays.js': HELD };

it('counts a site that it has moved to Collection as finished on the next run', async () => {
  const keyed = "import collect from 'collect.js';\nconsole.log(collect({ a: 1 }).all());\n";
  const project = tempProject({ 'package.json': FILES['package.json'], 'src/keyed.js': keyed }).commit();
  await cli(project, 'migrate', 'src');
  const { stdout } = await cli(project, 'migrate', 'src');
  expect(stdout).toBe(
    '1 site: 0 moved to ListCollection, 1 rightly a Collection already, 0 kept. Nothing to change.\n',
  );
});

it('writes what moves, lists what is kept, and changes nothing the second time', async () => {
  const project = tempProject({ ...FILES, 'other/moves.js': MOVES }).commit();
  const first = await cli(project, 'migrate', 'src');
  expect(first).toMatchObject({ code: 0, stderr: '' });
  expect(first.stdout).toMatch(/median-order \(1 site\): .*\n +src\/stays\.js:2:32 /);
  expect(first.stdout).toContain('2 sites: 1 moved to ListCollection, 1 kept. 1 file changed.');
  expect(first.stdout).toMatch(
    /Install list-collection[^]*Remove collect\.js once nothing uses it: 2 files still do \(other\/moves\.js, src\/stays\.js\)\.\n$/,
  );
  const written = { ...FILES, 'src/moves.js': MOVED, 'other/moves.js': MOVES };
  expect(project.snapshot()).toEqual(written);

  expect(await cli(project, 'migrate', 'src')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Nothing to change.'),
  });
  expect(project.snapshot()).toEqual(written);
});

it('refuses a dirty tree unless forced, and previews it freely', async () => {
  const project = tempProject(FILES).commit().write({ 'notes.txt': '' });
  expect(await cli(project, 'migrate', 'src')).toMatchObject({ code: 2, stderr: expect.stringContaining('notes.txt') });
  const dryRun = await cli(project, 'migrate', 'src', '--dry-run');
  expect(dryRun).toMatchObject({ code: 0, stdout: expect.stringContaining('+console.log(ListCollection.make(') });
  expect(project.read('src/moves.js')).toBe(MOVES);
  expect((await cli(project, 'migrate', 'src', '--force')).code).toBe(0);
  expect(project.read('src/moves.js')).toBe(MOVED);
});

it('--check exits with 1 only if something would change', async () => {
  const project = tempProject(FILES);
  expect(await cli(project, 'migrate', 'src', '--check')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('Would change src/moves.js'),
  });
  expect((await cli(project, 'migrate', 'src/stays.js', '--check')).code).toBe(0);
  expect(project.snapshot()).toEqual(FILES);
});

it.each(['all', 'median-order'])('--accept %s moves a site and says with which difference', async (names) => {
  const project = tempProject(FILES);
  const { stdout } = await cli(project, 'migrate', 'src', '--accept', names);
  expect(stdout).toMatch(/you accepted \(1\).*\n\n +median-order.*\n +src\/stays\.js:2:\d+ .*\?\n/);
  expect(stdout).toContain('npm uninstall collect.js');
  expect(project.read('src/stays.js')).toContain('ListCollection');
});

it("--report writes each site, and a preview's report does not make the tree dirty", async () => {
  const project = tempProject(FILES).commit();
  await cli(project, 'migrate', 'src', '--dry-run', '--report', 'report.json');
  expect((await cli(project, 'migrate', 'src', '--report', 'report.json')).code).toBe(0);
  expect(JSON.parse(project.read('report.json'))).toMatchObject({
    version: 1,
    mode: 'write',
    sites: [
      { file: 'src/moves.js', line: 2, column: 13, status: 'list', reason: null },
      { file: 'src/stays.js', line: 2, column: 13, status: 'kept', reason: expect.any(String) },
    ],
    ranking: [{ name: 'median-order', alone: 1, withOthers: 0 }],
  });
});

it('names a file that does not parse, goes on, and exits with 2 if it was needed', async () => {
  const project = tempProject({ ...FILES, 'src/unrelated.js': 'const = 1;' });
  expect(await cli(project, 'migrate', 'src', '--dry-run')).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^warning: src\/unrelated\.js:1 /),
  });
  project.write({ 'src/broken.js': `${MOVES}const = 1;` });
  expect(await cli(project, 'migrate', 'src')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^error: src\/broken\.js:3 /m),
  });
  expect([project.read('src/moves.js'), project.read('src/broken.js')]).toEqual([MOVED, `${MOVES}const = 1;`]);
});

it('keeps every byte outside the edits, in any encoding', async () => {
  const encoded = (text: string) => ({
    'bom.js': Buffer.from(`\uFEFF// é\n${text}`.replaceAll('\n', '\r\n')),
    'latin.js': Buffer.from(`// \xE9\x85\x80\n${text}`, 'latin1'),
    'little.js': Buffer.from(`\uFEFF// 𝒳\n${text}`, 'utf16le'),
    'big.js': Buffer.from(`\uFEFF// é\n${text}`, 'utf16le').swap16(),
    'view.vue': Buffer.from(`<template>é</template>\n<script setup>\n${text}</script>\n`),
    'view.svelte': Buffer.from(`<script>\n${text}</script>\n<p>é</p>`),
  });
  const project = tempProject(encoded(MOVES));
  expect((await cli(project, 'migrate', '.')).code).toBe(0);
  expect(project.snapshot()).toEqual(tempProject(encoded(MOVED)).snapshot());
});

describe('a wrong call exits with 2, says why and changes nothing', () => {
  it.each([
    [[], 'Usage'],
    [['migrat', 'src'], 'Did you mean migrate?'],
    [['migrate'], "missing required argument 'paths'"],
    [['migrate', 'src', '--dryrun'], 'Did you mean --dry-run?'],
    [['migrate', 'src', 'missing'], 'missing: no such file or directory'],
    [['migrate', 'src', '--interactive'], '--interactive needs a terminal'],
    [['migrate', 'src', '--interactive', '--check'], 'cannot be used with'],
    [['migrate', 'package.json'], 'not a source file'],
    [['migrate', 'src', '--accept', 'all,nonsense'], /does not know "nonsense".*median-order/],
    [['migrate', 'src', '--accept', 'constructor'], 'does not know "constructor"'],
    [['migrate', 'src', '--report', 'missing/report.json'], 'no such file or directory'],
    [['migrate', 'src', '--report', 'src'], 'it is a directory'],
    [['migrate', '--report', 'src/moves.js', 'src'], 'it is a file of the project'],
  ])('%j', async (args, message) => {
    const project = tempProject(FILES);
    const { code, stdout, stderr } = await cli(project, ...args);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
    expect(project.snapshot()).toEqual(FILES);
  });
});

it('the help lists every name that --accept takes', async () => {
  const { code, stdout } = await cli(tempProject({}), 'migrate', '--help');
  expect(code).toBe(0);
  for (const name of Object.keys(differences)) expect(stdout).toContain(`  ${name} `);
});
