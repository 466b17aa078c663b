import { ts } from 'ts-morph';
import type { Analysis } from '../../analysis/analysis';
import type { Shape } from '../../analysis/facts/shape';
import type { MethodCall } from '../../analysis/flow/collection-value';
import type { Candidate } from '../../review/candidate';
import type { Review } from '../../review/review';
import { CallEditor, isStable } from '../call-editor';
import type { Details, Difference, Refusal } from '../../review/differences';
import type { Receivers } from './receivers';

export interface Argument {
  readonly node: ts.Expression;
  readonly shape: Shape;
  readonly position: number;
}

/** One call on collect.js collections, as its entry in the table sees it. */
export class Call {
  readonly node: ts.CallExpression;
  readonly name: string;
  readonly args: readonly Argument[];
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
    this.analysis = review.analysis;
    this.owners = receivers.owners;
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

  /** What the receiver holds in collect.js: an array, an object, or either. */
  get form(): 'list' | 'keyed' | 'either' {
    return this.receivers.holds;
  }

  get isKeyed(): boolean {
    return this.form === 'keyed';
  }

  /** Whether the receiver may be a `Collection` with an object's keys, which the result must keep if collect.js's does. */
  get hasKeys(): boolean {
    return this.receivers.have('keys');
  }

  /** Whether the receiver is sure to be a `ListCollection` here. */
  get isList(): boolean {
    return this.receivers.areLists;
  }

  /** Whether the receiver's keys are sure to be 0..n-1, so that its `all()` is an array. */
  get isNumberedFromZero(): boolean {
    return !this.hasKeys && !this.receivers.have('gaps');
  }

  get isTemporary(): boolean {
    return this.receivers.collections.every((each) => this.analysis.sharing.isTemporary(each));
  }

  /** Whether the user has accepted a difference here. Code that leaves out a guard for that must note it. */
  isAccepted(name: Difference): boolean {
    return this.review.isAccepted(this.owners, name);
  }

  /** Where a reason is shown, unless it is about one argument: at the method's name. */
  private get place(): ts.Node {
    const { expression } = this.node;
    return ts.isPropertyAccessExpression(expression) ? expression.name : expression;
  }

  differ(name: Difference, details?: Details): void {
    const isAboutArgument = this.args.some(({ node }) => node === details?.subject);
    this.review.addObstacle(this.owners, name, isAboutArgument ? details!.subject! : this.place, details);
  }

  /** Whether to leave out a guard that is called for, as its difference is accepted. That difference is then noted. */
  waives(name: Difference, details: Details): boolean {
    const isAccepted = this.isAccepted(name);
    if (isAccepted) this.differ(name, details);
    return isAccepted;
  }

  /** Notes a difference unless a condition is proven. */
  assume(isProven: boolean, name: Difference, details?: Details): void {
    if (!isProven) this.differ(name, details);
  }

  refuse(why: string, name: Refusal = 'no-equal-form'): void {
    this.review.addObstacle(this.owners, name, this.place, `${this.name}() ${why}`);
  }

  /** The call treats an object otherwise than an array. */
  needArray(): void {
    if (this.isKeyed) this.refuse('does something else on keyed items in collect.js');
    else this.receivers.needArray();
  }

  /** The call throws on an object in collect.js, so a program that works only makes it on arrays. */
  failOnObject(): void {
    if (this.isKeyed) this.refuse('throws on keyed items in collect.js');
    else this.receivers.failOnObject();
  }

  /** The result shows the order of the items. */
  showKeyOrder(): void {
    this.receivers.showKeyOrder();
  }

  /** The call hands keys to the program. */
  showKeyType(): void {
    this.receivers.showKeyType();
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

  /** collect.js never looks at a callback that it has no item for, and reads `filter(false)` as `filter()`. */
  needFunction({ shape }: Argument): void {
    if (!shape.mayBe('function') || shape.isSometimes('boolean'))
      this.refuse('may be given something other than a function, which throws here');
  }

  hasEffects({ shape }: Argument): boolean {
    return this.analysis.effects.ofCalling(shape);
  }

  /** Whether an argument can move into a callback, to be read for each item. */
  canRepeat({ node }: Argument): boolean {
    return isStable(node) && !this.analysis.effects.of(node);
  }

  /** How to name a global here, where the program may have a variable of that name. */
  global(name: string): string {
    const isHidden = this.analysis.checker.resolveName(name, this.node, ts.SymbolFlags.Value, true) !== undefined;
    return isHidden ? `globalThis.${name}` : name;
  }

  number({ node }: Argument): number | undefined {
    return this.analysis.shapes.constantNumber(node);
  }

  /** Uses a method that collect.js lacks, or notes the difference where the call must suit collect.js too. */
  renameStrict(name: string): void {
    if (this.receivers.isMixed)
      this.differ('loose-equality', {
        question: 'Can the values that are compared here be objects, or of different types?',
      });
    else this.edit.rename(name);
  }

  /** Puts `values()` before the call if the receiver may have other keys than 0..n-1. */
  dropKeys(): void {
    this.showKeyOrder();
    if (!this.isNumberedFromZero) this.edit.linkBefore('values()');
  }
}
