import { ts } from 'ts-morph';
import {
  anyOf,
  evidenceOf,
  isRuledOut,
  POSSIBLE,
  possibleIf,
  RULED_OUT,
  SEEN,
  seenIf,
  type Evidence,
} from '../../../analysis/facts/evidence';
import { NULLISH, NUMBERS, STRINGS } from '../../../analysis/facts/kinds';
import { isNull, isUndefined } from '../../../analysis/facts/observation';
import type { Shape } from '../../../analysis/facts/shape';
import { quoteCode } from '../../../review/differences';
import { unwrap } from '../../../support/syntax';
import { mayHoldNullish, missingItem } from '../contents/null-items';
import type { Argument, Call } from './call';
import { arrowOf } from './spelling';

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export interface Reading {
  /** False for the methods of collect.js that read `item[key]`. */
  readonly takesDots?: boolean;
  /** Where `a.b` breaks off, collect.js gives the whole item. Set if that changes nothing, as in `where('a.b', 1)`. */
  readonly ignoresBreak?: boolean;
}

/** What a key argument finds in each item. Making one states the differences in how the libraries read it. */
export class Path {
  /** What it finds in the items that are not null. */
  readonly found: Shape;
  /** Whether it names the item itself, as a key that is not a string does where collect.js takes dots. */
  readonly isSelf: boolean;
  /** Whether list-collection's methods read the key as collect.js does. */
  isNative = true;
  /** Whether a null item may be met, for which collect.js gives the item itself. */
  readonly meetsNull: boolean;
  /** Whether it can be written as an expression. */
  readonly isReadable: boolean = true;
  private readonly segments: readonly string[] | undefined;
  /** The start of the path that may lead to null, if there is more after it. */
  private breaksAt: string | undefined;
  private breaking = RULED_OUT;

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
      call.state('computed-path', POSSIBLE, { subject: argument.node, exact: this.isReadable && this.readInCallback });
      return;
    }
    // `pluck`, and the methods that go through it, have wildcards of their own.
    if (takesDots && paths.some((path) => path.includes('*'))) call.refuse('reads * otherwise in collect.js');
    const all = paths.map((path) => (takesDots ? path.split('.') : [path]));
    this.segments = all.length === 1 ? all[0] : undefined;
    this.isReadable = call.canRepeat(argument) && (all.length === 1 || all.every(({ length }) => length === 1));
    this.found = all.map((segments) => this.follow(items, segments)).reduce((a, b) => a.or(b));
    const dottedName = `Can an item have a field that is named ${quoteCode(argument.node)}, dots and all?`;
    const dotted = paths.filter((path) => path.includes('.')).map((path) => items.field(path).shown);
    call.state('missing-path', seenIf(!dotted.every((field) => field.is('undefined', 'unknown'))), {
      message: "list-collection also tries `item['a.b']` where the path `a.b` leads nowhere",
      question: dottedName,
      exact: this.readInCallback,
    });
    if (this.breaksAt === undefined) return;
    if (!ignoresBreak || !this.isReadable)
      call.state('missing-path', this.breaking, { subject: `an item's \`${this.breaksAt}\`` });
    else
      call.state('missing-path', possibleIf(this.isNative && items.isSometimes('unknown')), {
        question: dottedName,
        exact: this.readInCallback,
      });
  }

  /** The exact form of a key that list-collection may read otherwise. The translation writes the callback. */
  private readonly readInCallback = (): void => void (this.isNative = false);

  private follow(items: Shape, segments: readonly string[]): Shape {
    return segments.reduce((shape, segment, depth) => {
      if (depth > 0 && !(segments[depth - 1] in Object.prototype) && shape.mayBe(NULLISH)) {
        this.breaksAt ??= segments.slice(0, depth).join('.');
        this.breaking = anyOf(this.breaking, evidenceOf(shape, NULLISH));
      }
      this.call.state('computed-path', meansMore(segment, shape), {
        message: 'list-collection reads wildcards and the entries of a Map, but no inherited field or letter of a text',
        question: `Can ${quoteCode(this.argument!.node)} name a letter of a text, an entry of a Map or an inherited field here?`,
        guardYieldsTo: 'plain',
        exact: this.readInCallback,
      });
      return shape.field(segment);
    }, items);
  }

  /** That it gives null or undefined, from a field or for an item that is itself missing. */
  gives(kind: 'null' | 'undefined'): Evidence {
    const fromItem = this.isSelf || this.meetsNull ? missingItem(this.call, kind) : RULED_OUT;
    return this.isSelf ? fromItem : anyOf(evidenceOf(this.found, kind), fromItem);
  }

  mayBe(kind: 'null' | 'undefined'): boolean {
    return !isRuledOut(this.gives(kind));
  }

  /** The name that it reads, if it is one known name without dots. */
  get field(): string | undefined {
    return this.segments?.length === 1 ? this.segments[0] : undefined;
  }

  /** Whether list-collection's methods take the argument as it stands. */
  get isTakenAsIs(): boolean {
    return this.isNative && !this.isSelf;
  }

  /** The expression that reads it from `item`. A null item gives undefined. */
  read(item: string): string {
    return this.readWith(item, this.meetsNull);
  }

  /** As `read`, but a null item gives null. */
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

  /** Leaves it to list-collection's method to read the key. Gives false, and refuses the call, if that cannot. */
  keep(): boolean {
    const { argument, call } = this;
    if (!this.isNative) this.refuse();
    else if (this.isSelf && argument && !isNull(argument.node)) call.edit.change.replace(argument.node, 'null');
    return this.isNative;
  }

  /** Passes a callback in place of a key that list-collection would read otherwise. */
  keepOrSpellOut(): void {
    if (this.argument && !this.isTakenAsIs) this.spellOut();
  }

  refuse(): void {
    this.call.refuse('reads this key otherwise in collect.js');
  }
}

/** The libraries do not read a field equally often. Without `names`, any field may be read. */
function checkGetters(call: Call, { node }: Argument, names: readonly string[] | undefined): void {
  const effects = (names ?? [undefined]).map((name) => call.analysis.effects.ofRead(name));
  call.state('callback-effects', anyOf(...effects), {
    question: `Does it matter how often the getter that ${quoteCode(node)} names runs?`,
  });
}

function isNoString({ node, shape }: Argument): boolean {
  const inner = unwrap(node);
  const isKeyword = inner.kind === ts.SyntaxKind.TrueKeyword || inner.kind === ts.SyntaxKind.FalseKeyword;
  return isKeyword || isNull(inner) || isUndefined(inner) || (ts.isNumericLiteral(inner) && shape.is(NUMBERS));
}

/** That the libraries read a part of a path otherwise: `*`, `constructor`, the key of a Map, or the `0` of a text. */
function meansMore(segment: string, items: Shape): Evidence {
  const isMethod =
    (segment in String.prototype && items.isSometimes(STRINGS)) ||
    (segment in Array.prototype && items.isSometimes('array'));
  const isSpecial = items.hasEntries || /[*.{\\]/.test(segment) || segment in Object.prototype;
  if (isSpecial || (isMethod && segment !== 'length')) return SEEN;
  return /^\d+$/.test(segment) ? evidenceOf(items, STRINGS) : RULED_OUT;
}
