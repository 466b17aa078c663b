import type { ts } from 'ts-morph';
import { Cell } from '../flow/cell';
import type { EscapeKind } from '../flow/collection-value';
import type { Flow } from '../flow/flow';
import type { Native, Value } from '../flow/values';

/** A name under which a value is stored, and who finds it there without being handed its holder. */
export interface Storage {
  readonly name: string;
  readonly audience?: 'scripts' | 'components';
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
}

/** Follows `collect` from each provider to its callers. */
export class Providers {
  private readonly byNative = new Map<Value, Provider>();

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

  noteEscape(value: Value, node: ts.Node, kind: EscapeKind): void {
    const provider = this.of(value);
    if (provider?.escapes.push({ node, kind }) === 1) for (const each of provider.storages) this.follow(provider, each);
  }

  /** What every component finds under a name, through a global mixin, a prototype or `globalProperties`. */
  forComponents(name: string): Cell | undefined {
    const shared = this.all.filter(
      ({ escapes, storages }) =>
        escapes.length > 0 && storages.some((each) => each.name === name && each.audience === 'components'),
    );
    return shared.length > 0 ? this.flow.graph.union(...shared.map(({ native }) => this.flow.of(native))) : undefined;
  }

  /** Once its holder has escaped, any unknown object may be that holder. */
  private follow({ native }: Provider, { name, audience }: Storage): void {
    if (audience !== 'scripts') this.flow.graph.add(this.flow.namesakes.field(name), native);
  }
}
