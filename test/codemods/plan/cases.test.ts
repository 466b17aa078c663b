import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { migrateFiles, type Files } from '../support/migrate-files';
import { runProgram } from '../support/run-program';

// A case starts with `//// name flags`. A line with the word "keep" must survive byte for byte.
// One flag says how many of the file's sites move: all (`moves`), some (`partly`) or none (`stays`). `gone` and `list`
// say more than `moves`: that the file no longer loads collect.js, and that it is wholly on ListCollection.
// `moves-untyped` marks a file that moves in full when collect.js and its types are not installed.
const cases = readdirSync(new URL('.', import.meta.url))
  .filter((name) => name.endsWith('cases.txt'))
  .map((name) => readFileSync(new URL(name, import.meta.url), 'utf8'))
  .join('')
  .split(/^\/\/\/\/ /m)
  .slice(1)
  .map((block) => {
    const [heading, ...lines] = block.split('\n');
    const [name, ...flags] = heading.split(' ');
    return { name, flags, source: lines.join(flags.includes('crlf') ? '\r\n' : '\n') };
  });

const OLD_SITE = /['"]collect\.js|(?<![.\w])collect(<.*?>)?\(|(?<!List)Collection(\.make)?(<.*?>)?\(/;
const OUTCOMES = { list: 'moves', gone: 'moves', moves: 'moves', partly: 'partly', stays: 'stays' };
const before: Files = Object.fromEntries(cases.map(({ name, source }) => [name, source]));

describe.each([true, false])('sample programs, with collect.js installed: %s', (collectJs) => {
  let after: Files;
  let sites: ReturnType<typeof migrateFiles>['sites'];

  beforeAll(() => {
    ({ files: after, sites } = migrateFiles(before, { collectJs }));
  });

  function outcomeOf(name: string): string {
    const moves = sites.filter(({ file }) => file === name).map(({ status }) => status !== 'kept');
    // A file without sites may use those of another.
    if (moves.length === 0) return after[name] === before[name] ? 'stays' : 'moves';
    return moves.every(Boolean) ? 'moves' : moves.some(Boolean) ? 'partly' : 'stays';
  }

  it.each(cases)('$name moves as its flag says', ({ name, flags }) => {
    const stated = Object.entries(OUTCOMES).flatMap(([flag, outcome]) => (flags.includes(flag) ? outcome : []));
    const reasons = sites.flatMap(({ file, messages }) => (file === name ? messages : []));
    expect([outcomeOf(name)], reasons.join('\n')).toEqual(
      !collectJs && flags.includes('moves-untyped') ? ['moves'] : stated,
    );
  });

  it.each(cases.filter(({ flags }) => !flags.includes('module')))('$name', ({ name, flags, source }) => {
    const outcome = runProgram(before, name);
    expect(outcome.error).toBeUndefined();
    expect(runProgram(after, name)).toEqual(outcome);
    const reasons = sites.flatMap(({ file, messages }) => (file === name ? messages : []));
    if (flags.includes('list')) expect(after[name], reasons.join('\n')).not.toMatch(OLD_SITE);
    if (flags.includes('gone')) expect(after[name], reasons.join('\n')).not.toMatch(/['"]collect\.js/);
    if (flags.includes('no-values')) expect(after[name]).not.toContain('.values()');
    if (flags.includes('crlf')) expect(after[name]).not.toMatch(/(?<!\r)\n/);
    for (const line of source.split('\n').filter((each) => /keep/i.test(each))) expect(after[name]).toContain(line);
  });

  it('are left alone by a second migration', () => {
    expect(migrateFiles(after, { collectJs }).files).toEqual(after);
  });
});
