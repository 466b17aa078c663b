import type { Creation } from '../analysis/creation';
import { isPackage } from '../analysis/package-bindings';
import { typeArgumentsOf, type Source } from '../syntax/nodes';
import { isInTemplate } from '../syntax/template';
import { hasCommentBetween, insertAfter, replace, replaceRange, type Edit } from './edit';
import { importExport, type FileContext } from './imports';

/** A list has no key type, so `<number, T>` becomes `<T>`. */
function dropKeyType(source: Source, { node }: Creation): Edit[] | undefined {
  const types = typeArgumentsOf(node);
  if (types.length === 0 || (types.length === 1 && node.type === 'CallExpression')) return [];
  if (types.length !== 2 || types[0].type !== 'TSNumberKeyword') return undefined;
  const [start, end] = [types[0].range[0], types[1].range[0]];
  return /^number\s*,\s*$/.test(source.text.slice(start, end)) ? [replaceRange(start, end)] : undefined;
}

/** Makes a `ListCollection` where a base `Collection` was made, and puts the imports right. */
export function makeList(context: FileContext, creation: Creation): Edit[] | undefined {
  const source = context.sourceCode;
  const { node, maker, name, result } = creation;
  if (isInTemplate(source, node)) return undefined;
  const typeEdits = dropKeyType(source, creation);
  if (!typeEdits || result.subclass || hasCommentBetween(source, ...maker.range)) return undefined;

  const suffix = name === 'collect' ? '.make' : '';
  // `(0, collect)(xs)` and `(collect as Maker)(xs)` are left to their author.
  if (suffix && node.callee !== maker) return undefined;
  if (maker.type === 'MemberExpression' && !maker.computed && isPackage(source, maker.object)) {
    return [replace(maker.property, 'ListCollection'), insertAfter(maker, suffix), ...typeEdits];
  }
  if (maker.type !== 'Identifier') return undefined;
  const { text, edits } = importExport(context, 'ListCollection', node, maker);
  return [...edits, replace(maker, text + suffix), ...typeEdits];
}
