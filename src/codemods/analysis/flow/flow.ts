import type { ts } from 'ts-morph';
import { Collections } from '../models/collections';
import { Natives } from '../models/natives';
import { Providers } from '../models/providers';
import { Channels } from '../models/vue/channels';
import { Components } from '../models/vue/components';
import { Calls } from './calls';
import { Graph, type Cell } from './cell';
import { Escapes } from './escapes';
import { Heap } from './heap';
import { ImplicitCalls } from './implicit-calls';
import { Inspections } from './inspections';
import { Namesakes } from './namesakes';
import type { RuntimeTypes } from './runtime-types';
import { TracedGraph, type Implied } from './traced-graph';
import type { Variable } from './variable';
import { UNDEFINED, UNKNOWN, type Invocation, type ObjectValue, type Routine, type Value } from './values';

/** Makes the graph, which the initializers of `Flow`'s fields already need. */
abstract class GraphOwner {
  abstract readonly escapes: Escapes;
  readonly graph: Graph;
  /** The same graph, if it remembers where values come from. */
  readonly traced: TracedGraph | undefined;

  constructor(isTraced = false) {
    const onOverflow = (value: Value): void => this.escapes.escapeValue(value, (value as ObjectValue).node);
    this.traced = isTraced ? new TracedGraph(UNKNOWN, onOverflow) : undefined;
    this.graph = this.traced ?? new Graph(UNKNOWN, onOverflow);
  }
}

/**
 * Which values may reach each variable, field and expression of a whole project. It follows the assignments to a
 * variable in order, but not those to a field, and does not tell one call of a function from another. So it may see a
 * flow that cannot happen, but misses none.
 */
export class Flow extends GraphOwner {
  readonly unknown = this.of(UNKNOWN);
  readonly undefined = this.of(UNDEFINED);
  readonly heap: Heap = new Heap(this);
  readonly calls: Calls = new Calls(this);
  readonly escapes: Escapes = new Escapes(this);
  readonly namesakes: Namesakes = new Namesakes(this);
  readonly inspections: Inspections = new Inspections(this);
  readonly implicitCalls: ImplicitCalls = new ImplicitCalls(this);
  readonly natives: Natives = new Natives(this);
  readonly collections: Collections = new Collections(this);
  readonly components: Components = new Components(this);
  readonly channels: Channels = new Channels(this);
  readonly providers: Providers = new Providers(this);
  /** The callee of each plain call, and the receiver of each method call. */
  readonly targets = new Map<ts.Node, Cell>();
  /** Each method call. */
  readonly invocations = new Map<ts.Node, Invocation>();
  /** The sides of each call that is named like a deep comparison. */
  readonly deepComparisons = new Map<ts.Node, Cell[]>();
  /** The collections that the project throws, which any `catch` may get. */
  readonly thrown: Cell = this.graph.union(this.unknown);
  /** The calls of `require` and `import()` that load each file, which may catch what it throws. */
  readonly loadsOnDemand = new Map<ts.Node, ts.CallExpression[]>();
  /** The variable behind each identifier that reads or assigns one. */
  readonly variables = new Map<ts.Node, Variable>();
  /** The types that a variable can have at a read, where tests on the way to it rule some out. */
  readonly testedTypes = new Map<ts.Node, RuntimeTypes>();
  /** Each type annotation and cast, with the values that it describes. */
  readonly annotated: { readonly type: ts.Node; readonly cell: Cell }[] = [];
  /** Each explicit type argument, with the result of its call. */
  readonly typeArguments: { readonly type: ts.Node; readonly cell: Cell }[] = [];

  of(value: Value): Cell {
    return this.graph.constant(value);
  }

  /** As `of`, for a value that a node implies. A trace can then name the node. */
  implied(value: Value, implied: Implied, node: ts.Node): Cell {
    return this.traced?.locate(this.of(value), { node, implied }) ?? this.of(value);
  }

  solve(): void {
    this.graph.solve();
    this.components.settleOptions();
    this.graph.solve();
    this.natives.settleGlobals();
    this.graph.solve();
    this.components.settle();
    this.graph.solve();
    // Outer functions come first, and calling one may lead to the rest being called.
    for (const routine of this.calls.routines.values()) {
      if (routine.called && !isOnlyCalledByTests(routine)) continue;
      this.escapes.callFromOutside(routine, routine.node, 'unclaimed');
      this.graph.solve();
    }
    this.channels.followEvents();
    this.namesakes.startGuessing();
    this.graph.solve();
  }
}

const TEST_FILE = /\.(test|spec|cy)\.\w+$|\/__tests__\//;

/** What a test gives a function says nothing of what its real callers do, such as a framework that loads it. */
function isOnlyCalledByTests({ node, callers }: Routine): boolean {
  const isInTest = (each: ts.Node): boolean => TEST_FILE.test(each.getSourceFile().fileName);
  return callers.size > 0 && !isInTest(node) && [...callers].every(isInTest);
}
