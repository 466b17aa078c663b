import { isCast, type Node, type Source } from '../syntax/nodes';
import { isInTemplate, tokensAround } from '../syntax/template';
import { insertAfter, insertBefore, replace, type Edit } from './edit';
import { importExport, type FileContext } from './imports';

/** Turns an expression into `collect(expression)`, with the import. */
export function wrapInCollect(context: FileContext, node: Node): Edit[] {
  const source = context.sourceCode;
  // A template cannot import the function.
  if (isInTemplate(source, node)) return appendCall(source, node, 'collect()');
  const { text, edits } = importExport(context, 'collect', node);
  if (node.type === 'Super') return [...edits, replace(node, `${text}(this)`)];
  if (node.parent?.type === 'Property' && node.parent.shorthand) {
    return [...edits, insertAfter(node, `: ${text}(${source.getText(node)})`)];
  }

  const [open, close] = [source.getTokenBefore(node), source.getTokenAfter(node)];
  const isSequence = node.type === 'SequenceExpression';
  const reusesParentheses = node.parent?.type === 'MemberExpression' && close?.value === ')' && !isSequence;
  const start = reusesParentheses && open ? open : node;
  const space = /[\w$]/.test(source.text[start.range[0] - 1] ?? '') ? ' ' : '';
  if (reusesParentheses) return [...edits, insertBefore(start, space + text)];
  return [
    ...edits,
    insertBefore(node, `${space}${text}(${isSequence ? '(' : ''}`),
    insertAfter(node, isSequence ? '))' : ')'),
  ];
}

/** Adds a call, such as `values()`, to the end of an expression. */
export function appendCall(source: Source, node: Node, call: string, optional = false): Edit[] {
  const { parent } = node;
  const text = (optional || (parent?.type === 'MemberExpression' && parent.optional) ? '?.' : '.') + call;
  if (parent?.type === 'Property' && parent.shorthand) return [insertAfter(node, `: ${source.getText(node)}${text}`)];
  if (parent?.type === 'MemberExpression' && parent.object === node) {
    const tokens = tokensAround(source, node);
    const accessor = tokens.getTokenAfter(node, ({ value }) => value !== ')');
    return [insertAfter((accessor && tokens.getTokenBefore(accessor)) ?? node, text)];
  }
  const bindsLoosely =
    isCast(node) || /^(Assignment|Await|Conditional|Logical|Sequence|TSSatisfies)Expression$/.test(node.type);
  return bindsLoosely ? [insertBefore(node, '('), insertAfter(node, `)${text}`)] : [insertAfter(node, text)];
}
