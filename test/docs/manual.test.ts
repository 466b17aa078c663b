import { existsSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { readApi } from '../../scripts/reference/read-api.js';
import { renderReference } from '../../scripts/reference/render.js';
import { asModule, examplesOf, runExample } from './examples';
import { readPage } from './markdown';

const root = fileURLToPath(new URL('../../', import.meta.url));
const docs = readdirSync(`${root}docs`, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.md'));
const pages = ['README.md', ...docs.map((name) => `docs/${name.replaceAll('\\', '/')}`)];
// The examples of the rules are mistakes, which another test lints.
const examples = pages
  .filter((page) => !page.startsWith('docs/rules/'))
  .flatMap((page) => examplesOf(readPage(page)).map((code) => ({ page, code })));

describe('the reference', () => {
  const api = readApi();

  it('is what the hover text gives; run `npm run docs:reference` if not', () => {
    const written = readdirSync(`${root}docs/reference`).map((name) => [name, readPage(`docs/reference/${name}`)]);
    expect(Object.fromEntries(written)).toEqual(renderReference(api));
  });

  it('has text for every export and member, and an example for every method of the collections', () => {
    const everything = api.flatMap((each) => [each, ...each.statics, ...each.members]);
    expect(everything.filter(({ text }) => !text).map(({ name }) => name)).toEqual([]);
    const methods = api
      .filter(({ name }) => /^(List)?Collection$/.test(name))
      .flatMap((each) => [...each.statics, ...each.members]);
    expect(methods.length).toBeGreaterThan(170);
    expect(
      methods.filter((each) => each.signatures.length > 0 && each.examples.length === 0).map(({ name }) => name),
    ).toEqual([]);
  });
});

describe('the examples', () => {
  it.each(examples)('$page: $code', ({ code }) => runExample(code));

  it('compile', () => {
    const modules = new Map(examples.map(({ code }, index) => [`${root}test/docs/example${index}.ts`, asModule(code)]));
    const options = {
      ...ts.convertCompilerOptionsFromJson(JSON.parse(readPage('tsconfig.json')).compilerOptions, root).options,
      paths: { 'list-collection': [`${root}src/index.ts`] },
    };
    const host = ts.createCompilerHost(options);
    const { readFile } = host;
    host.readFile = (path) => modules.get(path) ?? readFile(path);
    const program = ts.createProgram([...modules.keys()], options, host);
    const errors = [...modules.keys()].flatMap((path) => program.getSemanticDiagnostics(program.getSourceFile(path)));
    expect(
      errors.map(
        ({ file, messageText }) =>
          `${file!.text.replace(/^import.*?;/, '')}\n${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
      ),
    ).toEqual([]);
  });
});

describe('the links', () => {
  it.each(pages)('of %s lead to files that exist', (page) => {
    const prose = readPage(page).replace(/^```[^]*?^```|`.*?`/gm, '');
    const targets = [...prose.matchAll(/\]\(([^)#:]+)(#[^)]*)?\)/g)].map(([, target]) =>
      posix.join(posix.dirname(page), target),
    );
    expect(targets.filter((target) => !existsSync(root + target))).toEqual([]);
  });
});
