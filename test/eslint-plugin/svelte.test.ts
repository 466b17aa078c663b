import * as svelteParser from 'svelte-eslint-parser';
import { expect, it } from 'vitest';
import { applyEdit, lint, rulesIn } from './support/lint';

const lintSvelte = (code: string) =>
  lint(code, svelteParser, 'Rows.svelte', { files: ['*.svelte'], languageOptions: { parser: svelteParser } });

it('follows a collection through `$:`', () => {
  const code = `<script>
  import { collect } from 'list-collection';
  export let rows = [];
  $: shown = collect(rows).filter();
</script>
{shown.toJson()} {shown.values().toJson()}`;
  expect(lintSvelte(code)).toMatchObject([{ messageId: 'serialized', line: 6, column: 8 }]);
});

it('follows the runes in the fields of a class', () => {
  const code = `import { collect } from 'list-collection';
export class Store {
  all = $state(collect([0, 1]));
  open = $derived(this.all.filter());
  save = () => this.open.toJson();
}`;
  expect(rulesIn(lint(code, undefined, 'store.svelte.js'))).toEqual(['no-key-gaps']);
});

it('puts a new import inside the script', () => {
  const code = `<script>
  import rows from './rows.js';
  const { listOf, ...rest } = await import('list-collection');
  const byId = $derived(listOf(rows, rest).keyBy('id'));
</script>
<p>{byId}</p>`;
  const [{ suggestions }] = lintSvelte(code);
  expect(applyEdit(code, suggestions![0].fix)).toContain(
    "'./rows.js';\n  import { collect } from 'list-collection';\n",
  );
});
