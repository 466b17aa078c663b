import type { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { callBuiltinMethod } from '../models/builtin-methods';
import { compareInHook } from '../models/frameworks';
import { isArrayMutator, isStandardRead } from '../models/standard-methods';
import { carryCallbackResults, standardResultOf } from '../models/unknown-receivers';
import { Cell } from './cell';
import type { MethodCall } from './collection-value';
import type { Flow } from './flow';
import { ObjectValue, UNDEFINED, WRITTEN_UNDEFINED, type Invocation, type Routine, type Value } from './values';

const ENTRIES_PER_SITE = 32;
/** Among hundreds of mixins every call reaches every class by many ways, which would fill the heap. */
const REPEATED_ENTRIES_IN_ALL = 200_000;

/** Binds arguments to parameters, and results to calls. */
export class Calls {
  /** The project's functions by their nodes, each before those that are written inside it. */
  readonly routines = new Map<ts.Node, Routine>();
  /** The project's functions that each call may run. */
  readonly callees = new Map<ts.Node, Set<Routine>>();
  /** The project's classes whose field initializers each call may run. */
  readonly constructed = new Map<ts.Node, Set<ts.ClassLikeDeclaration>>();
  /** The calls that may run unseen code, which may do anything. */
  readonly unseen = new Map<ts.Node, Invocation>();
  /** The calls on unknown values that are taken to be standard methods, such as `includes`. */
  readonly standardReads = new Map<ts.Node, Invocation>();
  /** The calls of built-ins and models that have an effect, such as `console.log` or the setter of a React state. */
  readonly effectful = new Set<ts.Node>();
  /** The functions that the project gives to any class or object, by their name there. */
  readonly methodsByName = new Map<string, Routine[]>();
  readonly classMethodNames = new Set<string>();
  /** The methods of one name on one object, once a call has found them. */
  private readonly lookedUp = new Set<Cell>();
  private readonly instances = new Map<ObjectValue, ObjectValue>();
  private readonly entries = new Map<ts.Node, Map<ts.Node, number>>();
  private repeatedEntries = 0;

  constructor(private readonly flow: Flow) {}

  reachesUnseenCode(call: ts.Node): boolean {
    return this.unseen.has(call) || this.standardReads.has(call);
  }

  argument({ node, args, rest }: Invocation, position: number): Cell {
    if (position < args.length) return args[position];
    const missing = this.flow.implied(rest ? UNDEFINED : WRITTEN_UNDEFINED, 'missing-argument', node);
    return rest ? this.flow.graph.union(rest, missing) : missing;
  }

  /** All arguments from a position on. */
  argumentsFrom({ args, rest }: Invocation, position = 0): Cell {
    return this.flow.graph.union(...args.slice(position), ...(rest ? [rest] : []));
  }

  invoke(callees: Cell, invocation: Invocation): void {
    this.flow.graph.watch(callees, (callee) => this.invokeValue(callee, invocation));
  }

  /** Calls a callback as a built-in would, and gives what it returns. */
  callBack(callbacks: Cell, node: ts.Node, args: readonly Cell[], rest?: Cell): Cell {
    const result = new Cell();
    this.flow.graph.defer(() => this.invoke(callbacks, { node, args, rest, result }));
    return result;
  }

  invokeValue(callee: Value, invocation: Invocation): void {
    if (callee.kind === 'unknown') return this.invokeUnknown(invocation);
    if (callee.kind === 'native') return this.flow.natives.call(callee, invocation);
    if (callee.kind !== 'object') return;
    if (callee.behavior) return this.enterBehavior(callee, invocation);
    if (!callee.routine) return;
    const receiver = invocation.isNew && !invocation.receiver ? this.instanceOf(callee) : undefined;
    if (receiver) this.flow.graph.flow(receiver, invocation.result);
    this.enter(callee.routine, receiver ? { ...invocation, receiver } : invocation);
  }

  invokeUnknown(invocation: Invocation): void {
    const { args, rest, receiver, node } = invocation;
    for (const cell of [...args, rest, receiver]) if (cell) this.flow.escapes.escape(cell, node);
    const isStandard = invocation.direct && isStandardRead(node);
    (isStandard ? this.standardReads : this.unseen).set(node, invocation);
    this.flow.graph.flow(
      (isStandard && standardResultOf(this.flow, invocation)) || this.flow.unknown,
      invocation.result,
    );
    carryCallbackResults(this.flow, invocation);
    compareInHook(this.flow, invocation);
  }

  enter(routine: Routine, invocation: Invocation): void {
    const { graph } = this.flow;
    routine.called = true;
    routine.callers.add(invocation.node);
    getOrCreate(this.callees, invocation.node, () => new Set()).add(routine);
    routine.parameters.forEach((parameter, index) =>
      graph.flow(this.argument(invocation, index), parameter, invocation.node),
    );
    if (routine.rest) graph.flow(this.argumentsFrom(invocation, routine.parameters.length), routine.rest.element);
    if (routine.argumentList) graph.flow(this.argumentsFrom(invocation), routine.argumentList.element);
    if (routine.receiver && invocation.receiver && !routine.isBound) graph.flow(invocation.receiver, routine.receiver);
    graph.flow(routine.returned, invocation.result);
  }

  invokeMethod(receivers: Cell, name: string, invocation: Invocation): void {
    const { heap, graph } = this.flow;
    let call: MethodCall | undefined;
    let dispatch: { methods: Cell; selves: Cell } | undefined;
    graph.watch(receivers, (receiver) => {
      if (receiver.kind === 'collection') {
        const { collections, namesakes } = this.flow;
        if (namesakes.rulesOut(invocation.node as ts.CallExpression, name)) return;
        return collections.call(receiver, (call ??= collections.open({ name, invocation, receivers })));
      }
      if (receiver.kind === 'unknown' && isArrayMutator(name)) heap.unknownMutations.add(invocation.node);
      if (receiver.kind === 'unknown' && name === 'macro') this.flow.natives.noteMacro(invocation);
      if (callBuiltinMethod(this.flow, receiver, name, invocation)) return;
      if (!dispatch) {
        dispatch = { methods: new Cell(), selves: new Cell() };
        this.invoke(dispatch.methods, { ...invocation, receiver: dispatch.selves });
      }
      const methods = heap.lookup(receiver, name);
      if (methods) graph.flow(methods, dispatch.methods);
      if (methods && receiver.kind === 'object' && !this.lookedUp.has(methods)) {
        this.lookedUp.add(methods);
        const self = this.flow.of(receiver);
        graph.watch(methods, (method) => this.lend(method, self));
      }
      if (
        receiver.kind === 'unknown' ||
        (receiver.kind === 'object' && receiver.flavor !== 'module' && !receiver.isComponent)
      )
        graph.add(dispatch.selves, receiver);
    });
  }

  /** Lets a method of a class run on objects that may not be its instances, as after `call`, `bind` or a mixin. */
  lend(method: Value, receivers: Cell): void {
    const self = method.kind === 'object' ? method.routine?.classSelf : undefined;
    if (self) this.flow.graph.flow(receivers, self);
  }

  /** A function that a model makes at `node`, such as the result of `bind`. */
  wrapper(node: ts.Node, behavior: (invocation: Invocation) => void): Cell {
    const wrapper = new ObjectValue('function', node);
    wrapper.behavior = behavior;
    return this.flow.of(wrapper);
  }

  /** A wrapper may end up wrapping itself; a call site that keeps entering one is given up on. */
  private enterBehavior(callee: ObjectValue, invocation: Invocation): void {
    const bySite = getOrCreate(this.entries, callee.node, () => new Map<ts.Node, number>());
    const count = (bySite.get(invocation.node) ?? 0) + 1;
    bySite.set(invocation.node, count);
    const mayEnter = count === 1 || (count <= ENTRIES_PER_SITE && ++this.repeatedEntries <= REPEATED_ENTRIES_IN_ALL);
    if (mayEnter) return this.flow.graph.defer(() => callee.behavior!(invocation));
    this.flow.escapes.escapeValue(callee, invocation.node);
    this.invokeUnknown(invocation);
  }

  /** What `new` makes of a plain function. */
  private instanceOf(constructor: ObjectValue): Cell {
    const instance = getOrCreate(this.instances, constructor, () => {
      const made = new ObjectValue('instance', constructor.node);
      this.flow.heap.setPrototype(made, this.flow.heap.lookup(constructor, 'prototype')!);
      return made;
    });
    return this.flow.of(instance);
  }
}
