import { ts } from 'ts-morph';
import {
  chainedCall,
  contains,
  isAccess,
  isLogical,
  isLoop,
  methodNameOf,
  ownerOf,
  pauses,
  wrapped,
} from '../../support/syntax';
import type { CollectionValue, Use } from '../flow/collection-value';
import type { Flow } from '../flow/flow';
import type { Routine, Value } from '../flow/values';
import type { MethodModel } from '../models/collectjs-entry';
import { handsOver, methodModelOf } from '../models/method-models';
import { visitsItems } from '../models/standard-methods';
import { assignedExpression } from './assigned-values';
import type { Span } from './call-graph';

const READS_ARGUMENT = /^(console\.|JSON\.stringify$|Array\.(from|isArray)$|Boolean$|Set$)/;

/**
 * The text that runs between the making of a collection and its last use. Undefined if the collection may outlive one
 * run of that text: it is stored, returned or captured, or other code can run at an `await` or a `yield` meanwhile.
 */
export function lifetimeOf(flow: Flow, collection: CollectionValue): Span | undefined {
  if (collection.isPart) return undefined;
  const { node } = collection;
  const owner = ownerOf(node);
  const trail = new Trail(flow, collection, node, new Set());
  if (!trail.follow(node) || pauses(owner, node.end, trail.end)) return undefined;
  return { owner, start: node.end, end: trail.end };
}

/** The text that runs while a use goes through the items, if any of the project's does. */
export function turnsOf(use: Use): Span | undefined {
  const hasCallback =
    use.kind === 'call' &&
    methodModelOf('collect.js', use.call.name)?.callbacks.some(({ keyAt }) => keyAt !== undefined);
  if (!hasCallback && !ts.isForOfStatement(use.node)) return undefined;
  const node = use.node as ts.CallExpression | ts.ForOfStatement;
  return { owner: node, start: node.expression.end, end: node.end };
}

/** Whether `node` may run more than once for one run of `origin`. */
export function isRepeatedAfter(node: ts.Node, origin: ts.Node): boolean {
  const repeats = (each: ts.Node): boolean => isLoop(each) || ts.isFunctionLike(each) || ts.isClassLike(each);
  const head = ts.findAncestor(node, (each) => repeats(each) && !contains(each, origin));
  // What a `for…of` loops over is worked out once.
  return (
    head !== undefined &&
    !(ts.isForOfStatement(head) && contains(head.expression, node) && !isRepeatedAfter(head.parent, origin))
  );
}

/** Whether a call runs its callbacks before it returns, and never afterwards. */
export function callsBackAtOnce(flow: Flow, call: ts.Node): boolean {
  const receivers = flow.invocations.has(call) ? flow.targets.get(call)!.values : [];
  const name = ts.isCallExpression(call) ? (methodNameOf(call) ?? '') : '';
  return (
    receivers.length > 0 &&
    receivers.every((receiver) => {
      if (receiver.kind === 'collection') {
        const model = methodModelOf(receiver.creation.library, name);
        return model !== undefined && model.returns !== 'promise';
      }
      if (receiver.kind === 'object')
        return receiver.isArrayLike || receiver.flavor === 'set' || receiver.flavor === 'map';
      return receiver.kind === 'primitive' || visitsItems(call);
    })
  );
}

/** Follows one collection from the expression or parameter `origin`, through the function that this stands in. */
class Trail {
  end: number;
  private readonly owner: ts.Node;

  constructor(
    private readonly flow: Flow,
    private readonly collection: CollectionValue,
    private readonly origin: ts.Node,
    private readonly seen: Set<ts.Node>,
  ) {
    this.end = origin.end;
    this.owner = ownerOf(origin);
  }

  /** Whether all that is done with the value of an expression is known, and none of it keeps the value. */
  follow(expression: ts.Node): boolean {
    if (this.seen.has(expression)) return true;
    this.seen.add(expression);
    const node = wrapped(expression);
    const { parent } = node;
    if (!this.extendTo(node)) return false;
    if (isAccess(parent)) {
      const call = chainedCall(node);
      return call ? this.followCall(call) : this.extendTo(parent);
    }
    if (ts.isConditionalExpression(parent)) return parent.condition === node || this.follow(parent);
    if (ts.isBinaryExpression(parent)) return this.followOperand(parent, node);
    if (ts.isVariableDeclaration(parent))
      return ts.isIdentifier(parent.name) ? this.followVariable(parent.name) : this.extendTo(parent);
    if (ts.isCallOrNewExpression(parent)) return this.followArgument(parent, node);
    if (ts.isSpreadElement(parent) || ts.isForOfStatement(parent)) return this.extendTo(parent);
    if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) return this.isReturnedToChain(node);
    return (
      ts.isExpressionStatement(parent) ||
      ts.isIfStatement(parent) ||
      ts.isWhileStatement(parent) ||
      ts.isPrefixUnaryExpression(parent) ||
      ts.isTypeOfExpression(parent) ||
      ts.isTemplateSpan(parent)
    );
  }

  private modelAt(call: ts.CallExpression): MethodModel | undefined {
    return methodModelOf(this.collection.creation.library, methodNameOf(call) ?? '');
  }

  private followCall(call: ts.CallExpression): boolean {
    const model = this.modelAt(call);
    if (!model || model.readsLater || model.returns === 'promise' || !this.extendTo(call)) return false;
    if (handsOver(model) && !this.followIntoCallbacks(call)) return false;
    return !this.flow.invocations.get(call)?.result.has(this.collection) || this.follow(call);
  }

  private followIntoCallbacks(call: ts.CallExpression): boolean {
    const routines = [...(this.flow.calls.callees.get(call) ?? [])];
    return !this.flow.calls.unseen.has(call) && routines.every((routine) => this.followParameter(routine, 0));
  }

  /** A callback of `when` or `pipe` may give the collection back, and the result of that call is followed already. */
  private isReturnedToChain(node: ts.Node): boolean {
    const callback = ownerOf(node);
    const call = ts.isSourceFile(callback) ? undefined : wrapped(callback).parent;
    return (
      this.collection.calls.some(({ invocation }) => invocation.node === call) &&
      handsOver(this.modelAt(call as ts.CallExpression))
    );
  }

  private followOperand(parent: ts.BinaryExpression, operand: ts.Node): boolean {
    const { kind } = parent.operatorToken;
    if (isLogical(parent) || kind === ts.SyntaxKind.CommaToken) return this.follow(parent);
    if (kind < ts.SyntaxKind.FirstAssignment || kind > ts.SyntaxKind.LastAssignment) return this.extendTo(parent);
    const { left } = parent;
    return (
      ts.isIdentifier(left) && assignedExpression(left) === operand && this.followVariable(left) && this.follow(parent)
    );
  }

  private followVariable(target: ts.Identifier): boolean {
    const variable = this.flow.variables.get(target);
    if (!variable || variable.isReadElsewhere || variable.container !== ownerOf(target)) return false;
    // Otherwise it may still hold the collection of an earlier turn.
    const loop = ts.findAncestor(target, (each) => (each === variable.container ? 'quit' : isLoop(each)));
    if (loop && (variable.isHoisted || !contains((loop as ts.IterationStatement).statement, variable.name)))
      return false;
    return variable.readsReachedBy(target).every((read) => this.follow(read));
  }

  private followArgument(call: ts.CallExpression | ts.NewExpression, argument: ts.Node): boolean {
    const { calls, natives, targets, invocations } = this.flow;
    const position = call.arguments?.indexOf(argument as ts.Expression) ?? -1;
    if (position < 0 || call.arguments!.some(ts.isSpreadElement)) return false;
    if (calls.reachesUnseenCode(call) || !this.extendTo(call)) return false;
    // The callees of a plain call, or the receivers of a method.
    const called = targets.get(call)?.values.filter(({ kind }) => kind !== 'primitive') ?? [];
    if (called.length === 0) return false;
    if (called.every(({ kind }) => kind === 'native')) return natives.callsOnly(call, READS_ARGUMENT);
    if (called.every(({ kind }) => kind === 'collection')) {
      const model = this.modelAt(call as ts.CallExpression);
      return model?.items === 'merged' || (model?.items === 'same' && !handsOver(model));
    }
    const isOfProject = (each: Value): boolean =>
      each.kind === 'object' &&
      (invocations.has(call) ? /^(plain|instance|module)$/.test(each.flavor) : !!each.routine);
    const routines = [...(calls.callees.get(call) ?? [])];
    const runsOnlyRoutines = called.every(isOfProject) && !natives.called.has(call) && !calls.effectful.has(call);
    return runsOnlyRoutines && routines.length > 0 && routines.every((each) => this.followParameter(each, position));
  }

  /** Whether a function is done with an argument by the time that it returns. */
  private followParameter({ node, rest, argumentList, parameters }: Routine, position: number): boolean {
    // In a recursive call, the text that made the collection runs on it again.
    if (contains(node, this.collection.node)) return false;
    if (rest || argumentList || (node as ts.FunctionLikeDeclaration).asteriskToken) return false;
    const parameter = node.parameters[node.parameters.length - parameters.length + position];
    if (!parameter) return true;
    if (!ts.isIdentifier(parameter.name) || ts.isParameterPropertyDeclaration(parameter, node)) return false;
    const trail = new Trail(this.flow, this.collection, parameter, this.seen);
    return trail.followVariable(parameter.name) && !pauses(node, parameter.end, trail.end);
  }

  /** Takes in a use, with any loop or call that repeats it. False if it is in a function that may run later. */
  private extendTo(use: ts.Node): boolean {
    if (!contains(this.owner, use)) return false;
    let last = use;
    for (let each = use; each !== this.owner; each = each.parent) {
      if (ts.isClassLike(each)) return false;
      if (ts.isFunctionLike(each)) {
        last = wrapped(each).parent;
        if (!callsBackAtOnce(this.flow, last) || pauses(each) || (each as ts.FunctionLikeDeclaration).asteriskToken)
          return false;
      } else if (isLoop(each) && !contains(each, this.origin)) last = each;
    }
    this.end = Math.max(this.end, last.end);
    return true;
  }
}
