// The checker does not see the template of a Vue file, so its types are worked out from those of the script.
import type ts from 'typescript';
import { definePropsIn } from '../origins/frameworks';
import { iteratedInto, memberName } from '../syntax/method-call';
import { isWrapper, type Node, type Source } from '../syntax/nodes';
import { isInTemplate } from '../syntax/template';
import { variableOf } from '../syntax/variables';
import { itemTypeOf, propertyTypeOf, typeOf } from './types';

/** A template reads a ref without `.value`. */
function unwrapRef(checker: ts.TypeChecker, type: ts.Type | undefined): ts.Type | undefined {
  const isRef = type?.getProperties().some(({ escapedName }) => String(escapedName).startsWith('__@RefSymbol'));
  return isRef ? propertyTypeOf(checker, type, 'value') : type;
}

function typeOfName(source: Source, checker: ts.TypeChecker, node: Node, text: string): ts.Type | undefined {
  const name = variableOf(source, node)?.identifiers[0];
  if (!name) {
    const props = definePropsIn(source);
    return props && propertyTypeOf(checker, typeOf(source, props), text);
  }
  if (!isInTemplate(source, name)) return unwrapRef(checker, typeOf(source, name));
  const whole = iteratedInto(source, name);
  return whole && itemTypeOf(checker, typeOf(source, whole));
}

export function typeInTemplate(source: Source, checker: ts.TypeChecker, node: Node): ts.Type | undefined {
  if (isWrapper(node)) return typeOf(source, node.expression);
  if (node.type === 'Identifier') return typeOfName(source, checker, node, node.name);
  if (node.type === 'MemberExpression') {
    const name = memberName(source, node);
    return name === undefined ? undefined : propertyTypeOf(checker, typeOf(source, node.object), name);
  }
  const [signature, ...overloads] =
    node.type === 'CallExpression' ? (typeOf(source, node.callee)?.getCallSignatures() ?? []) : [];
  // Choosing an overload or inferring a type argument would take the checker.
  return signature && overloads.length === 0 && !signature.typeParameters ? signature.getReturnType() : undefined;
}
