import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import plugin from '../../src/eslint-plugin';
import { lint, rulesIn } from './support/lint';
import { register, typedParser, typeErrorsIn } from './support/program';

const root = new URL('../../', import.meta.url);

function examplesUnder(page: string, heading: string): string[] {
  const section = page.split(/^## /m).find((part) => part.startsWith(`${heading}\n`)) ?? '';
  return [...section.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code);
}

describe.each(Object.keys(plugin.rules))('the page of %s', (rule) => {
  const page = readFileSync(new URL(`docs/rules/${rule}.md`, root), 'utf8');
  const [incorrect, correct] = ['Incorrect', 'Correct'].map((heading) => examplesUnder(page, heading));
  register(...incorrect, ...correct);
  const findings = (code: string) =>
    lint(code, typedParser).filter((each) => rule === 'prefer-list-collection' || !each.ruleId!.includes('prefer-'));

  it('marks just the lines that the rule reports', () => {
    expect(incorrect).not.toEqual([]);
    for (const code of incorrect) {
      const marked = code.split('\n').flatMap((line, at) => (line.includes('// ✗') ? [at + 1] : []));
      expect(findings(code).map(({ line }) => line)).toEqual(marked);
      expect(new Set(rulesIn(findings(code)))).toEqual(new Set([rule]));
    }
  });

  it('shows correct code that compiles and is not reported', () => {
    expect(correct).not.toEqual([]);
    for (const code of correct) expect([...findings(code), ...typeErrorsIn(code)]).toEqual([]);
  });
});

it('has the generated parts of the docs up to date', () => {
  const { status, stdout, stderr } = spawnSync('npm run --silent docs:rules -- --check', {
    cwd: root,
    shell: true,
    encoding: 'utf8',
  });
  expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: '' });
});
