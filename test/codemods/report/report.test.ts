import { applyPatch } from 'diff';
import { describe, expect, it } from 'vitest';
import type { Obstacle, Site } from '../../../src/codemods/plan/plan';
import { colorsFor } from '../../../src/codemods/report/colors';
import { formatDiff } from '../../../src/codemods/report/diff';
import { nextSteps } from '../../../src/codemods/report/next-steps';
import { createProgress } from '../../../src/codemods/report/progress';
import { buildReport, type Mode } from '../../../src/codemods/report/report';
import { formatSkipped } from '../../../src/codemods/report/skipped';
import { formatSummary } from '../../../src/codemods/report/summary';
import { disk } from '../../../src/codemods/workspace/file-system';
import type { Document } from '../../../src/codemods/workspace/workspace';
import { tempProject } from '../support/temp-project';

const plain = colorsFor({}, {});
const documentAt = (path: string, text: string, writable = true): Document => ({
  path,
  text,
  writable,
  encoding: { charset: 'utf8', bom: false },
});
const a = documentAt('/app/src/a.js', 'one\r\ntwo\rthree\nfour\nfive\n');
const b = documentAt('/app/test/b.js', 'one\ntwo\n', false);

const obstacle = (name: string, offset: number, document = a): Obstacle => ({
  name,
  acceptable: name !== 'escapes',
  message: `Because of ${name}.`,
  document,
  offset,
});
const site = (offset: number, status: Site['status'], ...obstacles: Obstacle[]): Site => ({
  document: a,
  offset,
  source: 'collect.js',
  status,
  obstacles,
});

function reportOf(
  sites: Site[],
  { mode = 'write' as Mode, accept = [] as string[], stillUsing = [] as Document[] } = {},
) {
  const plan = { sites, edits: new Map(), stillUsingCollectJs: stillUsing };
  return buildReport(
    { plan, rewrites: [{ document: a, text: '' }], skipped: [] },
    { cwd: '/app', mode, accept: new Set(accept) },
  );
}

describe('the JSON report', () => {
  it("gives each given site's place, status and reason, in order", () => {
    const sites = [
      site(11, 'kept', obstacle('ties', 12), obstacle('escapes', 5, b)),
      site(5, 'list'),
      { ...site(0, 'kept'), document: b },
    ];
    expect(reportOf(sites, { stillUsing: [b] })).toEqual({
      version: 1,
      mode: 'write',
      accepted: [],
      totals: { sites: 2, list: 1, collection: 0, kept: 1 },
      sites: [
        { file: 'src/a.js', line: 2, column: 1, source: 'collect.js', status: 'list', reason: null, obstacles: [] },
        {
          file: 'src/a.js',
          line: 3,
          column: 3,
          source: 'collect.js',
          status: 'kept',
          reason: 'Because of escapes.',
          obstacles: [
            {
              name: 'escapes',
              acceptable: false,
              message: 'Because of escapes.',
              file: 'test/b.js',
              line: 2,
              column: 2,
            },
            { name: 'ties', acceptable: true, message: 'Because of ties.', file: 'src/a.js', line: 3, column: 4 },
          ],
        },
      ],
      ranking: [],
      changedFiles: ['src/a.js'],
      skippedFiles: [],
      stillUsingCollectJs: ['test/b.js'],
    });
  });

  it('ranks names by the sites that they would free', () => {
    const kept = (...names: string[]) => site(0, 'kept', ...names.map((name) => obstacle(name, 0)));
    const sites = [
      kept('ties'),
      kept('sum', 'sum'),
      kept('sum', 'taken'),
      kept('ties', 'shape'),
      kept('shape', 'escapes'),
      site(0, 'list', obstacle('taken', 0)),
    ];
    expect(reportOf(sites, { accept: ['taken'] }).ranking).toEqual([
      { name: 'sum', alone: 2, withOthers: 0 },
      { name: 'ties', alone: 1, withOthers: 1 },
      { name: 'shape', alone: 0, withOthers: 1 },
    ]);
  });
});

it('the summary lists every kept site and every accepted difference, and ends with the next steps', () => {
  const escapes = [obstacle('escapes', 4, b), obstacle('escapes', 5, b)];
  const sites = [
    site(0, 'kept', ...escapes),
    site(5, 'kept', obstacle('sum', 6)),
    site(9, 'kept', ...escapes),
    site(15, 'list', obstacle('ties', 20)),
    site(20, 'collection'),
  ];
  const options = { colors: plain, differences: { sum: { summary: 'No rounding.' } }, nextSteps: ['Install it.'] };
  expect(formatSummary(reportOf(sites, { mode: 'dry-run', accept: ['ties'] }), options))
    .toBe(`Kept, to be moved by hand (2)
  src/a.js:1:1
  src/a.js:3:1
      escapes: Because of escapes. (test/b.js:2:1, 1 more like it)

Kept, unless you accept a difference (1)
  src/a.js:2:1
      sum: Because of sum.

Moved with a difference that you accepted (1)
  src/a.js:4:1
      ties: Because of ties. (src/a.js:5:1)

Sites that --accept would free
  alone  with others  name
      1            0  sum  No rounding.

5 sites: 1 would move to ListCollection, 1 to Collection, 3 kept. 1 file would change; nothing was written.

Next steps
  1. Install it.
`);
});

describe('the next steps', () => {
  const stepsWith = (manifest: object, stillUsing: Document[] = []) => {
    const { root } = tempProject({ 'package.json': JSON.stringify(manifest) });
    return nextSteps(reportOf([site(0, 'list')], { stillUsing }), root, disk).join('\n');
  };

  it('ask to install the package unless it is listed where collect.js is', () => {
    const [ours, theirs] = [{ 'list-collection': '*' }, { 'collect.js': '*' }];
    expect(stepsWith({ dependencies: theirs })).toContain('Install list-collection as a dependency of package.json');
    expect(stepsWith({ dependencies: theirs, devDependencies: ours })).toContain('Install');
    expect(stepsWith({ dependencies: { ...theirs, ...ours } })).not.toContain('Install');
    expect(stepsWith({ devDependencies: { ...theirs, ...ours } })).not.toContain('Install');
  });

  it('say when collect.js can go', () => {
    expect(stepsWith({ name: 'app' })).toContain('npm uninstall collect.js');
    expect(stepsWith({ name: 'app' }, [b])).toContain('Remove collect.js once nothing uses it: test/b.js still does.');
  });
});

it('names every file that was needed or does not parse, and only the first few bundles', () => {
  const bundles = Array.from({ length: 7 }, (_, index) => ({
    file: `v${index}.js`,
    line: null,
    reason: 'bundle',
    needed: false,
  }));
  const lines = formatSkipped([{ file: 'a.js', line: 3, reason: 'broken', needed: true }, ...bundles], plain).split(
    '\n',
  );
  expect(lines.slice(4)).toEqual([
    'warning: v4.js was left alone: bundle',
    'warning: the same goes for 2 more files, which --report lists',
    'error: a.js:3 was left alone: broken',
    '',
  ]);
});

describe('the diff', () => {
  const rewrite = { document: documentAt('/app/a.js', 'keep\r\n-- old'), text: 'keep\r\n++ new' };

  it('is a patch', () => {
    const patch = formatDiff(rewrite, '/app', plain);
    expect(patch).toMatch(/^--- a\/a\.js\n\+\+\+ b\/a\.js\n@@ /);
    expect(applyPatch(rewrite.document.text, patch)).toBe(rewrite.text);
  });

  it.each([
    [true, {}, true],
    [false, {}, false],
    [false, { CI: '1' }, false],
    [true, { NO_COLOR: '1' }, false],
    [true, { TERM: 'dumb' }, false],
    [true, { FORCE_COLOR: '0' }, false],
    [false, { FORCE_COLOR: '1' }, true],
  ])('on a terminal: %s, with %j, is coloured: %s', (isTTY, env, coloured) => {
    const patch = formatDiff(rewrite, '/app', colorsFor({ isTTY }, env));
    expect([patch.includes('\u001B[31m--- old'), patch.includes('\u001B[32m+++ new')]).toEqual([coloured, coloured]);
  });
});

it('progress shows on a terminal, once the run is long, and is erased', () => {
  const drawn = (isTTY: boolean, times: number[]) => {
    const written: string[] = [];
    let now = 0;
    const progress = createProgress({ isTTY, write: (text) => written.push(text) }, {}, () => now);
    for (now of times) progress.update('Reading', now, 900);
    progress.clear();
    return written.map((text) => text.replace('\r\u001B[K', ''));
  };
  expect(drawn(true, [100, 600, 650, 800])).toEqual(['Reading 600/900', 'Reading 800/900', '']);
  expect(drawn(true, [100])).toEqual([]);
  expect(drawn(false, [600])).toEqual([]);
});
