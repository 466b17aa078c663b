import type { Files } from '../support/migrate-files';
import { collectionCalls } from './collection-calls';
import { collectJsCalls, suits } from './collectjs-calls';
import { HIDE } from './compare';
import { ITEMS, array, item, object, type Items } from './data';
import type { Random } from './random';

export type Library = 'collect.js' | 'list-collection';

interface Held {
  text: string;
  items: Items;
}

const COMMON = [
  'filter',
  'map',
  'values',
  'values',
  'take',
  'reverse',
  'push',
  'unique',
  'where',
  'pluck',
  'sortBy',
  'reject',
  'skip',
];

/** Ways for a value to travel. `#` is the value, and `$` a new name. The last part is the value on arrival. */
const ROUTES: string[][] = [
  ['const $ = #;', '$'],
  ['const $ = #;', '$'],
  ['let $ = null; $ = #;', '$'],
  ['const $ = { held: # };', '$.held'],
  ['const { held: $ } = { ...{ held: # }, other: 1 };', '$'],
  ['const $ = {}; $[hide("k")] = #;', '$.k'],
  ['const [, $] = [0, #];', '$'],
  ['const $ = []; $.push(#);', '$[0]'],
  ['const $ = [#].map((c) => c).reverse();', '$.at(0)'],
  ['function $() { return #; }', '$()'],
  ['const $ = ((c = null, ...rest) => rest[0] ?? c)(undefined, #);', '$'],
  ['const $ = function () { return arguments[0]; }.call(null, #);', '$'],
  ['class $_ { constructor(c) { this.c = c; } get held() { return this.c; } } const $ = new $_(#);', '$.held'],
  ['class $_ { c = #; read() { return this.c; } } class $__ extends $_ {} const $ = new $__();', '$.read()'],
  ['const $ = new Map([["k", #]]);', '$.get("k")'],
  ['const $ = Object.values({ a: # });', '$[0]'],
  ['const $ = Object.assign({}, { a: # });', '$.a'],
  ['function* $_() { yield #; } const [$] = $_();', '$'],
  ['const $ = pass(#);', '$'],
  ['const $ = hide(#);', '$'],
  ['const $ = hide({ held: # });', '$.held'],
  ['const $ = collect([#]);', '$.first()'],
  ['const $ = collect(#);', '$'],
  ['let $; try { throw #; } catch (thrown) { $ = thrown; }', '$'],
];

const OBSERVATIONS = [
  '#.all()',
  '#.all()',
  '#.toArray()',
  '#.count()',
  '#.first()',
  '#.values().all()',
  '#.toJson()',
  'JSON.stringify({ c: # })',
  '#.keys().all()',
  '#.get(1)',
  '#.items',
  '#.length',
  '`${#}`',
  'Object.keys(#)',
];

/** A whole program in two files, in which collections are made, chained, passed around, changed and printed. */
export function programOf(random: Random, library: Library, name: string): Files {
  const calls = library === 'collect.js' ? collectJsCalls : collectionCalls;
  const lines: string[] = [];
  const held: Held[] = [];
  const arrays: Held[] = [];
  let names = 0;
  const hide = (text: string) => (random.chance(0.04) ? `hide(${text})` : text);
  const fill = (template: string, text: string, variable = '') =>
    template
      .replaceAll('$_', `${variable}_`)
      .replace(/\$(?!\{)/g, variable)
      .replace('#', () => text);

  const source = (): Held => {
    if (held.length > 0 && random.chance(0.5)) return random.pick(held);
    const items = random.pick(ITEMS);
    let input = random.chance(0.88) ? array(random, items, random.chance(0.15)) : object(random, items);
    if (random.chance(0.3)) {
      lines.push(`const data${++names} = ${input};`);
      input = `data${names}`;
      arrays.push({ text: input, items });
    }
    return { text: `collect(${random.chance(0.1) ? `hide(${input})` : input})`, items };
  };

  const chain = ({ text, items }: Held): Held | string => {
    for (let links = random.integer(0, 3); links > 0; links--) {
      const method = random.pick(
        (random.chance(0.5) ? COMMON : Object.keys(calls)).filter((each) => suits(each, items) && each !== 'unless'),
      );
      const [args, next] = calls[method]({ random, items, hide });
      text += `.${method}(${args})`;
      if (next === 'end') return text;
      if (next === 'groups')
        return `${text}.map((part) => ${fill(random.pick(OBSERVATIONS), random.pick(['part', 'part.skip(1)']))}).all()`;
      items = next ?? items;
    }
    return { text, items };
  };

  for (let statements = random.integer(1, 3); statements > 0; statements--) {
    const result = chain(source());
    if (typeof result === 'string') {
      lines.push(`console.log(${result});`);
      continue;
    }
    const variable = `v${++names}`;
    const [statement, arrival] = random.pick(ROUTES);
    lines.push(fill(statement, result.text, variable));
    held.push({ text: fill(arrival, '', variable), items: result.items });
    const target = random.pick([...held, ...arrays]);
    const added = item(random, target.items);
    if (random.chance(0.2))
      lines.push(
        arrays.includes(target)
          ? `[].concat(${target.text}).length && ${target.text}.push?.(${added});`
          : `${target.text}${random.pick(['', '.all()'])}.push(${added});`,
      );
    if (held.length > 1 && random.chance(0.2))
      held.push({ ...result, text: `(hide(${random.chance(0.5)}) ? ${held[0].text} : ${held.at(-1)!.text})` });
  }
  for (const each of held) {
    const result = chain(each);
    lines.push(`console.log(${typeof result === 'string' ? result : fill(random.pick(OBSERVATIONS), result.text)});`);
  }
  for (const { text } of arrays) lines.push(`console.log(${text});`);
  // Fields are followed by name through unseen code, so each program has its own.
  const body = lines.map((line) => line.replace(/\bheld\b/g, `${name}Field`));
  return {
    [`${name}.cjs`]: [
      `const { collect } = require('${library}');`,
      `const { pass } = require('./${name}.helper.cjs');`,
      HIDE,
      ...body,
      '',
    ].join('\n'),
    [`${name}.helper.cjs`]: `exports.pass = (c) => ${random.pick(['c', 'c.values()', 'c.unique()', 'c.filter((v) => v)'])};\n`,
  };
}
