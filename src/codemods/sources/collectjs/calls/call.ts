import { ts } from 'ts-morph';
import type { Analysis } from '../../../analysis/analysis';
import { isRuledOut, seenAt, type Evidence } from '../../../analysis/facts/evidence';
import type { Shape } from '../../../analysis/facts/shape';
import { collectionsIn, type MethodCall } from '../../../analysis/flow/collection-value';
import type { Candidate } from '../../../review/candidate';
import type { Difference, Refusal } from '../../../review/differences';
import type { Statement } from '../../../review/policy';
import type { ExactForm, Review } from '../../../review/review';
import { CallEditor, isStable } from '../../call-editor';
import type { Receivers } from './receivers';

export interface Argument {
  readonly node: ts.Expression;
  readonly shape: Shape;
  readonly position: number;
}

type Stated = Omit<Statement, 'name' | 'evidence'> & { readonly exact?: ExactForm };

/** One call on collect.js collections, as its translation sees it. */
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

  /** Whether the receiver is sure to be a `ListCollection` after the move. */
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

  /** That the receiver or the result is changed in place, which shows whether the two are one collection. */
  get changeToEither(): Evidence {
    const both = [...this.receivers.collections, ...collectionsIn(this.method.invocation.result)];
    return seenAt(both.flatMap((each) => this.analysis.sharing.mutationsOf(each))[0]);
  }

  /** Where a reason is shown, unless it is about one argument: at the method's name. */
  private get place(): ts.Node {
    const { expression } = this.node;
    return ts.isPropertyAccessExpression(expression) ? expression.name : expression;
  }

  /**
   * States one way in which the call may differ. The call as it is written is the plain form, and `exact` writes the
   * form that does not differ. Gives whether that was run.
   */
  state(name: Difference, evidence: Evidence, { exact, ...details }: Stated = {}): boolean {
    return this.stateAll([{ name, evidence, ...details }], exact);
  }

  /** The same for several differences that one exact form answers. */
  stateAll(statements: readonly Statement[], exact?: ExactForm): boolean {
    const argument = this.args.find(({ node }) => node === statements[0].subject);
    return this.review.state(this.owners, argument?.node ?? this.place, statements, exact);
  }

  refuse(why: string, name: Refusal = 'no-equal-form'): void {
    this.review.refuse(this.owners, name, this.place, `${this.name}() ${why}`);
  }

  /** The call treats an object otherwise than an array. */
  needArray(): void {
    this.receivers.expectArray();
    if (this.isKeyed) this.refuse('does something else on keyed items in collect.js');
    else this.receivers.needArray();
  }

  /** The call throws on an object in collect.js, so a program that works only makes it on arrays. */
  failOnObject(): void {
    this.receivers.expectArray();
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

  effectsOf({ shape }: Argument): Evidence {
    return this.analysis.effects.ofCalling(shape);
  }

  hasEffects(callback: Argument): boolean {
    return !isRuledOut(this.effectsOf(callback));
  }

  /** Whether an argument can move into a callback, to be read for each item. */
  canRepeat({ node }: Argument): boolean {
    return isStable(node) && isRuledOut(this.analysis.effects.of(node));
  }

  /** How to name a global at the call, where the program may have a variable of that name. */
  global(name: string): string {
    const isHidden = this.analysis.checker.resolveName(name, this.node, ts.SymbolFlags.Value, true) !== undefined;
    return isHidden ? `globalThis.${name}` : name;
  }

  number({ node }: Argument): number | undefined {
    return this.analysis.shapes.constantNumber(node);
  }

  /** Compares with a method that collect.js lacks, which cannot be done where the call must suit collect.js too. */
  compareWith(strictName: string, looseMatch: Evidence): void {
    this.state('loose-equality', looseMatch, {
      question: 'Can the values that are compared here be objects, or of different types?',
      guardYieldsTo: 'nothing',
      exact: !this.receivers.isMixed && (() => this.edit.rename(strictName)),
    });
  }

  /** Puts `values()` before the call if the receiver may have other keys than 0..n-1. */
  dropKeys(): void {
    this.showKeyOrder();
    if (!this.isNumberedFromZero) this.edit.linkBefore('values()');
  }
}
