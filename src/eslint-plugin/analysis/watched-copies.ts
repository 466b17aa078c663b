// React, Vue and Svelte see a change by comparing objects, so code makes a copy in order to tell them of one.
import { stateOf, valuesGivenBy } from '../origins/frameworks';
import { libraryCallName } from '../syntax/imports';
import { asMemberCall, asMethodCall, callOn } from '../syntax/method-call';
import {
  branchesOf,
  enclosingFunction,
  isFunction,
  isWrapper,
  referenceText,
  unwrap,
  type Node,
  type Source,
} from '../syntax/nodes';
import { variableOf } from '../syntax/variables';
import { isComponentInput, isReactive } from './component-inputs';
import { placesOfUse } from './uses';

/** The usual names of functions that take a new state: `setRows`, `setState`, a store's `set`, Vuex's `commit`. */
const TAKES_STATE = /^(set([A-Z]|$)|(update|commit|dispatch|\$?emit)$)/;

/** The expression that a chain of our methods starts from. */
function startOfChain(source: Source, node: Node): Node {
  const call = asMethodCall(source, unwrap(node));
  return call ? startOfChain(source, call.receiver) : node;
}

function takesState(source: Source, call: Node): boolean {
  if (call.type !== 'CallExpression') return false;
  if (valuesGivenBy(source, call) || /^use[A-Z]|^watch$/.test(libraryCallName(source, call) ?? '')) return true;
  const name = asMemberCall(source, call)?.method ?? source.getText(call.callee);
  return TAKES_STATE.test(name) || stateOf(source, variableOf(source, call.callee)?.identifiers[0]) !== undefined;
}

/** The larger expression that has the node's value, or holds it, or is the function that returns it. */
function carrierOf(source: Source, node: Node): Node | undefined {
  const { parent } = node;
  const call = callOn(source, node);
  if (call || !parent) return call?.facts.returns === 'this' ? call.node : undefined;
  if (parent.type === 'ReturnStatement' || isFunction(parent)) return enclosingFunction(node);
  const holdsIt = /^(Property|ObjectExpression|ArrayExpression)$/.test(parent.type);
  return holdsIt || isWrapper(parent) || branchesOf(parent)?.includes(node) ? parent : undefined;
}

/** Whether the copy that a call makes becomes a component's state, prop, computed value or dependency. */
export function isWatchedCopy(source: Source, copy: Node): boolean {
  const original = referenceText(source, startOfChain(source, copy));
  const seen = new Set<Node>();

  function isWatched(node: Node): boolean {
    if (seen.has(node)) return false;
    seen.add(node);
    const { parent } = node;
    if (parent?.type === 'AssignmentExpression') {
      const { left } = parent;
      return referenceText(source, left) === original || isReactive(source, left) || isComponentInput(source, left);
    }
    if (parent?.type === 'Property' && source.getText(parent.key) === 'computed') return true;
    if (parent && (takesState(source, parent) || isProp(parent))) return true;
    const carrier = carrierOf(source, node);
    return carrier ? isWatched(carrier) : placesOfUse(source, node).some(isWatched);
  }

  return isWatched(copy);
}

/** Whether a node is the braces or the quotes around the value of an attribute. */
function isProp({ type, parent }: Node): boolean {
  return (
    /^(JSXExpressionContainer|VExpressionContainer|SvelteMustacheTag)$/.test(type) &&
    /Attribute$/.test(parent?.type ?? '')
  );
}
