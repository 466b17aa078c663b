import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { migrateFiles, type Files } from '../support/migrate-files';
import { render, type Framework } from './render';

/**
 * A sample starts with `//// framework flags: title`, and each of its files with `-- name`. With `accept` every
 * difference is accepted, and `plain` is the plain style. It must leave collect.js, unless it is `kept`.
 */
function readSamples(name: string) {
  const blocks = readFileSync(new URL(`${name}.txt`, import.meta.url), 'utf8').split(/^\/\/\/\/ /m);
  return blocks.slice(1).map((block) => {
    const [heading, ...parts] = block.split(/^-- (.+)\n/m);
    const [framework, ...flags] = heading.split(':')[0].split(' ');
    const files: Files = Object.fromEntries(parts.flatMap((part, at) => (at % 2 ? [] : [[part, parts[at + 1]]])));
    return { heading: heading.trim(), framework: framework as Framework, flags, files };
  });
}

describe.each(['script-setup', 'options', 'providers', 'svelte'])('%s', (name) => {
  const samples = readSamples(name);
  const results: string[] = [];

  for (const { heading, framework, flags, files } of samples)
    it(heading, async () => {
      const manifest = JSON.stringify({ private: true, dependencies: { vue: `^${framework.replace('vue-', '')}` } });
      const migrate = (given: Files) =>
        migrateFiles(
          { 'package.json': manifest, ...given },
          { accept: flags.includes('accept') ? 'all' : undefined, plain: flags.includes('plain') },
        );
      const after = migrate(files);
      const shown = await render(files, framework);
      const changed = Object.keys(files).filter((file) => after.files[file] !== files[file]);
      const reasons = after.sites.flatMap(({ status, messages }) => (status === 'kept' ? messages : []));
      results.push(
        [
          `//// ${heading}\n`,
          ...changed.map((file) => `-- ${file}\n${after.files[file]}`),
          ...[...new Set(reasons)].map((reason) => `kept: ${reason}\n`),
          `shows: ${shown.replace(/\s+/g, ' ')}\n`,
        ].join(''),
      );

      expect(await render(after.files, framework)).toBe(shown);
      expect(after.stillUsingCollectJs.length > 0, reasons.join('\n')).toBe(flags.includes('kept'));
      if (changed.length > 0) expect(migrate(after.files).files).toEqual(after.files);
    });

  it('gives the stored results', () => expect(results.join('\n')).toMatchFileSnapshot(`${name}.results.txt`));
});
