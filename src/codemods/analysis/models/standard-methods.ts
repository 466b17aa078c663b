import { ts } from 'ts-morph';
import { isResultDropped, methodNameOf, unwrap } from '../../support/syntax';

const CHANGES_ARRAY = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;
const VISITS_ITEMS = /^(map|flatMap|filter|forEach|find(Last)?(Index)?|some|every|reduce(Right)?)$/;
const ONLY_READS = new RegExp(
  `^(${[
    'includes|indexOf|lastIndexOf|at|slice|concat|join|flat|toSorted|toReversed|hasOwnProperty',
    'startsWith|endsWith|split|match|trim(Start|End)?|pad(Start|End)|charAt|charCodeAt|substr(ing)?|localeCompare',
    'to(Locale)?(Lower|Upper)Case|to(Locale|ISO|Date)?String|toFixed|valueOf',
    'get(UTC)?(Time|FullYear|Month|Date|Day|Hours|Minutes|Seconds)',
  ].join('|')})$`,
);

export function isArrayMutator(name: string): boolean {
  return CHANGES_ARRAY.test(name);
}

export function isMethodOfArrayOrString(name: string): boolean {
  return name in Array.prototype || name in String.prototype;
}

/** Whether a call has the form of `array.map(callback)` or its kin, which run the callback at once. */
export function visitsItems(call: ts.Node): call is ts.CallExpression {
  if (!ts.isCallExpression(call) || !VISITS_ITEMS.test(methodNameOf(call) ?? '')) return false;
  const callback = call.arguments.length > 0 ? unwrap(call.arguments[0]) : undefined;
  return callback !== undefined && !ts.isLiteralExpression(callback) && !ts.isObjectLiteralExpression(callback);
}

/**
 * Whether a call has the name and the form of a standard method of arrays, strings, numbers or dates that changes
 * nothing. On a value from unseen code it is taken to be that method, or no untyped callback could be judged.
 */
export function isStandardRead(call: ts.Node): boolean {
  if (visitsItems(call)) return true;
  if (!ts.isCallExpression(call) || isResultDropped(call)) return false;
  const name = methodNameOf(call) ?? '';
  return ONLY_READS.test(name) || (/^replace(All)?$/.test(name) && call.arguments.length === 2);
}
