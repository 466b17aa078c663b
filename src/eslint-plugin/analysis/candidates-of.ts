// Works out which of our classes an expression may be an instance of.
import type { TSESTree } from '@typescript-eslint/utils';
import { classDerivedBy, isDerivingMethod, isOtherClass, otherFactories } from '../../catalog';
import { originsOf } from '../origins/origins';
import { placeOf } from '../origins/place';
import {
  asMemberCall,
  asMethodCall,
  callOn,
  handedBy,
  iteratedInto,
  memberName,
  outcomesOf,
  type MemberCall,
  type MethodCall,
} from '../syntax/method-call';
import { branchesOf, isCast, isWrapper, unwrap, type Node, type Source } from '../syntax/nodes';
import {
  initializerOf,
  isNullish,
  readsOf,
  reassignmentsOf,
  resolve,
  resolveFunction,
  variableOf,
  type Variable,
} from '../syntax/variables';
import {
  candidateOfType,
  COLLECTION,
  hasCatalogMethods,
  isList,
  isOther,
  LAZY,
  OTHER,
  plain,
  type Candidate,
} from './candidate';
import { classOfThis, instanceMember, instanceOfClass } from './classes';
import { creationOf } from './creation';
import { exportOf } from './package-bindings';
import { isOurCall } from './receivers';
import { isTypedAsUnknown, typesOf } from './types';

type Candidates = readonly Candidate[];

const UNKNOWN: Candidates = [OTHER];
/** The result of `listOrCollection` for an input of unknown type, whose own type names only one of the two classes. */
const UNDECIDED = plain('other');
const known = new WeakMap<Node | Variable, Candidates>();

function once(key: Node | Variable, compute: () => Candidates): Candidates {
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
    return once(declaration, () => fromAnnotation(source, declaration.typeAnnotation));
  }
  if (declaration?.type === 'TSTypeParameter') {
    return once(declaration, () => fromAnnotation(source, declaration.constraint));
  }
  return [instanceOfClass(source, type.typeName)];
}

export function haveOneKind(candidates: Candidates): boolean {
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
    const isPart = asMethodCall(source, resolve(source, whole))?.facts.returns === 'nested';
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

/** What a method gives, called on an instance of one class. */
function resultOf(receiver: Candidate, call: MemberCall & Partial<MethodCall>): Candidate {
  const { facts, method, node } = call;
  if (receiver === UNDECIDED) return facts && keepsClass({ facts }) ? receiver : OTHER;
  if (isOther(receiver) || receiver.overrides(method)) return OTHER;
  const derived = isOtherClass(receiver.kind) ? classDerivedBy(receiver.kind, method) : undefined;
  if (derived) return derived === receiver.kind ? receiver : plain(derived);
  if (!facts || !hasCatalogMethods(receiver)) return OTHER;
  if (method === 'lazy') return LAZY;
  if (facts.returns === 'base') return COLLECTION;
  const throws = isList(receiver) && facts.blocked && node.arguments.length >= (facts.blockedFrom ?? -1) + 1;
  return keepsClass({ facts }) && !throws ? receiver : OTHER;
}

function fromMethod(source: Source, call: MemberCall): Candidates {
  const className = exportOf(source, call.receiver);
  if (isOtherClass(className)) return otherFactories[className].includes(call.method) ? [plain(className)] : UNKNOWN;
  const listed = asMethodCall(source, call.node);
  if (listed?.facts.returns === 'callback-result' && isOurCall(source, listed)) {
    const outcomes = outcomesOf(source, listed).flatMap((outcome) =>
      outcome ? candidatesOf(source, outcome) : UNKNOWN,
    );
    return outcomes.length > 0 && haveOneKind(outcomes) ? outcomes : UNKNOWN;
  }
  if (!listed && !isDerivingMethod(call.method)) return UNKNOWN;
  return candidatesOf(source, call.receiver).map((receiver) => resultOf(receiver, listed ?? call));
}

function fromCall(source: Source, node: TSESTree.CallExpression | TSESTree.NewExpression): Candidates {
  const creation = creationOf(source, node);
  if (creation) return [creation.result];
  if (exportOf(source, node.callee) === 'listOrCollection' && node.arguments.some((each) => !typesOf(source, each))) {
    return [UNDECIDED];
  }
  const call = asMemberCall(source, node);
  return call ? fromMethod(source, call) : fromAnnotation(source, resolveFunction(source, node.callee)?.returnType);
}

/** What imports, annotations and local bindings prove. */
function fromSyntax(source: Source, node: Node): Candidates {
  if (isWrapper(node)) {
    const actual = candidatesOf(source, node.expression);
    const declared = isCast(node) ? fromAnnotation(source, node.typeAnnotation) : UNKNOWN;
    return declared.every(isOther) ? actual : declaredOr(declared, actual);
  }
  switch (node.type) {
    case 'AwaitExpression': {
      const call = asMethodCall(source, unwrap(node.argument));
      if (!call?.facts.resolvesTo) return candidatesOf(source, node.argument);
      return isOurCall(source, call) ? candidatesOf(source, call.receiver) : UNKNOWN;
    }
    case 'TSTypeReference':
    case 'TSUnionType':
      return fromAnnotation(source, node);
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
      if (variable?.defs.length) return once(variable, () => fromVariable(source, variable));
    }
  }
  if (isNullish(source, node)) return [];
  return branchesOf(node)?.flatMap((branch) => candidatesOf(source, branch)) ?? UNKNOWN;
}

/** What a field, a ref, a function's result or an import is given, where all that can be seen is of one class. */
function fromOrigins(source: Source, node: Node): Candidates | undefined {
  const found = originsOf(placeOf(source, node))?.flatMap((origin) => candidatesOf(origin.source, origin.node));
  if (!found?.length || found.some(isOther) || !haveOneKind(found)) return undefined;
  return found.map((candidate) => (candidate.isPresumed ? candidate : { ...candidate, isPresumed: true }));
}

/** What an expression may evaluate to: by its type where that says, and else by the text of the code. */
export function candidatesOf(source: Source, node: Node): Candidates {
  return once(node, () => {
    const alternatives = typesOf(source, node);
    if (!alternatives) {
      const written = fromSyntax(source, node);
      return (written.every(isOther) && !isTypedAsUnknown(source, node) && fromOrigins(source, node)) || written;
    }
    const typed = alternatives.types.map(candidateOfType);
    if (typed.every(isOther)) return typed;
    // The checker folds `flag ? list : collection` into Collection, and forgets a subclass behind an annotation.
    const written = fromSyntax(source, node);
    if (written.includes(UNDECIDED)) return written;
    return !typed.some(isList) && written.some(isList) ? written : declaredOr(typed, written);
  });
}
