import { applyPatch } from 'diff';
import { describe, expect, it } from 'vitest';
import type { Site, SiteObstacle } from '../../../src/codemods/plan/plan';
import { colorsFor } from '../../../src/codemods/report/colors';
import { formatDiff } from '../../../src/codemods/report/diff';
import { createExcerpter, formatCodeFrame } from '../../../src/codemods/report/excerpt';
import { createProgress } from '../../../src/codemods/report/progress';
import { buildReport, type Mode } from '../../../src/codemods/report/report';
import { formatSkipped } from '../../../src/codemods/report/skipped';
import { formatSummary } from '../../../src/codemods/report/summary';
import { differences, type Difference } from '../../../src/codemods/review/differences';
import type { Document } from '../../../src/codemods/workspace/workspace';

const plain = colorsFor({}, {});
const documentAt = (path: string, text: string, writable = true): Document => ({
  path,
  text,
  writable,
  encoding: { charset: 'utf8', bom: false },
});
const a = documentAt('/app/src/a.js', 'one\r\ntwo\rthree\nfour\nfive\n');
const b = documentAt('/app/test/b.js', 'one\ntwo\n', false);

const obstacle = (name: string, offset: number, document = a): SiteObstacle => ({
  name,
  acceptable: name !== 'reflection',
  outcome: name === 'reflection' ? 'refused' : 'asked',
  evidence: 'possible',
  message: `Because of ${name}.`,
  question: name === 'reflection' ? undefined : `Is it ${name}?`,
  document,
  offset,
  focus: { start: 0, end: 3 },
});
const site = (offset: number, status: Site['status'], ...obstacles: SiteObstacle[]): Site => ({
  id: `${a.path}:${offset}`,
  guards: [],
  needs: [],
  meets: [],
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
    {
      migration: { plan, rewrites: [{ document: a, text: '' }], skipped: [] },
      sites,
      versions: [],
      leftovers: { mentions: [], bareCalls: [], subclasses: [] },
    },
    { cwd: '/app', mode, accept: new Set(accept) },
  );
}

describe('the JSON report', () => {
  it("gives each site's place, status and reason", () => {
    const sites = [site(5, 'list'), site(11, 'kept', obstacle('ties', 12), obstacle('reflection', 5, b))];
    expect(reportOf(sites, { stillUsing: [b] })).toEqual({
      version: 1,
      mode: 'write',
      style: 'exact',
      accepted: [],
      guarded: [],
      totals: { sites: 2, list: 1, collection: 0, kept: 1, finished: 0 },
      sites: [
        {
          file: 'src/a.js',
          line: 2,
          column: 1,
          source: 'collect.js',
          status: 'list',
          finished: false,
          guards: [],
          reason: null,
          obstacles: [],
        },
        {
          file: 'src/a.js',
          line: 3,
          column: 3,
          source: 'collect.js',
          status: 'kept',
          finished: false,
          guards: [],
          reason: 'Because of reflection.',
          obstacles: [
            {
              name: 'reflection',
              acceptable: false,
              message: 'Because of reflection.',
              question: null,
              evidence: 'possible',
              file: 'test/b.js',
              line: 2,
              column: 2,
            },
            {
              name: 'ties',
              acceptable: true,
              message: 'Because of ties.',
              question: 'Is it ties?',
              evidence: 'possible',
              file: 'src/a.js',
              line: 3,
              column: 4,
            },
          ],
        },
      ],
      ranking: [],
      changedFiles: ['src/a.js'],
      skippedFiles: [],
      stillUsingCollectJs: ['test/b.js'],
      collectJsVersions: [],
      collectJsMentions: [],
      bareCalls: [],
      subclasses: [],
    });
  });

  it('ranks names by the sites that they would free', () => {
    const kept = (...names: string[]) => site(0, 'kept', ...names.map((name) => obstacle(name, 0)));
    const sites = [
      kept('ties'),
      kept('sum', 'sum'),
      kept('sum'),
      kept('ties', 'shape'),
      kept('shape', 'reflection'),
      site(0, 'list', obstacle('taken', 0)),
    ];
    expect(reportOf(sites, { accept: ['taken'] }).ranking).toEqual([
      { name: 'sum', alone: 2, withOthers: 0 },
      { name: 'ties', alone: 1, withOthers: 1 },
      { name: 'shape', alone: 0, withOthers: 1 },
    ]);
  });
});

describe('the summary', () => {
  const summaryOf = (sites: Site[], isVerbose = false) =>
    formatSummary(
      { report: reportOf(sites, { mode: 'dry-run' }), sites, bareCalls: [], nextSteps: ['Install it.'], isVerbose },
      { colors: plain, excerptOf: createExcerpter('/app') },
    );
  const differs = (name: Difference, offset: number) => ({
    ...obstacle(name, offset),
    message: differences[name].summary,
  });
  const LINE_STARTS = [0, 5, 9, 15, 20];

  it('groups by reason, with the code and the question, and ends with the next steps', () => {
    const sites = [
      site(0, 'kept', obstacle('reflection', 4, b), differs('randomness', 0)),
      site(5, 'kept', differs('median-order', 5)),
      site(9, 'kept', obstacle('reflection', 4, b)),
      site(15, 'list', obstacle('escapes', 20)),
      site(20, 'collection'),
    ];
    expect(summaryOf(sites)).toBe(`Kept, to be moved by hand (2)

  reflection (2 sites)
    test/b.js:2:1  Because of reflection.
      2 | two
        | ^^^
      for the sites at src/a.js:1:1 and 1 more

Kept, unless you accept a difference (1). A site is safe to move if each answer is no.

  median-order (1 site): ${differences['median-order'].summary}
    src/a.js:2:1  Is it median-order?
      2 | two
        | ^^^

Moved with a difference that you accepted (1). Check that each answer is no.

  escapes (1 site): ${differences.escapes.summary}
    src/a.js:5:1  Is it escapes?
      Because of escapes.
      5 | five
        | ^^^

Sites that --accept would free
  alone  with others  name
      1            0  median-order

5 sites: 1 would move to ListCollection, 1 to Collection, 3 kept. 1 file would change; nothing was written.

Next steps
  1. Install it.
`);
  });

  it('shows the first few kept places of a reason, and all with --verbose', () => {
    const sites = LINE_STARTS.map((offset) => site(offset, 'kept', differs('median-order', offset)));
    expect(summaryOf(sites).match(/Is it/g)).toHaveLength(3);
    expect(summaryOf(sites)).toContain('and 2 more places, which --verbose shows');
    expect(summaryOf(sites, true).match(/Is it/g)).toHaveLength(5);
  });

  it('gives the question of every moved site', () => {
    const sites = LINE_STARTS.map((offset) => site(offset, 'list', differs('median-order', offset)));
    expect(summaryOf(sites).match(/Is it/g)).toHaveLength(5);
  });
});

describe('a code frame', () => {
  function frameOf(text: string, marked: string, written?: string) {
    const document = documentAt('/app/a.js', text);
    const start = text.indexOf(marked);
    const excerptOf = createExcerpter('/app', written === undefined ? [] : [{ document, text: written }]);
    return formatCodeFrame(excerptOf({ ...document, start, end: start + marked.length }), plain);
  }

  it('shows the file as it was written', () => {
    expect(frameOf('a;\nkept();\n', 'kept', 'import b;\na;\nkept();\n')).toEqual(['3 | kept();', '  | ^^^^']);
    expect(frameOf('old(a).median();\n', 'median', 'import b;\nnewer(a).median();\n')).toEqual([
      '2 | newer(a).median();',
      '  |          ^^^^^^',
    ]);
    expect(frameOf('a;\n  old(a);\n', 'old', 'a;\n  newer(a);\n')).toEqual(['2 | newer(a);']);
  });

  it('cuts a long line around the mark', () => {
    const [code, mark] = frameOf(`${'a + '.repeat(500)}here${' + b'.repeat(500)}`, 'here');
    expect(code.length).toBeLessThan(110);
    expect(mark.indexOf('^^^^')).toBe(code.indexOf('here'));
  });

  it('passes no control character to the terminal', () => {
    expect(frameOf("\t\ta('\u001B[2J',\tb)", 'b')).toEqual(["1 | a(' [2J', b)", '  |           ^']);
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
