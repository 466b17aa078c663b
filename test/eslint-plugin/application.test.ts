// A small shop, in which each mistake is marked ✗ with its rule and each correct look-alike ✓.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { relative } from 'node:path';
import * as tsParser from '@typescript-eslint/parser';
import { ESLint, type Linter, type Rule } from 'eslint';
import { BadMethodCallError } from 'list-collection';
import * as svelteParser from 'svelte-eslint-parser';
import ts from 'typescript';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import vueParser from 'vue-eslint-parser';
import plugin from '../../src/eslint-plugin';
import { app } from './fixtures/application/server/routes';
import { users } from './fixtures/application/shop';
import { APPLICATION as root, textOf } from './support/application-modules';
import { resultsOf, type Results } from './support/application-runs';
import { applyEdit } from './support/lint';

const typed = { project: true, tsconfigRootDir: root, extraFileExtensions: ['.vue'] };

const reports: string[] = [];
const mends: { file: string; report: Linter.LintMessage; name: string; fix: Rule.Fix }[] = [];
const mistakes: { place: string; isMissed: boolean }[] = [];
let lookAlikes = 0;
let program: ts.Program;

/** Lets the test ask the linter's own program for type errors. */
const programKeeper: ESLint.Plugin = {
  rules: { keep: { create: ({ sourceCode }) => ((program = sourceCode.parserServices.program), {}) } },
};

beforeAll(async () => {
  const overrideConfig = [
    plugin.configs.recommended,
    { files: ['**/*.{ts,tsx}'], languageOptions: { parser: tsParser, parserOptions: typed } },
    { files: ['**/*.vue'], languageOptions: { parser: vueParser } },
    { files: ['**/*.svelte'], languageOptions: { parser: svelteParser } },
    { files: ['web/*.vue'], languageOptions: { parserOptions: { ...typed, parser: tsParser } } },
    { files: ['shop.ts'], plugins: { program: programKeeper }, rules: { 'program/keep': 'error' as const } },
  ];
  const results = await new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig }).lintFiles('.');
  for (const { filePath, messages } of results) {
    const file = relative(root, filePath);
    reports.push(...messages.map(({ line, ruleId, message }) => `${file}:${line} ${ruleId ?? message}`));
    for (const report of messages) {
      const fixes = report.fix ? [{ messageId: 'autofix', fix: report.fix }] : (report.suggestions ?? []);
      mends.push(...fixes.map(({ messageId, fix }) => ({ file, report, name: messageId!, fix })));
    }
    for (const [index, text] of readFileSync(filePath, 'utf8').split('\n').entries()) {
      const [, rule, missed] = /✗ ([\w-]+)(, missed)?/.exec(text) ?? [];
      if (rule) mistakes.push({ place: `${file}:${index + 1} list-collection/${rule}`, isMissed: !!missed });
      if (text.includes('✓')) lookAlikes++;
    }
  }
});

it('holds at least 60 mistakes, and as many look-alikes', () => {
  expect(mistakes.length).toBeGreaterThanOrEqual(60);
  expect(lookAlikes).toBeGreaterThanOrEqual(mistakes.length);
});

it('has the mistakes reported, apart from the few that are marked as missed, and nothing else', () => {
  expect(reports).toEqual(mistakes.filter(({ isMissed }) => !isMissed).map(({ place }) => place));
  expect(reports.length / mistakes.length).toBeGreaterThanOrEqual(0.9);
});

it('has no type errors in its TypeScript, so the compiler finds none of those mistakes', () => {
  const files = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.startsWith(root) && /\.tsx?$/.test(fileName));
  const errors = files.flatMap((file) => program.getSemanticDiagnostics(file));
  expect(files).toHaveLength(7);
  expect(
    errors.map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
  ).toEqual([]);
});

it('runs with each fix and suggestion, which changes just the stored results', async () => {
  const lines: string[] = [];
  const unmended = new Map<string, Results>();
  for (const mend of mends) {
    const { file, report, name } = mend;
    const title = `${file}:${report.line} ${name}`;
    // A blocked call throws, so the rest of its file can only run once that is mended.
    const blocked = mends.filter((each) => each.file === file && each.report.ruleId!.endsWith('no-blocked-method'));
    const run = (applied: typeof mends) => {
      const fixes = applied.map(({ fix }) => fix).sort((a, b) => b.range[0] - a.range[0]);
      return resultsOf(file, fixes.reduce(applyEdit, textOf(file)));
    };
    if (blocked.includes(mend)) {
      await expect(run(blocked.filter((each) => each !== mend)), title).rejects.toThrow(BadMethodCallError);
      lines.push(title, '  no longer throws');
      continue;
    }
    if (!unmended.has(file)) unmended.set(file, await run(blocked));
    const [before, after] = [unmended.get(file)!, await run([...blocked, mend])];
    const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
      (key) => before.get(key) !== after.get(key),
    );
    expect.soft(changed.length > 0, `${title} changes a result`).toBe(name !== 'autofix');
    lines.push(title, ...changed.map((key) => `  ${key}: ${before.get(key)} → ${after.get(key)}`));
  }
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('application-mends.txt');
});

it('answers with an object from the reported handler, and with an array from its look-alike', async () => {
  const server = app.listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const get = async (path: string) => (await fetch(`http://127.0.0.1:${port}${path}`)).json();
  expect(await get('/active')).toEqual({ 1: users[1], 2: users[2], 3: users[3] });
  expect(await get('/active/mended')).toEqual(users.slice(1));
});
