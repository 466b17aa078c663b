// A small shop, in which each mistake is marked ✗ with its rule and each correct look-alike ✓.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as tsParser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import ts from 'typescript';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import vueParser from 'vue-eslint-parser';
import plugin from '../../src/eslint-plugin';
import { app } from './fixtures/application/server/routes';

const root = fileURLToPath(new URL('fixtures/application/', import.meta.url));
const typed = { project: true, tsconfigRootDir: root, extraFileExtensions: ['.vue'] };

const reports: string[] = [];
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
    { files: ['web/*.vue'], languageOptions: { parserOptions: { ...typed, parser: tsParser } } },
    { files: ['shop.ts'], plugins: { program: programKeeper }, rules: { 'program/keep': 'error' as const } },
  ];
  const results = await new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig }).lintFiles('.');
  for (const { filePath, messages } of results) {
    const file = relative(root, filePath);
    reports.push(...messages.map(({ line, ruleId, message }) => `${file}:${line} ${ruleId ?? message}`));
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
  expect(files).toHaveLength(5);
  expect(
    errors.map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
  ).toEqual([]);
});

it('answers with an object from the reported handler, and with an array from its look-alike', async () => {
  const server = app.listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const get = async (path: string) => (await fetch(`http://127.0.0.1:${port}${path}`)).json();
  expect(await get('/active')).toEqual({ 1: expect.objectContaining({ name: 'Bo' }) });
  expect(await get('/active/mended')).toEqual([expect.objectContaining({ name: 'Bo' })]);
});
