// Builds dist/ unless it was built from the sources as they are now.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const STAMP = 'dist/.sources';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const inputs = [
  ...['package.json', 'package-lock.json', 'tsconfig.json', 'tsdown.config.ts'],
  ...['src', 'scripts'].flatMap((directory) =>
    readdirSync(directory, { recursive: true }).map((name) => join(directory, name)),
  ),
];
const hash = createHash('sha256');
for (const path of inputs.sort()) {
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) hash.update(path).update(readFileSync(path));
}
const sources = hash.digest('hex');

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== sources) {
  // The log goes to stderr, because `npm pack --json` runs this and its output must stay JSON.
  const { status } = spawnSync('npm run --silent build', { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(STAMP, sources);
}
