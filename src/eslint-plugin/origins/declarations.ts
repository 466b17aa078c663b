import type { TSESTree } from '@typescript-eslint/utils';
import { parametersOf } from '../syntax/functions';
import { importOf, moduleOf } from '../syntax/imports';
import { asMemberCall, nameOf } from '../syntax/method-call';
import { isClass, isFunction, type FunctionNode, type Node } from '../syntax/nodes';
import { variableOf } from '../syntax/variables';
import { stateOf, valueOrResults } from './frameworks';
import { membersOf } from './members';
import { openModule } from './other-files';
import { moveTo, type Place } from './place';

/** The type that is written beside a declared name or a pattern. */
export function annotationOf(node: Node | undefined): Node | undefined {
  const annotation = node && 'typeAnnotation' in node ? node.typeAnnotation : undefined;
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
}

function initialState(place: Place, name: Node | undefined): Place[] | undefined {
  const [initial] = stateOf(place.source, name)?.call.arguments ?? [];
  return initial && valueOrResults(place.source, initial).map((value) => moveTo(place, value));
}

/** What a parameter is given, where the search came in by a call, or where the function is a callback of a known kind. */
function argumentsFor(place: Place, callee: FunctionNode, position: number): Place[] | undefined {
  for (let { entered } = place; entered; entered = entered.call.entered) {
    if (entered.callee !== callee) continue;
    const given = entered.call.node.arguments.slice(0, position + 1);
    if (given.some(({ type }) => type === 'SpreadElement')) return undefined;
    return given[position] ? [moveTo(entered.call, given[position])] : [];
  }
  const { parent } = callee;
  if (position > 0 || parent.type !== 'CallExpression' || parent.arguments[0] !== callee) return undefined;
  const call = asMemberCall(place.source, parent);
  if (call?.method === 'then') return [moveTo(place, call.receiver)];
  // A function that is given to a state's setter gets the state.
  return initialState(place, variableOf(place.source, parent.callee)?.identifiers[0]);
}

function ofImport(place: Place): Place[] | undefined {
  const imported = importOf(place.source, place.node);
  const from = imported?.from ?? moduleOf(place.source, place.node);
  const file = from && openModule(place, from);
  return file && (imported ? membersOf(file, imported.exported) : [file]);
}

function ofProperty(place: Place, property: TSESTree.Property): Place[] | undefined {
  const name = nameOf(place.source, property.key, property.computed);
  if (name === undefined) return undefined;
  const found = (declaredValues(moveTo(place, property.parent)) ?? []).flatMap((each) => membersOf(each, name) ?? []);
  if (found.length > 0) return found;
  const annotation = annotationOf(property.parent);
  return annotation && membersOf(moveTo(place, annotation), name);
}

/** The first values of a declared name or a pattern, or failing that its annotation. */
export function declaredValues(place: Place): Place[] | undefined {
  const annotation = annotationOf(place.node);
  return givenValues(place) ?? (annotation && [moveTo(place, annotation)]);
}

function givenValues(place: Place): Place[] | undefined {
  const { source, node } = place;
  const { parent } = node;
  if (!parent) return undefined;
  if ('id' in parent && parent.id === node && (isFunction(parent) || isClass(parent) || parent.type.startsWith('TS'))) {
    return parent.type === 'TSImportEqualsDeclaration' ? ofImport(place) : [moveTo(place, parent)];
  }
  if (isFunction(parent)) return argumentsFor(place, parent, parametersOf(parent).indexOf(node as TSESTree.Parameter));
  switch (parent.type) {
    case 'VariableDeclarator': {
      if (parent.init) return [moveTo(place, parent.init)];
      const isGivenElsewhere = parent.parent.declare || /^For(In|Of)Statement$/.test(parent.parent.parent.type);
      return isGivenElsewhere ? undefined : [];
    }
    case 'AssignmentPattern': {
      const given = givenValues(moveTo(place, parent));
      return given?.length && place.entered ? given : [...(given ?? []), moveTo(place, parent.right)];
    }
    // Svelte's `$: name = value` declares the name.
    case 'AssignmentExpression':
      return [moveTo(place, parent.right)];
    case 'Property':
      return ofProperty(place, parent);
    case 'ArrayPattern':
      return stateOf(source, node)?.value === node ? (initialState(place, node) ?? []) : undefined;
    default:
      return parent.type.startsWith('Import') ? ofImport(place) : undefined;
  }
}
