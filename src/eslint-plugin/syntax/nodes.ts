import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

export type Node = TSESTree.Node;
export type Source = Readonly<TSESLint.SourceCode>;
export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;
export type Invocation = TSESTree.CallExpression | TSESTree.NewExpression;
export type ClassNode = TSESTree.ClassDeclaration | TSESTree.ClassExpression;
export type Cast = TSESTree.TSAsExpression | TSESTree.TSTypeAssertion;

type Wrapper = Cast | TSESTree.ChainExpression | TSESTree.TSNonNullExpression | TSESTree.TSSatisfiesExpression;

export function isCast(node: Node): node is Cast {
  return node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion';
}

/** Whether a node has the value of the expression inside it. */
export function isWrapper(node: Node): node is Wrapper {
  return (
    isCast(node) ||
    node.type === 'ChainExpression' ||
    node.type === 'TSNonNullExpression' ||
    node.type === 'TSSatisfiesExpression'
  );
}

export function unwrap(node: Node): Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The node together with the wrappers around it. */
export function withWrappers(node: Node): Node {
  return node.parent && isWrapper(node.parent) && node.parent.expression === node ? withWrappers(node.parent) : node;
}

export function isFunction(node: Node): node is FunctionNode {
  return (
    node.type === 'ArrowFunctionExpression' || node.type === 'FunctionDeclaration' || node.type === 'FunctionExpression'
  );
}

export function isInvocation(node: Node): node is Invocation {
  return node.type === 'CallExpression' || node.type === 'NewExpression';
}

export function* ancestorsOf(node: Node): Generator<Node> {
  for (let current = node.parent; current; current = current.parent) yield current;
}

export function enclosingFunction(node: Node): FunctionNode | undefined {
  for (const ancestor of ancestorsOf(node)) if (isFunction(ancestor)) return ancestor;
  return undefined;
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

export function childrenOf(source: Source, node: Node): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
  const children: Node[] = [];
  for (const key of source.visitorKeys[node.type] ?? []) {
    const field = fields[key];
    for (const child of Array.isArray(field) ? field : [field]) if (child) children.push(child);
  }
  return children;
}

const descendants = new WeakMap<Node, readonly Node[]>();

/** The node and all that it holds, outer nodes first. */
export function descendantsOf(source: Source, root: Node): readonly Node[] {
  const known = descendants.get(root);
  if (known) return known;
  const nodes = [root];
  for (const node of nodes) for (const child of childrenOf(source, node)) nodes.push(child);
  descendants.set(root, nodes);
  return nodes;
}

/** Whether the node, or any node inside it, passes the test. */
export function someNode(source: Source, root: Node, test: (node: Node) => boolean): boolean {
  return descendantsOf(source, root).some(test);
}

export function isClass(node: Node | undefined): node is ClassNode {
  return node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';
}

/** The types between the angle brackets of a call or of a type's name. */
export function typeArgumentsOf(node: Invocation | TSESTree.TSTypeReference): readonly Node[] {
  // Version 5 of typescript-eslint has another name for them, which later versions warn of.
  const list =
    'typeArguments' in node ? node.typeArguments : (node as { typeParameters?: { params: Node[] } }).typeParameters;
  return list?.params ?? [];
}

/** Whether the node names a value without computing anything: `list`, `this.rows`, `rows[0]`. */
export function isReference(node: Node): boolean {
  const inner = unwrap(node);
  if (inner.type !== 'MemberExpression') return inner.type === 'Identifier' || inner.type === 'ThisExpression';
  const plainKey = !inner.computed || inner.property.type === 'Literal' || isReference(inner.property);
  return plainKey && isReference(inner.object);
}

/** The same text for two nodes that differ only in layout, `!` and `?.`. */
export function referenceText(source: Source, node: Node): string {
  const inner = unwrap(node);
  if (inner.type !== 'MemberExpression') return source.getText(inner);
  const key = source.getText(inner.property);
  return referenceText(source, inner.object) + (inner.computed ? `[${key}]` : `.${key}`);
}

/** The branches that an expression may take its value from, if it chooses between some. */
export function branchesOf(node: Node): Node[] | undefined {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate];
  if (node.type === 'LogicalExpression') return node.operator === '&&' ? [node.right] : [node.left, node.right];
  if (node.type === 'SequenceExpression') return node.expressions.slice(-1);
  return undefined;
}
