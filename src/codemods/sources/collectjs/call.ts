import { ts } from 'ts-morph';
import type { Analysis } from '../../analysis/analysis';
import { mayHaveEffects, parametersRead } from '../../analysis/facts/callbacks';
import { NUMBERS } from '../../analysis/facts/kinds';
import type { Shape } from '../../analysis/facts/shape';
import type { CollectionValue, MethodCall } from '../../analysis/flow/collection-value';
import type { Candidate } from '../../review/candidate';
import type { Review } from '../../review/review';
import { descend } from '../../support/syntax';
import { CallEditor, isStable } from '../call-editor';
import type { Details, Difference, Refusal } from '../../review/differences';
import { isKeyed, type Form } from './forms';

export interface Argument {
  readonly node: ts.Expression;
  readonly shape: Shape;
  readonly position: number;
}

/** What a translation needs to know of, and may ask of, the sites behind its receivers. */
export interface Receivers {
  readonly collections: readonly CollectionValue[];
  readonly form: Form;
  /** Whether the call also runs on values that stay as they are, so that the new call must suit collect.js too. */
  readonly isMixed: boolean;
  needArray(): void;
  /** The call takes or gives keys, which suggests that an input of unknown shape is an object. */
  needKeys(): void;
}

/** One call on collect.js collections, as its entry in the table sees it. */
export class Call {
  readonly node: ts.CallExpression;
  readonly name: string;
  readonly args: readonly Argument[];
  readonly form: Form;
  readonly owners: readonly Candidate[];
  readonly edit: CallEditor;
  readonly analysis: Analysis;

  constructor(
    readonly review: Review,
    readonly method: MethodCall,
    readonly receivers: Receivers,
  ) {
    this.node = method.invocation.node as ts.CallExpression;
    this.name = method.name;
    this.form = receivers.form;
    this.analysis = review.analysis;
    this.owners = review.ownersOf(receivers.collections);
    this.edit = new CallEditor(review.draft(this.owners, this.node), this.node, (why) => this.refuse(why));
    this.args = this.node.arguments.map((node, position) => ({
      node,
      position,
      shape: this.analysis.shapes.argument(method.invocation, position),
    }));
  }

  get items(): Shape {
    const [first, ...others] = this.receivers.collections.map((each) => this.analysis.shapes.items(each));
    return others.length > 0 ? first.or(...others) : first;
  }

  get isKeyed(): boolean {
    return isKeyed(this.form);
  }

  /** Whether the receiver may be a `Collection` that holds an object's keys, which the result must keep if collect.js's does. */
  get hasKeys(): boolean {
    return this.isKeyed;
  }

  /** Whether the receiver is sure to be a `ListCollection` here. */
  get isList(): boolean {
    return !this.isKeyed;
  }

  get isTemporary(): boolean {
    return this.receivers.collections.every((each) => this.analysis.sharing.isTemporary(each));
  }

  /** Whether the user has accepted a difference here, so that no code need guard against it. */
  isAccepted(name: Difference): boolean {
    return this.review.isAccepted(this.owners, name);
  }

  differ(name: Difference, details?: Details): void {
    this.review.addObstacle(this.owners, name, this.node.expression, details);
  }

  /** Notes a difference unless a condition is proven. */
  assume(isProven: boolean, name: Difference, details?: Details): void {
    if (!isProven) this.differ(name, details);
  }

  refuse(why: string, name: Refusal = 'no-equal-form'): void {
    this.review.addObstacle(this.owners, name, this.node.expression, `${this.name}() ${why}`);
  }

  /** The call treats an object otherwise than an array. */
  needArray(): void {
    if (this.isKeyed) this.refuse('does something else on keyed items in collect.js');
    else if (this.form === 'either') this.receivers.needArray();
  }

  /** The call throws on an object in collect.js, so a program that works only makes it on arrays. */
  failOnObject(): void {
    if (this.isKeyed) this.refuse('throws on keyed items in collect.js');
  }

  /** The call is given a name as its key, which only keyed items can have. */
  needKeys(): void {
    this.receivers.needKeys();
    if (this.form === 'list') this.refuse('is given a name, though the items are an array');
  }

  /** The result shows the order of the keys, or their type. */
  showKeyOrder(): void {
    this.assume(this.form !== 'keyed', 'integer-keys');
  }

  /** Whether the call has this many arguments; it is refused if not. */
  takes(least: number, most = least): boolean {
    const fits = this.args.length >= least && this.args.length <= most;
    if (!fits) this.refuse('is not called with its usual arguments');
    return fits;
  }

  returned({ position }: Argument): Shape {
    return this.analysis.shapes.returned(this.method.invocation, position);
  }

  isCallback(argument: Argument | undefined): boolean {
    return argument !== undefined && argument.shape.isSometimes('function');
  }

  /**
   * Checks a callback to which both libraries pass the same first `shared` arguments.
   * The second one, where it is shared, is a key.
   */
  callback(argument: Argument, shared: number, keyAt = 1): void {
    this.needFunction(argument);
    const read = parametersRead(argument.shape);
    if (read === undefined) this.differ('callback-arguments');
    else if (read > shared)
      this.refuse('passes other arguments to its callback in collect.js, and this one reads them');
    else if (read > keyAt && !this.isKeyed) this.needArray();
    if (this.form === 'keyed' && ((read ?? 0) > keyAt || this.hasEffects(argument))) this.showKeyOrder();
  }

  /** collect.js never looks at a callback that it has no item for, and reads `filter(false)` as `filter()`. */
  needFunction({ shape }: Argument): void {
    if (!shape.mayBe('function') || shape.isSometimes('boolean'))
      this.refuse('may be given something other than a function, which throws here');
  }

  hasEffects({ shape }: Argument): boolean {
    return mayHaveEffects(this.analysis.flow, shape);
  }

  /** For a callback that the libraries do not call equally often. */
  pureCallback(argument: Argument, shared: number): void {
    this.callback(argument, shared);
    this.assume(!this.hasEffects(argument), 'callback-effects');
  }

  /** Whether an argument can move into a callback, to be read for each item: no getter of the project runs. */
  canRepeat({ node }: Argument): boolean {
    if (!isStable(node)) return false;
    let runsGetter = false;
    descend(node, (part) => {
      const symbol = ts.isPropertyAccessExpression(part) ? this.analysis.checker.getSymbolAtLocation(part) : undefined;
      runsGetter ||= symbol?.declarations?.some((each) => ts.isGetAccessor(each) && each.body) ?? false;
    });
    return !runsGetter;
  }

  /** How to name a global here, where the program may have a variable of that name. */
  global(name: string): string {
    const isHidden = this.analysis.checker.resolveName(name, this.node, ts.SymbolFlags.Value, true) !== undefined;
    return isHidden ? `globalThis.${name}` : name;
  }

  number({ node }: Argument): number | undefined {
    return this.analysis.shapes.constantNumber(node);
  }

  /** Checks a count or an index. Below `least` the libraries disagree, so then it must be a known integer. */
  count(argument: Argument, least = -Infinity): void {
    const value = this.number(argument);
    if (value !== undefined && (!Number.isInteger(value) || value < least))
      this.refuse(`gives another result for ${value} in collect.js`);
    else this.assume(value !== undefined || (least === -Infinity && argument.shape.is(NUMBERS)), 'argument-type');
  }

  /** Checks an argument that holds more items. */
  array({ shape }: Argument, alsoCollections = false): void {
    const collections = shape.values.filter((value) => value.kind === 'collection');
    const isProven =
      shape.is('array', alsoCollections ? 'collection' : 'array') &&
      collections.every((each) => !this.analysis.maybeKeyed.has(each));
    if (shape.isSometimes('plain', 'object') || (!alsoCollections && collections.length > 0))
      this.refuse('treats an argument that is not an array otherwise in collect.js');
    else this.assume(isProven, 'array-argument');
  }

  /** Uses a method that collect.js lacks, or notes the difference where the call must suit collect.js too. */
  renameStrict(name: string): void {
    if (this.receivers.isMixed) this.differ('loose-equality');
    else this.edit.rename(name);
  }

  /** Whether the call may use what collect.js lacks; it is refused if not. */
  ownsReceiver(): boolean {
    if (this.receivers.isMixed)
      this.refuse('needs a rewrite that would break the values here that stay with collect.js');
    return !this.receivers.isMixed;
  }

  /** Makes a list of a keyed receiver first, for a method that drops the keys in collect.js. */
  dropKeys(): void {
    if (!this.isKeyed || !this.ownsReceiver()) return;
    this.showKeyOrder();
    this.edit.linkBefore(`pipeInto(${this.edit.change.use('ListCollection')})`);
  }
}
