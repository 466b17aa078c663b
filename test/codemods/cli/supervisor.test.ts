import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { tempProject, type TempProject } from '../support/temp-project';

const COMMAND = fileURLToPath(new URL('../../../dist/cli.cjs', import.meta.url));
const FILES = { 'a.js': "import collect from 'collect.js';\nconsole.log(collect([1, 2]).count());\n" };

async function run({ root }: TempProject, ...nodeFlags: string[]) {
  const command = spawn(process.execPath, [...nodeFlags, COMMAND, 'migrate', '.'], { cwd: root });
  const [stderr, [code, signal]] = await Promise.all([
    text(command.stderr),
    once(command, 'close'),
    text(command.stdout),
  ]);
  return { code, signal, stderr };
}

it('says in one sentence that memory ran out, and what to do', async () => {
  const rows = `export default [${'{a:1},'.repeat(60_000)}];`;
  const project = tempProject({ ...FILES, 'b.js': rows, 'c.js': rows, 'd.js': rows });
  expect(await run(project, '--max-old-space-size=40')).toEqual({
    code: 2,
    signal: null,
    stderr: expect.stringMatching(/^error: Memory ran out: .* NODE_OPTIONS=--max-old-space-size=\d+\.\n$/),
  });
});

it.each(['SIGTERM', 'SIGKILL'])('writes nothing after a %s to the process that the user started', async (signal) => {
  const files = {
    ...FILES,
    'kill.cjs': `if (process.send) process.kill(process.ppid, '${signal}');`,
  };
  const project = tempProject(files);
  expect(await run(project, '--require', './kill.cjs')).toMatchObject({ signal });
  expect(project.snapshot()).toEqual(files);
});
