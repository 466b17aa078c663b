import fs from 'node:fs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { loadWorkspace } from '../../../src/codemods/workspace/load-workspace';
import { writeFiles } from '../../../src/codemods/write/write-files';
import { tempProject, type Files } from '../support/temp-project';

const THREE = { 'a.js': 'old(1);', 'b.js': 'old(2);', 'c.js': 'old(3);' };
const RENEWED = { 'a.js': 'renewed(1);', 'b.js': 'renewed(2);', 'c.js': 'renewed(3);' };

function planned(files: Files) {
  const project = tempProject(files);
  const { documents } = loadWorkspace(['.'], { cwd: project.root });
  return {
    project,
    rewrites: documents.map((document) => ({ document, text: document.text.replace('old', 'renewed') })),
  };
}

/** Runs `action` just before the given calls of a function of `fs`, counted from 1. */
function before(name: 'renameSync' | 'fsyncSync' | 'accessSync' | 'linkSync', calls: number[], action: () => void) {
  const original = fs[name] as (...args: unknown[]) => void;
  let count = 0;
  vi.spyOn(fs, name).mockImplementation((...args: unknown[]) => {
    if (calls.includes(++count)) action();
    original(...args);
  });
}

const failWith = (code: string) => () => {
  throw Object.assign(new Error(code), { code });
};

afterEach(() => void vi.restoreAllMocks());

it('keeps encodings and modes, and leaves nothing else behind', async () => {
  const { project, rewrites } = planned({
    'bom.js': '\uFEFFold();\r\n',
    'latin.js': Buffer.from('old("\xE9\x80");', 'latin1'),
    'wide.js': Buffer.from('\uFEFFold("é");', 'utf16le'),
    [`${'long'.repeat(62)}.js`]: 'old();',
  });
  fs.chmodSync(project.path('bom.js'), 0o751);
  await writeFiles(rewrites);
  expect(project.snapshot()).toEqual({
    'bom.js': '\xEF\xBB\xBFrenewed();\r\n',
    'latin.js': 'renewed("\xE9\x80");',
    'wide.js': Buffer.from('\uFEFFrenewed("é");', 'utf16le').toString('latin1'),
    [`${'long'.repeat(62)}.js`]: 'renewed();',
  });
  expect(fs.statSync(project.path('bom.js')).mode & 0o777).toBe(0o751);
});

describe('changes no file', () => {
  it.each([
    ['the disk is full', 'fsyncSync', 'ENOSPC', 'no space left on the device'],
    ['one is read-only', 'accessSync', 'EACCES', 'permission denied'],
    ['the last rename fails', 'renameSync', 'EPERM', 'operation not permitted'],
  ] as const)('when %s', async (_, call, code, cause) => {
    const { project, rewrites } = planned(THREE);
    before(call, [3], failWith(code));
    await expect(writeFiles(rewrites)).rejects.toThrow(
      `Cannot write ${project.path('c.js')}: ${cause}. No file was changed.`,
    );
    expect(project.snapshot()).toEqual(THREE);
  });

  it('when a rename fails on a file system without hard links', async () => {
    const { project, rewrites } = planned(THREE);
    before('linkSync', [1, 2, 3], failWith('EPERM'));
    before('renameSync', [3], failWith('EPERM'));
    await expect(writeFiles(rewrites)).rejects.toThrow('No file was changed');
    expect(project.snapshot()).toEqual(THREE);
  });

  it('when one was edited after it was read, however late', async () => {
    const { project, rewrites } = planned(THREE);
    before('fsyncSync', [3], () => project.write({ 'a.js': 'mine(1);' }));
    await expect(writeFiles(rewrites)).rejects.toThrow('a.js: it has changed since it was read');
    expect(project.snapshot()).toEqual({ ...THREE, 'a.js': 'mine(1);' });
  });

  it('when one has become a symbolic link', async () => {
    const { project, rewrites } = planned(THREE);
    fs.renameSync(project.path('b.js'), project.path('target.js'));
    fs.symlinkSync('target.js', project.path('b.js'));
    await expect(writeFiles(rewrites)).rejects.toThrow('symbolic link');
    expect([project.read('a.js'), project.read('target.js')]).toEqual(['old(1);', 'old(2);']);
  });

  it.each(['SIGINT', 'SIGTERM'] as const)('on %s during the preparation', async (signal) => {
    const { project, rewrites } = planned(THREE);
    const listeners = process.listeners(signal);
    before('fsyncSync', [2], () => process.listeners(signal).at(-1)!(signal));
    await expect(writeFiles(rewrites)).rejects.toMatchObject({ signal });
    expect(project.snapshot()).toEqual(THREE);
    expect(process.listeners(signal)).toEqual(listeners);
  });
});

it('finishes when a signal arrives between two renames', async () => {
  const { project, rewrites } = planned(THREE);
  before('renameSync', [2], () => process.kill(process.pid, 'SIGINT'));
  await writeFiles(rewrites);
  expect(project.snapshot()).toEqual(RENEWED);
});

it('keeps the original, and says where, if even the rollback fails', async () => {
  const { project, rewrites } = planned(THREE);
  before('renameSync', [2, 3], failWith('EROFS'));
  const message = await writeFiles(rewrites).catch(String);
  const backup = /a\.js could not be restored; its original is (.*)\.$/.exec(message!)![1];
  expect(fs.readFileSync(backup, 'utf8')).toBe(THREE['a.js']);
  expect(project.read('b.js')).toBe(THREE['b.js']);
});
