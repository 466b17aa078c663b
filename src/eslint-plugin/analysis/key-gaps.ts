import type { TSESTree } from '@typescript-eslint/utils';
import { innerKeysAfter, isBlocked, likelyKeysAfter, type KeyState } from '../../catalog';
import { mayPrecede } from '../syntax/control-flow';
import { asMethodCall, callOn, handedBy, iteratedInto, outcomesOf, type MethodCall } from '../syntax/method-call';
import { branchesOf, enclosingFunction, unwrap, type Node, type Source } from '../syntax/nodes';
import { constantName, initializerOf, readsOf, variableOf, type Variable } from '../syntax/variables';
import { describeCall, shapeOf } from './argument-shape';
import { isList } from './candidate';
import { creationOf, type Creation } from './creation';
import { isBaseCall, isListCall, keepsClass } from './receivers';

/** What is known of a base `Collection`'s keys at one place. */
export interface Keys {
  readonly state: KeyState;
  /** The method that first left gaps. */
  readonly cause?: string;
  /** The keys inside each item, where the items are chunks or other parts. */
  readonly parts?: Keys;
  /** Where the collection is made, if that is at the head of the same chain and a list could take its place. */
  readonly head?: Creation;
}

const UNKNOWN: Keys = { state: 'keyed' };
const SEQUENTIAL: Keys = { state: 'sequential' };

function changeTo(state: KeyState, before: Keys, method: string): Keys {
  return state === 'gapped' ? { state, cause: before.cause ?? method } : { state };
}

function worstOf(branches: readonly Keys[]): Keys {
  const worst = branches.find(({ state }) => state === 'gapped') ?? branches.find(({ state }) => state === 'keyed');
  return { ...(worst ?? SEQUENTIAL), head: undefined };
}

function afterCall(source: Source, before: Keys, call: MethodCall): Keys {
  const described = describeCall(source, call);
  const { method, facts } = call;
  const keepsItems = method === 'values' || facts.keys === 'gapped' || facts.keys === 'prefix';
  const keptParts = keepsItems ? before.parts : undefined;
  return {
    ...changeTo(likelyKeysAfter(before.state, described), before, method),
    parts: facts.returns === 'nested' ? changeTo(innerKeysAfter(before.state, described), before, method) : keptParts,
    head: isBlocked(described) ? undefined : before.head,
  };
}

/** The calls that change a variable's collection in place, in the order they are written. */
function mutationsOf(source: Source, variable: Variable): MethodCall[] {
  const mutations: MethodCall[] = [];
  for (const read of readsOf(variable)) {
    for (let call = callOn(source, read); call; call = callOn(source, call.node)) {
      if (call.facts.mutates) mutations.push(call);
      if (call.facts.returns !== 'this') break;
    }
  }
  return mutations;
}

class KeyTracer {
  private readonly initial = new Map<Variable, Keys>();

  constructor(private readonly source: Source) {}

  keysOf(expression: Node): Keys {
    const node = unwrap(expression);
    if (node.type === 'AwaitExpression') return this.keysOf(node.argument);
    if (node.type === 'Identifier') return this.ofVariable(node);
    const branches = branchesOf(node)?.map((branch) => this.keysOf(branch));
    if (branches) return worstOf(branches);
    const call = asMethodCall(this.source, node);
    if (call && isBaseCall(this.source, call)) return this.ofCall(call);
    if (call?.facts.returns === 'base' && isListCall(this.source, call)) return SEQUENTIAL;
    const creation = creationOf(this.source, node);
    return creation ? this.ofCreation(creation) : UNKNOWN;
  }

  private ofCall(call: MethodCall): Keys {
    if (call.facts.returns === 'callback-result') return this.ofSteps(call);
    const before = this.keysOf(call.receiver);
    if (call.facts.returns === 'item') return before.parts ?? UNKNOWN;
    if (call.facts.returns === 'base') return { ...before, head: undefined };
    return keepsClass(call) ? afterCall(this.source, before, call) : UNKNOWN;
  }

  private ofSteps(call: MethodCall): Keys {
    return worstOf(outcomesOf(call).map((outcome) => (outcome ? this.keysOf(outcome) : UNKNOWN)));
  }

  private ofCreation(creation: Creation): Keys {
    if (isList(creation.result)) return SEQUENTIAL;
    const [input] = creation.node.arguments;
    // A subclass's constructor may key its input as it likes.
    if (creation.result.overrides('constructor')) return UNKNOWN;
    // `collect(1, 2)` takes its arguments as the items, which `make` would not.
    if (creation.node.arguments.length > 1 && shapeOf(this.source, input).kind === 'literal') return SEQUENTIAL;
    if (!creation.keysFromInput || !input || shapeOf(this.source, input).kind === 'list') {
      return { state: 'sequential', head: creation };
    }
    return { ...this.keysOf(input), head: undefined };
  }

  private ofVariable(read: TSESTree.Identifier): Keys {
    const variable = variableOf(this.source, read);
    const name = constantName(variable);
    if (!variable || !name) return UNKNOWN;
    if (!this.initial.has(variable)) {
      this.initial.set(variable, UNKNOWN);
      this.initial.set(variable, { ...this.ofDeclaration(name), head: undefined });
    }

    let keys = this.initial.get(variable) ?? UNKNOWN;
    for (const mutation of mutationsOf(this.source, variable)) {
      const after = afterCall(this.source, keys, mutation);
      // A change in another function may run at any time, so it can clear a suspicion but not raise one.
      const mayClear = keys.state === 'gapped' && enclosingFunction(mutation.node) !== enclosingFunction(read);
      if (mayClear || mayPrecede(mutation.node, read)) keys = after;
    }
    return keys;
  }

  private ofDeclaration(name: TSESTree.Identifier): Keys {
    const initializer = initializerOf(name);
    if (initializer) return this.keysOf(initializer);
    const call = handedBy(this.source, name);
    if (call && isBaseCall(this.source, call)) return this.keysOf(call.receiver);
    const whole = iteratedInto(this.source, name);
    return (whole && this.keysOf(whole).parts) ?? UNKNOWN;
  }
}

/** Follows a base `Collection` back to where it was made. Anything that cannot be followed counts as keyed on purpose. */
export function keysOf(source: Source, node: Node): Keys {
  return new KeyTracer(source).keysOf(node);
}
