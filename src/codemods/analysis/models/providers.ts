import type { ts } from 'ts-morph';
import { Cell } from '../flow/cell';
import type { EscapeKind } from '../flow/collection-value';
import type { Flow } from '../flow/flow';
import type { Native, Value } from '../flow/values';

/** A name under which a value is stored, and who finds it there without being handed its holder. */
export interface Storage {
  readonly name: string;
  /** Every script, every component, or as one of `methods` those components that they are mixed into. */
  readonly audience?: 'scripts' | 'components' | 'methods';
}

/** A place that stores collect.js's `collect` for other code to call: `window.collect = collect`, `methods: { collect }`. */
export class Provider {
  /** With those that it is passed on under, as in `$collect: window.collect`. */
  readonly storages: Storage[] = [];
  readonly calls = new Set<ts.Node>();
  readonly escapes: { readonly node: ts.Node; readonly kind: EscapeKind }[] = [];
  /** A member that is read from it, such as `Collection`. */
  member: string | undefined;

  constructor(
    /** The expression that names collect.js. */
    readonly node: ts.Expression,
    readonly values: Cell,
    /** Stands for collect.js's `collect` wherever that comes from this place. */
    readonly native: Native,
  ) {}

  /** The names by which code that is not followed may call it. */
  get sharedNames(): string[] {
    return this.escapes.length > 0 ? [...new Set(this.storages.map(({ name }) => name))] : [];
  }
}

/** Follows `collect` from each provider to its callers. */
export class Providers {
  private readonly byNative = new Map<Value, Provider>();
  private readonly unprovidedCalls = new Set<ts.Node>();

  constructor(private readonly flow: Flow) {}

  get all(): Provider[] {
    return [...this.byNative.values()];
  }

  of(value: Value): Provider | undefined {
    return value.kind === 'native' ? this.byNative.get(value) : undefined;
  }

  /** The values of an expression that is stored under a name. */
  stored(node: ts.Expression, values: Cell, storage: Storage): Cell {
    const { graph, natives } = this.flow;
    const result = new Cell();
    graph.watch(values, (value) => {
      if (!natives.isCollectJsFactory(value)) return graph.add(result, value);
      const provider = this.of(value) ?? new Provider(node, values, { ...(value as Native) });
      this.byNative.set(provider.native, provider);
      provider.storages.push(storage);
      if (provider.escapes.length > 0) this.follow(provider, storage);
      graph.add(result, provider.native);
    });
    return result;
  }

  /** The places that a call gets collect.js from; none if it may also get it in another way, as by an import. */
  behind(call: ts.Node): Provider[] {
    return this.unprovidedCalls.has(call) ? [] : this.all.filter(({ calls }) => calls.has(call));
  }

  noteCall(callee: Native, node: ts.Node): void {
    if (this.flow.natives.isCollectJsFactory(callee)) (this.of(callee)?.calls ?? this.unprovidedCalls).add(node);
  }

  noteEscape(value: Value, node: ts.Node, kind: EscapeKind): void {
    const provider = this.of(value);
    if (provider?.escapes.push({ node, kind }) === 1) for (const each of provider.storages) this.follow(provider, each);
  }

  /** What every component finds under a name, through a global mixin, a prototype or `globalProperties`. */
  forComponents(name: string): Cell | undefined {
    const isShared = ({ audience }: Storage, { escapes }: Provider): boolean =>
      audience === 'components' || (audience === 'methods' && escapes.length > 0);
    const shared = this.all.filter((provider) =>
      provider.storages.some((each) => each.name === name && isShared(each, provider)),
    );
    return shared.length > 0 ? this.flow.graph.union(...shared.map(({ native }) => this.flow.of(native))) : undefined;
  }

  /** Once its holder has escaped, any unknown object may be that holder. */
  private follow({ native }: Provider, { name, audience }: Storage): void {
    if (audience !== 'scripts') this.flow.graph.add(this.flow.namesakes.field(name), native);
  }
}
