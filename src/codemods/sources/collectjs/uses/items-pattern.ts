import { ts } from 'ts-morph';
import type { Change } from '../../../review/change';
import { isOperand } from '../../call-editor';

/** The declaration that takes nothing but this key out of a value, as `const { items } = rows` does. */
export function declarationOfOnly({ parent: element }: ts.Node): ts.VariableDeclaration | undefined {
  if (!ts.isBindingElement(element) || element.initializer || !ts.isIdentifier(element.name)) return undefined;
  const { parent: pattern } = element;
  const { parent: declaration } = pattern;
  const isOnlyName = pattern.elements.length === 1 && !pattern.getText().includes('/');
  return isOnlyName && ts.isVariableDeclaration(declaration) && declaration.initializer && !declaration.type
    ? declaration
    : undefined;
}

/** Makes `const { items } = rows` into `const items = rows.all()`. */
export function declareAsItems(change: Change, { name, initializer }: ts.VariableDeclaration, method: string): void {
  const [element] = (name as ts.ObjectBindingPattern).elements;
  const space = name.getStart() === name.pos ? ' ' : '';
  change.replace(name, space + element.name.getText());
  const takesLink = isOperand(initializer!) || ts.isCallExpression(initializer!);
  change.enclose(initializer!, takesLink ? '' : '(', `${takesLink ? '' : ')'}.${method}()`);
}
