import { ts } from 'ts-morph';
import { descend, isAccess, ownerOf, unwrap, wrapped } from '../../support/syntax';

const { SyntaxKind } = ts;

/** The references to the constant that an expression initializes; undefined if it is not a private constant. */
export function referencesToConstant(node: ts.Node, checker: ts.TypeChecker): ts.Identifier[] | undefined {
  const declaration = wrapped(node).parent;
  if (!ts.isVariableDeclaration(declaration) || !ts.isIdentifier(declaration.name)) return undefined;
  const { name } = declaration;
  const isExported = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export;
  const owner = ownerOf(declaration);
  const isSeenByTemplate = ts.isSourceFile(owner) && /\.(vue|svelte)\b/.test(owner.fileName);
  if (!(declaration.parent.flags & ts.NodeFlags.BlockScoped) || isExported || isSeenByTemplate) return undefined;
  const symbol = checker.getSymbolAtLocation(name);
  const references: ts.Identifier[] = [];
  descend(owner, (each) => {
    if (!ts.isIdentifier(each) || each.text !== name.text || each === name) return;
    const isShorthand = ts.isShorthandPropertyAssignment(each.parent) || ts.isExportSpecifier(each.parent);
    if (isShorthand || checker.getSymbolAtLocation(each) === symbol) references.push(each);
  });
  return references;
}

export function isUndefined(node: ts.Expression): boolean {
  const inner = unwrap(node);
  return (ts.isIdentifier(inner) && inner.text === 'undefined') || ts.isVoidExpression(inner);
}

export function isNull(node: ts.Expression): boolean {
  return unwrap(node).kind === SyntaxKind.NullKeyword;
}

/** Whether the program could tell if an expression gave `null` where it used to give `undefined`. */
export function tellsNullFromUndefined(node: ts.Node, checker: ts.TypeChecker, depth = 0): boolean {
  const value = wrapped(node);
  const { parent } = value;
  const passesOn = (): boolean => tellsNullFromUndefined(parent, checker, depth);
  if (isAccess(parent)) return parent.expression !== value;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator !== SyntaxKind.ExclamationToken;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isExpressionStatement(parent)) return false;
  if (ts.isSpreadAssignment(parent)) return false;
  if (ts.isConditionalExpression(parent)) return parent.condition !== value && passesOn();
  if (ts.isBinaryExpression(parent)) {
    switch (parent.operatorToken.kind) {
      case SyntaxKind.BarBarToken:
      case SyntaxKind.QuestionQuestionToken:
        return parent.right === value && passesOn();
      case SyntaxKind.AmpersandAmpersandToken:
        return passesOn();
      case SyntaxKind.EqualsEqualsToken:
      case SyntaxKind.ExclamationEqualsToken:
        return false;
      case SyntaxKind.EqualsEqualsEqualsToken:
      case SyntaxKind.ExclamationEqualsEqualsToken:
        return !ts.isLiteralExpression(unwrap(parent.left === value ? parent.right : parent.left));
      default:
        return true;
    }
  }
  if (!ts.isVariableDeclaration(parent)) return true;
  if (!ts.isIdentifier(parent.name)) return false;
  const references = depth < 3 ? referencesToConstant(value, checker) : undefined;
  return !references || references.some((reference) => tellsNullFromUndefined(reference, checker, depth + 1));
}
