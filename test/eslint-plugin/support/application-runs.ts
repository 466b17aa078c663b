// Runs all the code in each file of the example application, and notes what it answers, stores, sends and shows.
import { setImmediate } from 'node:timers/promises';
import * as runtime from 'list-collection';
import * as jsxRuntime from 'react/jsx-runtime';
// @ts-expect-error Svelte gives no types for what its compiled components import.
import * as svelteServer from 'svelte/internal/server';
import { render as renderSvelte } from 'svelte/server';
import * as vue from 'vue';
import { renderToString } from 'vue/server-renderer';
import { loaderWith, textOf } from './application-modules';

export type Results = Map<string, string>;
type Handler = (...args: any[]) => unknown;

/** JSON, with each user, order and product as one word. */
function show(value: unknown): string {
  const json = typeof value === 'string' ? value : (JSON.stringify(value) ?? 'undefined');
  return json
    .replaceAll(/\\"|&quot;/g, '"')
    .replaceAll(/\{"id":\d+,"name":"(\w+)","role".*?\}\}/g, '$1')
    .replaceAll(/\{"id":(\d+),"userId".*?\]\}/g, 'order$1')
    .replaceAll(/\{"id":\d+,"sku":"(\w+)".*?\}/g, '$1')
    .replaceAll('"', '');
}

/** One run of one file, with stand-ins for the server, the network and the browser. */
class Run {
  readonly results: Results = new Map();
  readonly routes = new Map<string, Handler>();
  readonly load: (file: string) => any;
  private readonly logged: string[] = [];
  private readonly states: unknown[] = [];
  private nextState = 0;

  readonly app = Object.fromEntries(
    ['get', 'post'].map((verb) => [verb, (path: string, handler: Handler) => this.routes.set(path, handler)]),
  );

  constructor(
    readonly file: string,
    text: string,
  ) {
    const post = (url: string, body: unknown) => this.note(`POST ${url}`, body);
    const packages = {
      'list-collection': runtime,
      'react/jsx-runtime': jsxRuntime,
      'svelte/internal/server': svelteServer,
      vue,
      express: () => this.app,
      axios: { create: () => ({ post }) },
      '@inertiajs/vue3': { router: { post } },
      react: { useMemo: (compute: Handler) => compute(), useState: (first: unknown) => this.useState(first) },
    };
    const globals = {
      console: { log: (value: unknown) => this.logged.push(show(value)) },
      localStorage: { setItem: (key: string, value: string) => this.note(`stored ${key}`, value) },
      fetch: (url: string, { body }: { body: string }) => post(url, body),
    };
    this.load = loaderWith({ [file]: text }, { packages, globals });
  }

  /** Notes an object field by field, so that a change shows where it is. A name that is used again gets a `+`. */
  note(name: string, value: unknown): void {
    const isRecord = value?.constructor === Object && Object.keys(value).every((key) => /^(?!id$)\D/.test(key));
    if (isRecord) Object.entries(value).forEach(([key, each]) => this.note(`${name} ${key}`, each));
    else if (this.results.has(name)) this.note(`${name}+`, value);
    else this.results.set(name, show(value));
  }

  noteEach(name: string, values: readonly unknown[]): void {
    values.forEach((value, at) => this.note(`${name}[${at}]`, value));
  }

  async noteLog(name: string): Promise<void> {
    await setImmediate();
    this.note(`${name} log`, this.logged.splice(0).join());
  }

  response(name: string): object {
    const send = (body: unknown) => this.note(name, body);
    const response = { status: () => response, json: send, send, render: () => {} };
    return response;
  }

  /** Calls a handler with no query, and with each one that its code asks for. */
  async request(name: string, handler: Handler, code = String(handler)): Promise<void> {
    const { orders } = this.load('shop.ts');
    for (const flag of ['', ...new Set(code.match(/(?<=query\.)\w+/g))]) {
      const query = flag ? { [flag]: 'tea,tea,jam', ...(flag === 'early' && { open: '1' }) } : {};
      const params = { id: this.file.endsWith('.js') ? '2' : '9' };
      await handler({ query, params, body: orders }, this.response(flag ? `${name}?${flag}` : name));
    }
  }

  database(): object {
    const products = async () => this.load('scripts/stock.js').products;
    return { products, product: { findMany: products } };
  }

  async renderVue(component: vue.Component, props: Record<string, unknown>): Promise<Handler[]> {
    const handlers: Handler[] = [];
    const app = vue.createSSRApp(component, props);
    const table: vue.FunctionalComponent<Record<string, unknown>> = ({ rows, lines }) => show(rows ?? lines);
    table.inheritAttrs = false;
    app.component('user-table', table).component('cart-lines', table);
    app.component('user-source', (_props: object, { slots }: vue.SetupContext) =>
      slots.default!({ active: runtime.listOf(1) }),
    );
    app.config.warnHandler = () => {};
    app.config.throwUnhandledErrorInProduction = true;
    app.mixin({
      created(this: any) {
        if (this.submit) handlers.push(() => this.drop(0), this.submit);
        const { render } = this.$;
        if (!render || this.$parent) return;
        this.$.render = (...args: unknown[]) => {
          const tree = render(...args);
          handlers.push(...handlersIn(tree.children));
          return tree;
        };
      },
    });
    this.noteMarkup(await renderToString(app));
    return handlers;
  }

  noteMarkup(html: string): void {
    const texts = html.replaceAll('<p></p>', '<p>nothing</p>').split(/<.*?>/);
    this.noteEach(
      'shown',
      texts.filter((text) => text.trim()),
    );
  }

  renderReact(component: Handler, props: object): any {
    this.nextState = 0;
    return component(props);
  }

  private useState(first: unknown): unknown[] {
    const at = this.nextState++;
    const resolve = (value: unknown) => (typeof value === 'function' ? value(this.states[at]) : value);
    return [(this.states[at] ??= resolve(first)), (value: unknown) => (this.states[at] = resolve(value))];
  }
}

function handlersIn(nodes: readonly vue.VNode[]): Handler[] {
  return nodes.flatMap(({ props }) =>
    Object.entries(props ?? {}).flatMap(([name, value]) => (/^on/.test(name) ? value : [])),
  );
}

const RUNS: Record<string, (run: Run, module: any, shop: any) => Promise<void>> = {
  async 'server/routes.ts'(run, { search, sorted, UserController, GET, announce }) {
    for (const [path, handler] of run.routes) await run.request(path, handler);
    await run.request('search', search);
    await run.request('sorted', sorted);
    const controller = new UserController(new (run.load('server/users.ts').UserService)());
    await run.request('index', controller.index.bind(controller), String(controller.index));
    for (const isLater of [true, false]) run.note('GET', await GET(isLater).text());
    announce(run.response('announce'), new Map());
  },
  async 'server/jobs.ts'(run, { ship, segments, lookUps, leaderboard, Basket, tidy }, { orders, users }) {
    run.note('ship', await ship());
    await run.noteLog('ship');
    run.noteEach('segments', segments(orders, 'admin'));
    run.noteEach('lookUps', lookUps());
    run.noteEach('leaderboard', leaderboard(orders, ['a', '', 'b', 'c']));
    const basket = new Basket();
    orders.slice(0, 2).forEach((order: object, at: number) => basket.add(order, at));
    basket.remove(1);
    run.note('basket', basket.toJSON());
    basket.prune();
    run.note('tidy', tidy([...users]));
    await run.noteLog('tidy');
  },
  async 'server/catalogue.ts'(run, { people, selections, checks, seating }, { users }) {
    await run.request('people', people);
    run.noteEach('selections', selections());
    run.noteEach('checks', checks());
    run.noteEach('seating', seating({ slotId: 1 }, users[0]));
  },
  async 'scripts/routes.js'(run, { register, summarise }) {
    const context = { state: {}, body: undefined };
    let middleware!: Handler;
    register({ ...run.app, use: (handler: Handler) => (middleware = handler) }, run.database(), { put() {} });
    for (const [path, handler] of run.routes) await run.request(path, handler);
    await middleware(context);
    run.note('ctx.body', context.body);
    run.noteEach('summarise', await Promise.all(await summarise(run.load('scripts/stock.js').products[1])));
  },
  async 'scripts/catalogue.js'(run, { catalogue, stocktake }) {
    await run.request('catalogue', (req, res) => catalogue(req, res, run.database()), String(catalogue));
    run.noteEach('stocktake', stocktake({ slotId: 1 }));
  },
  async 'scripts/Cart.vue'(run, { default: options, render }) {
    const props = { lines: [{ quantity: 0 }, { quantity: 2 }], totals: { net: 2, tax: 0 } };
    for (const handler of await run.renderVue({ ...options, render }, props)) handler();
  },
  async 'scripts/Shelf.svelte'(run, { default: component }) {
    const onready = (handlers: Record<string, Handler>) => Object.values(handlers).forEach((handler) => handler());
    run.noteMarkup(renderSvelte(component, { props: { onready } }).body);
  },
  async 'web/UserList.vue'(run, { default: component }, { users }) {
    const [save, narrow, ...clicks] = await run.renderVue(component, { users, scores: { Ada: 0, Bo: 2 } });
    narrow('Bonn');
    for (const click of clicks) await Promise.resolve(click()).then(() => run.noteLog('click'));
    save();
  },
  async 'web/OrderTable.tsx'(run, { OrderTable }, { orders, users }) {
    const props = { orders, people: runtime.listOf(users) };
    const { children, onClick, onFocus } = run.renderReact(OrderTable, props).props;
    [[...children[0]][1].props.onClick, onClick, onFocus].forEach((handler) => handler());
    const again = run.renderReact(OrderTable, props).props;
    again.onBlur();
    const shown = (child: any) => child?.props?.value ?? child?.props?.children;
    run.noteEach(
      'shown',
      again.children.map((child: any) => (child.first ? [...child].map(shown) : shown(child))),
    );
  },
};

/** All that one file of the application does, if it has the given text. */
export async function resultsOf(file: string, text = textOf(file)): Promise<Results> {
  const run = new Run(file, text);
  await RUNS[file](run, run.load(file), run.load('shop.ts'));
  return run.results;
}
