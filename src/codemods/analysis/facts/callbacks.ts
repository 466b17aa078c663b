import { ts } from 'ts-morph';
import { contains, descend, isAssignment, unwrap } from '../../support/syntax';
import type { Flow } from '../flow/flow';
import type { Routine, Value } from '../flow/values';
import { isArrayMutator } from '../models/arrays';
import type { Shape } from './shape';

const NATIVE_PARAMETERS: Record<string, number> = {
  Boolean: 1,
  Number: 1,
  String: 1,
  parseFloat: 1,
  parseInt: 2,
  encodeURIComponent: 1,
  'Array.isArray': 1,
  'Math.abs': 1,
  'Math.ceil': 1,
  'Math.floor': 1,
  'Math.round': 1,
  'Math.sqrt': 1,
  'Number.isInteger': 1,
  'Number.isFinite': 1,
};

function isNamedIn(body: ts.Node, name: string): boolean {
  let found = false;
  descend(body, (node) => {
    found ||= ts.isIdentifier(node) && node.text === name && !ts.isParameter(node.parent);
    return !found;
  });
  return found;
}

function parametersReadBy({ node, rest, argumentList, parameters }: Routine): number {
  if (rest || argumentList) return Infinity;
  const declared = node.parameters.slice(node.parameters.length - parameters.length);
  return declared.findLastIndex(({ name }) => !ts.isIdentifier(name) || isNamedIn(node, name.text)) + 1;
}

/** How many arguments a callback can see; undefined if it comes from code that we cannot read. */
export function parametersRead(callback: Shape): number | undefined {
  const counts = callback.values.map((value): number | undefined => {
    if (value.kind === 'native') return NATIVE_PARAMETERS[value.name] ?? Infinity;
    if (value.kind === 'object')
      return value.routine ? parametersReadBy(value.routine) : value.behavior ? undefined : 0;
    if (value.kind !== 'unknown') return 0;
    // A function may take more than its type says, unless that type is its own declaration.
    const signatures = callback.types?.flatMap((type) => type.getCallSignatures()) ?? [];
    const declarations = signatures.map(({ declaration }) => declaration);
    if (!declarations.length || !declarations.every((each) => each && ts.isFunctionDeclaration(each))) return undefined;
    return Math.max(
      ...declarations.map((each) =>
        each!.parameters.some((p) => ts.isParameter(p) && p.dotDotDotToken) ? Infinity : each!.parameters.length,
      ),
    );
  });
  return counts.includes(undefined) ? undefined : Math.max(0, ...(counts as number[]));
}

/** Whether calling it more or less often, or in another order, could show. A library's function counts if unused. */
export function mayHaveEffects(flow: Flow, callback: Shape): boolean {
  const seen = new Set<Routine>();
  const affects = (routine: Routine): boolean => {
    if (seen.has(routine)) return false;
    seen.add(routine);
    let found = false;
    descend(routine.node, (node) => {
      found ||= isEffect(node, routine.node) || [...(flow.calls.callees.get(node) ?? [])].some(affects);
      return !found;
    });
    return found;
  };
  const isEffectful = (value: Value): boolean => {
    if (value.kind === 'native') return !(value.name in NATIVE_PARAMETERS);
    if (value.kind === 'object') return value.routine ? affects(value.routine) : value.behavior !== undefined;
    return value.kind === 'unknown' && callback.mayBe('function');
  };
  return callback.values.some(isEffectful);
}

function isEffect(node: ts.Node, owner: ts.Node): boolean {
  if (ts.isExpressionStatement(node)) return !isAssignment(node.expression) && !isUpdate(node.expression);
  if (isAssignment(node)) return !isLocal((node as ts.BinaryExpression).left, owner);
  if (isUpdate(node)) return !isLocal(node.operand, owner);
  if (!ts.isCallExpression(node)) return ts.isDeleteExpression(node) || ts.isAwaitExpression(node);
  const callee = unwrap(node.expression);
  if (!ts.isPropertyAccessExpression(callee)) return false;
  return (
    isArrayMutator(callee.name.text) ||
    /^(add|set|delete|next|put|prepend|forget|random)$/.test(callee.name.text) ||
    callee.expression.getText() === 'console'
  );
}

function isUpdate(node: ts.Node): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return false;
  return node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken;
}

function isLocal(target: ts.Expression, owner: ts.Node): boolean {
  if (!ts.isIdentifier(target)) return false;
  let declared = false;
  descend(owner, (node) => {
    const declares = ts.isVariableDeclaration(node) && ts.isIdentifier(node.name) && node.name.text === target.text;
    declared ||= declares && contains(node.parent.parent.parent, target);
  });
  return declared;
}
