import { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import {
  alternativesOf,
  contains,
  descend,
  isAccess,
  isAssignment,
  isUpdate,
  ownerOf,
  receiverOf,
  unwrap,
} from '../../support/syntax';
import type { Flow } from '../flow/flow';
import { UNKNOWN, type Value } from '../flow/values';
import { isPureGlobal } from '../models/globals';
import { visitsItems } from '../models/standard-methods';
import type { CallGraph } from './call-graph';
import { sourcesOf } from './assigned-values';
import type { Shape } from './shape';

/** Whether it could show that some code runs more or less often, or in another order. Unseen code may do anything. */
export class Effects {
  private readonly known = new Map<ts.Node, boolean>();

  constructor(
    private readonly flow: Flow,
    private readonly callGraph: CallGraph,
  ) {}

  /** Of working out an expression, or of calling a function. A function that is written inside it counts as called. */
  of(root: ts.Node): boolean {
    return getOrCreate(this.known, root, () => {
      // What the root does to its own variables cannot be seen from outside it.
      const bodies = new Set([root]);
      let found = false;
      for (const body of bodies) {
        descend(body, (node) => {
          found ||= this.isEffect(node, body);
          if (!found)
            for (const callee of this.callGraph.calleesOf(node)) if (!contains(body, callee)) bodies.add(callee);
          return !found;
        });
        if (found) break;
      }
      return found;
    });
  }

  /** Of calling a value. */
  ofCalling(callback: Shape): boolean {
    return callback.values.some((value) =>
      value === UNKNOWN ? callback.mayBe('function') : this.ofCallingValue(value),
    );
  }

  /** Of reading a field of this name, or with none any field, which may run a getter. */
  ofRead(name: string | undefined): boolean {
    return this.callGraph.accessorsNamed(name).some((accessor) => ts.isGetAccessor(accessor) && this.of(accessor));
  }

  private ofCallingValue(value: Value): boolean {
    if (value.kind === 'native') return !isPureGlobal(value.name);
    if (value.kind !== 'object') return false;
    return value.routine ? this.of(value.routine.node) : value.behavior !== undefined;
  }

  private isEffect(node: ts.Node, body: ts.Node): boolean {
    const { calls, heap } = this.flow;
    if (isAssignment(node)) return !this.isOwnTarget((node as ts.BinaryExpression).left, body);
    if (isUpdate(node)) return !this.isOwnTarget(node.operand, body);
    if (ts.isDeleteExpression(node)) return !this.isOwnTarget(node.expression, body);
    if (ts.isForOfStatement(node) || ts.isForInStatement(node))
      if (!ts.isVariableDeclarationList(node.initializer) && !this.isOwnTarget(node.initializer, body)) return true;
    if (ts.isAwaitExpression(node) || ts.isYieldExpression(node) || ts.isThrowStatement(node)) return true;
    if (calls.effectful.has(node) || (calls.unseen.has(node) && !this.makesError(node))) return true;
    if (!ts.isCallExpression(node)) return false;
    if (node.expression.kind === ts.SyntaxKind.ImportKeyword) return true;
    const callbacks = visitsItems(node) ? calls.standardReads.get(node)?.args[0]?.values : undefined;
    if (callbacks?.some((value) => value === UNKNOWN || (value.kind !== 'object' && this.ofCallingValue(value))))
      return true;
    return heap.mutated.has(node) && !(isAccess(unwrap(node.expression)) && this.isOwnObject(receiverOf(node), body));
  }

  private makesError(node: ts.Node): boolean {
    return (
      ts.isNewExpression(node) &&
      !this.flow.variables.has(node.expression) &&
      /^\w*Error$/.test(node.expression.getText())
    );
  }

  /** Whether an assignment goes to a variable of the body, or to a field of an object that the body has just made. */
  private isOwnTarget(target: ts.Expression, body: ts.Node): boolean {
    const inner = unwrap(target);
    if (isAccess(inner)) return this.isOwnObject(inner.expression, body);
    const variable = this.flow.variables.get(inner);
    return variable !== undefined && contains(body, variable.name);
  }

  private isOwnObject(node: ts.Expression, body: ts.Node): boolean {
    const inner = unwrap(node);
    if (inner.kind === ts.SyntaxKind.ThisKeyword) return ts.isConstructorDeclaration(body) && ownerOf(inner) === body;
    if (!ts.isIdentifier(inner)) return this.makesObject(inner);
    const sources = this.isOwnTarget(inner, body) ? sourcesOf(this.flow, inner) : undefined;
    return sources?.flatMap(alternativesOf).every((source) => this.makesObject(source)) ?? false;
  }

  private makesObject(node: ts.Expression): boolean {
    if (ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node)) return true;
    if (ts.isNewExpression(node)) return this.flow.natives.called.has(node);
    const results = this.flow.invocations.get(node)?.result.values;
    const isMadeHere = (value: Value): boolean =>
      value.kind === 'object' && value.flavor === 'array' && value.node === node;
    return (
      ts.isRegularExpressionLiteral(node) || (results !== undefined && results.length > 0 && results.every(isMadeHere))
    );
  }
}
