import { ts } from 'ts-morph';
import { describe, expect, it } from 'vitest';
import { descend } from '../../../src/codemods/support/syntax';
import { parseComponent } from '../../../src/codemods/workspace/components/component';
import { parseTemplate } from '../../../src/codemods/workspace/components/template-file';

const scriptsOf = (name: string, text: string) =>
  parseComponent(name, text).scripts.map(({ start, end }) => text.slice(start, end));

const templateOf = (name: string, text: string) => parseTemplate(name, text, parseComponent(name, text).template);

/** The text at the offsets of each `x.y` in a template. */
function membersIn(name: string, text: string): string[] {
  const found: ts.Node[] = [];
  descend(templateOf(name, text).root, (node) => void (ts.isPropertyAccessExpression(node) && found.push(node)));
  return found.sort((a, b) => a.pos - b.pos).map((node) => text.slice(node.getStart(), node.end));
}

describe('parseComponent', () => {
  it('keeps every offset and line break', () => {
    const text = '<template>\r\n{{ a }}</template>\n<script>\nlet a\n</script>\n<style>p{}</style>';
    expect(parseComponent('a.vue', text)).toMatchObject({
      code: `${' '.repeat(10)}\r\n${' '.repeat(18)}\n${' '.repeat(8)}\nlet a\n${' '.repeat(9)}\n${' '.repeat(18)}`,
    });
  });

  it('takes both blocks, in the richer language, and keeps them apart', () => {
    const { code, language } = parseComponent('a.vue', '<script>let a</script><script setup lang="ts">let b</script>');
    expect(language).toBe('ts');
    expect(code).toMatch(/let a\n +let b/);
  });

  it.each([
    ['a comment', '<!-- <script>no</script> -->'],
    ['the template', '<template><div><template v-if="a"></template><script>no</script></div></template>'],
    ['an attribute', '<template><p title="</template><script>no</script>"></p></template>'],
    ['an interpolation', "<template>{{ '</template><script>no</script>' }}</template>"],
    ['a custom block', '<docs>\n<script>no</script>\n</docs>'],
    ['a Pug template', '<template lang="pug">\np <script> isn\'t</template>'],
    ['a paragraph that a block ends', '<template><p>one<div>two</div></template>'],
    ['braces under v-pre', '<template><p v-pre>{{ </p></template>'],
    ['unclosed elements', "<template><ul><li>it's<li><br></ul></template>"],
  ])('passes over %s in Vue', (_, markup) => {
    expect(scriptsOf('a.vue', `${markup}\n<script>yes</script>`)).toEqual(['yes']);
  });

  it.each([
    ['the head', '<svelte:head><script>no</script></svelte:head>'],
    ['an expression', "{@html '<script>no</script>'}"],
    ['an arrow in an attribute', `<button on:click={() => say("<script>")} title="{a ? "x" : 'y'}">it's</button>`],
    ['a style in another language', '\n<style lang="sass">\np\n  color: $red</style>'],
    ['a comparison', '{#if a <b}<input>{/if}'],
  ])('passes over %s in Svelte', (_, markup) => {
    expect(scriptsOf('a.svelte', `<script context="module">one</script>${markup}<script>two</script>`)).toEqual([
      'one',
      'two',
    ]);
  });

  it('reads past a > in an attribute, and a script without content', () => {
    const text = '<script src="./a.js" /><script setup lang=tsx generic="T extends Set<string>">yes</script>';
    expect(scriptsOf('a.vue', text)).toEqual(['', 'yes']);
    expect(parseComponent('a.vue', text).language).toBe('tsx');
  });

  it('refuses an unclosed script and an unknown language', () => {
    expect(() => parseComponent('a.vue', '<script>let a')).toThrow('<script> is never closed');
    expect(() => parseComponent('a.vue', '<template>{{ a </template>\n<script>b</script>')).toThrow('Interpolation');
    expect(() => parseComponent('a.svelte', '{#if a}')).toThrow('Block was left open');
    expect(() => parseComponent('a.vue', '<script lang="coffee">a = 1</script>')).toThrow('written in coffee');
  });
});

describe('the nodes of a template', () => {
  it.each([
    ['entities', `<p :title="'&#x1F600;&amp;amp;' + a.b &amp;&amp; '&x;' &lt; c.d">{{ '&mdash;' + e.f }}</p>`],
    ['a loop that follows an attribute', '<p :key="a.b" v-for="(, key = c.d) in e.f" />'],
    ['filters', '<p :id="a.b || x | one(c.d) | two">{{ e.f | three }}</p>'],
    ['handlers and comments', '<p @click="a.b(); c.d++ // why" v-on:keyup="e.f" />'],
    ['slots and dynamic names', '<X :[a.b]="1" #row="{ x = c.d }"><i slot-scope="{ y = e.f }" /></X>'],
    ['line endings', '<p\r\n v-model="\r\n a.b">\r\n{{\r\nc.d\r\n}}{{e.f}}</p>'],
  ])('have the offsets of their code, with %s', (_, markup) => {
    expect(membersIn('a.vue', `<template>${markup}</template>`)).toEqual(['a.b', 'c.d', 'e.f']);
  });

  it.each([
    ['<template lang="pug">p {{ a }}</template>', 'its template is written in pug'],
    ['<template src="./a.html" />', 'its template is in ./a.html'],
    ['<template>\n{{ a + }}</template>', 'the expression on line 2 of its template does not parse'],
    ['<style>p { width: v-bind("a.count()") }</style>', 'its style has a v-bind(), which is not followed'],
  ])('are left out of %s', (text, reason) => {
    expect(templateOf('a.vue', text).unread).toMatchObject([{ reason }]);
  });
});
