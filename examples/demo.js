// Migrates and lints a temporary copy of the bookshop with the built package.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const repository = fileURLToPath(new URL('..', import.meta.url));
const copy = realpathSync(mkdtempSync(join(tmpdir(), 'bookshop-')));
const env = { ...(process.stdout.isTTY && !process.env.NO_COLOR && { FORCE_COLOR: '1' }), ...process.env };

function install() {
  cpSync(join(repository, 'examples/bookshop'), copy, { recursive: true });
  for (const name of ['package.json', 'dist']) {
    cpSync(join(repository, name), join(copy, 'node_modules/list-collection', name), { recursive: true });
  }
  for (const name of ['collect.js', 'eslint', 'tsx', 'typescript', 'typescript-eslint']) {
    symlinkSync(join(repository, 'node_modules', name), join(copy, 'node_modules', name), 'junction');
  }
}

function run(bin, args, expectedStatus = 0) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [`node_modules/${bin}`, ...args], {
    cwd: copy,
    env,
    encoding: 'utf8',
  });
  if (status !== expectedStatus) throw new Error(`${bin} ended with ${status}:\n${stdout}${stderr}`);
  return stdout.replaceAll(join(copy, '/'), '').trim();
}

const show = (title, text) => console.log(`\n=== ${title}\n\n${text}`);
const runProgram = () => run('tsx/dist/cli.mjs', ['src/main.ts']);
const migrate = (flag) => run('list-collection/dist/cli.cjs', ['migrate', 'src', flag]);

try {
  install();
  const before = runProgram();
  show('The output before', before);
  show('list-collection migrate src --dry-run', migrate('--dry-run'));
  migrate('--force');
  show('eslint src, after the migration', run('eslint/bin/eslint.js', ['--config', 'lint.config.js', 'src'], 1));
  const after = runProgram();
  show('The output after', after);
  if (after !== before) throw new Error('The migration changed the output.');
  console.log('\nThe output is the same before and after.');
} finally {
  rmSync(copy, { recursive: true, force: true });
}
