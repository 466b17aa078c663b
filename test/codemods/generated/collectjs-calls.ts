import { array, item, object, scalar, type Items } from './data';
import type { Random } from './random';

/** A call's arguments, and what the collection then holds; `end` if it gives no collection. */
export type Step = [args: string, next?: Items | 'end' | 'groups'];

interface Choices {
  random: Random;
  items: Items;
  /** Hides a value from the analysis, now and then. */
  hide(text: string): string;
}

type Maker = (choices: Choices) => Step;

const FIELDS: Record<string, Items> = {
  n: 'numbers',
  s: 'strings',
  w: 'strings',
  on: 'mixed',
  tags: 'arrays',
  'geo.city': 'strings',
  gone: 'mixed',
};
const field = ({ random }: Choices) => random.pick(Object.keys(FIELDS));
const count = ({ random, hide }: Choices) =>
  random.chance(0.15)
    ? random.pick(['1.5', '-0.5', "Number('x')", '3 / 2', 'Math.floor(3 / 2)', 'undefined'])
    : hide(String(random.pick([-2, -1, 0, 1, 1, 2, 2, 3, 9])));
const value = ({ random, hide, items }: Choices) => hide(item(random, random.chance(0.8) ? items : 'mixed'));
const others = ({ random, hide, items }: Choices) =>
  hide(random.chance(0.9) ? array(random, items, random.chance(0.2)) : object(random, items));

function valueFor(choices: Choices, name: string): string {
  const { random, hide } = choices;
  const fitting =
    name === 'on'
      ? random.pick(['true', 'false'])
      : name === 'w'
        ? "'x'"
        : name === 'geo.city'
          ? "'Oslo'"
          : scalar(random, FIELDS[name]);
  return hide(random.chance(0.8) ? fitting : scalar(random, 'mixed'));
}

function test({ random, items }: Choices): string {
  const own =
    items === 'rows'
      ? ['(v) => v.on', '(v) => v.n > 1', '({ s }) => s']
      : ['(v) => v > 1', '(v) => v', "(v) => v !== 'b'"];
  return random.pick([
    ...own,
    ...own,
    'Boolean',
    '(v, k) => k !== 1',
    '(v, k, all) => all.length > k + 1',
    '(v) => { console.log(v); return !!v; }',
    '(...all) => all.length % 2 === 1',
    'hide((v, k) => k === undefined)',
  ]);
}

function mapper({ random, items }: Choices): Step {
  const own: Step[] =
    items === 'rows'
      ? [
          ['(v) => v.n', 'numbers'],
          ['(v) => v.w', 'strings'],
          ['(v) => { return v.n; }', 'numbers'],
          ['(v) => v.tags', 'arrays'],
          ['(v) => ({ ...v, n: 1 })', 'rows'],
        ]
      : [
          ['(v) => v * 2', 'numbers'],
          ['(v) => `${v}`', 'strings'],
          ['(v) => [v, v]', 'arrays'],
          ['String', 'strings'],
          ['Number', 'numbers'],
        ];
  return random.pick([
    ...own,
    ...own,
    ['(v, k) => k', 'numbers'],
    ['(v, k, all) => all.length', 'numbers'],
    ['(v) => v', items],
  ]);
}

const selector = (choices: Choices): string =>
  choices.items === 'rows' && choices.random.chance(0.7) ? choices.hide(`'${field(choices)}'`) : mapper(choices)[0];
const optionalSelector = (choices: Choices): string =>
  choices.items !== 'rows' && choices.random.chance(0.7) ? '' : selector(choices);

/** The guarantee does not say where a sort puts `NaN`. */
function sortSelector(choices: Choices): string {
  const text = optionalSelector(choices);
  return choices.items !== 'numbers' && ['Number', '(v) => v * 2'].includes(text) ? 'String' : text;
}

function condition(choices: Choices): string {
  const { random } = choices;
  const name = field(choices);
  const operator = random.pick(['===', '!==', '==', '!=', '<>', '=', '<', '<=', '>', '>=']);
  const withValue = `'${name}', ${valueFor(choices, name)}`;
  return random.pick([
    withValue,
    withValue,
    `'${name}', '${operator}', ${valueFor(choices, name)}`,
    `'${name}'`,
    `'${name}', false`,
    `'${name}', 1 < 2`,
    `true, '${operator}', ${valueFor(choices, name)}`,
    '',
  ]);
}

const none =
  (next?: Step[1]): Maker =>
  () => ['', next];
const of =
  (make: (choices: Choices) => string, next?: Step[1]): Maker =>
  (choices) => [make(choices), next];
const oneOf =
  (...makers: ((choices: Choices) => string)[]) =>
  (choices: Choices) =>
    choices.random.pick(makers)(choices);
const nothing = () => '';
const key = ({ random, hide }: Choices) => hide(random.pick(['0', '1', '7', '-1', "'p'", "'x'", "'1'", "'length'"]));
const pair = ({ random, items }: Choices) =>
  random.pick(
    items === 'rows'
      ? ['(v) => [v.w, v.n]', '(v) => [v.n, v.s]', '(v) => { return [v.s, v.n]; }']
      : ['(v, k) => [v, k]', '(v) => [`k${v}`, v]'],
  );
const conditional = of(
  oneOf(
    () => '(c) => c.take(1)',
    () => '(c) => c.take(1), (c) => c.reverse()',
    () => '(c) => { c.count(); }',
  ),
);
const membership = of((choices) => {
  const name = field(choices);
  return `'${name}', ${choices.hide(`[${choices.random.several(0, 3, () => valueFor(choices, name)).join(', ')}]`)}`;
});
const range = of((choices) => `'${field(choices)}', ${choices.random.pick(['[1, 3]', "['a', 'c']", '[0, 2, 7]'])}`);
const keysOrValues = of(
  oneOf(
    others,
    value,
    key,
    () => "['p', 'x']",
    () => "1, 'b'",
  ),
);
const contains = of(
  oneOf(
    value,
    test,
    (choices) => `'n', ${valueFor(choices, 'n')}`,
    (choices) => `'${field(choices)}', ${value(choices)}`,
  ),
  'end',
);
const finds = of(
  oneOf(
    nothing,
    nothing,
    test,
    (choices) => `${test(choices)}, ${value(choices)}`,
    () => 'null, () => 5',
  ),
  'end',
);
const measures = of(optionalSelector, 'end');
const cuts = of(oneOf(test, value));

/** Arguments for each method of collect.js; keyed-calls.ts has those that make sense on keyed items only. */
export const collectJsCalls: Record<string, Maker> = {
  all: none('end'),
  average: measures,
  avg: measures,
  chunk: of(({ random }) => String(random.integer(1, 3)), 'groups'),
  collapse: none('numbers'),
  concat: of(others),
  contains,
  containsOneItem: none('end'),
  count: none('end'),
  countBy: of((choices) => (choices.items === 'rows' ? mapper(choices)[0] : optionalSelector(choices)), 'numbers'),
  crossJoin: of(others, 'arrays'),
  dd: none('end'),
  diff: of(others),
  diffUsing: of((choices) => `${others(choices)}, ${choices.random.pick(['(a, b) => a - b', '(a, b) => a === b'])}`),
  doesntContain: contains,
  dump: none(),
  each: of(test),
  eachSpread: of(
    oneOf(
      () => '(...all) => { console.log(all); }',
      () => '(a) => { console.log(a); return false; }',
    ),
  ),
  every: of(test, 'end'),
  except: keysOrValues,
  filter: of(oneOf(test, test, nothing)),
  first: finds,
  firstOrFail: of(oneOf(test, condition), 'end'),
  firstWhere: of(condition, 'end'),
  flatMap: of((choices) => mapper(choices)[0], 'mixed'),
  flatten: of(
    oneOf(
      nothing,
      () => '1',
      () => '1',
      count,
    ),
    'numbers',
  ),
  forPage: of((choices) => `${count(choices)}, ${count(choices)}`),
  forget: of(key),
  get: of(
    oneOf(key, (choices) => `${key(choices)}, ${value(choices)}`),
    'end',
  ),
  groupBy: of(selector, 'groups'),
  has: of(key, 'end'),
  implode: of(
    oneOf(
      () => "'-'",
      (choices) => `'${field(choices)}', '+'`,
    ),
    'end',
  ),
  intersect: of(others),
  isEmpty: none('end'),
  isNotEmpty: none('end'),
  join: of(
    oneOf(
      nothing,
      () => "'-'",
      () => "', ', ' and '",
      () => "'-', ''",
    ),
    'end',
  ),
  keyBy: of(selector),
  keys: none('mixed'),
  last: finds,
  map: mapper,
  mapInto: of(() => 'Array', 'arrays'),
  mapSpread: of(() => '(a, b) => [b, a]'),
  mapToDictionary: of(pair, 'arrays'),
  mapToGroups: of(pair, 'arrays'),
  mapWithKeys: of(pair, 'numbers'),
  max: measures,
  median: measures,
  merge: of(oneOf(others, others, value)),
  min: measures,
  mode: measures,
  nth: of(oneOf(count, (choices) => `2, ${count(choices)}`)),
  only: keysOrValues,
  pad: of((choices) => `${count(choices)}, ${value(choices)}`),
  partition: of(test, 'groups'),
  pipe: of(() => '(c) => c.take(2)'),
  pluck: (choices) => {
    const name = field(choices);
    return [choices.random.chance(0.8) ? choices.hide(`'${name}'`) : `'${name}', '${field(choices)}'`, FIELDS[name]];
  },
  pop: of(oneOf(nothing, nothing, count), 'end'),
  prepend: of(oneOf(value, value, (choices) => `${value(choices)}, ${key(choices)}`)),
  push: of(value),
  put: of((choices) => `${key(choices)}, ${value(choices)}`),
  random: none('end'),
  reduce: of(
    oneOf(
      () => '(sum, v) => sum + v',
      () => '(all, v) => [...all, v], []',
      () => '(all, v, k) => `${all}${k}`, 0',
      () => '(a, v) => a ?? v, undefined',
    ),
    'end',
  ),
  reject: of(test),
  reverse: none(),
  search: of(
    oneOf(value, test, (choices) => `${value(choices)}, true`),
    'end',
  ),
  shift: of(oneOf(nothing, nothing, count), 'end'),
  shuffle: none(),
  skip: of(count),
  skipUntil: cuts,
  skipWhile: cuts,
  slice: of(oneOf(count, (choices) => `${count(choices)}, ${count(choices)}`)),
  sole: of(oneOf(test, condition), 'end'),
  some: contains,
  sort: of(
    oneOf(
      nothing,
      nothing,
      () => '(a, b) => b - a',
      () => '(a, b) => a > b',
      () => '(a, b) => (a < b ? 1 : -1)',
      () => '(a, b) => { console.log(a, b); return a < b ? -1 : 1; }',
    ),
  ),
  sortBy: of(sortSelector),
  sortByDesc: of(sortSelector),
  sortDesc: of(oneOf(nothing, nothing, () => '(v) => v.n')),
  splice: of(
    oneOf(
      count,
      (choices) => `${count(choices)}, ${count(choices)}`,
      (choices) => `1, 1, ${others(choices)}`,
    ),
  ),
  split: of(count, 'groups'),
  sum: measures,
  take: of(count),
  takeUntil: cuts,
  takeWhile: cuts,
  tap: of(
    oneOf(
      () => '(c) => console.log(c.count())',
      (choices) => `(c) => c.push(${value(choices)})`,
    ),
  ),
  times: of((choices) => `${count(choices)}, (n) => n * 2`),
  toArray: none('end'),
  toJSON: none('end'),
  toJson: none('end'),
  transform: mapper,
  unique: of(optionalSelector),
  unless: of(({ random }) => `${random.pick(['true', '0'])}, (c) => c.push(1), (c) => c.pop()`, 'end'),
  unlessEmpty: conditional,
  unlessNotEmpty: conditional,
  values: none(),
  when: (choices) => [`${choices.random.pick(['true', 'false', '[]', "''", '2'])}, ${conditional(choices)[0]}`],
  whenEmpty: conditional,
  whenNotEmpty: conditional,
  where: of(condition),
  whereBetween: range,
  whereIn: membership,
  whereInstanceOf: of(({ random }) => random.pick(['Array', 'Date', 'Object'])),
  whereNotBetween: range,
  whereNotIn: membership,
  whereNotNull: of(oneOf(nothing, (choices) => `'${field(choices)}'`)),
  whereNull: of(oneOf(nothing, (choices) => `'${field(choices)}'`)),
  zip: of(others, 'groups'),
};

const ON_ROWS = /^(where(?!InstanceOf)|firstWhere|pluck)/;
const ON_ARRAYS = /^(collapse|flatten|eachSpread|mapSpread)$/;

/** The items that a method is most often called on. */
export function itemsFor(random: Random, method: string): Items {
  if (random.chance(0.15)) return random.pick(['numbers', 'strings', 'rows', 'arrays', 'mixed']);
  return ON_ROWS.test(method)
    ? 'rows'
    : ON_ARRAYS.test(method)
      ? 'arrays'
      : random.pick(['numbers', 'strings', 'rows']);
}

export function suits(method: string, items: Items): boolean {
  return ON_ROWS.test(method)
    ? items === 'rows'
    : ON_ARRAYS.test(method)
      ? items === 'arrays'
      : !/^(dd|dump|random|shuffle)$/.test(method);
}
