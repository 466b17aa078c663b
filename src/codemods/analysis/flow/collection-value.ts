import type { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import type { Document } from '../../workspace/workspace';
import { Cell } from './cell';
import type { Invocation, ObjectValue } from './values';

/** Which class a creation makes: collect.js's, this package's `Collection`, or a `ListCollection`. */
export type Library = 'collect.js' | 'collection' | 'list';

// How many collections of one creation are followed, once one of them has escaped, and in any case.
const FOLLOWED_AFTER_ESCAPE = 40;
const FOLLOWED_AT_MOST = 2000;

/** A call that makes a collection from scratch. */
export class Creation {
  /** The collection that the call itself gives, then all that are derived from it. */
  readonly collections: CollectionValue[] = [];
  hasEscaped = false;

  constructor(
    readonly library: Library,
    /** `collect`, `new`, or the name of a static factory. */
    readonly form: string,
    readonly invocation: Invocation,
  ) {}

  /** Whether it is no longer followed, as it cannot move and is spreading through the whole project. */
  get isAbandoned(): boolean {
    if (this.collections.length > FOLLOWED_AT_MOST) this.collections[0].note('escaped', this.invocation.node);
    return this.hasEscaped && this.collections.length > FOLLOWED_AFTER_ESCAPE;
  }
}

/** One method call in the source, and the collections that it may be made on. */
export interface MethodCall {
  readonly name: string;
  readonly invocation: Invocation;
  /** Everything that may be the receiver, collections or not. */
  readonly receivers: Cell;
}

export type EscapeKind =
  /** Handed to unseen code. */
  | 'escaped'
  /** In an object that is handed to unseen code. */
  | 'carried'
  /** Returned by a function that nothing in the project calls. */
  | 'unclaimed';

/** The uses of which nothing is recorded but the place. */
export type PlainUseKind =
  | EscapeKind
  /** Spread, destructured, looped over or rendered. */
  | 'iterated'
  | 'serialized'
  | 'printed'
  | 'compared'
  /** Inside the items of a call whose path is not known. */
  | 'searched'
  /** A field of unseen code has the name that the collection left under, but is not clearly used as a collection. */
  | 'namesake';

export type Use =
  | { readonly kind: 'call'; readonly node: ts.Node; readonly call: MethodCall }
  | { readonly kind: 'argument'; readonly node: ts.Node; readonly call: MethodCall; readonly position: number }
  /** It is an item of the receiver, and the call looks into its items. */
  | { readonly kind: 'opened'; readonly node: ts.Node; readonly call: MethodCall }
  | { readonly kind: 'input'; readonly node: ts.Node; readonly creation: Creation }
  | { readonly kind: 'property'; readonly node: ts.Node; readonly name: string; readonly receivers: Cell }
  /** Turned into a string or number, or looked into with `in`, `Object.keys` and the like, as one of `operands`. */
  | { readonly kind: 'reflected'; readonly node: ts.Node; readonly operands: Cell }
  /** One of `operands` on the left of an `instanceof` whose answer changes if the collection moves. */
  | { readonly kind: 'instanceof'; readonly node: ts.BinaryExpression; readonly operands: Cell }
  /** A template that is not read may use it, for this reason. That has no nodes, so `node` is the collection's. */
  | { readonly kind: 'template'; readonly node: ts.Node; readonly reason: string; readonly document: Document }
  | { readonly kind: PlainUseKind; readonly node: ts.Node };

/** The collections that one call gives, out of those that stem from one creation. */
export class CollectionValue {
  readonly kind = 'collection';
  readonly items = new Cell();
  readonly keys = new Cell();
  /** Holds `NUMBER` if collect.js may keep its items in an array, and `STRING` if it may keep them in an object. */
  readonly layouts = new Cell();
  readonly uses: Use[] = [];
  /** The receivers that it is derived from; none for the creation's own result. */
  readonly parents = new Set<CollectionValue>();
  /** What its `all()` calls gave. */
  readonly exposed: ObjectValue[] = [];
  private readonly noted = new Map<PlainUseKind, Set<ts.Node>>();

  constructor(
    readonly creation: Creation,
    readonly origin?: MethodCall,
    /** Whether it is a part of a nested result, such as one chunk. */
    readonly isPart = false,
  ) {
    creation.collections.push(this);
  }

  get node(): ts.Node {
    return (this.origin ?? this.creation).invocation.node;
  }

  get calls(): MethodCall[] {
    return this.uses.flatMap((use) => (use.kind === 'call' ? [use.call] : []));
  }

  /** Records a use, once for each place. */
  note(kind: PlainUseKind, node: ts.Node): void {
    const places = getOrCreate(this.noted, kind, () => new Set());
    if (!places.has(node)) this.uses.push({ kind, node });
    places.add(node);
    this.creation.hasEscaped ||= kind === 'escaped';
  }

  isEver(kind: PlainUseKind): boolean {
    return this.noted.has(kind);
  }
}

export function collectionsIn(cell: Cell | undefined): CollectionValue[] {
  return cell?.values.filter((value) => value.kind === 'collection') ?? [];
}
