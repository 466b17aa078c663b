// Nodes are told apart by their fields, because `SyntaxKind` would take an import of `typescript`.
import type ts from 'typescript';

export type Invocation = ts.CallExpression | ts.NewExpression;
export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

function field(node: ts.Node, name: string): unknown {
  return (node as unknown as Record<string, unknown>)[name];
}

export function isInvocation(node: ts.Node): node is Invocation {
  return field(node, 'arguments') !== undefined;
}

export function isJsxElement(node: ts.Node): node is ts.JsxOpeningLikeElement {
  return field(node, 'tagName') !== undefined;
}

export function isAccess(node: ts.Node): node is Access {
  return (
    field(node, 'expression') !== undefined && (field(node, 'name') ?? field(node, 'argumentExpression')) !== undefined
  );
}

export function isIdentifier(node: ts.Node): node is ts.Identifier {
  return field(node, 'escapedText') !== undefined;
}

export function isBinary(node: ts.Node, ...operators: string[]): node is ts.BinaryExpression {
  return operators.includes((field(node, 'operatorToken') as ts.Node | undefined)?.getText() ?? '');
}

export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  return isBinary(node, '=', '??=', '||=');
}

export function isVariable(node: ts.Node): node is ts.VariableDeclaration {
  return (field(node.parent, 'declarations') as ts.Node[] | undefined)?.includes(node) ?? false;
}

export function isFunctionWithBody(node: ts.Node): node is ts.FunctionLikeDeclaration {
  return field(node, 'parameters') !== undefined && field(node, 'body') !== undefined;
}

export function isSpread(node: ts.Node): boolean {
  return node.getSourceFile().text.startsWith('...', node.getStart());
}

export function accessedName(node: Access): string | undefined {
  if ('name' in node) return node.name.text;
  return isIdentifier(node.argumentExpression) ? undefined : (field(node.argumentExpression, 'text') as string);
}

/** The expression inside parentheses, `!`, a cast or `await`. */
export function unwrap(node: ts.Node): ts.Node {
  const inner = field(node, 'expression') as ts.Node | undefined;
  return inner && !isInvocation(node) && !isAccess(node) && !isSpread(node) ? unwrap(inner) : node;
}

export function enclosingFunction(node: ts.Node): ts.Node {
  let current = node.parent;
  while (current.parent && !isFunctionWithBody(current)) current = current.parent;
  return current;
}

/** All that a node holds, in the order they are written. */
export function descendantsOf(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    node.forEachChild(visit);
  };
  root.forEachChild(visit);
  return nodes;
}
