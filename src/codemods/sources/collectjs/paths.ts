import { ts } from 'ts-morph';
import { NULLISH, NUMBERS, STRINGS } from '../../analysis/facts/kinds';
import { isNull, isUndefined } from '../../analysis/facts/observation';
import type { Shape } from '../../analysis/facts/shape';
import { quoteCode } from '../../review/differences';
import { unwrap } from '../../support/syntax';
import type { Argument, Call } from './call';
import { mayHold, mayHoldNullish } from './null-items';
import { askAbout } from './questions';
import { arrowOf } from './spelling';

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export interface Reading {
  /** False for the methods of collect.js that read `item[key]`. */
  readonly takesDots?: boolean;
  /** Set by a caller that treats a whole item, which collect.js gives where a path breaks off, as it treats undefined. */
  readonly ignoresBreak?: boolean;
}

/** What a key argument finds in each item. Making one notes the differences in how the libraries read it. */
export class Path {
  /** What it finds in the items that are not null. */
  readonly found: Shape;
  /** Whether it names the item itself, as a key that is not a string does where collect.js takes dots. */
  readonly isSelf: boolean;
  /** Whether this package's methods read the key as collect.js does. */
  isNative = true;
  /** Whether a null item may be met, for which collect.js gives the item itself. */
  readonly meetsNull: boolean;
  /** Whether it can be written as an expression. */
  readonly isReadable: boolean = true;
  private readonly segments: readonly string[] | undefined;
  /** The start of the path that may lead to null, if there is more after it. */
  private breaksAt: string | undefined;

  constructor(
    private readonly call: Call,
    readonly argument: Argument | undefined,
    { takesDots = true, ignoresBreak = false }: Reading = {},
  ) {
    const { items, analysis } = call;
    this.isSelf = !argument || (takesDots && isNoString(argument));
    this.meetsNull = !this.isSelf && takesDots && mayHoldNullish(call);
    this.found = items;
    if (!argument || this.isSelf) return;

    const position = call.number(argument);
    const paths = position === undefined ? analysis.shapes.constantStrings(argument.node) : [String(position)];
    checkGetters(
      call,
      argument,
      paths?.flatMap((path) => path.split('.')),
    );
    if (!paths) {
      this.found = analysis.shapes.of(analysis.flow.unknown);
      this.isReadable = !takesDots && argument.shape.is(STRINGS, NUMBERS) && call.canRepeat(argument);
      if (this.isReadable) this.isNative = call.waives('computed-path', { subject: argument.node });
      else call.differ('computed-path', { subject: argument.node });
      return;
    }
    // `pluck`, and the methods that go through it, have wildcards of their own.
    if (takesDots && paths.some((path) => path.includes('*'))) call.refuse('reads * otherwise in collect.js');
    const all = paths.map((path) => (takesDots ? path.split('.') : [path]));
    this.segments = all.length === 1 ? all[0] : undefined;
    this.isReadable = call.canRepeat(argument) && (all.length === 1 || all.every(({ length }) => length === 1));
    this.found = all.map((segments) => this.follow(items, segments)).reduce((a, b) => a.or(b));
    // Here a key that holds dots is tried when the path leads nowhere.
    this.isNative &&= paths.every((path) => !path.includes('.') || items.field(path).is('undefined', 'unknown'));
    if (this.breaksAt === undefined) return;
    if (!ignoresBreak || !this.isReadable) askAbout(call, 'missing-path', `an item's \`${this.breaksAt}\``);
    // An item that is not seen may have the whole path for a key.
    else if (items.isSometimes('unknown'))
      this.isNative &&= call.waives('missing-path', {
        question: `Can an item have a field that is named ${quoteCode(argument.node)}, dots and all?`,
      });
  }

  private follow(items: Shape, segments: readonly string[]): Shape {
    return segments.reduce((shape, segment, depth) => {
      if (depth > 0 && !(segments[depth - 1] in Object.prototype) && shape.mayBe(NULLISH))
        this.breaksAt ??= segments.slice(0, depth).join('.');
      this.isNative &&= isPlainSegment(segment, shape);
      return shape.field(segment);
    }, items);
  }

  /** Whether it may give this, from a field or for a null item. */
  mayBe(kind: 'null' | 'undefined'): boolean {
    if (this.isSelf) return mayHold(this.call, kind);
    return this.found.mayBe(kind) || (this.meetsNull && mayHold(this.call, kind));
  }

  /** Whether this package's methods take the argument as it stands. */
  get isTakenAsIs(): boolean {
    return this.isNative && !this.isSelf;
  }

  /** The expression that reads it from `item`. A null item gives undefined. */
  read(item: string): string {
    return this.readWith(item, this.meetsNull);
  }

  /** The same, where a null item gives itself. */
  readOrNullItem(item: string): string {
    return this.meetsNull ? `${item} == null ? ${item} : ${this.readWith(item, false)}` : this.read(item);
  }

  private readWith(item: string, isItemOptional: boolean): string {
    const { segments } = this;
    if (this.isSelf) return item;
    if (!segments) return `${item}${isItemOptional ? '?.' : ''}[${this.argument!.node.getText()}]`;
    return segments.reduce((text, segment, depth) => {
      const isOptional =
        depth === 0 ? isItemOptional : this.breaksAt !== undefined || segments[depth - 1] in Object.prototype;
      if (IDENTIFIER.test(segment)) return `${text}${isOptional ? '?.' : '.'}${segment}`;
      return `${text}${isOptional ? '?.' : ''}[${this.literalFor(segment)}]`;
    }, item);
  }

  private literalFor(segment: string): string {
    if (/^(0|[1-9]\d{0,14})$/.test(segment)) return segment;
    return /['"\\\n\r]/.test(segment) ? JSON.stringify(segment) : this.call.edit.change.style.string(segment);
  }

  /** Puts a callback in the key's place, which gives `around` the expression that reads it. */
  spellOut(around = (value: string): string => value): void {
    if (!this.isReadable) return this.refuse();
    const callback = arrowOf(this.call, (item) => around(this.read(item)));
    this.call.edit.change.replace(this.argument!.node, callback);
  }

  /** Leaves it to this package's method to read the key. Gives false, and refuses the call, if that cannot. */
  keep(): boolean {
    const { argument, call } = this;
    if (!this.isNative) this.refuse();
    else if (this.isSelf && argument && !isNull(argument.node)) call.edit.change.replace(argument.node, 'null');
    return this.isNative;
  }

  /** Passes a callback in place of a key that this package would read otherwise. */
  keepOrSpellOut(): void {
    if (this.argument && !this.isTakenAsIs) this.spellOut();
  }

  refuse(): void {
    this.call.refuse('reads this key otherwise in collect.js');
  }
}

/** The libraries do not read a field equally often. Without `names`, any field may be read. */
function checkGetters(call: Call, { node }: Argument, names: readonly string[] | undefined): void {
  const runsGetter = (names ?? [undefined]).some((name) => call.analysis.effects.ofRead(name));
  call.assume(!runsGetter, 'callback-effects', {
    question: `Does it matter how often the getter that ${quoteCode(node)} names runs?`,
  });
}

function isNoString({ node, shape }: Argument): boolean {
  const inner = unwrap(node);
  const isKeyword = inner.kind === ts.SyntaxKind.TrueKeyword || inner.kind === ts.SyntaxKind.FalseKeyword;
  return isKeyword || isNull(inner) || isUndefined(inner) || (ts.isNumericLiteral(inner) && shape.is(NUMBERS));
}

/** Wildcards, escapes and inherited names mean something else here, a string has no items, and a Map has. */
function isPlainSegment(segment: string, items: Shape): boolean {
  const isMethod =
    (segment in String.prototype && items.isSometimes(STRINGS)) ||
    (segment in Array.prototype && items.isSometimes('array'));
  return (
    !items.hasEntries &&
    !/[*.{\\]/.test(segment) &&
    !(segment in Object.prototype) &&
    !(isMethod && segment !== 'length') &&
    !(/^\d+$/.test(segment) && items.mayBe(STRINGS))
  );
}
