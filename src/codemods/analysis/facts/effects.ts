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
import { sourcesOf } from './assigned-values';
import type { CallGraph } from './call-graph';
import {
  anyOf,
  atMostPossible,
  isRuledOut,
  possibleAt,
  possibleIf,
  RULED_OUT,
  seenAt,
  seenIf,
  type Evidence,
} from './evidence';
import type { Shape } from './shape';

/**
 * Finds side effects, which show if code runs more or less often, or in another order: `(n) => log.push(n)`. Unseen
 * code may have any.
 */
export class Effects {
  private readonly known = new Map<ts.Node, Evidence>();

  constructor(
    private readonly flow: Flow,
    private readonly callGraph: CallGraph,
  ) {}

  /**
   * The effects of evaluating an expression, or of calling a function. A function written inside it counts as called.
   */
  of(root: ts.Node): Evidence {
    return getOrCreate(this.known, root, () => {
      // What the root does to its own variables cannot be seen from outside it.
      const bodies = new Set([root]);
      let found = RULED_OUT;
      for (const body of bodies) {
        descend(body, (node) => {
          if (found.level === 'seen') return false;
          found = anyOf(found, this.isEffect(node, body) ? seenAt(node) : this.ofUnseenCall(node));
          for (const callee of this.callGraph.calleesOf(node)) if (!contains(body, callee)) bodies.add(callee);
        });
      }
      return found;
    });
  }

  /** The effects of calling a callback, as `rows.contains(isLate)` calls `isLate`. */
  ofCalling(callback: Shape): Evidence {
    return anyOf(
      ...callback.values.map((value) =>
        value === UNKNOWN ? possibleIf(callback.mayBe('function')) : this.ofCallingValue(value),
      ),
    );
  }

  /**
   * The effects of the getters that reading a field may run, as `pluck('total')` runs `get total()`. Without a name,
   * any getter may run.
   */
  ofRead(name: string | undefined): Evidence {
    const getters = this.callGraph.accessorsNamed(name).filter(ts.isGetAccessor);
    const effects = anyOf(...getters.map((getter) => this.of(getter)));
    return name === undefined ? atMostPossible(effects) : effects;
  }

  private ofCallingValue(value: Value): Evidence {
    if (value.kind === 'native') return seenIf(!isPureGlobal(value.name));
    if (value.kind !== 'object') return RULED_OUT;
    return value.routine ? this.of(value.routine.node) : possibleIf(value.behavior !== undefined);
  }

  private isEffect(node: ts.Node, body: ts.Node): boolean {
    const { calls, heap } = this.flow;
    if (isAssignment(node)) return !this.isOwnTarget((node as ts.BinaryExpression).left, body);
    if (isUpdate(node)) return !this.isOwnTarget(node.operand, body);
    if (ts.isDeleteExpression(node)) return !this.isOwnTarget(node.expression, body);
    if (ts.isForOfStatement(node) || ts.isForInStatement(node))
      if (!ts.isVariableDeclarationList(node.initializer) && !this.isOwnTarget(node.initializer, body)) return true;
    if (ts.isAwaitExpression(node) || ts.isYieldExpression(node) || ts.isThrowStatement(node)) return true;
    if (calls.effectful.has(node)) return true;
    if (!ts.isCallExpression(node)) return false;
    if (node.expression.kind === ts.SyntaxKind.ImportKeyword) return true;
    return heap.mutated.has(node) && !(isAccess(unwrap(node.expression)) && this.isOwnObject(receiverOf(node), body));
  }

  /** The possible effects of a call that runs unseen code: `log(row)`, or `rows.forEach(log)`. */
  private ofUnseenCall(node: ts.Node): Evidence {
    const { calls } = this.flow;
    const callbacks = visitsItems(node) ? calls.standardReads.get(node)?.args[0]?.values : undefined;
    const mayHaveEffects = (value: Value): boolean =>
      value === UNKNOWN || (value.kind !== 'object' && !isRuledOut(this.ofCallingValue(value)));
    const runsUnseenCode = (calls.unseen.has(node) && !this.makesError(node)) || callbacks?.some(mayHaveEffects);
    return runsUnseenCode ? possibleAt(node) : RULED_OUT;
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
