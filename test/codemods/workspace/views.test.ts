import { expect, it } from 'vitest';
import { memoryWorkspace } from '../support/memory-workspace';

/** The argument of each call of `collect` that is found. */
const callsIn = (name: string, text: string) =>
  memoryWorkspace({ 'main.js': '', [name]: text })
    .unreadCallsOf('collect')
    .map(({ offset }) => /\((\w*)/.exec(text.slice(offset))![1]);

it.each([
  ['a.blade.php', '<script>collect(js); const rows = @json(collect(php)->all()), n = {{ collect(php) }};</script>'],
  ['a.blade.php', '{!! collect(php) !!}{{-- collect(php) --}}<!-- collect(note) -->@{{ collect(js).count() }}'],
  ['a.blade.php', '@foreach (f(\')\', collect(php)) as $x) <p @click="window.collect(js)"></p> @endforeach'],
  ['a.blade.php', '@php($a = collect(php)) <p x-text="collect (js)"></p> @php collect(php); @endphp'],
  ['a.blade.php', '@verbatim {{ collect(js) }} @endverbatim {{ collect(php) }}'],
  ['a.blade.php', '<x-list :rows="collect(php)->all()" title="{{ collect(php) }}" /><row-list :rows="collect(js)" />'],
  ['a.blade.php', '<x-list :rows="$a->b" ::class="collect(js)" />'],
  ['a.php', '<?= collect(php) ?><script>collect(js)</script><?php collect(php);'],
  ['a.html.erb', '<%= rows.collect(ruby) %><script>collect(js)</script>'],
  ['a.html', '<script>function collect(own) {} recollect(other); $collect(other); collect(js)</script>'],
  ['a.js', "fail('collect(text) failed'); collect(seen); export default { template: `<p>{{ collect(js) }}</p>` };"],
  ['a.vue', '<template lang="pug">p {{ collect(js) }}</template><script>collect(seen)</script>'],
  ['broken.js', 'collect(js'],
])('finds the call that a browser makes, and no other, in %s: %s', (name, text) => {
  expect(callsIn(name, text)).toEqual(['js']);
});

it.each([
  ['a.vue', '<template>{{ collect(seen) }}</template>'],
  ['a.rs', 'rows.iter().collect()'],
  ['README.md', 'collect(example)'],
])('finds none in %s', (name, text) => {
  expect(callsIn(name, text)).toEqual([]);
});
