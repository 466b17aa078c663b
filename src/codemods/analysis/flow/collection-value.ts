import type { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { Cell } from './cell';
import type { Invocation, ObjectValue } from './values';

/** Which class a creation makes: collect.js's, this package's `Collection`, or a `ListCollection`. */
export type Library = 'collect.js' | 'collection' | 'list';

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

export type PlainUseKind =
  /** Spread, destructured, looped over or rendered. */
  | 'iterated'
  | 'serialized'
  | 'printed'
  /** Turned into a string or number, or looked into with `in`, `instanceof`, `Object.keys` and the like. */
  | 'reflected'
  | 'compared'
  /** Handed to code that we cannot see. */
  | 'escaped'
  /** In an object that is handed to code that we cannot see. */
  | 'carried'
  /** Returned by a function that nothing in the project calls. */
  | 'unclaimed';

export type Use =
  | { readonly kind: 'call'; readonly node: ts.Node; readonly call: MethodCall }
  | { readonly kind: 'argument'; readonly node: ts.Node; readonly call: MethodCall; readonly position: number }
  /** It is an item of the receiver, and the call looks into its items. */
  | { readonly kind: 'opened'; readonly node: ts.Node; readonly call: MethodCall }
  | { readonly kind: 'input'; readonly node: ts.Node; readonly creation: Creation }
  | { readonly kind: 'property'; readonly node: ts.Node; readonly name: string; readonly receivers: Cell }
  | { readonly kind: PlainUseKind; readonly node: ts.Node };

/** The collections that one call gives, out of those that stem from one creation. */
export class CollectionValue {
  readonly kind = 'collection';
  readonly items = new Cell();
  readonly keys = new Cell();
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
