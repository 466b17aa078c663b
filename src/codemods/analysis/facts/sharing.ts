import { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { chainedCall, contains, isAccess, ownerOf, pauses, unwrap, wrapped } from '../../support/syntax';
import { collectionsIn, type CollectionValue, type Creation, type MethodCall } from '../flow/collection-value';
import type { Flow } from '../flow/flow';
import { UNKNOWN, type Invocation, type ObjectValue, type Value } from '../flow/values';
import { isArrayMutator } from '../models/arrays';
import { methodModelOf } from '../models/method-models';
import { Aliases, lastNamesOf } from './aliases';
import { CallGraph } from './call-graph';

/** Calls that give a new array, whatever they are called on. */
const COPIES =
  /^(map|filter|slice|concat|split|flat|flatMap|toSorted|toReversed|toArray|parse|from|keys|values|entries)$/;

/** A stretch of one function's text. */
interface Span {
  readonly owner: ts.Node;
  readonly start: number;
  readonly end: number;
}

const isLoop = (node: ts.Node): boolean => ts.isIterationStatement(node, false);

/** The name of the method or function that is called. */
const calledName = (call: ts.CallExpression): string => lastNamesOf(call.expression)[0] ?? '';

/** A site's first argument, unless it is spread or the library is called by other code. */
export function inputOf({ node, args }: Invocation): ts.Expression | undefined {
  return args.length > 0 ? (node as ts.CallExpression).arguments?.[0] : undefined;
}

/** Finds where it would show that two names no longer share one array or collection. */
export class Sharing {
  private readonly callGraph: CallGraph;
  private readonly aliases: Aliases;
  private readonly reliances = new Map<Creation, ts.Node | undefined>();
  private readonly sharedValues = new Map<Creation, readonly Value[]>();
  private mutationsByName: Map<string, ts.Node[]> | undefined;

  constructor(private readonly flow: Flow) {
    this.callGraph = new CallGraph(flow);
    this.aliases = new Aliases(flow);
  }

  /** The calls that change a collection in place. */
  mutationsOf(collection: CollectionValue): ts.Node[] {
    const { library } = collection.creation;
    return collection.calls
      .filter(({ name }) => methodModelOf(library, name)?.mutates ?? true)
      .map(({ invocation }) => invocation.node);
  }

  /** Whether nothing but the rest of its own chain ever sees a collection. */
  isTemporary(collection: CollectionValue): boolean {
    if (collection.isPart) return false;
    for (let call = chainedCall(collection.node); call; call = chainedCall(call)) {
      const current = call;
      const name = collection.calls.find(({ invocation }) => invocation.node === current)?.name;
      const model = name === undefined ? undefined : methodModelOf(collection.creation.library, name);
      if (!model || model.callbacks.some(({ collectionAt }) => collectionAt === 0)) return false;
      if (model.returns !== 'this' || ts.isExpressionStatement(call.parent)) return true;
    }
    const { parent } = wrapped(collection.node);
    return isAccess(parent) && !chainedCall(collection.node);
  }

  /** Whether a call is made at most once on a collection, and on nothing that the collection is derived from. */
  isMadeOnce({ invocation: { node } }: MethodCall, collection: CollectionValue): boolean {
    const isRepeated = ts.findAncestor(
      node,
      (each) => (isLoop(each) || ts.isFunctionLike(each)) && !contains(each, collection.node),
    );
    const receivers = collectionsIn(this.flow.targets.get(node));
    return receivers.length === 1 && !isRepeated && this.lifeOf(collection) !== undefined;
  }

  /** Whether a change at `mutation` may happen while `node`, with its callbacks, runs. */
  runsDuring(mutation: ts.Node, node: ts.Node, start = node.pos): boolean {
    return this.runsIn(mutation, { owner: node, start, end: node.end });
  }

  /** Where the program relies on a collect.js collection being a view of the array that it was given. */
  relianceOnInput(creation: Creation): ts.Node | undefined {
    if (!this.reliances.has(creation)) this.reliances.set(creation, this.findReliance(creation));
    return this.reliances.get(creation);
  }

  private findReliance(creation: Creation): ts.Node | undefined {
    const [root] = creation.collections;
    const inputs = this.sharedInputsOf(creation);
    if (inputs.length === 0) return undefined;
    const [ownMutation] = this.sharedMutationsOf(root);
    if (ownMutation) return ownMutation;
    const span = root.exposed.some(({ node }) => !this.isReadAtOnce(node)) ? undefined : this.lifeOf(root);
    const isUnseen = (value: Value): boolean => (value.kind === 'object' ? value.escaped : value.kind !== 'collection');
    const mutations = inputs.flatMap(({ node, values }) => [
      ...values.flatMap((value) => this.mutationsOfValue(value)),
      ...(values.some(isUnseen) ? this.mutationsUnderNames(node, span) : []),
    ]);
    if (span) return mutations.find((mutation) => this.runsIn(mutation, span));
    const shared = inputs.flatMap(({ values }) => values);
    return (
      mutations.find((mutation) => !this.fillsBefore(mutation, creation.invocation.node, shared)) ??
      (shared.includes(UNKNOWN) ? inputs[0].node : undefined)
    );
  }

  /** A site's input, unless it is made for the site alone, and then those of the collections that it is a view of. */
  private sharedInputsOf(creation: Creation): { node: ts.Expression; values: readonly Value[] }[] {
    const inputs = [];
    const sites = new Set([creation]);
    for (const site of sites) {
      const values = this.sharedValuesOf(site);
      if (values.length > 0) inputs.push({ node: inputOf(site.invocation)!, values });
      for (const view of values.flatMap((value): Value[] => (value.kind === 'object' ? [...value.owners] : [value]))) {
        if (view.kind === 'collection' && !view.origin && view.creation.library === 'collect.js')
          sites.add(view.creation);
      }
    }
    return inputs;
  }

  /** Where the program relies on `all()` giving the collection's own array. */
  relianceOnExposed(collection: CollectionValue, exposed: ObjectValue): ts.Node | undefined {
    if (this.isTemporary(collection) && !this.sharesInput(collection)) return undefined;
    const isOnlyUse =
      collection.uses.length === 1 &&
      !this.sharesInput(collection) &&
      this.lifeOf(collection) !== undefined &&
      !ts.findAncestor(exposed.node, isLoop);
    if (isOnlyUse) return undefined;
    if (exposed.mutations) return exposed.mutations[0];
    if (exposed.compared || exposed.escaped) return exposed.node;
    return this.isReadAtOnce(exposed.node) ? undefined : this.sharedMutationsOf(collection)[0];
  }

  /** `transform` and `shuffle` give a collect.js collection a new array, and leave the old one alone. */
  private sharedMutationsOf(collection: CollectionValue): ts.Node[] {
    const rebinding = collection.calls.filter(({ name }) => name === 'transform' || name === 'shuffle');
    return this.mutationsOf(collection).filter((node) => !rebinding.some(({ invocation }) => invocation.node === node));
  }

  private sharesInput({ origin, creation }: CollectionValue): boolean {
    return !origin && this.sharedValuesOf(creation).length > 0;
  }

  /** The values of a site's input that are not made for the site alone. */
  private sharedValuesOf(creation: Creation): readonly Value[] {
    const input = inputOf(creation.invocation);
    if (!input) return [];
    if (!this.sharedValues.has(creation)) {
      const { values } = creation.invocation.args[0];
      // In `rows = collect(rows).all()` the answer depends on itself, and so all count as shared meanwhile.
      this.sharedValues.set(creation, values);
      this.sharedValues.set(
        creation,
        values.filter((value) => !this.isFresh(value, input)),
      );
    }
    return this.sharedValues.get(creation)!;
  }

  private isFresh(value: Value, input: ts.Expression): boolean {
    const inner = unwrap(input);
    if (value.kind === 'primitive') return true;
    if (value.kind === 'collection') return value.node === inner && value.origin !== undefined;
    if (value.kind === 'object') {
      const isView =
        value.flavor === 'items' &&
        [...value.owners].some(
          (owner) => owner.creation.library === 'collect.js' && (!this.isTemporary(owner) || this.sharesInput(owner)),
        );
      return !isView && this.yields(inner, (part) => part === value.node);
    }
    const isCopy = (part: ts.Expression): boolean =>
      ts.isCallExpression(part) && COPIES.test(calledName(part)) && isAccess(part.expression);
    return !this.yields(inner, (part) => !isCopy(part) && !ts.isArrayLiteralExpression(part));
  }

  /** Whether one of the alternatives of `a ? b : c`, `a || b` or `a ?? b` passes a test. */
  private yields(node: ts.Expression, test: (part: ts.Expression) => boolean): boolean {
    const inner = unwrap(node);
    if (ts.isConditionalExpression(inner))
      return this.yields(inner.whenTrue, test) || this.yields(inner.whenFalse, test);
    const kind = ts.isBinaryExpression(inner) && inner.operatorToken.kind;
    if (kind !== ts.SyntaxKind.BarBarToken && kind !== ts.SyntaxKind.QuestionQuestionToken) return test(inner);
    const { left, right } = inner as ts.BinaryExpression;
    return this.yields(left, test) || this.yields(right, test);
  }

  private mutationsOfValue(value: Value): ts.Node[] {
    if (value.kind === 'collection')
      return [...this.mutationsOf(value), ...value.exposed.flatMap((each) => each.mutations ?? [])];
    if (value.kind !== 'object') return [];
    return [...(value.mutations ?? []), ...[...value.owners].flatMap((owner) => this.mutationsOf(owner))];
  }

  /** An array that we cannot identify is taken to be changed wherever something of one of its names is. */
  private mutationsUnderNames(input: ts.Expression, span: Span | undefined): ts.Node[] {
    if (!this.mutationsByName) {
      this.mutationsByName = new Map();
      for (const { node, target } of this.flow.heap.unknownMutations)
        for (const name of lastNamesOf(target)) getOrCreate(this.mutationsByName, name, () => []).push(node);
    }
    const run = span ? this.callGraph.runBy(span.owner, span.start, span.end) : [];
    const names = this.aliases.of(input, [input.getSourceFile(), ...run]);
    return [...names].flatMap((name) => this.mutationsByName!.get(name) ?? []);
  }

  /** The text in which a collection is used, if that lies within one run of the function that makes it. */
  private lifeOf(collection: CollectionValue): Span | undefined {
    const { node, uses } = collection;
    const owner = ownerOf(node);
    const declaration = ts.findAncestor(
      node.parent,
      (each) => !ts.isConditionalExpression(each) && !ts.isParenthesizedExpression(each),
    );
    if (!this.isTemporary(collection) && !(declaration && ts.isVariableDeclaration(declaration))) return undefined;
    let end = node.end;
    for (const use of uses) {
      const isKept =
        use.kind === 'escaped' || use.kind === 'carried' || use.kind === 'unclaimed' || use.kind === 'input';
      if (isKept || !contains(owner, use.node)) return undefined;
      let reach: ts.Node = use.node;
      for (let each = use.node; each !== owner; each = each.parent) {
        const isCallback = ts.isFunctionLike(each) && ts.isCallExpression(each.parent) && this.callsAtOnce(each.parent);
        if (ts.isFunctionLike(each) && !isCallback) return undefined;
        if (isCallback) reach = each.parent;
        else if (isLoop(each) && !contains(each, node)) reach = each;
      }
      end = Math.max(end, reach.end);
    }
    return pauses(owner, node.end, end) ? undefined : { owner, start: node.end, end };
  }

  private callsAtOnce(call: ts.CallExpression): boolean {
    return (
      /^(map|flatMap|filter|forEach|find\w*|some|every|reduce|sort)$/.test(calledName(call)) ||
      collectionsIn(this.flow.targets.get(call)).length > 0
    );
  }

  private runsIn(mutation: ts.Node, { owner, start, end }: Span): boolean {
    const isInside = mutation.pos >= start && mutation.pos < end && mutation.getSourceFile() === owner.getSourceFile();
    return isInside || this.callGraph.runBy(owner, start, end).has(ownerOf(mutation));
  }

  /** Whether a change only fills a local array before the collection is made from it. */
  private fillsBefore(mutation: ts.Node, site: ts.Node, arrays: readonly Value[]): boolean {
    const owner = ownerOf(site);
    const isLocal = arrays.every((array) => array.kind === 'object' && ownerOf(array.node) === owner);
    const isRepeated = ts.findAncestor(site, (each) => isLoop(each) && contains(each, mutation));
    const runsAtOnce = !ts.findAncestor(mutation, (each) =>
      each === owner
        ? 'quit'
        : ts.isFunctionLike(each) && !(ts.isCallExpression(each.parent) && this.callsAtOnce(each.parent)),
    );
    return isLocal && contains(owner, mutation) && mutation.end <= site.pos && !isRepeated && runsAtOnce;
  }

  /** Whether an array is read where it is made, and then forgotten. */
  private isReadAtOnce(node: ts.Node): boolean {
    const { parent } = wrapped(node);
    if (ts.isSpreadElement(parent)) return true;
    if (isAccess(parent)) return !isArrayMutator(lastNamesOf(parent)[0] ?? '');
    const isOnlyCall =
      ts.isCallExpression(parent) && /^(console\.\w+|JSON\.stringify)$/.test(parent.expression.getText());
    return (
      isOnlyCall &&
      !collectionsIn(this.flow.targets.get(node)).some((each) =>
        this.mutationsOf(each).some((mutation) => contains(parent, mutation) && mutation.pos >= node.end),
      )
    );
  }
}
