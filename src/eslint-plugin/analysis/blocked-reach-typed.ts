import type ts from 'typescript';
import { factsOf, isLikelyBlocked, type ArgumentShape } from '../../catalog';
import type { BlockedCall } from './blocked-reach-local';
import { keepsClass } from './candidates-of';
import { declarationOf, implementationOf, parameterAt } from './declarations-typed';
import { alternativesOf, LIST_MARKER, type TypedNode } from './types';
import {
  accessedName,
  descendantsOf,
  enclosingFunction,
  isAccess,
  isAssignment,
  isBinary,
  isIdentifier,
  isInvocation,
  isJsxElement,
  isSpread,
  isVariable,
  unwrap,
  type Invocation,
} from './typescript-nodes';

/** A variable, parameter or field that has been given the list. */
interface Holder {
  readonly declaration: ts.Node;
  /** The code that can read it. */
  readonly scope: ts.Node;
  /** The assignment that gives it the list, unless it has the list from the start. */
  readonly entry?: ts.BinaryExpression;
  /** Set where it holds an object, and this property of the object is the list. */
  readonly property?: string;
}

interface Reached {
  readonly method: string;
  readonly at: ts.Node;
}

/** Follows a list forwards through the whole program. */
class TypedReach {
  private readonly seen = new Set<ts.Node>();

  constructor(private readonly checker: ts.TypeChecker) {}

  /** From an expression that gives the list, or an object with the list under `property`. */
  fromExpression(node: ts.Node, property?: string): Reached | undefined {
    const { parent } = node;
    if (unwrap(parent) === unwrap(node)) return this.fromExpression(parent, property);
    if (isInvocation(parent)) return this.fromArgument(parent, node, property);
    if (isJsxElement(parent)) return this.fromParameter(implementationOf(this.checker, parent), 0, property);
    if (isAccess(parent) && parent.expression === node) {
      if (property === undefined) return this.fromMethod(parent);
      return accessedName(parent) === property ? this.fromExpression(parent) : undefined;
    }
    if (isAssignment(parent)) return parent.right === node ? this.fromAssignment(parent, property) : undefined;
    const { whenTrue, whenFalse } = parent as ts.ConditionalExpression;
    if (isBinary(parent, '??', '||') || whenTrue === node || whenFalse === node)
      return this.fromExpression(parent, property);

    const { name, initializer } = parent as ts.VariableDeclaration;
    const isShorthand = name === node && 'objectAssignmentInitializer' in parent;
    if (initializer !== node && !isShorthand) return undefined;
    if (!('properties' in parent.parent)) return this.fromDeclaration(parent, property);
    return property === undefined && isIdentifier(name) ? this.fromExpression(parent.parent, name.text) : undefined;
  }

  private fromMethod(access: ts.PropertyAccessExpression | ts.ElementAccessExpression): Reached | undefined {
    const call = access.parent;
    const method = accessedName(access) ?? '';
    const facts = factsOf(method);
    if (!facts || !isInvocation(call) || call.expression !== access) return undefined;
    const args = facts.blocked ? (call.arguments ?? []).filter((each) => !isSpread(each)) : [];
    if (!isLikelyBlocked({ method, args: args.map((argument) => this.shapeOf(argument)) })) {
      return keepsClass({ facts }) ? this.fromExpression(call) : undefined;
    }
    // Where the receiver is known for a list, the call itself is reported.
    const isKnown = this.typesAt(access.expression)?.some((type) => type.getProperty(LIST_MARKER));
    return isKnown ? undefined : { method, at: 'name' in access ? access.name : access.argumentExpression };
  }

  private typesAt(node: ts.Node): readonly ts.Type[] | undefined {
    return alternativesOf(this.checker, this.checker.getTypeAtLocation(node))?.types;
  }

  private shapeOf(argument: ts.Node): ArgumentShape {
    const types = this.typesAt(argument);
    if (types?.length === 1 && types[0].isStringLiteral()) return { kind: 'literal', value: types[0].value };
    return types?.length === 0 ? { kind: 'literal', value: undefined } : { kind: 'unknown' };
  }

  private fromArgument(call: Invocation, argument: ts.Node, property?: string): Reached | undefined {
    const args: readonly ts.Node[] = call.arguments ?? [];
    const index = args.indexOf(argument);
    if (index < 0 || args.slice(0, index).some(isSpread)) return undefined;
    return this.fromParameter(implementationOf(this.checker, call), index, property);
  }

  private fromParameter(
    callee: ts.FunctionLikeDeclaration | undefined,
    index: number,
    property?: string,
  ): Reached | undefined {
    const parameter = callee && parameterAt(callee, index);
    return parameter && !parameter.dotDotDotToken ? this.fromDeclaration(parameter, property) : undefined;
  }

  private fromDeclaration(declaration: ts.Node, property?: string): Reached | undefined {
    const { name, modifiers } = declaration as ts.ParameterDeclaration;
    if (!name) return undefined;
    if (!isIdentifier(name)) {
      const elements = property === undefined ? [] : ((name as ts.ObjectBindingPattern).elements ?? []);
      const element = elements.find((each) => (each.propertyName ?? each.name)?.getText() === property);
      return element && this.fromDeclaration(element);
    }
    // A parameter with a modifier is a field as well.
    const scope = modifiers && !isVariable(declaration) ? declaration.getSourceFile() : enclosingFunction(declaration);
    return this.fromHolder({ declaration, scope, property });
  }

  private fromAssignment(entry: ts.BinaryExpression, property?: string): Reached | undefined {
    const declaration = declarationOf(this.checker, entry.left);
    if (!declaration) return undefined;
    const scopes = new Set([entry.getSourceFile(), declaration.getSourceFile()]);
    for (const scope of scopes) {
      const reached = this.fromHolder({ declaration, scope, entry, property });
      if (reached) return reached;
    }
    return undefined;
  }

  /** The mentions of a holder. A field counts only on `this`, or on the very object that was assigned to. */
  private mentionsOf({ declaration, scope, entry }: Holder): ts.Node[] {
    const name = (declaration as ts.NamedDeclaration).name ?? entry?.left;
    const text = name && (isAccess(name) ? accessedName(name) : name.getText());
    return descendantsOf(scope).flatMap((node): ts.Node[] => {
      if (node === name || !isIdentifier(node) || node.text !== text) return [];
      const { parent } = node;
      if (!isAccess(parent) || parent.expression === node)
        return declarationOf(this.checker, node) === declaration ? [node] : [];
      const isSameObject = parent.expression.getText() === 'this' || parent.getText() === entry?.left.getText();
      return isSameObject && declarationOf(this.checker, node) === declaration ? [parent] : [];
    });
  }

  private fromHolder(holder: Holder): Reached | undefined {
    const { declaration, scope, entry, property } = holder;
    const key = entry && scope === entry.getSourceFile() ? entry : declaration;
    if (this.seen.has(key) || scope.getSourceFile().isDeclarationFile) return undefined;
    this.seen.add(key);

    const mentions = this.mentionsOf(holder);
    // Code that tests the class is taken to know what it is doing.
    if (mentions.some(({ parent }) => isBinary(parent, 'instanceof'))) return undefined;
    const start = entry ?? declaration;
    const replacements = mentions
      .filter((mention) => isBinary(mention.parent, '=') && mention.parent.left === mention)
      .map(({ parent }) => parent)
      .filter((assignment) => assignment !== entry);

    for (const mention of mentions) {
      const here = enclosingFunction(mention);
      const from = enclosingFunction(start) === here ? start.end : -1;
      if (mention.pos < from) continue;
      const isReplaced = replacements.some(
        (each) =>
          each.pos >= from && each.end <= mention.pos && (enclosingFunction(each) === here || !isAccess(mention)),
      );
      const reached = isReplaced ? undefined : this.fromExpression(mention, property);
      if (reached) return reached;
    }
    return undefined;
  }
}

/** The blocked call that the value of a node reaches, in any file of the program. */
export function blockedCallReached({ checker, node }: TypedNode): BlockedCall | undefined {
  const reached = new TypedReach(checker).fromExpression(node);
  if (!reached) return undefined;
  const file = reached.at.getSourceFile();
  return {
    method: reached.method,
    line: file.getLineAndCharacterOfPosition(reached.at.getStart()).line + 1,
    file: file === node.getSourceFile() ? undefined : file.fileName.split('/').at(-1),
  };
}
