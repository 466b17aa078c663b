import { ts } from 'ts-morph';
import { methodNameOf } from '../../support/syntax';
import type { Cell } from '../flow/cell';
import type { Flow } from '../flow/flow';
import { NUMBER, STRING, UNKNOWN, type Invocation } from '../flow/values';
import { spreadArrays } from './arrays';
import { isPureGlobal } from './globals';

// What a standard method gives when its receiver comes from unseen code.

const GIVES_STRING = /^(to\w*(Case|String)|toFixed|trim\w*|pad\w+|replace(All)?|substr\w*|charAt)$/;
const GIVES_NUMBER = /^(indexOf|lastIndexOf|localeCompare|getTime)$/;

/** The result of a call that is taken to be a standard method, if its name settles the type. */
export function standardResultOf(flow: Flow, { node }: Invocation): Cell | undefined {
  const call = node as ts.CallExpression;
  const name = methodNameOf(call) ?? '';
  // A query builder has a `join` too, which takes the name of a table.
  const isSeparator = (argument: ts.Node): boolean => ts.isStringLiteralLike(argument) && !/\w/.test(argument.text);
  if (GIVES_STRING.test(name) || (name === 'join' && call.arguments.every(isSeparator))) return flow.of(STRING);
  return GIVES_NUMBER.test(name) ? flow.of(NUMBER) : undefined;
}

const CARRIERS: Record<string, (flow: Flow, node: ts.Node, results: Cell) => Cell> = {
  map: ({ heap }, node, results) => heap.hypothetical('array', node, results),
  flatMap: (flow, node, results) => flow.heap.hypothetical('array', node, spreadArrays(flow, results)),
  then: ({ heap }, node, results) => heap.hypothetical('promise', node, results),
  catch: ({ heap }, node, results) => heap.hypothetical('promise', node, results),
  reduce: (_flow, _node, results) => results,
};

/**
 * Lets what the callback of `rows.map(…)` or `request.then(…)` returns reach the result, beside the unknown value.
 * Otherwise a collection would be lost, and a declared type would hide the NaN or undefined that the callback computes.
 * Without types, it shows the null that `rows.map((row) => row.due ?? null)` writes.
 */
export function carryCallbackResults(flow: Flow, { node, args: [callback], result, direct }: Invocation): void {
  const name = direct && callback && ts.isCallExpression(node) ? methodNameOf(node) : undefined;
  if (!name || !Object.hasOwn(CARRIERS, name)) return;
  const { graph } = flow;
  const returned = graph.flatMap(callback, (value) => {
    if (value.kind === 'native' && isPureGlobal(value.name))
      return flow.calls.callBack(flow.of(value), node, [flow.unknown]);
    return value.kind === 'object' ? value.routine?.returned : undefined;
  });
  const results = graph.filter(returned, (value) => value !== UNKNOWN);
  let carrier: Cell | undefined;
  graph.watch(results, () => carrier ?? graph.flow((carrier = CARRIERS[name](flow, node, results)), result));
}
