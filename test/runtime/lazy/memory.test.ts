import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';

const program = `
  import { LazyCollection } from './index';
  const readings = LazyCollection.make(function* () {
    for (let id = 0; id < 10_000_000; id++) yield { id, level: id % 4 };
  });
  const total = readings.where('level', '>', 0).pluck('level').chunk(1000).map((chunk) => chunk.sum()).sum();
  console.log(total, LazyCollection.times(10_000_000).last());
`;

it('runs a chain over ten million items under a 64 MB heap', () => {
  const resolveDir = fileURLToPath(new URL('../../../src', import.meta.url));
  const [bundle] = buildSync({
    stdin: { contents: program, resolveDir },
    bundle: true,
    write: false,
    target: 'es2022',
  }).outputFiles;
  const output = execFileSync(process.execPath, ['--max-old-space-size=64'], {
    input: bundle.text,
    encoding: 'utf8',
    env: { NO_COLOR: '1' },
  });
  expect(output.trim()).toBe('15000000 10000000');
});
