import type { TSESTree } from '@typescript-eslint/utils';
import { returnedBy } from '../syntax/functions';
import { libraryCallName } from '../syntax/imports';
import { nameOf, propertyOf } from '../syntax/method-call';
import { isClass, isFunction, typeArgumentsOf, type Node, type Source } from '../syntax/nodes';
import { annotationOf } from './declarations';
import { exportedAs, moduleExportsOf } from './exports';
import { declaredProp, optionValues, refPropertyOf } from './frameworks';
import { constructorOf, ownHolder, writeTo, type Owner } from './holders';
import { ancestryOf } from './origins';
import { openFile } from './other-files';
import { moveTo, type Place } from './place';

function membersIn(source: Source, members: readonly Node[], name: string): Node[] {
  return members.filter(
    (member) => 'key' in member && 'computed' in member && nameOf(source, member.key, member.computed) === name,
  );
}

/** What a declaration in a class or an object literal gives when it is read. */
function valuesOfDeclaration(source: Source, member: Node): Node[] {
  const value = 'value' in member ? (member.value as Node | null) : null;
  const kind = 'kind' in member ? member.kind : undefined;
  if (value && isFunction(value) && kind === 'get') return returnedBy(source, value);
  if (kind === 'set' || value?.type === 'TSEmptyBodyFunctionExpression') return [];
  return value ? [value] : [];
}

function parameterProperty(owner: Owner, name: string): Node | undefined {
  return constructorOf(owner)
    ?.params.flatMap((each) => (each.type === 'TSParameterProperty' ? each.parameter : []))
    .map((each) => (each.type === 'AssignmentPattern' ? each.left : each))
    .find((each) => each.type === 'Identifier' && each.name === name);
}

/** The first values that a class or an object gives a member. There are none for a field that is only assigned. */
export function declaredMember(place: Place<Owner>, name: string): Place[] | undefined {
  const { source, node: owner } = place;
  const here = (nodes: readonly Node[] | undefined): Place[] | undefined => nodes?.map((node) => moveTo(place, node));
  if (owner.type === 'ObjectExpression') {
    const property = propertyOf(source, owner, name);
    return here(property ? valuesOfDeclaration(source, property) : optionValues(source, owner, name));
  }
  const members = membersIn(source, owner.body.body, name);
  const parameter = parameterProperty(owner, name);
  if (parameter) return here([parameter]);
  if (members.length > 0) return here(members.flatMap((member) => valuesOfDeclaration(source, member)));
  return (owner.superClass && membersOf(moveTo(place, owner.superClass), name)) ?? [];
}

/** A member as code outside its class or object finds it, after any of the methods have run. */
function memberFromOutside(place: Place<Owner>, name: string): Place[] | undefined {
  const { mentions } = ownHolder(place.source, place.node, name);
  const mention = mentions.find(writeTo) ?? mentions.at(0);
  return mention ? [moveTo(place, mention)] : declaredMember(place, name);
}

function memberOfValue(place: Place, name: string): Place[] | undefined {
  const { source, node } = place;
  if (node.type === 'ObjectExpression' || isClass(node)) return memberFromOutside(moveTo(place, node), name);
  if (node.type === 'Program') {
    const [exported, all] = [exportedAs(place, name), moduleExportsOf(source)];
    return exported ? [exported] : all && membersOf(moveTo(place, all), name);
  }
  if (node.type !== 'CallExpression' || libraryCallName(source, node) !== 'defineProps') return undefined;
  const [type] = typeArgumentsOf(node);
  const prop = declaredProp(source, node.arguments[0], name);
  return prop ? [moveTo(place, prop)] : type && membersOf(moveTo(place, type), name);
}

/** The annotation of a member of a type or a class. */
export function memberOfType(place: Place, name: string): Place[] {
  const { source, node } = place;
  const hasBody = node.type === 'TSInterfaceDeclaration' || isClass(node);
  const members = node.type === 'TSTypeLiteral' ? node.members : hasBody ? node.body.body : [];
  return membersIn(source, members, name).flatMap((member) => {
    const annotation = annotationOf(member);
    if (member.type === 'TSMethodSignature') return moveTo(place, member);
    return annotation ? moveTo(place, annotation) : [];
  });
}

function distinct(places: Place[]): Place[] | undefined {
  return places.length > 0 ? [...new Map(places.map((place) => [place.node, place])).values()] : undefined;
}

/** The values of an object's property or, where none can be found, the types that are written for it. */
export function membersOf(object: Place, name: string): Place[] | undefined {
  const ancestry = ancestryOf(object);
  if (ancestry.some(({ source, node }) => refPropertyOf(source, node) === name)) return [object];
  return (
    distinct(ancestry.flatMap((place) => memberOfValue(place, name) ?? [])) ??
    distinct(ancestry.flatMap((place) => memberOfType(place, name)))
  );
}

/** The values of a member that only the checker can find, such as a method of an injected service. */
export function membersByType(place: Place<TSESTree.MemberExpression>, name: string): Place[] | undefined {
  const { program, esTreeNodeToTSNodeMap } = place.source.parserServices ?? {};
  const typed = program && esTreeNodeToTSNodeMap?.get(place.node);
  const declaration = typed && program.getTypeChecker().getSymbolAtLocation(typed)?.valueDeclaration;
  const source = declaration && openFile(place, declaration.getSourceFile().fileName);
  const member = declaration && source?.parserServices?.tsNodeToESTreeNodeMap?.get(declaration);
  const owner = member?.parent?.type === 'ClassBody' ? member.parent.parent : member?.parent;
  if (!source || !(isClass(owner) || owner?.type === 'ObjectExpression')) return undefined;
  return memberFromOutside({ ...place, source, node: owner, entered: undefined }, name);
}
