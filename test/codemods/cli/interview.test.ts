import { expect, it } from 'vitest';
import { interview, type Choice, type Question } from '../../../src/codemods/cli/interview';
import { forecastSites, obstacleNames } from '../../../src/codemods/plan/forecast';
import { prepareMigration } from '../../../src/codemods/plan/migration';
import type { Site } from '../../../src/codemods/plan/plan';
import { planMigration } from '../../../src/codemods/plan/plan-migration';
import type { PlanOptions } from '../../../src/codemods/review/options';
import { locator } from '../../../src/codemods/support/position';
import { memoryWorkspace } from '../support/memory-workspace';

const MEDIAN = 'console.log(collect([9, 1, 5]).median());';
const SHUFFLE = 'console.log(collect([9, 1, 5]).shuffle().all());';
const BOTH = 'console.log(collect([9, 1, 5]).shuffle().median());';

/** Counted without the import. */
const lineOf = ({ document, offset }: Site) => locator(document.text)(offset).line - 1;

async function answer(lines: string[], ...choices: Choice[]) {
  const workspace = memoryWorkspace({ 'a.js': ["import collect from 'collect.js';", ...lines].join('\n') });
  const options: PlanOptions = { steps: new Set(['collectjs-to-list']), accept: new Set() };
  const migrateWith = (answerAt?: PlanOptions['answerAt']) =>
    prepareMigration(workspace, (each) => planMigration(each, { ...options, answerAt }));
  const migration = migrateWith();
  const questions: Question[] = [];
  const { plan } = await interview(
    { migration, sites: forecastSites(workspace, options, migration.plan) },
    migrateWith,
    {
      ask: async (question) => choices[questions.push(question) - 1],
      passOver: () => undefined,
    },
  );
  expect(questions).toHaveLength(choices.length);
  return {
    questions,
    asked: questions.map(({ sites }) => `${sites.map(lineOf).sort()} ${[...new Set(sites.flatMap(obstacleNames))]}`),
    moved: plan.sites.filter(({ status }) => status !== 'kept').map(lineOf),
  };
}

it('moves the sites that get a yes, and no other of the same name', async () => {
  const { moved, questions } = await answer([MEDIAN, MEDIAN, MEDIAN], 'yes', 'no', 'yes');
  expect(moved).toEqual([1, 3]);
  const [{ document, text }] = questions[2].rewrites;
  const changed = text.split('\n').filter((line, index) => line !== document.text.split('\n')[index]);
  expect(changed).toHaveLength(1);
});

it('takes a yes to all for the sites still to come, and asks only what is left', async () => {
  const { asked, moved } = await answer([MEDIAN, MEDIAN, SHUFFLE, MEDIAN, BOTH], 'no', 'all', 'no', 'yes');
  expect(asked).toEqual(['1 median-order', '2 median-order', '3 randomness', '5 randomness']);
  expect(moved).toEqual([2, 4, 5]);
});

it('keeps the answers given before quitting, and the sites that need none', async () => {
  const exact = 'console.log(collect([1]).count());';
  expect((await answer([MEDIAN, SHUFFLE, MEDIAN, exact], 'all', 'quit')).moved).toEqual([1, 3, 4]);
});

const SHARED = [
  "const show = (rows) => console.log(rows.where('id', 1).all(), rows.median('id'));",
  "show(collect([{ id: 9 }, { id: '1' }, { id: 5 }]));",
  "show(collect([{ id: 3 }, { id: '1' }, { id: 2 }]));",
];

it.each([
  ['yes', [2, 3]],
  ['no', []],
] as const)('asks once about sites that only move together (%s)', async (choice, expected) => {
  const { asked, moved } = await answer(SHARED, choice);
  expect(asked).toEqual([expect.stringMatching(/^2,3 /)]);
  expect(moved).toEqual(expected);
});

it('does not move a refused site for the sake of one that needs it', async () => {
  const lines = [
    'const inner = collect([9, 1, 5]);',
    'console.log(inner.median());',
    'console.log(collect(inner).median());',
    MEDIAN,
  ];
  const { asked, moved } = await answer(lines, 'no', 'all');
  expect(asked).toEqual(['3 median-order', '4 median-order']);
  expect(moved).toEqual([4]);
});
