import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const FILES_PER_FEATURE = 4;
/** One feature in this many uses collect.js, in two of its files. Real projects use it in fewer. */
const USING_ONE_IN = 5;

const model = (n) => `export interface Order${n} {
  id: number;
  customer: { name: string; city: string };
  status: 'open' | 'paid' | 'void';
  total: number;
  tags: string[];
  note?: string;
}

export function parseOrder${n}(text: string): Order${n} {
  const [id, name, city, total] = text.split(',');
  return { id: Number(id), customer: { name, city }, status: 'open', total: Number(total), tags: [] };
}
`;

const store = (n) => `import { parseOrder${n}, type Order${n} } from './model';

export class Store${n} {
  private readonly orders = new Map<number, Order${n}>();

  load(lines: readonly string[]): this {
    for (const order of lines.map(parseOrder${n})) this.orders.set(order.id, order);
    return this;
  }

  async update(id: number, change: Partial<Order${n}>): Promise<Order${n} | undefined> {
    const order = this.orders.get(id);
    if (order) this.orders.set(id, { ...order, ...(await Promise.resolve(change)) });
    return order;
  }

  list(): Order${n}[] {
    return [...this.orders.values()];
  }
}
`;

const queriesWithCollectJs = (n) => `import collect, { Collection } from 'collect.js';
import type { Order${n} } from './model';

export function open${n}(orders: Order${n}[]): Collection<Order${n}> {
  return collect(orders).where('status', 'open').sortByDesc('total');
}

export function cities${n}(orders: Order${n}[]): string[] {
  return collect(orders).pluck('customer.city').unique().toArray();
}

export function revenue${n}(orders: Order${n}[]): number {
  return Number(collect(orders).sum('total'));
}
`;

const plainQueries = (n) => `import type { Order${n} } from './model';

export function open${n}(orders: Order${n}[]): Order${n}[] {
  return orders.filter((order) => order.status === 'open').sort((a, b) => b.total - a.total);
}

export function cities${n}(orders: Order${n}[]): string[] {
  return [...new Set(orders.map((order) => order.customer.city))];
}

export function revenue${n}(orders: Order${n}[]): number {
  return orders.reduce((sum, order) => sum + order.total, 0);
}
`;

const report = (
  n,
  usesCollectJs,
) => `${n % 10 ? `import { report${n - 1} } from '../feature${n - 1}/report';\n` : ''}import { cities${n}, open${n}, revenue${n} } from './queries';
import { Store${n} } from './store';

export function report${n}(lines: string[]): string {
  const orders = new Store${n}().load(lines).list();
  const names = open${n}(orders)${usesCollectJs ? '.unique().take(3)' : '.slice(0, 3)'}.map((order) => order.customer.name)${usesCollectJs ? '.all()' : ''};
  return [names.join(), cities${n}(orders).join(), revenue${n}(orders).toFixed(2)${n % 10 ? `, report${n - 1}(lines)` : ''}].join('\\n');
}
`;

const COMPILER_OPTIONS = {
  strict: true,
  skipLibCheck: true,
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  types: [],
};

function write(root, path, content) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), typeof content === 'string' ? content : JSON.stringify(content));
}

function installCollectJs(root) {
  const collectJs = fileURLToPath(new URL('../../node_modules/collect.js', import.meta.url));
  cpSync(collectJs, join(root, 'node_modules/collect.js'), { recursive: true });
}

function writePackage(root, name, files) {
  write(root, 'tsconfig.json', { compilerOptions: COMPILER_OPTIONS, include: ['src'] });
  write(root, 'package.json', { name, private: true, type: 'module', dependencies: { 'collect.js': '4' } });
  for (let n = 0; n < files / FILES_PER_FEATURE; n++) {
    const usesCollectJs = n % USING_ONE_IN === 0;
    write(root, `src/feature${n}/model.ts`, model(n));
    write(root, `src/feature${n}/store.ts`, store(n));
    write(root, `src/feature${n}/queries.ts`, usesCollectJs ? queriesWithCollectJs(n) : plainQueries(n));
    write(root, `src/feature${n}/report.ts`, report(n, usesCollectJs));
  }
}

/** Writes a strict TypeScript project of about this many files, with collect.js installed. */
export function generateProject(root, files) {
  installCollectJs(root);
  writePackage(root, 'app', files);
}

/** Writes a workspace of such projects, `packages/p0` and on. All of them import one more package, and none another. */
export function generateWorkspace(root, packages, filesInEach) {
  installCollectJs(root);
  write(root, 'package.json', { private: true, workspaces: ['packages/*'] });
  write(root, 'packages/shared/package.json', { name: '@acme/shared', private: true, main: 'index.ts' });
  write(root, 'packages/shared/index.ts', 'export const log = (text: string): void => console.log(text);\n');
  for (let n = 0; n < packages; n++) {
    const directory = join(root, `packages/p${n}`);
    writePackage(directory, `@acme/p${n}`, filesInEach);
    write(directory, 'src/main.ts', "import { log } from '@acme/shared';\n\nlog('ready');\n");
  }
}
