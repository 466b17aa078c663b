import { ts } from 'ts-morph';
import {
  accessChangedBy,
  contains,
  isAccess,
  isLoop,
  isResultDropped,
  ownerOf,
  pauses,
  unwrap,
  wrapped,
} from '../../support/syntax';
import type { Cell } from '../flow/cell';
import type { Flow } from '../flow/flow';
import type { ObjectValue } from '../flow/values';
import { Variable } from '../flow/variable';
import { accessPathsOf, areAlike, leadsTo, operandsOf, type AccessPath } from './access-paths';
import { shareName, type ArrayNames } from './array-names';
import { sourcesOf } from './assigned-values';
import { isWithin, spanOf, type CallGraph, type Span } from './call-graph';
import { anyOf, possibleAt, seenAt, type Evidence } from './evidence';
import { callsBackAtOnce, isRepeatedAfter } from './lifetimes';

/** The arrays among some values, in the fields of their object literals, or in what their functions return. */
function arraysIn(cells: readonly Cell[]): ObjectValue[] {
  const objectsOf = ({ values }: Cell): ObjectValue[] => values.filter((value) => value.kind === 'object');
  const reached = new Set(cells.flatMap(objectsOf));
  for (const { flavor, fields, routine } of reached) {
    const inner = routine ? [routine.returned] : flavor === 'plain' ? [...(fields?.values() ?? [])] : [];
    for (const object of inner.flatMap(objectsOf)) reached.add(object);
  }
  return [...reached].filter(({ isArrayLike }) => isArrayLike);
}

/** Finds what may change an array or a collection while some code runs. */
export class ArrayChanges {
  private escaped: readonly ObjectValue[] | undefined;
  private changeOfHandedArray: readonly ts.Node[] | undefined;

  constructor(
    private readonly flow: Flow,
    private readonly callGraph: CallGraph,
    private readonly names: ArrayNames,
  ) {}

  /** Whether the span, or a function of the project that it calls, may get to a node. */
  runsIn(node: ts.Node, span: Span): boolean {
    const body = ts.findAncestor(node.parent, (each) => ts.isFunctionLike(each) || ts.isPropertyDeclaration(each));
    return isWithin(node, span) || (body !== undefined && this.callGraph.during(span).functions.has(body));
  }

  callsUnseenCode(span: Span): boolean {
    return this.callGraph.during(span).unseenCalls.size > 0;
  }

  /**
   * Whether the span calls unseen code that may get to a node in turn, as an emitter does to a listener. A function
   * that runs again changes another array than before if it makes that array itself, at `origin`.
   */
  runsThroughUnseenCode(node: ts.Node, span: Span, origin: ts.Node): boolean {
    const owner = ownerOf(node);
    if (contains(owner, origin)) return false;
    // The places that run the steps of a generator are not known.
    if ((owner as ts.FunctionLikeDeclaration).asteriskToken) return true;
    return this.callsUnseenCode(span) && this.callGraph.isRunFromOutside(owner);
  }

  /**
   * What may change an array that unseen code also holds, and that `input` gives: a change by the project to any array
   * that it cannot identify, or a call of unseen code that is made for its effect or is handed the way to this one.
   */
  byUnseenCode(input: ts.Expression, span: Span): ts.Node | undefined {
    const { unseenCalls } = this.callGraph.during(span);
    const paths = accessPathsOf(this.flow, input);
    return (
      [...this.flow.heap.unknownMutations].find((mutation) => this.runsIn(mutation, span)) ??
      [...unseenCalls].find((call) => isResultDropped(call) || this.isHanded(call, paths)) ??
      (unseenCalls.size > 0 ? this.handsOnToUnseenCode(span, paths) : undefined)
    );
  }

  /** A change during the span that is written on the very expression that a site's input is. */
  ofSameExpression(input: ts.Expression, span: Span): ts.Node | undefined {
    return [...this.flow.heap.unknownMutations].find(
      (change) => this.changesAlike(change, input) && this.runsIn(change, span),
    );
  }

  /**
   * What may change the value from unseen code that `input` gives, at any time after the site: a change under one of
   * its names, or a call of unseen code that is handed it, or that is made on its owner for its effect.
   */
  byName(input: ts.Expression, site: ts.Node): Evidence {
    const { heap, calls } = this.flow;
    const { own, owners } = this.names.of(input);
    const isInTime = (node: ts.Node): boolean => !this.onlyPrepares(node, site);
    const isNamed = (node: ts.Expression): boolean => shareName(this.names.of(node).own, own);
    const ofEscaped = this.escapedArrays.flatMap(({ mutations }) => mutations!);
    const byVue = [...calls.unseen.keys()].filter(isVueSetter);
    const changes = [...heap.unknownMutations, ...heap.unknownFieldWrites, ...ofEscaped, ...byVue].filter(
      (change) => this.targetsOf(change).some(isNamed) && isInTime(change),
    );
    const isRelated = (node: ts.Expression): boolean =>
      Object.values(this.names.of(node)).some((names) => shareName(names, own) || shareName(names, owners));
    const mayChangeIt = (call: ts.Node): boolean =>
      ts.isCallExpression(call) &&
      !contains(site, call) &&
      !heap.unknownMutations.has(call) &&
      !this.flow.targets.get(call)?.values.some(({ kind }) => kind === 'collection') &&
      (isResultDropped(call) ? [call.expression, ...operandsOf(call)].some(isRelated) : operandsOf(call).some(isNamed));
    // Unlike the name of a field, a variable that both come from shows that they are one array.
    const variables = new Set([...own].filter((name) => name instanceof Variable));
    const isFromSameVariable = (node: ts.Expression): boolean => shareName(this.names.of(node).own, variables);
    const isShown = (change: ts.Node): boolean =>
      this.changesAlike(change, input) || this.targetsOf(change).some(isFromSameVariable);
    return anyOf(
      seenAt(changes.find(isShown)),
      possibleAt(changes[0] ?? [...calls.unseen.keys()].find((call) => mayChangeIt(call) && isInTime(call))),
    );
  }

  /** A change to an array of the project after it was given to unseen code, which may hand it back under any name. */
  ofHandedArrays(): ts.Node | undefined {
    this.changeOfHandedArray ??= [...this.flow.calls.unseen].flatMap(([call, { args }]) =>
      arraysIn(args).flatMap(({ node, mutations = [] }) =>
        mutations.filter((each) => !this.onlyFillsBefore(each, call, node)),
      ),
    );
    return this.changeOfHandedArray[0];
  }

  private get escapedArrays(): readonly ObjectValue[] {
    return (this.escaped ??= [
      ...new Set([...this.flow.heap.mutated.values()].flatMap((objects) => [...objects])),
    ].filter((object) => object.escaped && object.isArrayLike));
  }

  private changesAlike(change: ts.Node, input: ts.Expression): boolean {
    return this.targetsOf(change).some((target) => areAlike(this.flow, target, input));
  }

  /** The expressions whose value a change is made to. */
  private targetsOf(change: ts.Node): readonly ts.Expression[] {
    if (ts.isCallExpression(change) && (this.flow.natives.called.has(change) || isVueSetter(change)))
      return change.arguments.slice(0, 1);
    const access = accessChangedBy(change);
    return access ? [access.expression] : [];
  }

  /** Whether code runs before a site, on a variable that is new each time that the site's function is run. */
  private onlyPrepares(node: ts.Node, site: ts.Node): boolean {
    const owner = ownerOf(site);
    if (ownerOf(node) !== owner || node.end > site.pos) return false;
    if (ts.findAncestor(site, (each) => isLoop(each) && contains(each, node))) return false;
    let root: ts.Node = accessChangedBy(node) ?? node;
    while (isAccess(root) || ts.isCallExpression(root)) root = root.expression;
    return ts.isSourceFile(owner) || this.flow.variables.get(root)?.container === owner;
  }

  /** A write during the span to a field of the object from unseen code that `input` gives. */
  ofFields(input: ts.Expression, span: Span): ts.Node | undefined {
    const inputPaths = accessPathsOf(this.flow, input);
    const isInput = (path: AccessPath): boolean =>
      inputPaths.some((each) => each.length === path.length && leadsTo(each, path));
    return [...this.flow.heap.unknownFieldWrites].find((write) => {
      const object = accessChangedBy(write)?.expression;
      return object && this.runsIn(write, span) && this.pathsFromCallers(object, span).some(isInput);
    });
  }

  /** A change during the span to an array of the project that unseen code may have handed back as a site's input. */
  ofEscapedArrays(site: ts.Node, span: Span): ts.Node | undefined {
    return this.escapedArrays
      .flatMap(({ node, mutations }) =>
        mutations!.filter((each) => this.runsIn(each, span) && !this.isPrivateUntil(site, node, each)),
      )
      .at(0);
  }

  /** Whether a change only fills an array, made at `origin` in the site's own function, before the site is reached. */
  onlyFillsBefore(mutation: ts.Node, site: ts.Node, origin: ts.Node): boolean {
    const owner = ownerOf(site);
    if (ownerOf(origin) !== owner || !contains(owner, mutation) || mutation.end > site.pos) return false;
    const isRepeated = ts.findAncestor(site, (each) => isLoop(each) && contains(each, mutation));
    const runsLater = ts.findAncestor(mutation, (each) =>
      each === owner ? 'quit' : ts.isFunctionLike(each) && (pauses(each) || !callsBackAtOnce(this.flow, each.parent)),
    );
    return !isRepeated && !runsLater && (ts.isSourceFile(owner) || this.changesOnly(mutation, origin));
  }

  /** Whether the array that `origin` makes, and that `mutation` changes, has gone nowhere by the time of the site. */
  private isPrivateUntil(site: ts.Node, origin: ts.Node, mutation: ts.Node): boolean {
    const declaration = wrapped(origin).parent;
    const variable = ts.isVariableDeclaration(declaration) ? this.flow.variables.get(declaration.name) : undefined;
    if (!variable || !this.changesOnly(mutation, origin)) return false;
    // One that is made in another function is new for each call of that.
    if (!contains(variable.container, site)) return !ts.isSourceFile(variable.container);
    const isHandedOnBefore = (read: ts.Identifier): boolean => read.pos < site.end && !isAccess(read.parent);
    return origin.pos >= site.end || (!isRepeatedAfter(site, origin) && !variable.reads.some(isHandedOnBefore));
  }

  /** Whether a change is made through a variable that holds nothing but what `origin` made in the same run. */
  private changesOnly(mutation: ts.Node, origin: ts.Node): boolean {
    const target = accessChangedBy(mutation)?.expression;
    const sources = target && ts.isIdentifier(target) ? sourcesOf(this.flow, target) : undefined;
    return sources?.every((source) => unwrap(source) === origin) ?? false;
  }

  /** The ways to a value, with those that the calls in the span give to a parameter that it is reached from. */
  private pathsFromCallers(expression: ts.Expression, span: Span, seen = new Set<ts.Node>()): AccessPath[] {
    if (seen.has(expression)) return [];
    seen.add(expression);
    return accessPathsOf(this.flow, expression).flatMap((path) => {
      const [root, ...steps] = path;
      const outer = typeof root === 'string' ? [] : this.argumentsFor(root, span);
      const starts = outer.flatMap((argument) => this.pathsFromCallers(argument, span, seen));
      return [path, ...starts.map((start): AccessPath => [...start, ...steps])];
    });
  }

  /** What the calls in the span pass for a variable, if it is a parameter. */
  private argumentsFor({ name: { parent: parameter } }: Variable, span: Span): ts.Expression[] {
    if (!ts.isParameter(parameter)) return [];
    const position = parameter.parent.parameters.indexOf(parameter);
    return [...(this.flow.calls.routines.get(parameter.parent)?.callers ?? [])].flatMap((caller) =>
      ts.isCallOrNewExpression(caller) && this.runsIn(caller, span) ? (caller.arguments?.[position] ?? []) : [],
    );
  }

  private isHanded(call: ts.Node, paths: readonly AccessPath[]): boolean {
    return operandsOf(call).some((operand) =>
      accessPathsOf(this.flow, operand).some((outer) => paths.some((inner) => leadsTo(outer, inner))),
    );
  }

  /** A call that gives the array to a function of the project, where it goes by another name and meets unseen code. */
  private handsOnToUnseenCode(span: Span, paths: readonly AccessPath[]): ts.Node | undefined {
    const { functions } = this.callGraph.during(span);
    for (const node of functions) {
      if (this.callGraph.during(spanOf(node)).unseenCalls.size === 0) continue;
      for (const caller of this.flow.calls.routines.get(node)?.callers ?? []) {
        const isOwnCallback = contains(caller, node);
        if (
          !isOwnCallback &&
          this.runsIn(caller, span) &&
          ts.isCallOrNewExpression(caller) &&
          this.isHanded(caller, paths)
        )
          return caller;
      }
    }
    return undefined;
  }
}

/** How Vue 2 has an item written or removed. */
function isVueSetter(call: ts.Node): boolean {
  const callee = ts.isCallExpression(call) ? call.expression : undefined;
  if (!callee || !ts.isPropertyAccessExpression(callee)) return false;
  const isOnVue = ts.isIdentifier(callee.expression) && callee.expression.text === 'Vue';
  return (isOnVue ? ['set', 'delete'] : ['$set', '$delete']).includes(callee.name.text);
}
