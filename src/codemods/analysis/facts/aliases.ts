import { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { descend, isAssignment, unwrap } from '../../support/syntax';
import type { Flow } from '../flow/flow';

/** The last name in each expression that a node may stand for: `rows` and `all()` for `a.rows ?? b.all()`. */
export function lastNamesOf(node: ts.Node): string[] {
  const inner = ts.isExpression(node) ? unwrap(node) : node;
  if (ts.isBinaryExpression(inner)) return [inner.left, inner.right].flatMap(lastNamesOf);
  if (ts.isConditionalExpression(inner)) return [inner.whenTrue, inner.whenFalse].flatMap(lastNamesOf);
  if (ts.isElementAccessExpression(inner)) {
    const key = inner.argumentExpression;
    return ts.isStringLiteralLike(key) ? [key.text] : lastNamesOf(inner.expression).map((name) => `${name}[]`);
  }
  if (ts.isCallExpression(inner)) return lastNamesOf(inner.expression).map((name) => `${name}()`);
  if (ts.isPropertyAccessExpression(inner)) return [inner.name.text];
  return ts.isIdentifier(inner) ? [inner.text] : [];
}

/** Values from unseen code have no identity in the analysis, so what may be one array is told by its names. */
export class Aliases {
  private readonly linksByScope = new Map<ts.Node, Map<string, string[]>>();

  constructor(private readonly flow: Flow) {}

  /** The names that the code in `scopes` gives to what an expression names, or takes it from. */
  of(node: ts.Expression, scopes: readonly ts.Node[]): ReadonlySet<string> {
    const names = new Set(lastNamesOf(node));
    const links = scopes.map((scope) => getOrCreate(this.linksByScope, scope, () => this.linksIn(scope)));
    for (const name of names) for (const each of links) for (const other of each.get(name) ?? []) names.add(other);
    return names;
  }

  private linksIn(scope: ts.Node): Map<string, string[]> {
    const links = new Map<string, string[]>();
    const link = (target: ts.Node | undefined, source: ts.Node | undefined): void => {
      if (!target || !source) return;
      for (const a of lastNamesOf(target)) {
        for (const b of lastNamesOf(source)) {
          getOrCreate(links, a, () => []).push(b);
          getOrCreate(links, b, () => []).push(a);
        }
      }
    };
    descend(scope, (node) => {
      if (ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node))
        link(node.name, node.initializer);
      else if (ts.isBindingElement(node)) link(node.name, node.propertyName);
      else if (ts.isBinaryExpression(node) && isAssignment(node)) link(node.left, node.right);
      else if (ts.isCallOrNewExpression(node)) {
        for (const callee of this.flow.calls.callees.get(node) ?? []) {
          if (callee.node.parent !== node)
            callee.node.parameters.forEach(({ name }, position) => link(name, node.arguments?.[position]));
        }
      }
    });
    return links;
  }
}
