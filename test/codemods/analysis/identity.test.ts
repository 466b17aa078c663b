import { expect, it } from 'vitest';
import { migrateFiles } from '../support/migrate-files';

const component = (body: string) => `
import collect from 'collect.js';
import { memo, useCallback, useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { useSelector } from 'react-redux';
import { computed, watch } from 'vue';
const paid = collect([1, 2]).filter((n) => n > 1);
const Rows = memo(({ rows }) => <p>{rows.length}</p>);
export function Orders() {
  ${body}
  return null;
}`;

const reasonsIn = (body: string) =>
  migrateFiles({ 'orders.jsx': component(body) }, { plain: true }).sites.map(({ status, reasons }) => [
    status,
    reasons,
  ]);

it.for([
  'const list = paid.all(); useEffect(() => {}, [list]);',
  'useMemo(() => 1, [paid.items]);',
  'useCallback(() => 1, [paid.all()]);',
  'const [, setRows] = useState([]); useEffect(() => setRows(paid.all()));',
  'useSelector(() => paid.all());',
  'useSyncExternalStore(() => () => {}, () => paid.all());',
  'const rows = <Rows rows={paid.all()} />;',
  'computed(() => paid.all());',
  'watch(() => paid.all(), () => {});',
])('even --plain keeps a site whose array a framework compares: %s', (body) => {
  expect(reasonsIn(body)).toEqual([['kept', ['shared-array']]]);
});

it('moves a site whose array is only read in a hook', () => {
  expect(reasonsIn('useMemo(() => paid.all().length, [paid]);')).toEqual([['list', []]]);
});
