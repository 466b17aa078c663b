import { ts } from 'ts-morph';
import { isAccess, unwrap } from '../../support/syntax';
import { literalKey } from '../walk/walker';

/** The object and the name that an expression reads, there or where the constant that it names is declared. */
function entryReadBy(checker: ts.TypeChecker, node: ts.Expression): [ts.Node, string | undefined] | undefined {
  const inner = unwrap(node);
  if (ts.isPropertyAccessExpression(inner)) return [inner.expression, inner.name.text];
  if (ts.isElementAccessExpression(inner)) return [inner.expression, literalKey(inner.argumentExpression)];
  const declaration = ts.isIdentifier(inner) ? checker.getSymbolAtLocation(inner)?.valueDeclaration : undefined;
  if (declaration && ts.isBindingElement(declaration)) {
    const { parent, propertyName, name, initializer, dotDotDotToken } = declaration;
    const isEntry = ts.isObjectBindingPattern(parent) && !initializer && !dotDotDotToken;
    return isEntry ? [parent, (propertyName ?? name).getText()] : undefined;
  }
  const initializer = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  return initializer && isAccess(unwrap(initializer)) ? entryReadBy(checker, initializer) : undefined;
}

/**
 * Whether an expression reads a name through an index signature, as `query.status` does of a `Record<string, string>`.
 * Its type then leaves out the undefined of an entry that is not there.
 */
export function mayBeMissingEntry(checker: ts.TypeChecker, node: ts.Expression): boolean {
  const [object, name] = entryReadBy(checker, node) ?? [];
  if (!object || name === undefined) return false;
  const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(object)));
  return type.getStringIndexType() !== undefined && !type.getProperty(name);
}
