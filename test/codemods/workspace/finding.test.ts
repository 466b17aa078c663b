import { symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { loadWorkspace } from '../../../src/codemods/workspace/load-workspace';
import { tempProject, type TempProject } from '../support/temp-project';

/** The documents' names, with a star on the writable ones. */
function listed(project: TempProject, paths: string[], cwd = '.') {
  const { documents } = loadWorkspace(paths, { cwd: project.path(cwd) });
  return documents.map(({ path, writable }) => path.slice(project.root.length + 1) + (writable ? '*' : ''));
}

describe('the documents', () => {
  it('are the whole package, of which the given paths are writable', () => {
    const project = tempProject({
      'app/package.json': '{"name":"app"}',
      'app/src/package.json': '{"type":"module"}',
      'app/src/a.ts': '',
      'app/src-old/b.js': '',
      'app/types.d.ts': '',
      'app/notes.md': '',
      'other/c.js': '',
    });
    expect(listed(project, ['app/src'])).toEqual(['app/src/a.ts*', 'app/src-old/b.js', 'app/types.d.ts']);
    expect(listed(project, ['b.js', './b.js'], 'app/src-old')).toEqual([
      'app/src/a.ts',
      'app/src-old/b.js*',
      'app/types.d.ts',
    ]);
  });

  it('include the other packages of a monorepo that import the given one', () => {
    const project = tempProject({
      'package.json': '{"workspaces":["packages/*"]}',
      'packages/a/package.json': '{"name":"a"}',
      'packages/a/a.js': '',
      'packages/b/b.js': "import 'a/a.js';",
    });
    expect(listed(project, ['packages/a'])).toEqual(['packages/a/a.js*', 'packages/b/b.js']);
  });

  it('are the working directory where nothing marks a project', () => {
    expect(listed(tempProject({ 'src/a.js': '', 'test/b.js': '' }), ['src'])).toEqual(['src/a.js*', 'test/b.js']);
  });

  it('leave out what git ignores, at any level, and what is installed', () => {
    const project = tempProject({
      '.git/info/exclude': 'local.js',
      '.gitignore': '\uFEFF*.gen.js\r\n/app/dist/\r\n',
      'app/package.json': '{"name":"app"}',
      'app/local.js': '',
      'app/dist/a.js': '',
      'app/node_modules/b/index.js': '',
      'app/c.gen.js': '',
      'app/src/.gitignore': '!kept.gen.js',
      'app/src/kept.gen.js': '',
      'app/src/dist/d.js': '',
    });
    expect(listed(project, ['app'])).toEqual(['app/src/dist/d.js*', 'app/src/kept.gen.js*']);
    expect(loadWorkspace(['app/dist/a.js'], { cwd: project.root }).skipped).toMatchObject([
      { path: project.path('app/dist/a.js'), reason: expect.stringContaining('ignored'), needed: false },
    ]);
  });

  it('can be a package inside node_modules, if that is named', () => {
    const project = tempProject({
      'package.json': '{}',
      'a.js': '',
      'node_modules/b/package.json': '{}',
      'node_modules/b/src/b.js': '',
    });
    expect(listed(project, ['node_modules/b/src'])).toEqual(['node_modules/b/src/b.js*']);
  });

  it('are never reached through a symbolic link', () => {
    const project = tempProject({ 'package.json': '{}', 'src/a.js': '', 'shared/b.js': '' });
    const outside = tempProject({ 'c.js': '' });
    symlinkSync(project.path('shared'), project.path('src/shared'));
    symlinkSync(outside.path('c.js'), project.path('src/c.js'));
    symlinkSync(project.path('src'), project.path('src/loop'));
    symlinkSync('missing.js', project.path('src/dangling.js'));
    expect(listed(project, ['src'])).toEqual(['shared/b.js', 'src/a.js*']);

    const workspace = loadWorkspace(['src'], { cwd: project.root });
    expect(workspace.resolve('./shared/b', workspace.documents[1])).toBe(workspace.documents[0]);
  });
});

it('refuses a path that is missing or is no source', () => {
  const { root: cwd } = tempProject({ 'notes.md': '' });
  expect(() => loadWorkspace(['nope'], { cwd })).toThrow('nope: no such file or directory');
  expect(() => loadWorkspace([''], { cwd })).toThrow('no such file or directory');
  expect(() => loadWorkspace(['notes.md'], { cwd })).toThrow('notes.md is not a source file');
});
