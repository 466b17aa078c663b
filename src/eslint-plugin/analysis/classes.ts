import { isOtherClass } from '../../catalog';
import { nameOf } from '../syntax/method-call';
import { ancestorsOf, isClass, type ClassNode, type Node, type Source } from '../syntax/nodes';
import { constantName, resolve, variableOf } from '../syntax/variables';
import { candidateOfType, COLLECTION, isOther, LIST, OTHER, plain, type Candidate } from './candidate';
import { exportBehind, exportOf } from './package-bindings';
import { typesOf } from './types';

export function instanceMember(source: Source, node: ClassNode, name: string | undefined): Node | undefined {
  return node.body.body.find(
    (member) => 'key' in member && !member.static && nameOf(source, member.key, member.computed) === name,
  );
}

/** The class that `this` is an instance of at a place. */
export function classOfThis(node: Node): ClassNode | undefined {
  for (const ancestor of ancestorsOf(node)) {
    if (ancestor.type === 'FunctionDeclaration' || ancestor.type === 'StaticBlock') return undefined;
    if (ancestor.type === 'FunctionExpression' && ancestor.parent.type !== 'MethodDefinition') return undefined;
    if (ancestor.type === 'MethodDefinition' || ancestor.type === 'PropertyDefinition') {
      return ancestor.static ? undefined : ancestor.parent.parent;
    }
  }
  return undefined;
}

function instanceByType(source: Source, node: Node): Candidate {
  const alternatives = typesOf(source, node);
  const prototype = alternatives?.types.length === 1 ? alternatives.types[0].getProperty('prototype') : undefined;
  if (!alternatives || !prototype) return OTHER;
  return candidateOfType(alternatives.checker.getTypeOfSymbol(prototype));
}

/** What the instances of a class are, given the class or its name. */
export function instanceOfClass(source: Source, node: Node, seen = new Set<Node>()): Candidate {
  const exported = exportOf(source, node) ?? (typesOf(source, node) ? undefined : exportBehind(source, node));
  if (isOtherClass(exported)) return plain(exported);
  if (exported !== undefined)
    return exported === 'ListCollection' ? LIST : exported === 'Collection' ? COLLECTION : OTHER;

  const resolved = resolve(source, node);
  const declaration = isClass(resolved) ? resolved : constantName(variableOf(source, resolved))?.parent;
  if (!isClass(declaration)) return instanceByType(source, node);
  if (!declaration.superClass || seen.has(declaration)) return OTHER;

  const base = instanceOfClass(source, declaration.superClass, seen.add(declaration));
  if (isOther(base)) return OTHER;
  return {
    kind: base.kind,
    subclass: true,
    overrides: (method) => instanceMember(source, declaration, method) !== undefined || base.overrides(method),
  };
}
