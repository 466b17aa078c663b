import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { loadWorkspace } from '../../../src/codemods/workspace/load-workspace';
import { migrateFiles, type Files } from '../support/migrate-files';
import { tempProject } from '../support/temp-project';

const json = JSON.stringify;
const manifest = (fields = {}) => json({ private: true, ...fields });
const STATS = "import collect from 'collect.js';\nexport const scores = () => collect([9, 1, 5]);\n";
const counts = (specifier: string) => `import { scores } from '${specifier}';\nconsole.log(scores().count());\n`;
const median = (specifier: string) => `import { scores } from '${specifier}';\nconsole.log(scores().median());\n`;
const calling = (load: string) => `console.log(${load}.scores().median());\n`;

/** The site's status where one caller is plain to see, and is content with either library. */
function statusWith(files: Files, module = 'src/stats.js', paths = ['.']) {
  const base = { 'package.json': manifest(), [module]: STATS, 'seen.js': counts(`./${module}`) };
  return migrateFiles({ ...base, ...files }, { paths }).sites.find(({ file }) => file === module)!.status;
}

describe('a site is kept for a second caller', () => {
  it.each<[string, Files, string?]>([
    ['behind a query', { 'b.js': median('./src/stats.js?v=2') }],
    ['behind a loader', { 'b.js': median('babel-loader!./src/stats') }],
    ['that spells the name in another case', { 'b.js': median('./src/Stats') }],
    ['of its build', { 'b.js': median('./dist/stats.js') }],
    ['behind a platform suffix', { 'b.js': median('./src/stats'), 'src/stats.js': '' }, 'src/stats.ios.js'],
    ['behind any suffix, if no other file fits', { 'b.js': median('./src/stats') }, 'src/stats.tv.js'],
    ['behind another extension', { 'b.js': median('./src/stats'), 'src/stats.ts': '' }, 'src/stats.mjs'],
    [
      'behind the second branch of "imports"',
      {
        'package.json': manifest({ imports: { '#n/*': { import: './other/*.js', default: './src/*.js' } } }),
        'other/stats.js': '',
        'b.js': median('#n/stats'),
      },
    ],
    [
      'behind the second branch of "exports"',
      {
        'package.json': manifest({ name: 'app', exports: { import: './other.js', node: './src/stats.js' } }),
        'other.js': '',
        'b.js': median('app'),
      },
    ],
    [
      'behind the "browser" field',
      {
        'package.json': manifest({ browser: { './other.js': './src/stats.js' } }),
        'other.js': '',
        'b.js': median('./other'),
      },
    ],
    ['behind an alias for a folder', { 'b.js': median('@lib/stats') }],
    [
      'behind an alias for the file',
      {
        'vite.config.js': "export default { resolve: { alias: { numbers: join(__dirname, 'src', 'stats') } } };",
        'b.js': median('numbers'),
      },
    ],
    [
      'behind an alias that hides a dependency',
      {
        'package.json': manifest({ dependencies: { numbers: '1' }, _moduleAliases: { numbers: 'src/stats' } }),
        'b.js': median('numbers'),
      },
    ],
    [
      'behind an `@` that does not point where it usually does',
      {
        'vite.config.js': "export default { resolve: { alias: [{ find: '@', replacement: '/client' }] } };",
        'src/stats.js': '',
        'b.js': median('@/stats'),
      },
      'client/stats.js',
    ],
    ['that uses a require of its own', { 'b.js': calling("createRequire(import.meta.url)('./src/stats')") }],
    ['in a test', { 'b.js': calling("jest.requireActual('./src/stats')") }],
    ['in an AMD module', { 'b.js': "define(['src/stats'], (m) => m.scores().median());" }],
    ['that joins the path', { 'b.js': calling("require(path.join(root, 'src', 'stats'))") }],
    ['that loads the files beside it', { 'src/b.js': calling('require(path.join(__dirname, file))') }],
    ['that computes the end of an alias', { 'b.js': calling('(await import(`@/${name}.js`))') }],
    ['with several globs', { 'b.js': calling("import.meta.glob(['./a/*.js', '/src/*.js'])[name]") }],
    ['in a template', { 'B.svelte': "{#await import('./src/stats.js') then m}{m.scores().median()}{/await}" }],
    ['in a Blade view', { 'b.blade.php': `<script type="module">${median('/src/stats.js')}</script>` }],
    ['without an extension', { 'bin/b': `#!/usr/bin/env node\n${calling("require('../src/stats')")}` }],
    ['in a page of Markdown', { 'b.md': `<script setup>\n${median('./src/stats')}</script>` }],
    ['that git ignores', { '.gitignore': 'generated', 'generated/b.js': median('../src/stats.js') }],
  ])('%s', (_, files, module) => {
    expect(statusWith(files, module)).toBe('kept');
  });

  it.each<[string, Files]>([
    ['by a path', { 'web/package.json': manifest(), 'web/b.js': median('../api/stats.js') }],
    [
      'by a link',
      { 'web/package.json': manifest({ dependencies: { n: 'file:../api' } }), 'web/b.js': median('n/stats') },
    ],
    ['by an alias', { 'web/package.json': manifest(), 'web/b.js': median('@api/stats') }],
    [
      'by a path of its config',
      {
        'web/package.json': manifest(),
        'web/jsconfig.json': json({ compilerOptions: { paths: { '@/*': ['./src/*', '../api/*'] } } }),
        'web/b.js': median('@/stats'),
      },
    ],
    [
      'by an `@` of its bundler',
      {
        'web/package.json': manifest(),
        'web/vite.config.js': "alias = { '@': resolve('../api') };",
        'web/b.js': median('@/stats'),
      },
    ],
    ['by a glob', { 'web/package.json': manifest(), 'web/b.js': calling("import.meta.glob('../api/*.js')[name]") }],
  ])('in a package beside it, %s', (_, files) => {
    const repository = { '.git/HEAD': '', 'api/package.json': manifest(), ...files };
    const statusOf = (more: Files) => statusWith({ ...repository, ...more }, 'api/stats.js', ['api']);
    expect([statusOf({}), statusOf({ 'web/b.js': '' })]).toEqual(['kept', 'list']);
  });
});

it('keeps a site that is handed to a module of which a bundler may take another', () => {
  const files = {
    'package.json': manifest(),
    'a.js': "import collect from 'collect.js';\nimport { show } from './show';\nshow(collect([9, 1, 5]));",
    'show.js': 'export const show = (scores) => console.log(scores.count());',
    'show.ios.js': 'export const show = (scores) => console.log(scores.median());',
  };
  expect(migrateFiles(files).sites[0].status).toBe('kept');
});

it.each<[string, Files]>([
  ['nothing', {}],
  ['a comment', { 'b.js': "// import { scores } from '@lib/stats';" }],
  ['a query in SQL', { 'b.js': 'run(`select * from "stats"`);' }],
  ['a mock', { 'b.js': "jest.mock('./src/stats');" }],
  ['an example', { 'README.md': `\`\`\`vue\n<script>\n${median('./src/stats')}</script>\n\`\`\`` }],
  ['a source map', { 'app.js.map': json({ sourcesContent: [median('./src/stats')] }) }],
  ['a build', { 'app.js': "__webpack_require__('./src/stats.js');" }],
  ['an ignored build', { '.gitignore': 'dist', 'dist/b.js': median('./stats.js'), 'dist/stats.js': STATS }],
  ['a namesake', { 'b.js': median('./other/stats'), 'other/stats.js': '' }],
  ['a file of its family', { 'b.js': counts('./src/stats'), 'src/stats.test.js': '' }],
  ['the usual `@`', { 'vite.config.js': "alias = { '@': resolve('src'), x: 'y' };", 'b.js': counts('@/stats') }],
  ['a glob for another folder', { 'b.js': calling("import.meta.glob('@/pages/*.vue')[name]") }],
])('a site moves in spite of %s', (_, files) => {
  expect(statusWith(files)).toBe('list');
});

describe('the documents', () => {
  function listed(root: string, cwd: string, ...paths: string[]) {
    const workspace = loadWorkspace(paths, { cwd: `${root}/${cwd}` });
    return workspace.documents.map(
      (each) => each.path.slice(root.length + 1) + (workspace.whyUsersAreUnseen(each) ? '?' : ''),
    );
  }

  it('include what git tracks although it ignores the name', () => {
    const project = tempProject({ '.gitignore': 'lib', 'a.js': '', 'lib/tracked.js': '', 'lib/local.js': '' }).commit();
    execFileSync('git', ['add', '--force', 'lib/tracked.js'], { cwd: project.root });
    expect(listed(project.root, '.', '.')).toEqual(['a.js', 'lib/tracked.js']);
  });

  const packages = (imports: Record<string, string>) =>
    Object.fromEntries(
      Object.entries(imports).flatMap(([name, text]) => [
        [`${name}/package.json`, manifest({ name })],
        [`${name}/index.js`, text],
      ]),
    );
  const WORKSPACE = {
    'package.json': manifest({ workspaces: ['*'] }),
    ...packages({
      a: `${STATS}import 'shared';`,
      app: "import 'b'; import 'theme';",
      b: "import 'a';",
      other: "import 'shared';",
      shared: '',
      theme: '',
      unrelated: STATS,
      unused: '',
    }),
  };

  it('are the packages that import the given one, and what those import', () => {
    expect(listed(tempProject(WORKSPACE).root, '.', 'a')).toEqual(
      ['a', 'app', 'b', 'shared', 'theme'].map((name) => `${name}/index.js${name === 'shared' ? '?' : ''}`),
    );
  });

  it('leave out a given package that has no bearing on any site', () => {
    expect(listed(tempProject(WORKSPACE).root, '.', '.')).toEqual(
      ['a', 'app', 'b', 'other', 'shared', 'theme', 'unrelated'].map((name) => `${name}/index.js`),
    );
  });

  it('include a package of the same repository that imports the given one through a link', () => {
    const project = tempProject({ '.git/HEAD': '', ...packages({ api: STATS, web: "import './lib';", x: '' }) });
    symlinkSync(project.path('api'), project.path('web/lib'));
    expect(listed(project.root, 'api', '.')).toEqual(['api/index.js', 'web/index.js']);
  });
});
