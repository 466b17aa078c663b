import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { transformSync } from 'esbuild';
import * as runtime from 'list-collection';
import type { Files } from '../support/migrate-files';

const real = createRequire(import.meta.url);

export type Framework = 'vue-2.6' | 'vue-2.7' | 'vue-3' | 'svelte';

/** An element or a text, as far as the tests look at it. */
interface Drawn {
  tag?: string;
  text?: string;
  props: Record<string, any>;
  children: Drawn[];
  parent?: Drawn;
}

function print({ tag, text = '', props, children }: Drawn): string {
  const shown = Object.entries(props).filter(([, value]) => value != null && typeof value !== 'function');
  const attributes = shown.map(([name, value]) => ` ${name}="${value}"`).join('');
  return tag ? `<${tag}${attributes}>${text}${children.map(print).join('')}</${tag}>` : text;
}

const clicksIn = ({ props, children }: Drawn): (() => void)[] =>
  [props.onClick ?? [], ...children.map(clicksIn)].flat();

/** Draws an application, clicks each element that listens, and draws it again. */
async function drawTwice(draw: () => Drawn, nextTick: () => Promise<void>): Promise<string> {
  const [first, clicks] = ((tree) => [print(tree), clicksIn(tree)] as const)(draw());
  for (const click of clicks) click();
  await nextTick();
  return clicks.length > 0 ? `${first} -> ${print(draw())}` : first;
}

function compileVue3(filename: string, text: string): string {
  const { parse, compileScript, compileTemplate } = real('vue/compiler-sfc');
  const { descriptor } = parse(text, { filename });
  const hasScript = descriptor.script || descriptor.scriptSetup;
  const options = { id: filename, inlineTemplate: true, genDefaultAs: '__component' };
  const script = hasScript ? compileScript(descriptor, options).content : 'const __component = {};';
  if (descriptor.scriptSetup) return `${script}\nexport default __component;`;
  const { code, errors } = compileTemplate({ id: filename, filename, source: descriptor.template.content });
  if (errors.length > 0) throw errors[0];
  return `${script}\n${code}\n__component.render = render;\nexport default __component;`;
}

/** The steps of vue-loader 15, whose Bublé knows no syntax after 2018. */
function compileVue26(_: string, text: string): string {
  const { parseComponent, compile } = real('vue-template-compiler/build');
  const { script, template } = parseComponent(text);
  const { render, staticRenderFns, errors } = compile(template.content);
  if (errors.length > 0) throw new Error(errors[0]);
  const functions = [render, ...staticRenderFns].map((body) => `function () {${body}}`);
  const code = real('vue-template-es2015-compiler')(`var __renders = [${functions}]`);
  return `${(script?.content ?? 'export default {}').replace('export default', 'const __component =')}\n${code}
    export default Object.assign(__component.options ?? __component, { render: __renders[0], staticRenderFns: __renders.slice(1) });`;
}

function compileVue27(filename: string, source: string): string {
  const { parse, compileScript, compileTemplate } = real('vue-2.7/compiler-sfc');
  const descriptor = parse({ filename, source });
  const { content, bindings } = compileScript(descriptor, { id: filename });
  const { code, errors } = compileTemplate({ filename, source: descriptor.template.content, bindings });
  if (errors.length > 0) throw new Error(errors[0]);
  return `${content.replace('export default', 'const __component =')}\n${code}
    export default Object.assign(__component, { render, staticRenderFns });`;
}

const compileSvelte = (filename: string, text: string): string =>
  real('svelte/compiler').compile(text, { filename, generate: 'server' }).js.code;

const COMPILERS = { 'vue-2.6': compileVue26, 'vue-2.7': compileVue27, 'vue-3': compileVue3, svelte: compileSvelte };

function createLoader(files: Files, framework: Framework, libraries: Record<string, unknown>) {
  const modules = new Map<string, { exports: any }>();
  return function load(name: string): any {
    if (modules.has(name)) return modules.get(name)!.exports;
    const module = { exports: {} };
    modules.set(name, module);
    const require = (specifier: string) =>
      specifier.startsWith('.')
        ? load(posix.join(posix.dirname(name), specifier))
        : ({ 'list-collection': runtime, ...libraries }[specifier] ?? real(specifier));
    const source = /\.(vue|svelte)$/.test(name) ? COMPILERS[framework](name, files[name]) : files[name];
    const { code } = transformSync(source, {
      loader: 'ts',
      format: 'cjs',
      tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    });
    new Function('require', 'module', 'exports', 'window', code)(require, module, module.exports, globalThis);
    return module.exports;
  };
}

function renderVue3(files: Files): Promise<string> {
  const vue = real('vue');
  const node = (fields: Partial<Drawn>): Drawn => ({ props: {}, children: [], ...fields });
  const remove = (child: Drawn) => child.parent?.children.splice(child.parent.children.indexOf(child), 1);
  const { createApp } = vue.createRenderer({
    createElement: (tag: string) => node({ tag }),
    createText: (text: string) => node({ text }),
    createComment: () => node({}),
    setText: (target: Drawn, text: string) => Object.assign(target, { text }),
    setElementText: (target: Drawn, text: string) => Object.assign(target, { text, children: [] }),
    patchProp: (target: Drawn, name: string, _: unknown, value: unknown) => (target.props[name] = value),
    parentNode: ({ parent }: Drawn) => parent,
    nextSibling: (child: Drawn) => child.parent?.children[child.parent.children.indexOf(child) + 1],
    remove,
    insert(child: Drawn, parent: Drawn, anchor?: Drawn) {
      remove(child);
      parent.children.splice(anchor ? parent.children.indexOf(anchor) : parent.children.length, 0, child);
      child.parent = parent;
    },
  });
  const load = createLoader(files, 'vue-3', {});
  const app = createApp(load('App.vue').default);
  app.config.warnHandler = () => undefined;
  if (files['main.js']) load('main.js').install?.(app);
  const root = node({ tag: 'app' });
  app.mount(root);
  return drawTwice(() => root, vue.nextTick);
}

/** Vue 2 has no renderer without a DOM, so this walks the nodes that its render functions make. */
function renderVue2(files: Files, framework: Framework): Promise<string> {
  // A copy of its own, as a global mixin cannot be taken back.
  const path = real.resolve(`${framework}/dist/vue.runtime.common.dev.js`);
  delete real.cache[path];
  const Vue = real(path);
  Vue.config.errorHandler = (error: Error) => {
    throw error;
  };
  Object.assign(Vue.config, { productionTip: false, devtools: false, silent: true });
  const load = createLoader(files, framework, { vue: Vue });
  if (files['main.js']) load('main.js');
  const draw = (vnode: any, parent: unknown): Drawn => {
    const { tag, text, data = {}, children = [], componentOptions } = vnode;
    if (!componentOptions) {
      const props = { ...data.attrs, ...data.domProps, onClick: data.on?.click };
      return { tag, text, props, children: children.map((child: unknown) => draw(child, parent)) };
    }
    const child = new componentOptions.Ctor({ _isComponent: true, _parentVnode: vnode, parent });
    return draw(child._render(), child);
  };
  const app = new Vue(load('App.vue').default);
  return drawTwice(() => draw(app._render(), app), Vue.nextTick);
}

function renderSvelte(files: Files): string {
  const { body } = real('svelte/server').render(createLoader(files, 'svelte', {})('App.svelte').default);
  return body.replace(/<!--.*?-->/g, '');
}

/** What App.vue or App.svelte shows, built with the framework's own compiler. A main.js runs first. */
export async function render(files: Files, framework: Framework): Promise<string> {
  try {
    if (framework === 'svelte') return renderSvelte(files);
    return await (framework === 'vue-3' ? renderVue3(files) : renderVue2(files, framework));
  } finally {
    Reflect.deleteProperty(globalThis, 'collect');
  }
}
