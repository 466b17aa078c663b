import { fileURLToPath } from 'node:url';
import ts from 'typescript-4';
import { expect, it } from 'vitest';

const FILE = fileURLToPath(new URL('use.ts', import.meta.url)).replaceAll('\\', '/');

const USE = `
  import { collect, Collection, LazyCollection, ListCollection, listOf, Option } from '../../dist/index.cjs';
  interface Order { id: number; status: 'new' | 'paid'; cents: bigint; user?: { name: string } }
  declare const orders: Order[], anything: unknown;
  class Orders extends ListCollection<Order> {
    paid(): this { return this.where('status', 'paid'); }
  }
  export const paid: Orders = Orders.make(orders).paid().whereIn('id', [anything]).where('id', '>', anything);
  export const names: (string | null)[] = listOf(orders).sortBy(['status', ['id', 'desc']]).pluck('user.name').all();
  export const total: bigint = listOf(orders).sum('cents');
  export const counts: Record<string, number> = collect(orders).countBy('status').toObject();
  export const none: Collection<string, number> = collect();
  export const widened: Collection<number, Order> = listOf(orders);
  export const ids: Promise<ListCollection<number>> = listOf(orders).mapAsync(async (order) => order.id);
  export const last: number | null = LazyCollection.make(orders).filter((order) => order.id > 1).max('id');
  export const id: number = Option.fromValue(last).getOrElse(0);
  export const byId = <T extends { id: number }>(rows: T[]): Collection<number, T> => collect(rows).keyBy('id');
  export const grouped = <T, K extends string>(rows: T[], by: (row: T) => K): Collection<K, Collection<number, T>> =>
    collect(rows).groupBy(by);
  // @ts-expect-error a list blocks it
  listOf(orders).groupBy('status');
  // @ts-expect-error a misspelt path
  listOf(orders).pluck('user.nmae');`;

it('has types that pass under TypeScript 4.9, the oldest that the manual names, without skipLibCheck', () => {
  const options = {
    strict: true,
    types: [],
    lib: ['lib.es2020.d.ts'],
    target: ts.ScriptTarget.ES2020,
    moduleResolution: ts.ModuleResolutionKind.NodeJs,
    skipDefaultLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => (path === FILE ? USE : readFile(path));
  expect(ts.versionMajorMinor).toBe('4.9');
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(ts.createProgram([FILE], options, host)), host)).toBe('');
});
