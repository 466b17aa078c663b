import { expect, it } from 'vitest';
import { refuseDirtyTree } from '../../../src/codemods/write/dirty-tree';
import { tempProject } from '../support/temp-project';

const FILES = { 'src/a.js': '', 'README.md': '', '.gitignore': '*.log' };

it('lets a clean tree pass, and a directory outside git', () => {
  const project = tempProject(FILES);
  expect(() => refuseDirtyTree([project.path('src/a.js')])).not.toThrow();
  project.commit().write({ 'debug.log': '', 'out/report.json': '{}' });
  expect(() => refuseDirtyTree([project.path('src/a.js')], project.path('out/report.json'))).not.toThrow();
});

it.each(['README.md', 'src/new file.js'])('refuses when %s is uncommitted, naming it and the ways on', (name) => {
  const project = tempProject(FILES)
    .commit()
    .write({ [name]: 'edited' });
  expect(() => refuseDirtyTree([project.path('src/a.js')])).toThrow(new RegExp(`  ${name}\n.*--dry-run.*--force`));
});

it('refuses when git cannot tell', () => {
  const project = tempProject({ ...FILES, '.git': 'gitdir: gone' });
  expect(() => refuseDirtyTree([project.path('src/a.js')])).toThrow(/Cannot tell[^]*--force/);
});
