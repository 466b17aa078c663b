import type { TSESTree } from '@typescript-eslint/utils';
import { withWrappers, type Source } from '../syntax/nodes';
import { tokensAround } from '../syntax/template';
import { hasCommentBetween, replace, type Edit } from './edit';

/** Turns `[key, value]` into `{ [key]: value }`, and drops a cast around it, unless that would lose a comment. */
export function pairToObject(source: Source, pair: TSESTree.ArrayExpression): Edit | undefined {
  const whole = withWrappers(pair);
  const [key, value] = pair.elements;
  if (!key || !value || hasCommentBetween(source, ...whole.range)) return undefined;
  const [keyText, valueText] = [key, value].map((node) =>
    node.type === 'SequenceExpression' ? `(${source.getText(node)})` : source.getText(node),
  );
  const isName = key.type === 'Literal' && typeof key.value === 'string' && /^[a-z]\w*$/i.test(key.value);
  const object = `{ ${isName ? key.value : `[${keyText}]`}: ${valueText} }`;
  // After an arrow, a brace would open the function's body.
  return replace(whole, tokensAround(source, whole).getTokenBefore(whole)?.value === '=>' ? `(${object})` : object);
}
