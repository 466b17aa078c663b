/* eslint-disable @typescript-eslint/no-require-imports */
// CommonJS, since only `require` can load a parser in the middle of a run. Most projects need neither.
exports.vueCompiler = () => require('@vue/compiler-dom');
exports.svelteCompiler = () => require('svelte/compiler');
