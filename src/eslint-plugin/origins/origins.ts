// Follows a value backwards, through variables, fields, calls and files. What is found is likely and not certain, as
// code that is not seen may write to a field or call a function: it is enough for a report, but not for an autofix.
import type { TSESTree } from '@typescript-eslint/utils';
import { returnedBy } from '../syntax/functions';
import { moduleLoadedBy } from '../syntax/imports';
import { asMemberCall, callsGlobal, memberName } from '../syntax/method-call';
import {
  branchesOf,
  isCast,
  isFunction,
  isWrapper,
  typeArgumentsOf,
  type FunctionNode,
  type Node,
} from '../syntax/nodes';
import { isInTemplate } from '../syntax/template';
import { isGlobal, isNullish, variableOf } from '../syntax/variables';
import { annotationOf, declaredValues } from './declarations';
import { moduleExportsOf } from './exports';
import { definePropsIn, stateOf, valuesGivenBy } from './frameworks';
import { holderOf, ownerOfThis, type Holder, type Write } from './holders';
import { declaredMember, memberOfType, membersByType, membersOf } from './members';
import { openModule } from './other-files';
import { moveTo, renewed, type Place } from './place';
import { writesSeenBy } from './seen-writes';

function ofMember(place: Place<TSESTree.MemberExpression>): Place[] | undefined {
  const name = memberName(place.source, place.node);
  if (name === undefined) return undefined;
  return membersOf(moveTo(place, place.node.object), name) ?? membersByType(place, name);
}

/** The values that a holder has before anything is written to it. */
export function initialValues(place: Place, { start }: Holder): Place[] | undefined {
  if (start.kind === 'declared') return declaredValues(moveTo(place, start.name));
  if (start.kind === 'own') return declaredMember(moveTo(place, start.owner), start.property);
  return ofMember(moveTo(place, start.member));
}

export function valuesOfWrite(place: Place, { values }: Write): Place[] | undefined {
  return values?.map((value) => moveTo(place, value));
}

function ofHolder(place: Place, holder: Holder): Place[] | undefined {
  const { writes, isInitial } = writesSeenBy(place.source, place.node, holder, holder.writes);
  const values = [isInitial ? initialValues(place, holder) : [], ...writes.map((write) => valuesOfWrite(place, write))];
  return values.every((each) => each !== undefined) ? values.flat() : undefined;
}

/** The functions of the project that an expression may stand for. */
export function functionsOf(place: Place): Place<FunctionNode>[] {
  return ancestryOf(place).flatMap((each) => (isFunction(each.node) ? moveTo(each, each.node) : []));
}

/** The expressions that a function returns. A promise counts as the value that it gives. */
export function resultsOf(callee: Place<FunctionNode>): Place[] {
  return returnedBy(callee.source, callee.node).map((result) => moveTo(callee, result));
}

/** The expressions that a callback returns. */
export function resultsOfCallback(place: Place, callback: Node): Place[] {
  return functionsOf(moveTo(renewed(place), callback)).flatMap(resultsOf);
}

function ofCall(place: Place<TSESTree.CallExpression>): Place[] | undefined {
  const { source, node } = place;
  const given = valuesGivenBy(source, node);
  if (given) return given.map((value) => moveTo(place, value));
  const [first] = node.arguments;
  if (
    first &&
    (callsGlobal(source, node, 'Object', 'freeze') || callsGlobal(source, node, 'Promise', 'resolve', 'all'))
  ) {
    return [moveTo(place, first)];
  }
  if (first && isFunction(first) && asMemberCall(source, node)?.method === 'then')
    return resultsOf(moveTo(place, first));
  if (callsGlobal(source, node, 'Object', 'assign')) return node.arguments.map((each) => moveTo(place, each));
  const callees = functionsOf(moveTo(place, node.callee));
  if (callees.length === 0 || callees.some((callee) => callee.node.generator)) return undefined;
  return callees.flatMap((callee) => resultsOf({ ...callee, entered: { callee: callee.node, call: place } }));
}

/** A name that the template of a Vue file uses, and that its script does not declare, can only be a prop. */
function ofUndeclared(place: Place<TSESTree.Identifier>): Place[] | undefined {
  const props = isInTemplate(place.source, place.node) ? definePropsIn(place.source) : undefined;
  return props && membersOf(moveTo(place, props), place.node.name);
}

function stepBack(place: Place): Place[] | undefined {
  const { source, node } = place;
  const to = (...nodes: (Node | undefined)[]): Place[] | undefined =>
    nodes.every((each) => each !== undefined) ? nodes.map((each) => moveTo(place, each)) : undefined;
  const loaded = moduleLoadedBy(node);
  const file = loaded && openModule(place, loaded);
  if (loaded) return file && [file];
  if (isWrapper(node)) return to(node.expression);
  const holder = holderOf(source, node);
  if (holder) return ofHolder(place, holder);
  switch (node.type) {
    case 'AwaitExpression':
      return to(node.argument);
    case 'AssignmentExpression':
      return node.operator === '??=' || node.operator === '=' ? to(node.right) : undefined;
    case 'CallExpression':
      return ofCall(moveTo(place, node));
    case 'Identifier':
      return isGlobal(source, node, 'exports') ? to(source.ast) : ofUndeclared(moveTo(place, node));
    case 'MemberExpression':
      return ofMember(moveTo(place, node));
    case 'ThisExpression':
      return to(ownerOfThis(source, node));
    case 'Program':
      return to(moduleExportsOf(source));
    default: {
      const branches = branchesOf(node);
      return branches && to(...branches);
    }
  }
}

/** The expressions that a node takes its value from, one step back, `null` and `undefined` aside. */
export function originsOf(place: Place): Place[] | undefined {
  if (place.budget.steps-- <= 0) return undefined;
  return stepBack(place)?.filter(({ source, node }) => !isNullish(source, node));
}

/** The parts of a type, or the declaration that its name stands for. */
function meaningsOfType({ source, node }: Place): readonly Node[] {
  if (node.type === 'TSUnionType' || node.type === 'TSIntersectionType') return node.types;
  if (node.type === 'TSTypeAliasDeclaration') return [node.typeAnnotation];
  if (node.type !== 'TSTypeReference') return [];
  const isTransparent = ['Promise', 'Readonly'].some((name) => isGlobal(source, node.typeName, name));
  return isTransparent ? typeArgumentsOf(node) : [node.typeName];
}

/** The types that are written for a node, and the class that it is an instance of. */
export function writtenTypesOf(place: Place): Place[] {
  const { source, node } = place;
  const here = (nodes: readonly (Node | undefined)[]): Place[] =>
    nodes.flatMap((each) => (each ? moveTo(place, each) : []));
  if (isCast(node)) return here([node.typeAnnotation]);
  if (node.type === 'NewExpression') return here([node.callee]);
  if (node.type === 'Identifier') {
    const name = variableOf(source, node)?.identifiers[0];
    const state = stateOf(source, name);
    return here(state ? typeArgumentsOf(state.call) : [annotationOf(name)]);
  }
  if (node.type === 'MemberExpression') {
    const owner = node.object.type === 'ThisExpression' ? ownerOfThis(source, node) : undefined;
    return owner ? memberOfType(moveTo(place, owner), memberName(source, node) ?? '') : [];
  }
  if (node.type !== 'CallExpression') return here(meaningsOfType(place));
  if (valuesGivenBy(source, node)) return here(typeArgumentsOf(node));
  return ancestryOf(moveTo(place, node.callee)).flatMap((callee) => {
    const returnType = 'returnType' in callee.node ? callee.node.returnType?.typeAnnotation : undefined;
    return returnType ? moveTo(callee, returnType) : [];
  });
}

/** A node, and all the expressions and written types that it leads back to. */
export function ancestryOf(start: Place): Place[] {
  const places = [start];
  const seen = new Set([start.node]);
  for (const place of places) {
    if (place.budget.steps <= 0) break;
    for (const next of [...(originsOf(place) ?? []), ...writtenTypesOf(place)]) {
      if (!seen.has(next.node)) places.push(next);
      seen.add(next.node);
    }
  }
  return places;
}
