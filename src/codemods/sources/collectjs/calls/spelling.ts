import { ts } from 'ts-morph';
import type { Call } from './call';

/** A name for a new parameter that hides no name in the call's arguments. */
export function freeName(call: Call, wanted: string): string {
  const used = call.args.flatMap(({ node }) =>
    ts.isStringLiteralLike(node) ? [] : (node.getText().match(/[\w$]+/g) ?? []),
  );
  let name = wanted;
  for (let attempt = 1; used.includes(name); attempt++)
    name = attempt === 1 && wanted === 'item' ? 'each' : `${wanted}${attempt + 1}`;
  return name;
}

/** An arrow function of one parameter, in the style of the file. */
export function arrowOf(call: Call, body: (parameter: string) => string, wanted = 'item'): string {
  const name = freeName(call, wanted);
  return call.edit.change.style.arrow(name, body(name));
}

/** The links of a chain that give the receiver's items as an array. `afterFilter` says that a new link drops some. */
export function arrayLinks(call: Call, afterFilter = false): string {
  return (afterFilter ? call.isList : call.isNumberedFromZero) ? 'all()' : 'values().all()';
}

/** The text around an array that makes a collection of the receiver's class from it. */
export function aroundArray(call: Call): [open: string, close: string] {
  return [`${call.edit.change.use('ListCollection')}.make(`, call.isList ? ')' : ').collect()'];
}
