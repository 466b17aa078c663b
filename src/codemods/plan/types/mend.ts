import { ts } from 'ts-morph';
import type { Change } from '../../review/change';
import { startsStatement, takesAnyExpression } from '../../support/expression-place';
import { isAccess, isJavaScript } from '../../support/syntax';
import type { TypeText } from './type-text';

/** An edit to types alone, which answers a type error and cannot change what the program does. */
export interface Mend {
  /** In the code before the edits. */
  readonly node: ts.Node;
  /** Whether it gives up checks that the code had, by a cast to `any`. */
  readonly losesChecks: boolean;
  apply(change: Change): void;
}

/** One expression, before and after the edits. */
export interface Counterparts {
  readonly before: ts.Expression;
  readonly after: ts.Expression;
}

const textOf = (type: TypeText, change: Change): string => type((name) => change.use(name, true));

/** `viaUnknown` is for types that the compiler finds too far apart for one cast. */
export function cast(
  { before, after }: Counterparts,
  type: TypeText,
  { viaUnknown = false, losesChecks = false } = {},
): Mend | undefined {
  const { parent } = before;
  const isShorthand = ts.isShorthandPropertyAssignment(parent);
  const needsParentheses = isJavaScript(before) || !takesAnyExpression(before);
  // Parentheses would end an optional chain early, or join a line to the one before it.
  const continuesChain =
    ts.isOptionalChain(after) && (isAccess(parent) || ts.isCallExpression(parent)) && parent.expression === before;
  if (continuesChain || (needsParentheses && startsStatement(before) && !followsSemicolon(before))) return undefined;
  const isOperand = ts.isLeftHandSideExpression(after) || ts.isAwaitExpression(after);
  const apply = (change: Change): void => {
    const types = [...(viaUnknown ? ['unknown'] : []), textOf(type, change)];
    const label = isShorthand ? `${before.getText()}: ` : '';
    if (isJavaScript(before)) {
      const open = types.toReversed().map((each) => `/** @type {${each}} */ (`);
      return change.enclose(before, label + open.join(''), ')'.repeat(types.length));
    }
    const [outerOpen, outerClose] = needsParentheses ? '()' : ['', ''];
    const [innerOpen, innerClose] = isOperand ? ['', ''] : '()';
    change.enclose(before, label + outerOpen + innerOpen, `${innerClose} as ${types.join(' as ')}${outerClose}`);
  };
  return { node: before, losesChecks, apply };
}

function followsSemicolon(node: ts.Node): boolean {
  return node.pos === 0 || /[;{]/.test(node.getSourceFile().text[node.pos - 1]);
}

export function assertNotNull({ before, after }: Counterparts): Mend | undefined {
  if (isJavaScript(before) || !ts.isLeftHandSideExpression(after) || ts.isShorthandPropertyAssignment(before.parent))
    return undefined;
  return { node: before, losesChecks: false, apply: (change) => change.enclose(before, '', '!') };
}

/** Makes `x as T` into `x as unknown as T`. */
export function castViaUnknown({ before }: Counterparts): Mend {
  return { node: before, losesChecks: false, apply: (change) => change.enclose(before, '', ' as unknown') };
}

/** Gives a type to a variable or a parameter that has none. */
export function annotate(name: ts.Identifier, type: TypeText, losesChecks = false): Mend | undefined {
  if (isJavaScript(name)) return undefined;
  const holder = name.parent.parent;
  const isBare =
    ts.isArrowFunction(holder) && !holder.getChildren().some(({ kind }) => kind === ts.SyntaxKind.OpenParenToken);
  const apply = (change: Change): void =>
    change.enclose(name, isBare ? '(' : '', `: ${textOf(type, change)}${isBare ? ')' : ''}`);
  return { node: name, losesChecks, apply };
}
