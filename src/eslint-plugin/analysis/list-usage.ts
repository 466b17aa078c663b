import { describeCall, divergence, joinKeys, keysAfter, sharesReceiver, type KeyState } from '../../catalog';
import { callOn, type MethodCall } from '../syntax/method-call';
import { isCast, isWrapper, typeArgumentsOf, type Node, type Source } from '../syntax/nodes';
import type { Variable } from '../syntax/variables';
import { readerOf } from './reader';
import { allReadsOf, useOf } from './uses';

/** One collection at run time, under however many names. Its state covers every moment of its life. */
interface Instance {
  state: KeyState;
  /** Whether it has a name, so that its calls may run in any order, and more than once. */
  named: boolean;
}

function isRetyped(node: Node): boolean {
  const { parent } = node;
  if (!parent || !isWrapper(parent)) return false;
  return isCast(parent) || parent.type === 'TSSatisfiesExpression' || isRetyped(parent);
}

class ListUsage {
  private readonly following = new Set<Variable>();

  constructor(private readonly source: Source) {}

  holds(node: Node, instance: Instance): boolean {
    if (instance.state === 'keyed' || isRetyped(node)) return false;
    const use = useOf(this.source, node);
    switch (use.kind) {
      case 'call':
        return this.holdsThroughCall(use.call, instance);
      case 'constant':
        return this.holdsThroughVariable(use.variable, instance);
      case 'json':
        return instance.state === 'sequential';
      default:
        return use.kind === 'iteration' || use.kind === 'discarded';
    }
  }

  private holdsThroughVariable(variable: Variable, instance: Instance): boolean {
    const reads = allReadsOf(this.source, variable);
    if (!reads?.length || variable.identifiers[0].typeAnnotation || this.following.has(variable)) return false;
    this.following.add(variable);
    instance.named = true;
    const { state } = instance;
    const allHold = () => reads.every((read) => this.holds(read, instance));
    // A call that leaves gaps may run before any of the others, so they are judged again.
    const holds = allHold() && (instance.state === state || allHold());
    this.following.delete(variable);
    return holds;
  }

  private holdsThroughCall(call: MethodCall, instance: Instance): boolean {
    const { facts, node } = call;
    const described = describeCall(readerOf(this.source), call);
    if (divergence(instance.state, described) || sharesReceiver(described) || typeArgumentsOf(node).length > 0)
      return false;
    // What is printed names the class.
    if (facts.effectful && facts.readsKeys) return false;

    const after = keysAfter(instance.state, described);
    if (facts.mutates) instance.state = instance.named ? joinKeys(instance.state, after) : after;
    switch (facts.returns) {
      case 'this':
        return this.holds(node, instance);
      case 'collection':
        return this.holds(node, { state: after, named: false });
      case 'base':
        return instance.state === 'sequential';
      case 'promise':
        return false;
      case 'item-or-collection':
        return node.arguments.length === 0;
      default:
        // The parts of a nested result would become lists too, and they are not followed.
        return facts.returns !== 'nested' && instance.state !== 'keyed';
    }
  }
}

/** Whether every use of a new `Collection` with keys 0..n-1 can be seen, and would go the same on a list. */
export function actsOnlyAsList(source: Source, node: Node): boolean {
  return new ListUsage(source).holds(node, { state: 'sequential', named: false });
}

/** The `values()` calls in the chain that starts at a node, which only copy what nothing else refers to. */
export function valuesCallsAfter(source: Source, node: Node): MethodCall[] {
  const calls: MethodCall[] = [];
  for (let call = callOn(source, node); call; call = callOn(source, call.node)) {
    if (call.facts.returns !== 'collection' && call.facts.returns !== 'this') break;
    if (call.method === 'values') calls.push(call);
  }
  return calls;
}
