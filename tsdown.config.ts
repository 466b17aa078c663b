import { fileURLToPath } from 'node:url';
import { defineConfig, type UserConfig } from 'tsdown';
import { thirdPartyNotices } from './scripts/third-party-notices.js';

const TRANSFORMS = ['collection-to-list', 'collectjs-to-list', 'remove-redundant-values', 'convert-blocked-calls'];

const notices = thirdPartyNotices('dist/THIRD-PARTY-NOTICES.txt');

const quiet = { checks: { legacyCjs: false, pluginTimings: false }, report: false } satisfies UserConfig;

const runtime = {
  ...quiet,
  entry: 'src/index.ts',
  platform: 'neutral',
  target: 'es2022',
} satisfies UserConfig;

/** For a parser that stops at ES2017: webpack 4 and its minifiers, which ignore `exports`, and older browsers. */
const es2017 = { ...runtime, target: 'es2017', dts: false } satisfies UserConfig;

/** Tooling carries its libraries inside it. It is CommonJS, which `require` and `import` both load as one copy. */
const tooling = {
  ...quiet,
  format: 'cjs',
  platform: 'node',
  target: 'node20.19',
  deps: { onlyBundle: false },
  plugins: [notices],
} satisfies UserConfig;

export default defineConfig([
  // Node loads one file fastest.
  { ...runtime, name: 'runtime', format: ['esm', 'cjs'], dts: true },
  // A bundler drops a whole module that a program does not use, but keeps any class with a computed static field.
  { ...runtime, name: 'runtime for bundlers', format: 'esm', outDir: 'dist/modules', unbundle: true, dts: false },
  { ...es2017, name: 'es2017 module', format: 'esm', outDir: 'dist/es2017', unbundle: true },
  { ...es2017, name: 'es2017 main', format: 'cjs', entry: { es2017: runtime.entry } },
  {
    ...es2017,
    name: 'script',
    format: 'iife',
    globalName: 'listCollection',
    // A class's name shows in the console and in error messages.
    minify: {
      compress: { keepNames: { class: true, function: false } },
      mangle: { keepNames: { class: true, function: false } },
    },
    outputOptions: { entryFileNames: 'list-collection.min.js' },
  },
  {
    ...tooling,
    name: 'eslint-plugin',
    entry: { 'eslint-plugin': 'src/eslint-plugin/index.ts' },
    // Node finds the names that `import` may take from CommonJS by reading its text.
    footer: { js: '0 && (module.exports = { meta, rules, configs });' },
    dts: true,
  },
  {
    ...tooling,
    name: 'codemods',
    entry: {
      cli: 'src/codemods/cli/bin.ts',
      ...Object.fromEntries(TRANSFORMS.map((name) => [`codemods/${name}`, `src/codemods/transforms/${name}.ts`])),
    },
    alias: { 'ts-morph': fileURLToPath(new URL('scripts/compiler-only.js', import.meta.url)) },
    // The compiler asks for this only while it is being debugged.
    deps: { ...tooling.deps, neverBundle: ['source-map-support'] },
    // Functions keep their names, so that a stack trace is still of use in a bug report.
    minify: { compress: false, mangle: { keepNames: true } },
    // jscodeshift puts every .js and .cjs file that a transform loads through Babel: minutes, for the compiler.
    outputOptions: { chunkFileNames: ({ name }) => `shared/[name].${name.endsWith('.d') ? 'cts' : 'bundle'}` },
    dts: true,
  },
]);
