import { collectJsCalls, suits, type Step } from './collectjs-calls';
import { HIDE } from './compare';
import { ITEMS, array, object, type Items } from './data';
import type { Random } from './random';

type Maker = (typeof collectJsCalls)[string];
type Choices = Parameters<Maker>[0];

const entries = ({ random, items, hide }: Choices): Step => {
  const data = random.chance(0.8) ? object(random, items, random.chance(0.2)) : array(random, items);
  return [random.chance(0.15) ? `collect(${data})` : hide(data)];
};
const name = ({ random, hide }: Choices) => hide(random.pick(["'p'", "'q'", "'x'", "'2'", '7', "'p.n'"]));
const bare =
  (next?: Step[1]): Maker =>
  () => ['', next];

/** Arguments for the methods of collect.js that work on keys, where `collectJsCalls` has none or only an array's. */
export const keyedCalls: Record<string, Maker> = {
  combine: ({ random, hide }) => [hide(array(random, 'numbers')), 'numbers'],
  diffAssoc: entries,
  diffKeys: entries,
  duplicates: bare(),
  except: (choices) => [choices.random.pick([name(choices), `['p', ${name(choices)}]`, `'q', ${name(choices)}`])],
  flip: bare('mixed'),
  intersectByKeys: entries,
  merge: entries,
  mergeRecursive: entries,
  only: (choices) => [choices.random.pick([name(choices), `['p', ${name(choices)}]`, `'q', ${name(choices)}`])],
  pull: (choices) => [choices.random.pick([name(choices), `${name(choices)}, 5`]), 'end'],
  replace: entries,
  replaceRecursive: entries,
  sortKeys: bare(),
  sortKeysDesc: bare(),
  undot: bare('mixed'),
  union: entries,
};

/** The start of a chain whose items are keyed, may be keyed, or are an array that has been keyed. */
function start(random: Random, items: Items): string {
  const isWild = random.chance(0.15);
  const keyed = object(random, items, isWild);
  const list = array(random, items, isWild);
  const by = items === 'rows' ? random.pick(["'w'", "'n'", "'s'", '(v) => v.on']) : '(v) => `k${v}`';
  return random.pick([
    `collect(${keyed})`,
    `collect(${keyed})`,
    `collect(${list})`,
    `collect(hide(${random.pick([keyed, keyed, list, 'null', '{}', "'a'"])}))`,
    `collect(hide(0) ? ${random.pick([`${list} : ${keyed}`, `${keyed} : ${list}`, `${keyed} : null`])})`,
    `collect(${list}).keyBy(${by})`,
    `collect(${keyed}).values()`,
    `collect(collect(${keyed}))`,
    `collect(${list}).groupBy(${by}).first(null, () => collect([]))`,
  ]);
}

const ENDINGS = [
  (chain: string) => `${chain}.all()`,
  (chain: string) => `${chain}.all()`,
  (chain: string) => `${chain}.toArray()`,
  (chain: string) => `${chain}.items`,
  (chain: string) => `${chain}.keys().all()`,
  (chain: string) => `${chain}.toJson()`,
  (chain: string) => `JSON.stringify(${chain})`,
  (chain: string) => `JSON.stringify({ inner: ${chain} })`,
  (chain: string) => `${chain}.map((v, k) => [k, v]).values().all()`,
];

/** Their results are random, or they print or end the process. */
const UNREPEATABLE = /^(random|shuffle|dump|dd|unless)$/;

export const chainMethods = [...new Set([...Object.keys(collectJsCalls), ...Object.keys(keyedCalls)])].filter(
  (method) => !UNREPEATABLE.test(method),
);

/** A program that calls a method on keyed items, among up to two other calls, and prints the result. */
export function keyedProgram(random: Random, method: string): string {
  const fitting = ITEMS.filter((each) => suits(method, each));
  let items = random.pick(fitting);
  let chain = start(random, items);
  const hide = (text: string) => (random.chance(0.05) ? `hide(${text})` : text);
  const other = (chance: number) => (random.chance(chance) ? [random.pick(chainMethods)] : []);
  const before = random.chance(0.3) ? [random.pick(['filter', 'skip', 'take', 'reject', 'put', 'forget'])] : [];
  let isEnded = false;
  for (const each of [...before, method, ...other(0.3)]) {
    const makers = [keyedCalls[each], collectJsCalls[each]].filter(Boolean);
    const [args, next = items] = random.pick(makers)({ random, items, hide });
    chain += `.${each}(${args})`;
    isEnded = next === 'end';
    if (next === 'groups')
      chain += random.pick(['.map((part) => part.all())', '.map((part) => part.skip(1).toArray())']);
    else if (next === 'end') break;
    items = next === 'groups' ? 'arrays' : next;
  }
  return `const collect = require('collect.js');\n${HIDE}\nconsole.log(${isEnded ? chain : random.pick(ENDINGS)(chain)});\n`;
}
