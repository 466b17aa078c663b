import { ts } from 'ts-morph';
import type { Use } from '../../../analysis/flow/collection-value';
import { isMemberOfCollection } from '../../../analysis/models/method-models';
import type { Change } from '../../../review/change';
import { methodNameOf } from '../../../support/syntax';
import { isOperand } from '../../call-editor';

// A spread or a rest element copies a collection of collect.js as `{ items }`, since it has no other field.

/** Writes that object in the collection's place. `method` gives its items. */
export type FieldCopy = (change: Change, method: string) => void;

function wrapping(collection: ts.Expression | undefined, open: string, close: string): FieldCopy | undefined {
  if (!collection || !isOperand(collection) || ts.isOptionalChain(collection)) return undefined;
  return (change, method) => change.enclose(collection, open, `.${method}()${close}`);
}

/** `pipe(({ ...fields }) => …)` gets a parameter for the collection, and the pattern reads a default. */
function inPipe(parameter: ts.ParameterDeclaration): FieldCopy | undefined {
  const { parent: callback } = parameter;
  const isPiped = ts.isCallExpression(callback.parent) && methodNameOf(callback.parent) === 'pipe';
  const isNameFree = !/\b(piped|arguments)\b/.test(callback.getText());
  if (!isPiped || !isNameFree || callback.parameters.length > 1 || parameter.initializer) return undefined;
  return (change, method) => change.enclose(parameter, 'piped, ', ` = { items: piped.${method}() }`);
}

/** The rewrite for a use that copies the fields of what is sure to be a collection of collect.js, if it has one. */
export function fieldCopyAt({ node, operands }: Use & { kind: 'reflected' }): FieldCopy | undefined {
  if (!operands.values.every((value) => value.kind === 'collection' && value.creation.library === 'collect.js'))
    return undefined;
  if (ts.isSpreadAssignment(node)) {
    const spell = wrapping(node.expression, '', '');
    return (
      spell &&
      ((change, method) => {
        change.replaceRange(node.getStart(), node.expression.pos, 'items: ');
        spell(change, method);
      })
    );
  }
  if (!ts.isBindingElement(node) || !node.dotDotDotToken) return undefined;
  const { elements, parent: declaration } = node.parent;
  // A method that the pattern takes out is not in the copy.
  const takesMember = (element: ts.Node): boolean =>
    element !== node &&
    ts.isBindingElement(element) &&
    isMemberOfCollection((element.propertyName ?? element.name).getText());
  if (elements.some(takesMember)) return undefined;
  if (ts.isParameter(declaration)) return inPipe(declaration);
  return ts.isVariableDeclaration(declaration) ? wrapping(declaration.initializer, '{ items: ', ' }') : undefined;
}
