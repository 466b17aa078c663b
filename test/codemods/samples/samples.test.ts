import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { migrateFiles, type MigratedFiles } from '../support/migrate-files';
import { runProgram } from '../support/run-program';
import { allSamples, projectOf, samplesNamed, type Sample } from './read-samples';
import { storedResult } from './stored-result';

const OLD_SITE = /['"]collect\.js|(?<![.\w])collect(<.*?>)?\(|(?<!List)Collection(\.make)?(<.*?>)?\(/;
const OUTCOMES = { list: 'moves', gone: 'moves', moves: 'moves', partly: 'partly', stays: 'stays' };

const resultFile = ({ topic, name }: Sample) => `${topic}/${name}.md`;

function outcomeOf({ name, source }: Sample, { files, sites }: MigratedFiles): string {
  const moves = sites.filter(({ file }) => file === name).map(({ status }) => status !== 'kept');
  // A file without sites may use those of another.
  if (moves.length === 0) return files[name] === source ? 'stays' : 'moves';
  return moves.every(Boolean) ? 'moves' : moves.some(Boolean) ? 'partly' : 'stays';
}

const MAY_BE_ADDED = /^(ListCollection|make|collect|list|collection|values|all|toObject|\w+Strict)$/;

/** The words that a rewrite adds, other than a factory, a way out or a strict method. It must leave collect.js too. */
function wordsAdded(source: string, output: string): string[] {
  expect(output).not.toContain('collect.js');
  const had: string[] = source.match(/[\w$]+/g)!;
  return output
    .match(/[\w$]+/g)!
    .filter((word) => !(had.includes(word) ? had.splice(had.indexOf(word), 1) : MAY_BE_ADDED.test(word)));
}

function expectAsFlagsSay(sample: Sample, run: MigratedFiles) {
  const { name, flags, source } = sample;
  const output = run.files[name];
  const reasons = run.sites.flatMap(({ file, messages }) => (file === name ? messages : [])).join('\n');
  const stated = Object.entries(OUTCOMES).flatMap(([flag, outcome]) => (flags.includes(flag) ? outcome : []));
  expect([outcomeOf(sample, run)], reasons).toEqual(stated);
  if (flags.includes('list')) expect(output, reasons).not.toMatch(OLD_SITE);
  if (flags.includes('gone')) expect(output, reasons).not.toMatch(/['"]collect\.js/);
  if (flags.includes('no-values')) expect(output).not.toContain('.values()');
  if (flags.includes('crlf')) expect(output).not.toMatch(/(?<!\r)\n/);
  for (const line of source.split('\n').filter((each) => /keep/i.test(each))) expect(output).toContain(line);
}

// Each is a project of its own, so that no sample is kept for a reason that lies in another.
describe('a sample prints the same after a migration, and gives its stored result', () => {
  it.for(process.env.SAMPLE ? samplesNamed(process.env.SAMPLE) : allSamples)('$name', async (sample) => {
    const before = projectOf(sample);
    const runs = {
      default: migrateFiles(before),
      '--plain': migrateFiles(before, { plain: true }),
      '--accept all': migrateFiles(before, { accept: 'all' }),
    };
    const printed = sample.flags.includes('module') ? undefined : runProgram(before, sample.name);
    if (printed) {
      expect(printed.error).toBeUndefined();
      expect(runProgram(runs.default.files, sample.name)).toEqual(printed);
    }
    expectAsFlagsSay(sample, runs.default);
    if (sample.flags.includes('same-chain'))
      expect(wordsAdded(sample.source, runs['--plain'].files[sample.name])).toEqual([]);
    if (sample.flags.includes('same-chain') || sample.flags.includes('shown'))
      expect(runProgram(runs['--plain'].files, sample.name)).toEqual(printed);
    await expect(storedResult(sample, runs, printed)).toMatchFileSnapshot(`results/${resultFile(sample)}`);
  });
});

it('no result is stored for a sample that is gone', () => {
  const stored = readdirSync(new URL('results', import.meta.url), { recursive: true, encoding: 'utf8' });
  const wanted = new Set(allSamples.map(resultFile));
  expect(stored.filter((file) => file.endsWith('.md') && !wanted.has(file.replaceAll('\\', '/')))).toEqual([]);
});
