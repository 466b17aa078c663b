import { expect, it } from 'vitest';
import { migrateFiles } from '../codemods/support/migrate-files';

const START = `import { collect } from 'list-collection';
import { useEffect, useState } from 'react';
import { computed, shallowRef } from 'vue';
const rows = collect([1, 2]);
`;

const WATCHED = [
  'const [own, setOwn] = useState(collect([1])); setOwn(own.each((n) => n).values()); own.count();',
  'const own = shallowRef(collect([1])); own.value = own.value.values(); own.value.count();',
  'const own = computed(() => rows.values()); own.value.count();',
  'const copy = rows.values(); useEffect(() => void copy.count(), [copy]);',
  'let own = collect([1]); own = own.values(); own.count();',
  'const view = { rows }; view.rows = rows.values().each((n) => n); view.rows.count();',
];

const ONLY_READ = [
  'const copy = rows.values(); console.log(copy.count());',
  'console.log(JSON.stringify(rows.values()));',
  'for (const n of rows.values()) console.log(n);',
  'const own = shallowRef(collect([1])); own.value = own.value.map((n) => n + 1).values(); own.value.count();',
];

const programs = [...WATCHED, ...ONLY_READ];
const { files } = migrateFiles(Object.fromEntries(programs.map((code, at) => [`case-${at}.js`, START + code])));
const migrated = (code: string) => files[`case-${programs.indexOf(code)}.js`];

it.each(WATCHED)('keeps a copy that other code may compare: %s', (code) => {
  expect(migrated(code)).toContain('.values()');
});

it.each(ONLY_READ)('removes a copy that nothing can tell from its list: %s', (code) => {
  expect(migrated(code)).not.toContain('.values()');
});
