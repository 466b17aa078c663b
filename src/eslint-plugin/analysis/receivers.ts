import type { TSESTree } from '@typescript-eslint/utils';
import {
  asMethodCall,
  callOn,
  handedBy,
  iteratedInto,
  memberName,
  outcomesOf,
  type MethodCall,
} from '../syntax/method-call';
import { branchesOf, isCast, isWrapper, unwrap, type Node, type Source } from '../syntax/nodes';
import {
  constantOf,
  initializerOf,
  readsOf,
  reassignmentsOf,
  resolveFunction,
  variableOf,
  type Variable,
} from '../syntax/variables';
import { candidateOfType, COLLECTION, isList, isOther, OTHER, type Candidate } from './candidate';
import { classOfThis, instanceMember, instanceOfClass } from './classes';
import { creationOf } from './creation';
import { typesOf } from './types';

type Candidates = readonly Candidate[];

const UNKNOWN: Candidates = [OTHER];
const known = new WeakMap<Node | Variable, Candidates>();

function remember(key: Node | Variable, compute: () => Candidates): Candidates {
  if (!known.has(key)) {
    // A definition that leads back to itself meets this entry, and proves nothing.
    known.set(key, UNKNOWN);
    known.set(key, [...new Set(compute())]);
  }
  return known.get(key) ?? UNKNOWN;
}

/** Whether the call gives a collection of the receiver's class. */
export function keepsClass({ facts }: Pick<MethodCall, 'facts'>): boolean {
  return facts.returns === 'this' || facts.returns === 'collection' || facts.returns === 'nested';
}

function fromAnnotation(source: Source, type: Node | undefined): Candidates {
  if (type?.type === 'TSTypeAnnotation') return fromAnnotation(source, type.typeAnnotation);
  if (type?.type === 'TSUnionType') return type.types.flatMap((member) => fromAnnotation(source, member));
  if (type?.type === 'TSNullKeyword' || type?.type === 'TSUndefinedKeyword') return [];
  if (type?.type !== 'TSTypeReference') return UNKNOWN;
  const declaration = variableOf(source, type.typeName)?.defs[0]?.node;
  if (declaration?.type === 'TSTypeAliasDeclaration') {
    return remember(declaration, () => fromAnnotation(source, declaration.typeAnnotation));
  }
  if (declaration?.type === 'TSTypeParameter') {
    return remember(declaration, () => fromAnnotation(source, declaration.constraint));
  }
  return [instanceOfClass(source, type.typeName)];
}

function haveOneKind(candidates: Candidates): boolean {
  return candidates.every(({ kind }) => kind === candidates[0].kind);
}

/** The declared class, unless the value is known to be of a subclass of it. */
function declaredOr(declared: Candidates, actual: Candidates): Candidates {
  const isMoreExact = actual.some(({ subclass }) => subclass) && haveOneKind([...declared, ...actual]);
  return isMoreExact ? actual : declared;
}

function isChainOn(source: Source, node: Node, variable: Variable): boolean {
  const call = asMethodCall(source, unwrap(node));
  if (!call) return variableOf(source, unwrap(node)) === variable;
  return keepsClass(call) && isChainOn(source, call.receiver, variable);
}

function assignedTo(source: Source, variable: Variable, name: TSESTree.Identifier): Candidates {
  const step = reassignmentsOf(variable).length === 0 ? handedBy(source, name) : undefined;
  if (step) return isOurCall(source, step) ? candidatesOf(source, step.receiver) : UNKNOWN;
  const whole = iteratedInto(source, name);
  if (whole) {
    // The parts that `chunk` or `partition` gives are of the receiver's class.
    const isPart = asMethodCall(source, unwrap(whole))?.facts.returns === 'nested';
    return isPart && reassignmentsOf(variable).length === 0 ? candidatesOf(source, whole) : UNKNOWN;
  }
  if (name.parent.type !== 'VariableDeclarator' || variable.defs.length > 1) return UNKNOWN;
  const initializer = initializerOf(name);
  const later = reassignmentsOf(variable).flatMap(({ identifier: { parent: assignment } }) => {
    if (assignment.type !== 'AssignmentExpression') return UNKNOWN;
    return isChainOn(source, assignment.right, variable) ? [] : candidatesOf(source, assignment.right);
  });
  const all = [...(initializer ? candidatesOf(source, initializer) : []), ...later];
  return all.length === 0 || (later.length > 0 && !haveOneKind(all)) ? UNKNOWN : all;
}

function fromVariable(source: Source, variable: Variable): Candidates {
  const [name] = variable.identifiers;
  if (!name) return UNKNOWN;
  const assigned = assignedTo(source, variable, name);
  const declared = fromAnnotation(source, name.typeAnnotation);
  const candidates = declared.every(isOther) ? assigned : declaredOr(declared, assigned);
  if (haveOneKind(candidates)) return candidates;
  // Any other use may be a test or an assignment that narrows the union, which only the checker could follow.
  const onlyCalled = reassignmentsOf(variable).length === 0 && readsOf(variable).every((read) => callOn(source, read));
  return onlyCalled ? candidates : UNKNOWN;
}

function fromField(source: Source, member: TSESTree.MemberExpression): Candidates {
  const owner = member.object.type === 'ThisExpression' ? classOfThis(member) : undefined;
  const field = owner && instanceMember(source, owner, memberName(source, member));
  if (field?.type !== 'PropertyDefinition') return UNKNOWN;
  if (!field.typeAnnotation) return field.readonly && field.value ? candidatesOf(source, field.value) : UNKNOWN;
  const declared = fromAnnotation(source, field.typeAnnotation);
  return haveOneKind(declared) ? declared : UNKNOWN;
}

function fromCall(source: Source, node: TSESTree.CallExpression | TSESTree.NewExpression): Candidates {
  const creation = creationOf(source, node);
  if (creation) return [creation.result];
  const call = asMethodCall(source, node);
  if (!call) return fromAnnotation(source, resolveFunction(source, node.callee)?.returnType);
  if (call.facts.returns === 'callback-result' && isOurCall(source, call)) {
    const outcomes = outcomesOf(call).flatMap((outcome) => (outcome ? candidatesOf(source, outcome) : UNKNOWN));
    return outcomes.length > 0 && haveOneKind(outcomes) ? outcomes : UNKNOWN;
  }
  return candidatesOf(source, call.receiver).map((receiver) => {
    if (isOther(receiver) || receiver.overrides(call.method)) return OTHER;
    if (call.facts.returns === 'base') return COLLECTION;
    const throws =
      isList(receiver) && call.facts.blocked && node.arguments.length >= (call.facts.blockedFrom ?? -1) + 1;
    return keepsClass(call) && !throws ? receiver : OTHER;
  });
}

/** What imports, annotations and local bindings prove. */
function fromSyntax(source: Source, node: Node): Candidates {
  if (isWrapper(node)) {
    const actual = candidatesOf(source, node.expression);
    const declared = isCast(node) ? fromAnnotation(source, node.typeAnnotation) : UNKNOWN;
    return declared.every(isOther) ? actual : declaredOr(declared, actual);
  }
  switch (node.type) {
    case 'AwaitExpression':
      return candidatesOf(source, node.argument);
    case 'CallExpression':
    case 'NewExpression':
      return fromCall(source, node);
    case 'MemberExpression':
      return fromField(source, node);
    case 'Super':
    case 'ThisExpression': {
      const owner = classOfThis(node);
      const target = node.type === 'Super' ? owner?.superClass : owner;
      return target ? [instanceOfClass(source, target)] : UNKNOWN;
    }
    case 'Identifier': {
      const variable = variableOf(source, node);
      if (variable?.defs.length) return remember(variable, () => fromVariable(source, variable));
    }
  }
  const constant = constantOf(source, node);
  if (constant && (constant.value === null || constant.value === undefined)) return [];
  return branchesOf(node)?.flatMap((branch) => candidatesOf(source, branch)) ?? UNKNOWN;
}

/** What an expression may evaluate to: by its type where that says, and else by the file's own text. */
export function candidatesOf(source: Source, node: Node): Candidates {
  return remember(node, () => {
    const alternatives = typesOf(source, node);
    if (!alternatives) return fromSyntax(source, node);
    const typed = alternatives.types.map(candidateOfType);
    if (typed.every(isOther)) return typed;
    // The checker folds `flag ? list : collection` into Collection, and forgets a subclass behind an annotation.
    const written = fromSyntax(source, node);
    return !typed.some(isList) && written.some(isList) ? written : declaredOr(typed, written);
  });
}

function receiverIs(source: Source, call: MethodCall, accept: (candidate: Candidate) => boolean): boolean {
  const candidates = candidatesOf(source, call.receiver);
  return candidates.length > 0 && candidates.every((each) => accept(each) && !each.overrides(call.method));
}

/** Whether the call is certain to run the list's own method. */
export function isListCall(source: Source, call: MethodCall): boolean {
  return receiverIs(source, call, isList);
}

export function isBaseCall(source: Source, call: MethodCall): boolean {
  return receiverIs(source, call, ({ kind }) => kind === 'collection');
}

/** Whether the call is certain to run our method, on a list or a base `Collection`. */
export function isOurCall(source: Source, call: MethodCall): boolean {
  return receiverIs(source, call, (candidate) => !isOther(candidate));
}

/** Whether the node may be a list that has our version of the method. */
export function mayBeListFor(source: Source, node: Node, method: string): boolean {
  return candidatesOf(source, node).some((candidate) => isList(candidate) && !candidate.overrides(method));
}
