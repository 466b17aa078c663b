import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { spawn } from '@lydell/node-pty';
import { expect, it, onTestFinished } from 'vitest';
import { tempProject, type TempProject } from '../support/temp-project';

const COMMAND = fileURLToPath(new URL('../../../dist/cli.cjs', import.meta.url));
const KEPT = "import collect from 'collect.js';\nconsole.log(collect([9, 1, 5]).median());\n";
const FILES = { 'package.json': '{ "private": true }', 'a.js': KEPT, 'b.js': KEPT, 'c.js': KEPT, 'd.js': KEPT };
/** Each prompt starts by hiding the cursor. */
const PROMPT_START = '\u001B[?25l';
const [ENTER, CONTROL_C, CONTROL_D] = ['\r', '\u0003', '\u0004'];

/** Runs the built command in a pseudo-terminal, and presses the next key whenever a prompt appears. */
function runInTerminal(project: TempProject, keys: string[], ...flags: string[]) {
  const terminal = spawn(process.execPath, [COMMAND, 'migrate', '.', '--interactive', ...flags], {
    cwd: project.root,
    cols: 120,
    rows: 50,
    env: { PATH: process.env.PATH, TERM: 'xterm' },
  });
  let output = '';
  let hasEnded = false;
  const filesAtPrompts: Record<string, string>[] = [];
  onTestFinished(() => void (hasEnded || terminal.kill()));
  terminal.onData((data) => {
    output += data;
    if (output.split(PROMPT_START).length - 1 <= filesAtPrompts.length) return;
    terminal.write(keys[filesAtPrompts.length] ?? CONTROL_C);
    filesAtPrompts.push(project.snapshot());
  });
  return new Promise<{ code: number; screen: string; filesAtPrompts: Record<string, string>[] }>((resolve) => {
    terminal.onExit(({ exitCode }) => {
      hasEnded = true;
      resolve({ code: exitCode, screen: stripVTControlCharacters(output).replaceAll('\r\n', '\n'), filesAtPrompts });
    });
  });
}

const movedFiles = (project: TempProject) =>
  Object.keys(FILES).filter((name) => project.read(name).includes('list-collection'));

it('shows the diff and what it assumes, and writes once, at the end', async () => {
  const project = tempProject(FILES).commit();
  const { code, screen, filesAtPrompts } = await runInTerminal(project, ['y', ENTER, 'n', 'a']);
  expect(code).toBe(0);
  expect(screen).toMatch(
    /Site 1 of 4: a\.js:2:13\n\n--- a\/a\.js\n[^]*?\n\+console\.log\(.*\n\nThe move assumes:\n +median-order: .*\n +a\.js:2:32 +The code does not rely/,
  );
  expect(filesAtPrompts).toEqual([FILES, FILES, FILES, FILES]);
  expect(movedFiles(project)).toEqual(['a.js', 'c.js', 'd.js']);
  expect(screen).toContain('3 files changed.');
});

it('keeps the answers on quitting', async () => {
  const project = tempProject(FILES);
  expect((await runInTerminal(project, ['y', 'q'])).code).toBe(0);
  expect(movedFiles(project)).toEqual(['a.js']);
});

it.each([CONTROL_C, CONTROL_D])('writes nothing on %j', async (key) => {
  const project = tempProject(FILES);
  const { code, screen } = await runInTerminal(project, ['y', key]);
  expect([code, project.snapshot()]).toEqual([130, FILES]);
  expect(screen).toContain('No file was changed.');
});

it('refuses a dirty tree before the first question, unless it is a dry run', async () => {
  const project = tempProject(FILES).commit().write({ 'notes.txt': '' });
  expect(await runInTerminal(project, [])).toMatchObject({ code: 2, filesAtPrompts: [] });
  expect((await runInTerminal(project, ['a'], '--dry-run')).screen).toContain('4 files would change');
  expect(movedFiles(project)).toEqual([]);
});
