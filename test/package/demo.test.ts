import { execFileSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { expect, it } from 'vitest';

it('the demo shows a diff, a kept site, a lint finding, and the same output before and after', () => {
  const output = stripVTControlCharacters(execFileSync(process.execPath, ['examples/demo.js'], { encoding: 'utf8' }));
  const [, before, migration, lint, after] = output.split(/^=== .*\n/m);

  expect(before).toContain('Bargains:    The Ninth Kiln; Low Water');
  expect(after).toContain(before.trim());
  expect(migration).toMatch(
    /^-import collect, .* from 'collect\.js';\n\+import .*ListCollection.* from 'list-collection';$/m,
  );
  expect(migration).toMatch(/^\+\+\+ b\/src\/stock\.ts$/m);
  expect(migration).toMatch(/median-order .*\n +src\/accounts\.ts:10:25 .*\?\n +10 \| return collect/);
  expect(lint).toContain('list-collection/no-key-gaps');
});
