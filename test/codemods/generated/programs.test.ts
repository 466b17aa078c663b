import { describe, expect, it } from 'vitest';
import { programOf } from './programs';
import { checkMigration, checkNamedChanges, checkOutputs, type Verdict } from './programs-check';
import { ROUTES, USES } from './programs-shapes';
import { ROUNDS, Random, SEED } from './random';

/** A round is one project of this many programs for each library. */
const PROGRAMS_IN_A_ROUND = 500;
const FAULTS_SHOWN = Number(process.env.FAULTS ?? 3);

const shareOf = <T>(all: readonly T[], test: (each: T) => boolean) => all.filter(test).length / all.length;

/** Fails with the shortest faults, which are the easiest to read. */
function expectNoFault(verdicts: readonly Verdict[]) {
  const faults = verdicts.flatMap(({ fault }) => fault ?? []).sort((a, b) => a.length - b.length);
  expect(faults.length, `\n${faults.slice(0, FAULTS_SHOWN).join('\n========\n')}\n`).toBe(0);
}

describe.each(['collect.js', 'list-collection'] as const)('generated programs that use %s', (library) => {
  const random = new Random(SEED);
  const generate = (length: number) => Array.from({ length }, (_, index) => programOf(random, library, `p${index}`));
  const verdicts: Awaited<ReturnType<typeof checkOutputs>> = [];

  it.each(Array.from({ length: ROUNDS }, (_, round) => round + 1))(
    'print the same, gain no type error and are settled in one run: round %i',
    async () => {
      const round = await checkOutputs(checkMigration(generate(PROGRAMS_IN_A_ROUND)));
      verdicts.push(...round);
      expectNoFault(round);
    },
  );

  it('mostly run, and often move', () => {
    const running = verdicts.filter(({ runs }) => runs);
    const moved = running.filter(({ moves }) => moves);
    console.log(`${library}: of ${verdicts.length} programs ${running.length} run, and ${moved.length} of those move`);
    expect(running.length).toBeGreaterThan(0.75 * verdicts.length);
    expect(moved.length).toBeGreaterThan(0.25 * running.length);
    for (const language of ['cjs', 'mjs', 'ts'])
      expect(
        shareOf(moved, ({ program }) => program.language === language),
        language,
      ).toBeGreaterThan(0.05);
    for (const kind of Object.keys({ ...ROUTES, ...USES })) {
      const ofKind = verdicts.filter(({ program }) => program.kinds.has(kind));
      expect(
        shareOf(ofKind, ({ runs }) => runs),
        kind,
      ).toBeGreaterThan(0.5);
    }
  });

  it('gain no type error and are settled in one run when every difference is accepted', () => {
    const accepted = checkMigration(generate(PROGRAMS_IN_A_ROUND / 2), { accept: 'all' });
    expectNoFault(accepted);
    expect(shareOf(accepted, ({ moves }) => moves)).toBeGreaterThan(0.5);
  });
});

describe('generated programs under --plain', () => {
  const random = new Random(SEED);

  it.each(Array.from({ length: ROUNDS }, (_, round) => round + 1))(
    'gain no type error, are settled in one run, and change no result that is not named: round %i',
    async () => {
      const programs = Array.from({ length: PROGRAMS_IN_A_ROUND / 2 }, (_, index) =>
        programOf(random, 'collect.js', `p${index}`),
      );
      const verdicts = checkMigration(programs, { plain: true });
      expectNoFault(verdicts);
      const changed = await checkNamedChanges(verdicts);
      console.log(
        `--plain: of ${programs.length} programs ${verdicts.filter(({ moves }) => moves).length} move, and ${changed.length} change`,
      );
      expect(changed.length).toBeGreaterThan(0);
      expectNoFault(changed);
    },
    600_000,
  );
});
