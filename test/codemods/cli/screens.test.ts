import { describe, expect, it } from 'vitest';
import { interview, type Question } from '../../../src/codemods/cli/interview';
import { heightOf, screensOf } from '../../../src/codemods/cli/screens';
import { forecastSites } from '../../../src/codemods/plan/forecast';
import { prepareMigration } from '../../../src/codemods/plan/migration';
import { planMigration } from '../../../src/codemods/plan/plan-migration';
import { assumptionOf } from '../../../src/codemods/report/assumptions';
import { colorsFor } from '../../../src/codemods/report/colors';
import { createExcerpter } from '../../../src/codemods/report/excerpt';
import { differences } from '../../../src/codemods/review/differences';
import type { PlanOptions } from '../../../src/codemods/review/options';
import { memoryWorkspace } from '../support/memory-workspace';

async function firstQuestion(code: string, isPlain = false): Promise<Question> {
  const workspace = memoryWorkspace({ 'a.js': `import collect from 'collect.js';\n${code}\n` });
  const options: PlanOptions = { steps: new Set(['collectjs-to-list']), accept: new Set(), isPlain };
  const migrateWith = (answerAt?: PlanOptions['answerAt']) =>
    prepareMigration(workspace, (each) => planMigration(each, { ...options, answerAt }));
  const migration = migrateWith();
  const questions: Question[] = [];
  await interview({ migration, sites: forecastSites(workspace, options, migration.plan) }, migrateWith, {
    ask: async (question) => (questions.push(question), 'quit'),
    passOver: () => undefined,
  });
  return questions[0];
}

const view = () => ({ colors: colorsFor({ isTTY: true }, {}), excerptOf: createExcerpter('/') });

describe('the screens of a question', () => {
  it('are one for a small site, and under --plain ask only what the code shows', async () => {
    const question = await firstQuestion(
      'const all = collect([9.5, 1, 5]);\nconsole.log(all.sum(), all.median());',
      true,
    );
    const [screen, ...more] = screensOf(question, '/', view(), { rows: 31, columns: 100 });
    expect(more).toEqual([]);
    expect(screen.join('\n')).toMatch(/The move assumes:[^]*The code does not rely on getting the middle of `all`/);
    expect(screen.at(-1)).toContain('Taken without asking: sum-rounding.');
  });

  it('fit a large site into any terminal, and leave nothing out', async () => {
    const uses = Array.from({ length: 40 }, (_, n) => `console.log(all.where('id', window.v${n}).sum('cost'));`);
    const question = await firstQuestion(['const all = collect(window.rows);', ...uses].join('\n'));
    for (const room of [
      { rows: 31, columns: 100 },
      { rows: 15, columns: 60 },
    ]) {
      const [first, ...pages] = screensOf(question, '/', view(), room);
      expect(Math.max(...[first, ...pages].map((lines) => heightOf(lines, room)))).toBeLessThanOrEqual(room.rows);
      expect(first.join('\n')).toMatch(/more lines: press m[^]*The move assumes:[^]*more assumptions: press m/);
      expect(pages.flat().filter((line) => /`window.v\d+` cannot be undefined/.test(line))).toHaveLength(40);
    }
  });
});

describe('an assumption', () => {
  it.each([
    ['Can `a ? be : 1` be undefined here?', '`a ? be : 1` cannot be undefined here.'],
    ["Can an item's `id` be anything other than text here?", "An item's `id` can only be text here."],
    ['Can `n` be missing, or not a number here?', '`n` cannot be missing, and is always a number here.'],
    ['Does anything rely on it?', 'Nothing relies on it.'],
    [
      'Can `n` be the same, and does their order matter?',
      '`n` cannot be the same, or else their order does not matter.',
    ],
    ['Why is that?', undefined],
  ])('denies %s', (question, assumption) => {
    expect(assumptionOf(question)).toBe(assumption);
  });

  it('can be made of the question of every difference', () => {
    const questions = Object.values(differences).map(({ question }) => question('`x`'));
    expect(questions.filter((question) => assumptionOf(question) === undefined)).toEqual([]);
  });
});
