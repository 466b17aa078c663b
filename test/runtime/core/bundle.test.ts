import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';

const { outputFiles, metafile } = buildSync({
  stdin: {
    contents: "export { ListCollection } from './index';",
    resolveDir: fileURLToPath(new URL('../../../src', import.meta.url)),
  },
  bundle: true,
  minify: true,
  format: 'esm',
  platform: 'browser',
  target: 'es2022',
  write: false,
  metafile: true,
});

it('leaves out the other systems', () => {
  const [{ inputs }] = Object.values(metafile.outputs);
  const included = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  expect(included).toContain('src/runtime/list-collection.ts');
  expect(included.filter((path) => /\/(option|immutable|fluent|views)\//.test(path))).toEqual([]);
});

it('makes no code from text, which a content security policy would refuse', () => {
  expect(outputFiles[0].text).not.toMatch(/\beval\(|\bFunction\(/);
});
