import { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import type { Flow } from '../flow/flow';
import type { Invocation } from '../flow/values';

/** The name in a call such as `collection.macro('name', body)`, if it is written out. */
export function macroNameIn(node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  const [name, body] = node.arguments;
  return node.expression.name.text === 'macro' && body && ts.isStringLiteralLike(name) ? name.text : undefined;
}

/** The macros that a project defines. Ask only once every file has been walked. */
export class Macros {
  private byName: Map<string, Invocation[]> | undefined;

  constructor(private readonly flow: Flow) {}

  /** The calls of `macro` with this name, whatever they are made on. */
  definitionsOf(name: string): readonly Invocation[] {
    if (!this.byName) {
      this.byName = new Map();
      for (const [node, invocation] of this.flow.invocations) {
        const defined = macroNameIn(node);
        if (defined !== undefined) getOrCreate(this.byName, defined, () => []).push(invocation);
      }
    }
    return this.byName.get(name) ?? [];
  }
}
