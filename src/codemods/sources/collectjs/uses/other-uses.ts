import { ts } from 'ts-morph';
import { POSSIBLE, SEEN, unlessProven } from '../../../analysis/facts/evidence';
import { NUMBERS, STRINGS } from '../../../analysis/facts/kinds';
import { collectionsIn, type CollectionValue, type Use } from '../../../analysis/flow/collection-value';
import { entryOf } from '../../../analysis/models/collectjs-methods';
import { methodModelOf } from '../../../analysis/models/method-models';
import type { Candidate } from '../../../review/candidate';
import type { Change } from '../../../review/change';
import type { Statement } from '../../../review/policy';
import type { ExactForm, Review } from '../../../review/review';
import { descend, isAccess, isAssignment, isJavaScript } from '../../../support/syntax';
import { isOperand, isStable } from '../../call-editor';
import { checkPlainUse, checkUnknownMember } from '../../shared-checks';
import { othersIn, submitForAll } from '../calls/other-receivers';
import { Receivers } from '../calls/receivers';
import { checkDictionaryUse } from '../contents/dictionaries';
import { mayHoldArray } from '../contents/forms';
import type { Inputs } from '../contents/inputs';
import { isConvertedByToArray, isNeverLikeArray, methodForItems } from '../contents/plain-items';
import { fieldCopyAt } from './copied-fields';
import { declarationOfOnly, declareAsItems } from './items-pattern';

type UseOf<Kind> = Use & { kind: Kind };

/** Whether a loop or a pattern may stop before the last item. */
function mayStopEarly(node: ts.Node): boolean {
  if (!ts.isForOfStatement(node))
    return !ts.isSpreadElement(node) && !ts.isCallOrNewExpression(node) && !ts.isJsxExpression(node);
  let leaves = false;
  descend(node.statement, (each) => {
    leaves ||= ts.isBreakStatement(each) || ts.isReturnStatement(each) || ts.isThrowStatement(each);
    return !ts.isFunctionLike(each);
  });
  return leaves;
}

/** Whether a group is printed as part of a `toArray()`. The code asks for arrays, and the console shows it as one after the move. */
function isPrintedAsArray({ isPart, creation }: CollectionValue, printing: ts.Node): boolean {
  if (!isPart || !ts.isCallExpression(printing)) return false;
  return creation.collections
    .flatMap(({ calls }) => calls)
    .some(({ name, invocation: { node } }) => name === 'toArray' && node.parent === printing);
}

/** Whether a node is a `.length` that is only read. */
function isLengthRead(node: ts.Node): boolean {
  if (!ts.isPropertyAccessExpression(node) || node.name.text !== 'length' || node.questionDotToken) return false;
  const { parent } = node;
  const isAssigned = isAssignment(parent) && (parent as ts.BinaryExpression).left === node;
  const isStepped =
    (ts.isPostfixUnaryExpression(parent) || ts.isPrefixUnaryExpression(parent)) &&
    parent.operator !== ts.SyntaxKind.ExclamationToken;
  return !isAssigned && !isStepped;
}

/** Judges, in one pass, the uses of collections that are not calls of their methods. */
export class OtherUses {
  private readonly review: Review;
  /** The places that have been rewritten, each for all the collections that reach it. */
  private readonly rewritten = new Set<ts.Node>();

  constructor(private readonly inputs: Inputs) {
    this.review = inputs.review;
  }

  check(collection: CollectionValue, use: Use): void {
    checkDictionaryUse(this.review, collection, use);
    if (use.kind === 'call') return;
    const place = new Receivers(this.inputs, [collection], use.node);
    const [owner] = place.owners;
    switch (use.kind) {
      case 'iterated':
        return this.checkLoop(collection, place);
      case 'serialized':
        return this.checkJson(collection, place);
      case 'property':
        return this.checkProperty(owner, use);
      case 'reflected':
        return this.checkReflection(owner, use);
      case 'input':
        return this.checkInput(place, use);
      case 'argument':
      case 'opened':
        return this.checkHandover(place, use);
      case 'escaped':
        this.checkObjectAsJson(collection, place);
        return checkPlainUse(this.review, owner, use);
      case 'printed':
        return isPrintedAsArray(collection, use.node) ? undefined : checkPlainUse(this.review, owner, use);
      case 'carried':
      case 'unclaimed':
        place.showKeys();
        return checkPlainUse(this.review, owner, use);
      default:
        return checkPlainUse(this.review, owner, use);
    }
  }

  /** collect.js's iterator counts up to the `length` of its items, so on most objects a full loop never ends. */
  private checkLoop({ creation }: CollectionValue, place: Receivers): void {
    const hasLength = this.inputs.shapeOf(creation).without('array', STRINGS).field('length').isSometimes(NUMBERS);
    const isArrayLike = hasLength && this.inputs.isSeenAsObject(creation);
    if (isArrayLike || mayStopEarly(place.place)) place.needArray();
    else place.failOnObject();
  }

  private checkObjectAsJson(collection: CollectionValue, place: Receivers): void {
    place.showKeys();
    const keepsForm = place.holds === 'list' || isNeverLikeArray(this.review.analysis, collection);
    place.state(collection, { name: 'empty-object', evidence: unlessProven(keepsForm), subject: collection.node });
  }

  private checkJson(collection: CollectionValue, place: Receivers): void {
    const { analysis } = this.review;
    const items = analysis.shapes.items(collection);
    const convertsItems = isConvertedByToArray(items);
    const keepsForm = place.holds === 'list' || isNeverLikeArray(analysis, collection);
    if (keepsForm && !convertsItems) return;
    const exact = this.stringifyingItems(collection, place.place);
    if (exact) {
      const evidence = convertsItems ? SEEN : POSSIBLE;
      const statement: Statement = {
        name: 'empty-object',
        evidence,
        subject: collection.node,
        guardYieldsTo: 'nothing',
      };
      return void this.review.state(place.owners, place.place, [statement], exact);
    }
    if (!convertsItems) return this.checkObjectAsJson(collection, place);
    const why = 'an item has a toArray() or an all() of its own, which JSON would show after the move';
    this.review.refuse(place.owners, 'no-equal-form', place.place, why);
  }

  /** The form `JSON.stringify(items.toObject())`, if only collections are given to `JSON.stringify`. */
  private stringifyingItems(collection: CollectionValue, node: ts.Node): ExactForm {
    const { review } = this;
    if (!ts.isCallExpression(node) || node.expression.getText() !== 'JSON.stringify') return false;
    const [argument] = node.arguments;
    const given = review.analysis.flow.invocations.get(node)?.args[0];
    const collections = collectionsIn(given).filter((each) => each.creation.library === 'collect.js');
    const takesLink = ts.isIdentifier(argument) || isAccess(argument) || ts.isCallExpression(argument);
    if (!takesLink || !collections.includes(collection) || collections.length < given!.values.length) return false;
    const moving = collections.filter((each) => review.moves(each));
    return () =>
      this.rewriteOnce(node, () => {
        const change = review.draft(review.ownersOf(moving), node);
        change.after(argument, `.${methodForItems(new Receivers(this.inputs, moving, node))}()`);
        submitForAll(review, change, argument, othersIn(review, given!, 'toJSON'));
      });
  }

  /** `.items`, `['items']` or `const { items } =` reads what `all()` gives. */
  private checkProperty(owner: Candidate, { node, name, receivers }: UseOf<'property'>): void {
    const { review } = this;
    const isInDoubt = review.analysis.flow.namesakes.doubtsItems(node);
    const read = isAccess(node) ? node : isInDoubt ? undefined : declarationOfOnly(node);
    if (name !== 'items' || !read) return checkUnknownMember(review, [owner], name, node, receivers);
    this.rewriteOnce(node, () => {
      const moving = collectionsIn(receivers).filter(
        (each) => each.creation.library === 'collect.js' && review.moves(each),
      );
      const change = review.draft(review.ownersOf(moving), read);
      const method = methodForItems(new Receivers(this.inputs, moving, node));
      if (ts.isVariableDeclaration(read)) declareAsItems(change, read, method);
      else if (isInDoubt) return this.readEitherItems(change, read, method);
      else if (ts.isElementAccessExpression(read))
        change.replaceRange(
          read.questionDotToken?.getStart() ?? read.argumentExpression.pos - 1,
          read.end,
          `${this.memberFor(read, method, !!read.questionDotToken)}()`,
        );
      else if (method === 'all' && isLengthRead(read.parent) && !review.options.isPlain)
        change.replaceRange(read.name.getStart(), read.parent.end, 'count()');
      else change.replace(read.name, `${method}()`);
      const others = othersIn(review, receivers, name);
      // Reading a field that is not there does not throw, as the call would.
      // A function is only here as a namesake: a store's getter, which stands for its result.
      const isOtherSeen = receivers.values.some(
        (value) => value.kind === 'object' && !value.isHypothetical && !value.routine,
      );
      if (isOtherSeen)
        review.refuse(
          change.owners,
          'reflection',
          node,
          'the code reads .items of the collection and of other objects',
        );
      else submitForAll(review, change, isAccess(read) ? read.expression : read.initializer!, others);
    });
  }

  /** `.all`, or `['all']` where `['items']` got past a type without that member, such as `object`. */
  private memberFor(read: ts.AccessExpression, method: string, isOptional: boolean): string {
    if (ts.isElementAccessExpression(read) && !isJavaScript(read)) {
      const { checker } = this.review.analysis;
      const type = checker.getNonNullableType(checker.getTypeAtLocation(read.expression));
      if (!(type.flags & ts.TypeFlags.Any) && !type.getProperty('items'))
        return `${isOptional ? '?.' : ''}['${method}']`;
    }
    return `${isOptional ? '?.' : '.'}${method}`;
  }

  private checkReflection(owner: Candidate, use: UseOf<'reflected'>): void {
    const { review } = this;
    const { node, operands } = use;
    const copy = fieldCopyAt(use);
    if (!copy) return checkPlainUse(review, owner, use);
    this.rewriteOnce(node, () => {
      const moving = collectionsIn(operands).filter((each) => review.moves(each));
      const change = review.draft(review.ownersOf(moving), node);
      copy(change, methodForItems(new Receivers(this.inputs, moving, node)));
      submitForAll(review, change, node, othersIn(review, operands, 'items'));
    });
  }

  /** The form `data.items ?? data.all?.()`, for a value that may be the collection or any object with `items`. */
  private readEitherItems(change: Change, node: ts.AccessExpression, method: string): void {
    const { expression, parent } = node;
    const goesOn = (isAccess(parent) || ts.isCallExpression(parent)) && parent.expression === node;
    if (!isStable(expression) || !isOperand(expression) || (goesOn && ts.isOptionalChain(node))) {
      const why = 'this .items may be read from the collection; if it is, write .all() in its place';
      return this.review.refuse(change.owners, 'reflection', node, why);
    }
    const fallback = ` ?? ${expression.getText()}${this.memberFor(node, method, ts.isOptionalChain(node))}?.()`;
    const isDelimited =
      ts.isCallExpression(parent) || ts.isParenthesizedExpression(parent) || ts.isArrowFunction(parent);
    const standsAlone = !goesOn && (isDelimited || !ts.isExpression(parent));
    change.enclose(node, standsAlone ? '' : '(', standsAlone ? fallback : `${fallback})`);
    this.review.submit(change);
  }

  /** A collection that another site is made from. */
  private checkInput(place: Receivers, use: UseOf<'input'>): void {
    if (use.creation.library !== 'collect.js') return place.needArray();
    this.review.moveOnlyWith(place.owners, use);
    const outer = this.review.candidateOf(use);
    if (outer?.input === 'array') return place.needArray();
    place.showKeyOrder();
    if (!outer || outer.input === 'values') return;
    place.showKeys();
    // `listOrCollection` would take an array that is in a `Collection` for an object.
    if (outer.input === 'either' && place.have('positions'))
      this.review.refuse(place.owners, 'needs-keys', use.node, 'this site is given both arrays and keyed items');
  }

  /** A collection that another collection's method is given, or finds among its items. */
  private checkHandover(place: Receivers, use: UseOf<'argument' | 'opened'>): void {
    const { review } = this;
    const { owners } = place;
    const { name, receivers } = use.call;
    const isArgument = use.kind === 'argument';
    if (isArgument && use.position === 0 && (name === 'put' || name === 'get'))
      return review.refuse(owners, 'reflection', use.node, 'the collection is used as a key');
    const flow = methodModelOf('collect.js', name)?.items;
    const isOnlyHeld = isArgument && (flow === 'added' || flow === 'defaulted' || flow === 'folded' || name === 'when');
    const outer = collectionsIn(receivers).filter((each) => each.creation.library === 'collect.js');
    // On an object `toArray` opens nothing.
    const isLeftAlone = name === 'toArray' && outer.every((each) => !mayHoldArray(this.inputs.formOf(each)));
    const isForMacro = review.analysis.flow.collections.macros.definitionsOf(name).length > 0;
    if (isOnlyHeld || isLeftAlone || isForMacro) return;
    const isOneLevel = flow === 'flattened' && (use.node as ts.CallExpression).arguments[0]?.getText() === '1';
    if (!isArgument && flow !== 'converted' && !isOneLevel) {
      const why = `${name}() treats a nested collection as a plain object in collect.js`;
      return review.refuse(owners, 'no-equal-form', use.node, why);
    }
    const { readsArgument } = entryOf(name) ?? {};
    if (isArgument && readsArgument === 'by-key') place.showKeys();
    else if (name === 'combine') place.showKeyOrder();
    else if (place.holds === 'either' && (name === 'toArray' || readsArgument === 'as-array')) place.failOnObject();
    else place.needArray();
    for (const receiver of outer) review.moveOnlyWith(owners, receiver);
  }

  private rewriteOnce(node: ts.Node, rewrite: () => void): void {
    if (this.rewritten.has(node)) return;
    this.rewritten.add(node);
    rewrite();
  }
}
