import { describe, expect, it } from 'vitest';
import { cli, dryRun } from '../support/run-command';
import { tempProject, type Files } from '../support/temp-project';

const json = JSON.stringify;
const listing = (range = '^4.36.1', more = {}) =>
  json({ private: true, dependencies: { 'collect.js': range }, ...more });
const MOVES = "import collect from 'collect.js';\nconsole.log(collect([1, 2]).reverse().all());\n";
const projectWith = (files: Files) => tempProject({ 'package.json': listing(), 'src/a.js': MOVES, ...files });
const UNINSTALL = /(?:uninstall|remove) collect\.js/;

describe('the advice to uninstall', () => {
  it.each([
    ['npm uninstall', { 'package-lock.json': '{ "collect.js": 1 }' }],
    ['yarn remove', { 'yarn.lock': 'collect.js@^4.36.1:\n  version "4.36.1"\n' }],
    ['pnpm remove', { 'pnpm-lock.yaml': '' }],
    ['bun remove', { 'bun.lockb': '' }],
    ['pnpm remove', { 'package.json': listing('*', { packageManager: 'pnpm@9.0.0' }) }],
    ['bun remove', { 'package.json': listing('*', { devEngines: { packageManager: [{ name: 'bun' }] } }) }],
    ['pnpm remove -w', { 'pnpm-workspace.yaml': 'packages: [web]' }],
    ['yarn remove -W', { 'package.json': listing('*', { workspaces: ['web'] }), 'yarn.lock': '' }],
    ['yarn remove', { 'package.json': listing('*', { workspaces: ['web'] }), 'yarn.lock': '__metadata:\n' }],
  ])('is %s (%#)', async (command, files) => {
    expect((await dryRun(projectWith(files))).stdout).toContain(`after this migration: ${command} collect.js\n`);
  });

  it('leaves out a package above the repository, whose files were not read', async () => {
    const outer = projectWith({
      'shop/.git/HEAD': '',
      'shop/package.json': json({ private: true }),
      'shop/a.js': MOVES,
    });
    const { stdout } = await cli({ root: outer.path('shop') }, 'migrate', '.', '--dry-run');
    expect(stdout).toContain('1 would move');
    expect(stdout).not.toContain('(in ..)');
  });

  it('names the package of a monorepo', async () => {
    const project = tempProject({
      'package.json': json({ private: true, workspaces: ['web'] }),
      'yarn.lock': '',
      'web/package.json': listing(),
      'web/a.js': MOVES,
    });
    const { stdout } = await dryRun(project);
    expect(stdout).toContain('yarn add list-collection (in web)');
    expect(stdout).toContain('yarn remove collect.js (in web)');
  });

  it('passes over other names, ignored files and the report of an earlier run', async () => {
    const project = projectWith({
      '.gitignore': 'out',
      'out/bundle.txt': 'collect.js',
      'src/b.js': "import './collect.js'; import 'garbage-collect.js'; import rows from 'collect.json';",
      'src/collect.js': '',
    });
    await dryRun(project);
    expect((await dryRun(project)).stdout).toMatch(UNINSTALL);
  });

  it('is withheld while a file of any format names collect.js', async () => {
    const { stdout, report } = await dryRun(
      projectWith({
        'README.md': "```js\nimport collect from 'collect.js';\n```",
        'bin/tool': "#!/usr/bin/env node\nrequire('collect.js');",
        'page.blade.php': '<p>\n<script src="https://cdn.example.com/collect.js@4/build/collect.min.js"></script>',
        'rollup.config.js': "export default { external: ['collect.js'] };",
        'src/comment.js': '// As in collect.js.',
        'src/typed.js': "/** @type {import('collect.js').Collection<number>} */\nlet rows;",
        'wide.pug': Buffer.from("\uFEFF- const collect = require('collect.js')", 'utf16le').swap16(),
      }),
    );
    expect(stdout).not.toMatch(UNINSTALL);
    expect(report.collectJsMentions.map(({ file, line, kind }: any) => `${file}:${line} ${kind}`)).toEqual([
      'README.md:2 prose',
      'bin/tool:2 loads',
      'page.blade.php:2 loads',
      'rollup.config.js:1 name',
      'src/comment.js:1 prose',
      'src/typed.js:1 name',
      'wide.pug:1 loads',
    ]);
    expect(report.stillUsingCollectJs).toEqual(expect.arrayContaining(['bin/tool', 'page.blade.php', 'wide.pug']));
  });

  it.each([
    [{ 'vite.config.js': "export default { include: ['collect.js'] };" }, 'why it is named in vite.config.js:1.'],
    [{ 'NOTES.md': '\nWe use collect.js.' }, 'Only comments or prose still name collect.js, in NOTES.md:2.'],
  ])('says where to look in %j', async (files, advice) => {
    const { stdout } = await dryRun(projectWith(files));
    expect(stdout).toContain(advice);
    expect(stdout).not.toMatch(UNINSTALL);
  });

  it('lists the calls in a Blade view, which keep the global that serves them', async () => {
    const { stdout, report } = await dryRun(
      projectWith({
        'src/boot.js': "window.$rows = require('collect.js');",
        'views/home.blade.php': '{{ $rows(1) }} {{ collect($a) }}\n<script>$rows([1]).count();</script>',
      }),
    );
    expect(report.bareCalls).toEqual([{ file: 'views/home.blade.php', line: 2, column: 9 }]);
    expect(stdout).toContain('Move the calls in views/home.blade.php:2 to a script or a component');
    expect(stdout).not.toMatch(UNINSTALL);
  });

  it.each([
    ['collect', "new webpack.ProvidePlugin({ collect: 'collect.js' });"],
    ['$c', "new webpack.ProvidePlugin({ $c: ['collect.js', 'default'] });"],
    ['rows', "mix.autoload({ 'collect.js': ['rows'] });"],
    ['wrap', "AutoImport({ imports: [{ 'collect.js': [['default', 'wrap']] }] });"],
    ['wrap', "export default { imports: { imports: [{ from: 'collect.js', name: 'default', as: 'wrap' }] } };"],
  ])('lists the calls of %s that %s serves', async (name, config) => {
    const { stdout, report } = await dryRun(
      projectWith({
        'build.config.js': config,
        'src/bare.js': `export const total =\n  ${name}([1]).count();`,
        'src/own.js': `const ${name} = () => 1;\n${name}();`,
      }),
    );
    expect(report.bareCalls).toEqual([{ file: 'src/bare.js', line: 2, column: 3 }]);
    expect(report.stillUsingCollectJs).toEqual(['build.config.js']);
    expect(stdout).toContain(`src/bare.js:2:3\n    2 | ${name}([1]).count();`);
    expect(stdout).toContain('Delete the entry that provides collect.js, in build.config.js:1.');
    expect(stdout).not.toMatch(UNINSTALL);
  });
});

it('asks to install this package unless it is listed where collect.js is', async () => {
  const [ours, theirs] = [{ 'list-collection': '*' }, { 'collect.js': '*' }];
  const asks = async (manifest: object) =>
    (await dryRun(projectWith({ 'package.json': json(manifest) }))).stdout.includes('npm install list-collection');
  expect(await asks({ dependencies: theirs })).toBe(true);
  expect(await asks({ dependencies: theirs, devDependencies: ours })).toBe(true);
  expect(await asks({ dependencies: { ...theirs, ...ours } })).toBe(false);
  expect(await asks({ devDependencies: { ...theirs, ...ours } })).toBe(false);
});

describe('the version of collect.js', () => {
  it('holds every site if it is old, and upgrading is the first step', async () => {
    const project = projectWith({ 'yarn.lock': 'collect.js@^4.36.1:\n  version "4.28.2"\n' });
    const { stdout, report } = await dryRun(project);
    expect(stdout).toContain('collect.js is 4.28.2, as yarn.lock says.');
    expect(stdout).toMatch(/1\. Upgrade collect\.js first.*yarn add collect\.js@latest/);
    expect(report).toMatchObject({
      changedFiles: [],
      collectJsVersions: [{ version: '4.28.2', source: 'lock-file', file: 'yarn.lock', old: true }],
    });
  });

  it('is said to be assumed if nothing names it', async () => {
    const { stdout } = await cli(projectWith({ 'package.json': listing('*') }), 'migrate', 'src', '--check');
    expect(stdout).toContain('taken to be the latest, 4.36.1');
    expect(stdout).toContain('1 would move');
  });
});

it('names the files that still use collect.js, and says what to do with a subclass', async () => {
  const { stdout, report } = await dryRun(
    projectWith({
      'src/b.js':
        "const { Collection: Base } = require('collect.js');\nclass Own extends Map {}\nclass B extends Base {}",
      'src/c.js': "module.exports = class extends require('collect.js').Collection {};",
    }),
  );
  expect(report.subclasses.map(({ file, line }: any) => `${file}:${line}`)).toEqual(['src/b.js:3', 'src/c.js:1']);
  expect(stdout).toContain("Port the subclasses of collect.js's Collection by hand, in src/b.js:3, src/c.js:1: ");
  expect(stdout).toContain('2 files still do (src/b.js, src/c.js).');
});

it('names a package.json that does not parse, and goes by what can be read of it', async () => {
  const { code, stdout, stderr } = await dryRun(projectWith({ 'package.json': listing('4.20.0').replace(/}$/, ',}') }));
  expect(code).toBe(0);
  expect(stderr).toMatch(/^warning: package\.json was left alone: only partly read, as it does not parse: /);
  expect(stdout).toContain('collect.js is taken to be 4.20.0');
});

it('says to upgrade collect.js in the catalog that gives its version', async () => {
  const files = { 'package.json': listing('catalog:'), 'pnpm-workspace.yaml': 'catalog:\n  collect.js: ~4.20' };
  const { stdout } = await dryRun(projectWith(files));
  expect(stdout).toContain('collect.js is taken to be 4.20.0, the oldest version that pnpm-workspace.yaml allows.');
  expect(stdout).toContain('raise its version in pnpm-workspace.yaml');
});

describe('a tool that is too old for the runtime', () => {
  const tools = (devDependencies: object) => ({ 'package.json': listing('*', { devDependencies }) });

  it('gets a warning, by its installed or locked version, or the newest that its range allows', async () => {
    const { stderr } = await dryRun(
      projectWith({
        ...tools({ 'laravel-mix': '^2.0', vue: '^2.5.17', typescript: '^4.0.0', webpack: '^4.0.0', nuxt: 'latest' }),
        'node_modules/vue/package.json': json({ version: '2.5.22' }),
        'yarn.lock': 'typescript@^4.0.0:\n  version "4.3.5"\n',
      }),
    );
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringMatching(/^warning: laravel-mix \^2\.0 \(package\.json\) brings a webpack older than 4/),
      expect.stringMatching(/^warning: vue 2\.5\.22 .* Upgrade vue to 2\.6\.0 or later\.$/),
      expect.stringMatching(/^warning: typescript 4\.3\.5 \(yarn\.lock\)/),
    ]);
  });

  it('gets none if nothing changes', async () => {
    expect((await dryRun(projectWith({ ...tools({ webpack: '3' }), 'src/a.js': '' }))).stderr).toBe('');
  });
});
