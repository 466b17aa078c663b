import { ts } from 'ts-morph';
import { isNull, isUndefined } from '../../analysis/facts/observation';
import { NULLISH, STRINGS } from '../../analysis/facts/kinds';
import type { Shape } from '../../analysis/facts/shape';
import { unwrap } from '../../support/syntax';
import { operandText } from '../call-editor';
import type { Argument, Call } from './call';

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

/** What a key argument finds in each item. */
export class Path {
  /** What it finds in the items that are not null. */
  readonly found: Shape;
  /** Whether it names the item itself, as any key that is not a string does in collect.js. */
  readonly isSelf: boolean;
  /** Whether this package's methods read the key as collect.js does. */
  isNative = true;
  /** Whether a null item may be met. */
  readonly meetsNull: boolean;
  private readonly segments: readonly string[] | undefined;
  private breaksOff = false;

  /** `takesDots` is false for the methods of collect.js that read `item[key]`. */
  constructor(
    private readonly call: Call,
    private readonly argument: Argument | undefined,
    takesDots = true,
  ) {
    const { items } = call;
    const node = argument && unwrap(argument.node);
    const isKeyword = node?.kind === ts.SyntaxKind.TrueKeyword || node?.kind === ts.SyntaxKind.FalseKeyword;
    this.isSelf = !node || (takesDots && (isKeyword || isNull(node) || isUndefined(node)));
    this.meetsNull = !this.isSelf && takesDots && items.mayBe(NULLISH);
    this.found = items;
    if (!node || this.isSelf) return;

    const paths = call.analysis.shapes.constantStrings(argument.node);
    if (!paths) {
      call.differ('computed-path');
      this.found = call.analysis.shapes.of(call.analysis.flow.unknown);
      return;
    }
    const all = paths.map((path) => (takesDots ? path.split('.') : [path]));
    this.segments = all.length === 1 ? all[0] : undefined;
    this.found = all.map((segments) => this.follow(items, segments)).reduce((a, b) => a.or(b));
    // Here a key that holds dots is tried when the path leads nowhere.
    this.isNative &&= paths.every((path) => !path.includes('.') || items.field(path).is('undefined', 'unknown'));
    call.assume(!this.breaksOff, 'missing-path');
  }

  private follow(items: Shape, segments: readonly string[]): Shape {
    return segments.reduce((shape, segment, depth) => {
      this.breaksOff ||= depth > 0 && !(segments[depth - 1] in Object.prototype) && shape.mayBe(NULLISH);
      this.isNative &&= isPlainSegment(segment, shape);
      return shape.field(segment);
    }, items);
  }

  mayBe(...kinds: Parameters<Shape['mayBe']>): boolean {
    return (
      this.found.mayBe(...kinds) ||
      (this.meetsNull && this.call.items.mayBe(...kinds) && kinds.flat().some((kind) => NULLISH.includes(kind)))
    );
  }

  /** Whether it can be written as an expression. */
  get isReadable(): boolean {
    return this.isSelf || (this.call.canRepeat(this.argument!) && (this.segments !== undefined || !this.breaksOff));
  }

  /** The expression that reads it from `item`. A null item gives undefined. */
  read(item: string): string {
    if (this.isSelf) return item;
    if (!this.segments) return `${item}${this.meetsNull ? '?.' : ''}[${this.argument!.node.getText()}]`;
    return this.segments.reduce((text, segment, depth) => {
      const isOptional = depth === 0 ? this.meetsNull : this.breaksOff || this.segments![depth - 1] in Object.prototype;
      if (IDENTIFIER.test(segment)) return `${text}${isOptional ? '?.' : '.'}${segment}`;
      const key = /^(0|[1-9]\d*)$/.test(segment)
        ? segment
        : /['"\\]/.test(segment)
          ? JSON.stringify(segment)
          : this.call.edit.change.style.string(segment);
      return `${text}${isOptional ? '?.' : ''}[${key}]`;
    }, item);
  }

  /** Passes a callback in place of a key that this package would read otherwise. */
  keepOrSpellOut(): void {
    if (this.isNative && !(this.isSelf && this.argument)) return;
    const { edit } = this.call;
    if (this.isReadable)
      edit.change.replace(
        this.argument!.node,
        arrowOf(this.call, (item) => this.read(item)),
      );
    else this.call.refuse('reads this key otherwise in collect.js');
  }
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

/** An arrow function of one item, whose parameter hides no name in the call's arguments. */
export function arrowOf(call: Call, body: (item: string) => string): string {
  const used = call.args.flatMap(({ node }) =>
    ts.isStringLiteralLike(node) ? [] : (operandText(node).match(/[\w$]+/g) ?? []),
  );
  let name = 'item';
  for (let attempt = 1; used.includes(name); attempt++) name = attempt === 1 ? 'each' : `item${attempt}`;
  return call.edit.change.style.arrow(name, body(name));
}
