// Where the checker finds a name or a called function declared.
import type ts from 'typescript';
import { isAccess, isFunctionWithBody, isJsxElement, type Invocation } from './typescript-nodes';

function aliased(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Node | undefined {
  const isImported = symbol.declarations?.some((node) => 'isTypeOnly' in node);
  return isImported ? checker.getAliasedSymbol(symbol).valueDeclaration : undefined;
}

export function declarationOf(checker: ts.TypeChecker, node: ts.Node): ts.Node | undefined {
  const symbol = checker.getShorthandAssignmentValueSymbol(node.parent) ?? checker.getSymbolAtLocation(node);
  return (
    symbol &&
    (symbol.valueDeclaration ?? checker.getExportSymbolOfSymbol(symbol).valueDeclaration ?? aliased(checker, symbol))
  );
}

/** The function that a call runs, if the project has its body. */
export function implementationOf(
  checker: ts.TypeChecker,
  call: Invocation | ts.JsxOpeningLikeElement,
): ts.FunctionLikeDeclaration | undefined {
  const signature = checker.getResolvedSignature(call)?.declaration;
  if (!signature || isFunctionWithBody(signature)) return signature;
  const callee = isJsxElement(call) ? call.tagName : call.expression;
  // A library's function or method, unless a constant of the project only has its type from there.
  const isOfLibrary =
    (signature as ts.NamedDeclaration).name !== undefined || (!isJsxElement(call) && isAccess(callee));
  if (isOfLibrary && signature.getSourceFile().isDeclarationFile) return undefined;
  // An overload, or a function type that a constant is annotated with.
  const siblings = (signature as { symbol?: ts.Symbol }).symbol?.declarations ?? [];
  const constant = declarationOf(checker, callee) as ts.VariableDeclaration | undefined;
  return [...siblings, ...(constant?.initializer ? [constant.initializer] : [])].find(isFunctionWithBody);
}

export function parameterAt(callee: ts.FunctionLikeDeclaration, index: number): ts.ParameterDeclaration | undefined {
  const { parameters } = callee;
  return parameters[(parameters[0]?.name as ts.Identifier | undefined)?.text === 'this' ? index + 1 : index];
}
