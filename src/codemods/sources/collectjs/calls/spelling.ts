import { ts } from 'ts-morph';
import { receiverOf } from '../../../support/syntax';
import { isOperand, isStable } from '../../call-editor';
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
  const { change } = call.edit;
  return [call.isList ? `${change.use('ListCollection')}.make(` : `${change.use('collect')}(`, ')'];
}

/** The array that the receiver is made from on the spot, as `rows` in `collect(rows).map(…)`. */
export function ownInputOf({ node, receivers, analysis, isList, edit }: Call): ts.Expression | undefined {
  const factory = receiverOf(node);
  const [{ creation }] = receivers.collections;
  if (!isList || creation.invocation.node !== factory || !ts.isCallExpression(factory)) return undefined;
  const [input, ...others] = factory.arguments;
  const isPlain = input && others.length === 0 && !factory.typeArguments && isStable(input) && isOperand(input);
  if (
    !isPlain ||
    edit.change.hasComment(factory.getStart(), input.getStart()) ||
    edit.change.hasComment(input.end, factory.end)
  )
    return undefined;
  return analysis.shapes.argument(creation.invocation, 0).is('array') ? input : undefined;
}

/** Puts `text` in place of the `collect(` before an input that the call now works on directly. */
export function removeFactory(call: Call, input: ts.Expression, text = ''): void {
  call.edit.change.replaceRange(call.node.getStart(), input.getStart(), text);
  call.owners[0].isRemoved = true;
}
