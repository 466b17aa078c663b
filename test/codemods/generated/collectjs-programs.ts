import { collectJsCalls, itemsFor } from './collectjs-calls';
import { HIDE } from './compare';
import { array, object, type Items } from './data';
import type { Random } from './random';

export interface Style {
  /** Hides the data behind the type that it has, so that only the type tells of it. */
  isTyped?: boolean;
  /** Makes every input irregular, with null items and with fields that are missing or of another type. */
  isAlwaysWild?: boolean;
}

/** Links that leave the items as they are, but change what the migration knows of them or of their keys. */
const LINKS = ['.filter((v) => v)', '.filter((v) => v !== 2)', '.values()', '.take(0)', '.skip(1)', '.whereNotNull()'];
const ROW_LINKS = [
  ".where('w')",
  ".whereNotNull('w')",
  ".pluck('geo')",
  ".groupBy('w').first()",
  ".keyBy('w')",
  ".keyBy('w').values()",
];

function inputFor(random: Random, data: string): string {
  if (random.chance(0.55)) return data;
  // A spread shows that the input is an array, and nothing of its items.
  return data.startsWith('[') && random.chance(0.6) ? `[...hide(${data})]` : `hide(${data})`;
}

function linkFor(random: Random, items: Items): string {
  return random.chance(0.7) ? '' : random.pick(items === 'rows' ? [...LINKS, ...ROW_LINKS] : LINKS);
}

/** A program that prints the result of one call of collect.js. */
export function programFor(
  random: Random,
  method: string,
  { isTyped = false, isAlwaysWild = false }: Style = {},
): string {
  const items = itemsFor(random, method);
  const constants: string[] = [];
  const hide = (text: string): string => {
    if (random.chance(0.85)) return text;
    // A named value can move into a callback, which a call cannot.
    if (random.chance(0.3)) return `hide(${text})`;
    return `given${constants.push(`const given${constants.length + 1} = ${random.chance(0.6) ? `hide(${text})` : text};`)}`;
  };
  const isWild = isAlwaysWild || random.chance(0.35);
  const data = random.chance(0.75) ? array(random, items, isWild) : object(random, items, isWild);
  const [args, next] = collectJsCalls[method]({ random, items, hide });
  const input = isTyped ? 'hide(data) as typeof data' : inputFor(random, data);
  // The compiler allows arithmetic on numbers only.
  const allowed =
    isTyped && (items !== 'numbers' || isWild)
      ? args.replace('v * 2', 'v').replace('a - b', '(a === b ? 0 : 1)')
      : args;
  const call = `collect(${input})${isTyped ? '' : linkFor(random, items)}.${method}(${allowed})`;
  const ending = next === 'groups' ? '.map((part) => part.all()).toArray()' : random.pick(['.all()', '.toArray()']);
  const statement = method === 'unless' ? call : `console.log(${call}${next === 'end' ? '' : ending})`;
  const header = isTyped
    ? `import collect from 'collect.js';\nconst data = ${data};`
    : "const collect = require('collect.js');";
  return [header, HIDE, ...constants, `${statement};\n`].join('\n');
}
