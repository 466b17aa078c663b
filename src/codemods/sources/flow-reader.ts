import { ts } from 'ts-morph';
import {
  factsOf,
  itemFlowOf,
  UNKNOWN_USE,
  type ArgumentShape,
  type CallSite,
  type CodeReader,
  type CollectionUse,
} from '../../catalog';
import type { Analysis } from '../analysis/analysis';
import { parametersRead } from '../analysis/facts/callbacks';
import { isRuledOut } from '../analysis/facts/evidence';
import { partsOf, PRIMITIVES } from '../analysis/facts/kinds';
import { isNull, isUndefined } from '../analysis/facts/observation';
import type { Shape } from '../analysis/facts/shape';
import type { Cell } from '../analysis/flow/cell';
import { collectionsIn, type CollectionValue, type Use } from '../analysis/flow/collection-value';
import type { Invocation, Value } from '../analysis/flow/values';
import { getOrCreate } from '../support/maps';
import { chainedCall, descend, isAccess, isAssignment, receiverOf, unwrap, wrapped } from '../support/syntax';

type NodeUse = CollectionUse<ts.Node>;

/** The values of a cell that a method can be called on. */
export function objectsIn(cell: Cell | undefined): Value[] {
  return (
    cell?.values.filter((value) => value.kind !== 'primitive' && !(value.kind === 'object' && value.isHypothetical)) ??
    []
  );
}

/** Those of a shape's values that may give a collection other keys than 0..n-1. */
export function valuesWithKeys({ maybeKeyed }: Analysis, shape: Shape): Value[] {
  const others = shape.without('array', 'function', 'date', PRIMITIVES);
  const isListType = (type: ts.Type): boolean =>
    /^(Readonly)?Set$|^Generator$/.test(type.getSymbol()?.name ?? '') || type.getProperty('~list') !== undefined;
  return others.values.filter((value) => {
    if (value.kind === 'collection') return maybeKeyed.has(value);
    if (value.kind === 'object') return value.flavor !== 'set' && value.flavor !== 'iterator';
    return !others.types?.length || !others.types.every(isListType);
  });
}

function isListLike(analysis: Analysis, shape: Shape): boolean {
  return valuesWithKeys(analysis, shape).length === 0;
}

/** Whether a call's receiver is declared as a list, and not as a subclass that has its own version of the method. */
function isTypedAsList(analysis: Analysis, receiver: ts.Expression, method: string): boolean {
  const { checker, shapes } = analysis;
  const type = shapes.trustedType(receiver);
  const isOverridden = (part: ts.Type): boolean =>
    part.getProperty(method)?.declarations?.some((each) => analysis.findDocument(each)) ?? false;
  const parts = type && partsOf(checker, checker.getNonNullableType(type));
  return parts?.every((part) => part.getProperty('~list') && !isOverridden(part)) ?? false;
}

function callSiteOf(node: ts.Node): CallSite<ts.Node> | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const callee = unwrap(node.expression);
  if (!isAccess(callee)) return undefined;
  const name = ts.isPropertyAccessExpression(callee) ? callee.name : callee.argumentExpression;
  const method = ts.isPropertyAccessExpression(callee) ? callee.name.text : ts.isStringLiteralLike(name) && name.text;
  const facts = method && factsOf(method);
  return facts ? { node, receiver: callee.expression, method, facts } : undefined;
}

/** Whether working out the value of an expression may run other code. The body of a function is not run. */
function runsCode(root: ts.Node): boolean {
  let found = false;
  descend(root, (node) => {
    found ||=
      ts.isCallLikeExpression(node) ||
      ts.isAwaitExpression(node) ||
      ts.isYieldExpression(node) ||
      ts.isSpreadElement(node) ||
      isAssignment(node);
    return !found && !ts.isFunctionLike(node);
  });
  return found;
}

/** Answers the catalog's questions from the flow graph, for the program as it is once its sites have moved. */
class FlowReader implements CodeReader<ts.Node> {
  private readonly creations = new Map<ts.Node, Invocation>();
  private heldAsItems: Set<CollectionValue> | undefined;

  constructor(private readonly analysis: Analysis) {
    for (const { invocation } of analysis.flow.collections.creations)
      if (invocation.direct) this.creations.set(invocation.node, invocation);
  }

  argumentsOf(call: ts.Node): readonly ts.Node[] {
    return (ts.isCallOrNewExpression(call) && call.arguments) || [];
  }

  shapeOf(argument: ts.Node): ArgumentShape {
    const { analysis } = this;
    const place = this.placeOf(argument);
    if (!place) return { kind: 'unknown', spread: true };
    const constant = this.constantOf(argument as ts.Expression);
    if (constant) return constant;
    const shape = analysis.shapes.argument(...place);
    if (shape.is('function')) {
      const returnsList = isListLike(analysis, analysis.shapes.returned(...place));
      return { kind: 'function', parameters: parametersRead(shape) ?? Infinity, returnsList };
    }
    if (shape.mayBe('function')) return { kind: 'unknown' };
    if (shape.is(PRIMITIVES)) return { kind: 'data', isScalar: true };
    const isScalar = shape.mayBe(PRIMITIVES) ? undefined : false;
    if (!isListLike(analysis, shape)) return { kind: 'data', isScalar };
    const { items } = shape;
    return { kind: 'list', isScalar, mayHoldFunctions: items.mayBe('function') || items.items.mayBe('function') };
  }

  isInert(argument: ts.Node): boolean {
    const { effects, shapes } = this.analysis;
    const place = this.placeOf(argument);
    if (!place || runsCode(argument)) return false;
    const shape = shapes.argument(...place);
    // `sortBy` and `groupBy` take callbacks in arrays too.
    const inArray = shape.isSometimes('array') ? [shape.items, shape.items.items] : [];
    const callbacks = [shape, ...inArray.filter((each) => each.isSometimes('function'))];
    return callbacks.every((each) => isRuledOut(effects.ofCalling(each)));
  }

  isCreation(node: ts.Node): boolean {
    const inner = unwrap(node as ts.Expression);
    const made = objectsIn(this.creations.get(inner)?.result);
    const isMadeHere = (value: Value): boolean => value.kind === 'collection' && value.node === inner;
    return made.length > 0 && made.every(isMadeHere) && !this.analysis.flow.calls.callees.has(inner);
  }

  ourCallAt(node: ts.Node): CallSite<ts.Node> | undefined {
    const { analysis } = this;
    const { targets, natives } = analysis.flow;
    const call = callSiteOf(unwrap(node as ts.Expression));
    if (!call || natives.patched.has(call.method) || natives.patched.has('*')) return undefined;
    const receivers = objectsIn(targets.get(call.node));
    const isOurs = ({ kind }: Value): boolean =>
      kind === 'collection' ||
      (kind === 'unknown' && isTypedAsList(analysis, receiverOf(call.node as ts.CallExpression), call.method));
    return receivers.length > 0 && receivers.every(isOurs) ? call : undefined;
  }

  usesOf(node: ts.Node): NodeUse[] {
    const next = chainedCall(node);
    const call = next && callSiteOf(next);
    if (next) return [call ? { kind: 'call', call, atOnce: true } : UNKNOWN_USE];
    const { parent } = wrapped(node);
    if (ts.isExpressionStatement(parent)) return [];
    if (ts.isSpreadElement(parent)) return [{ kind: 'read', atOnce: true }];
    const result = this.analysis.flow.invocations.get(node)?.result;
    // `unique` and its kin compare the items of a collection by identity.
    return collectionsIn(result).some((each) => this.isHeldAsItem(each)) ? [UNKNOWN_USE] : this.usesOfValues(result);
  }

  isHandedOn(node: ts.Node, through: readonly ts.Node[] = []): boolean {
    const { natives, variables } = this.analysis.flow;
    const { parent } = wrapped(node);
    if (chainedCall(node) || ts.isExpressionStatement(parent)) return false;
    if (ts.isSpreadElement(parent) || ts.isForOfStatement(parent)) return false;
    if (ts.isCallOrNewExpression(parent)) {
      const readsItems = natives.callsOnly(parent, /^(JSON\.stringify|Array\.from|console\.\w+)$/);
      return !readsItems && !this.isCreation(parent) && !this.ourCallAt(parent);
    }
    if (!ts.isVariableDeclaration(parent) || through.includes(parent)) return true;
    if (ts.isArrayBindingPattern(parent.name)) return false;
    const variable = variables.get(parent.name);
    if (!variable || variable.isReadElsewhere) return true;
    return variable.reads.some((read) => this.isHandedOn(read, [...through, parent]));
  }

  usesOfReceiver({ node }: CallSite<ts.Node>): NodeUse[] {
    return this.usesOfValues(this.analysis.flow.targets.get(node));
  }

  private usesOfValues(cell: Cell | undefined): NodeUse[] {
    const values = objectsIn(cell);
    if (values.length === 0) return [UNKNOWN_USE];
    return values.flatMap((value) => (value.kind === 'collection' ? value.uses.map(toNodeUse) : [UNKNOWN_USE]));
  }

  private isHeldAsItem(collection: CollectionValue): boolean {
    const { creations } = this.analysis.flow.collections;
    this.heldAsItems ??= new Set(
      creations.flatMap(({ collections }) => collections.flatMap(({ items }) => collectionsIn(items))),
    );
    return this.heldAsItems.has(collection);
  }

  /** The call and position of an argument; undefined for a spread, and for all that follows one. */
  private placeOf(argument: ts.Node): [Invocation, number] | undefined {
    const { parent } = argument;
    const invocation = this.analysis.flow.invocations.get(parent) ?? this.creations.get(parent);
    const position = this.argumentsOf(parent).indexOf(argument);
    return invocation && position < invocation.args.length ? [invocation, position] : undefined;
  }

  private constantOf(node: ts.Expression): ArgumentShape | undefined {
    const { shapes } = this.analysis;
    if (isNull(node) || isUndefined(node)) return { kind: 'literal', value: null };
    const inner = unwrap(node);
    if (inner.kind === ts.SyntaxKind.FalseKeyword) return { kind: 'literal', value: false };
    const value = ts.isStringLiteralLike(inner) ? inner.text : shapes.constantNumber(node);
    return value === undefined ? undefined : { kind: 'literal', value };
  }
}

function toNodeUse(use: Use): NodeUse {
  const read = { kind: 'read', atOnce: false } as const;
  switch (use.kind) {
    case 'call': {
      const call = callSiteOf(use.node);
      return call ? { kind: 'call', call, atOnce: false } : UNKNOWN_USE;
    }
    case 'argument':
      return itemFlowOf(use.call.name) === 'merged' ? read : UNKNOWN_USE;
    case 'input':
      return use.creation.library === 'collect.js' ? UNKNOWN_USE : read;
    case 'iterated':
    case 'opened':
    case 'printed':
    case 'serialized':
      return read;
    default:
      return UNKNOWN_USE;
  }
}

const readers = new WeakMap<Analysis, CodeReader<ts.Node>>();

export function readerOf(analysis: Analysis): CodeReader<ts.Node> {
  return getOrCreate(readers, analysis, () => new FlowReader(analysis));
}
