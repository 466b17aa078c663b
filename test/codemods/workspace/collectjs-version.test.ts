import { describe, expect, it } from 'vitest';
import { memoryWorkspace, nameOf, ROOT } from '../support/memory-workspace';
import { migrateFiles } from '../support/migrate-files';

const json = JSON.stringify;
const listing = (range: string, more = {}) => json({ private: true, dependencies: { 'collect.js': range }, ...more });
const installed = (version: string) => json({ name: 'collect.js', version });

function versionIn(files: Record<string, string>, file = 'src/a.js') {
  const workspace = memoryWorkspace({ ...files, [file]: '' }, { collectJs: false });
  const { version, source, path } = workspace.collectJsVersionAt(`${ROOT}/${file}`);
  return [version, source, ...(path ? [nameOf({ path })] : [])].join(' ');
}

it.each([
  ['catalog:old', 'pnpm-workspace.yaml', { 'pnpm-workspace.yaml': 'catalogs:\n  old:\n    collect.js: 4.30' }],
  ['catalog:', 'package.json', { 'package.json': json({ workspaces: { catalog: { 'collect.js': '^4.30.0' } } }) }],
])('reads the range of %s from %s', (range, file, files) => {
  expect(versionIn({ ...files, 'src/package.json': listing(range) })).toBe(`4.30.0 range ${file}`);
});

describe('in a single package', () => {
  it.each([
    ['package-lock.json', json({ lockfileVersion: 1, dependencies: { 'collect.js': { version: '4.28.2' } } })],
    ['package-lock.json', json({ packages: { 'node_modules/collect.js': { version: '4.28.2' } } })],
    ['npm-shrinkwrap.json', json({ packages: { 'node_modules/collect.js': { version: '4.28.2' } } })],
    [
      'yarn.lock',
      'collect.js@^3.0.0:\n  version "3.1.0"\n\ncollect.js@^4.12.8, collect.js@^4.20.0:\n  version "4.28.2"\n',
    ],
    ['yarn.lock', '# yarn lockfile v1\r\n\r\ncollect.js@^4.20.0:\r\n  version "4.28.2"\r\n'],
    ['yarn.lock', '__metadata:\n  version: 8\n\n"collect.js@npm:^4.20.0":\n  version: 4.28.2\n  linkType: hard\n'],
    [
      'pnpm-lock.yaml',
      'lockfileVersion: 5.4\nspecifiers:\n  collect.js: ^4.20.0\ndependencies:\n  collect.js: 4.28.2\n',
    ],
    ['pnpm-lock.yaml', 'dependencies:\n  collect.js:\n    specifier: ^4.20.0\n    version: 4.28.2\n'],
    ['pnpm-lock.yaml', 'importers:\n  .:\n    devDependencies:\n      collect.js:\n        version: 4.28.2\n'],
    ['pnpm-lock.yaml', 'importers:\n  .: {}\npackages:\n  collect.js@4.28.2: {}\n  collect.js@4.36.1: {}\n'],
    ['bun.lock', '{ "packages": { "collect.js": ["collect.js@4.28.2", "", {}], }, }'],
  ])('reads %s (%#)', (name, text) => {
    expect(versionIn({ 'package.json': listing('^4.20.0'), [name]: text })).toBe(`4.28.2 lock-file ${name}`);
  });

  it('prefers what is installed', () => {
    const files = {
      'package.json': listing('^4.20.0'),
      'yarn.lock': 'collect.js@^4.20.0:\n  version "4.28.2"\n',
      'node_modules/collect.js/package.json': installed('4.34.3'),
    };
    expect(versionIn(files)).toBe('4.34.3 installed node_modules/collect.js/package.json');
  });

  it("prefers the declared package manager's lock file", () => {
    const files = {
      'package.json': listing('^4.20.0', { packageManager: 'yarn@1.22.22' }),
      'yarn.lock': 'collect.js@^4.20.0:\n  version "4.36.1"\n',
      'package-lock.json': json({ dependencies: { 'collect.js': { version: '4.20.0' } } }),
    };
    expect(versionIn(files)).toBe('4.36.1 lock-file yarn.lock');
  });

  it.each([
    ['^4.20.0', '4.20.0'],
    ['3.x || 4.x', '3.0.0'],
    ['4.36.1', '4.36.1'],
    ['npm:collect.js@~4.28.1', '4.28.1'],
    ['github:ecrmnn/collect.js#v4.12.0', '4.12.0'],
  ])('takes the oldest that %s allows, if the lock file is broken', (range, version) => {
    const files = { 'package.json': listing(range), 'package-lock.json': '<<<<<<< HEAD' };
    expect(versionIn(files)).toBe(`${version} range package.json`);
  });

  it.each(['*', '', 'latest', 'github:ecrmnn/collect.js', 'ecrmnn/collect.js#1234567', 'file:../collect'])(
    'assumes the latest for "%s"',
    (range) => {
      expect(versionIn({ 'package.json': listing(range) })).toBe('4.36.1 assumed');
    },
  );
});

describe('in a monorepo', () => {
  const PACKAGES = {
    'package.json': json({ private: true, workspaces: ['old', 'new'] }),
    'old/package.json': listing('^3.0.0'),
    'new/package.json': listing('^4.20.0'),
  };
  const importer = (version: string) => `    dependencies:\n      collect.js:\n        version: ${version}\n`;
  const INSTALLED = {
    'old/node_modules/collect.js/package.json': installed('3.1.0'),
    'node_modules/collect.js/package.json': installed('4.36.1'),
  };

  it.each([
    INSTALLED,
    {
      'package-lock.json': json({
        packages: {
          'node_modules/collect.js': { version: '4.36.1' },
          'old/node_modules/collect.js': { version: '3.1.0' },
        },
      }),
    },
    { 'yarn.lock': 'collect.js@^3.0.0:\n  version "3.1.0"\n\ncollect.js@^4.20.0:\n  version "4.36.1"\n' },
    { 'pnpm-lock.yaml': `importers:\n  old:\n${importer('3.1.0')}  new:\n${importer('4.36.1')}` },
  ] as Record<string, string>[])('each package has its own (%#)', (files) => {
    expect(versionIn({ ...PACKAGES, ...files }, 'old/src/a.js')).toMatch(/^3\.1\.0 /);
    expect(versionIn({ ...PACKAGES, ...files }, 'new/src/a.js')).toMatch(/^4\.36\.1 /);
  });

  it('takes a copy that is installed further up before a nearer lock file, as Node loads that', () => {
    const files = { ...PACKAGES, ...INSTALLED, 'new/yarn.lock': 'collect.js@^4.20.0:\n  version "4.20.0"\n' };
    expect(versionIn(files, 'new/a.js')).toMatch(/^4\.36\.1 installed/);
  });

  it('holds the sites that get an old version, directly or from another package, unless that is accepted', () => {
    const use = 'console.log(collect([1]).count());';
    const files = {
      ...PACKAGES,
      ...INSTALLED,
      'new/a.js': `import collect from 'collect.js';\n${use}`,
      'new/b.js': `import { collect } from '../old/lib.js';\n${use}`,
      'old/a.js': `import collect from 'collect.js';\n${use}`,
      'old/lib.js': "export { default as collect } from 'collect.js';",
    };
    const { sites } = migrateFiles(files, { collectJs: false });
    expect(sites.map(({ file, status, reasons }) => `${file} ${status} ${reasons}`)).toEqual([
      'new/a.js list ',
      'new/b.js kept old-version',
      'old/a.js kept old-version',
    ]);
    expect(sites[2].messages[0]).toContain('collect.js is 3.1.0');
    const accepted = migrateFiles(files, { collectJs: false, accept: 'old-version' });
    expect(accepted.sites.map(({ status }) => status)).toEqual(['list', 'list', 'list']);
  });
});

it.each([
  ['4.31.3', 'kept'],
  ['4.32.0', 'list'],
])('a site on %s is %s', (version, status) => {
  const files = {
    'package.json': listing(version),
    'a.js': "import collect from 'collect.js';\nconsole.log(collect([1]).count());",
  };
  expect(migrateFiles(files, { collectJs: false }).sites[0].status).toBe(status);
});
