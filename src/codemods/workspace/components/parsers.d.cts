export function vueCompiler(): typeof import('@vue/compiler-dom');
export function svelteCompiler(): typeof import('svelte/compiler');
