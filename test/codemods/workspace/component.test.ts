import { describe, expect, it } from 'vitest';
import { splitComponent } from '../../../src/codemods/workspace/components/component';

const scriptsOf = (name: string, text: string) =>
  splitComponent(name, text).scripts.map(({ start, end }) => text.slice(start, end));

describe('splitComponent', () => {
  it('keeps every offset and line break', () => {
    const text = '<template>\r\n{{ a }}</template>\n<script>\nlet a\n</script>\n<style>p{}</style>';
    expect(splitComponent('a.vue', text)).toMatchObject({
      code: `${' '.repeat(10)}\r\n${' '.repeat(18)}\n${' '.repeat(8)}\nlet a\n${' '.repeat(9)}\n${' '.repeat(18)}`,
      template: '<template>\r\n{{ a }}</template>\n<script>\n     \n</script>\n<style>   </style>',
    });
  });

  it('takes both blocks, in the richer language, and keeps them apart', () => {
    const { code, language } = splitComponent('a.vue', '<script>let a</script><script setup lang="ts">let b</script>');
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
    ['unclosed elements', "<template><ul><li>it's<li><br></ul></template>"],
  ])('passes over %s in Vue', (_, markup) => {
    expect(scriptsOf('a.vue', `${markup}\n<script>yes</script>`)).toEqual(['yes']);
  });

  it.each([
    ['the head', '<svelte:head><script>no</script></svelte:head>'],
    ['an expression', "{@html '<script>no</script>'}"],
    ['an arrow in an attribute', `<button on:click={() => say("<script>")} title="{a ? "x" : 'y'}">it's</button>`],
    ['a comparison', '{#if a <b}<input>{/if}'],
  ])('passes over %s in Svelte', (_, markup) => {
    expect(scriptsOf('a.svelte', `<script context="module">one</script>${markup}<script>two</script>`)).toEqual([
      'one',
      'two',
    ]);
  });

  it('reads past a > in an attribute, and a script without content', () => {
    const text = '<script src="./a.js" /><script setup lang=tsx generic="T extends Set<string>">yes</script>';
    expect(scriptsOf('a.vue', text)).toEqual(['yes']);
    expect(splitComponent('a.vue', text).language).toBe('tsx');
  });

  it('refuses an unclosed script and an unknown language', () => {
    expect(() => splitComponent('a.vue', '<script>let a')).toThrow('<script> is never closed');
    expect(() => splitComponent('a.vue', '<script lang="coffee">a = 1</script>')).toThrow('written in coffee');
  });
});
