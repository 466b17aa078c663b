import { statementsIn } from '../syntax/control-flow';
import { nameOfFunction } from '../syntax/functions';
import { memberOn, type MethodCall } from '../syntax/method-call';
import {
  ancestorsOf,
  enclosingFunction,
  isInvocation,
  withWrappers,
  type FunctionNode,
  type Node,
  type Source,
} from '../syntax/nodes';
import { isInTemplate } from '../syntax/template';
import { insertAfter, insertBefore, replace, type Edit } from './edit';

/** The edit that makes a function `async`, unless its form or its role forbids that. */
function makeAsync(source: Source, node: FunctionNode): Edit | undefined {
  const { parent } = node;
  // A callback's caller may not wait either, and React takes neither an async component nor an async hook.
  const hasFixedRole = isInvocation(parent) || /^([A-Z]|use[A-Z])/.test(nameOfFunction(node)?.name ?? '');
  if (hasFixedRole || node.generator || node.returnType) return undefined;
  const isMethod =
    parent.type === 'MethodDefinition' || (parent.type === 'Property' && (parent.method || parent.kind !== 'init'));
  if (!isMethod) return insertBefore(node, 'async ');
  const isPlain = (parent.kind === 'method' || parent.kind === 'init') && !parent.computed;
  return isPlain && source.getText(parent.key) !== 'render' ? insertBefore(parent.key, 'async ') : undefined;
}

/** The edits that allow an `await` at a node, if any can. */
function allowAwait(source: Source, node: Node): Edit[] | undefined {
  const owner = enclosingFunction(node);
  if (owner?.async) return [];
  if (isInTemplate(source, node)) return undefined;
  if (owner) {
    const edit = makeAsync(source, owner);
    return edit && [edit];
  }
  const isModule = source.ast.body.some(({ type }) => /^(Import|Export)/.test(type));
  return isModule && ![...ancestorsOf(node)].some(({ type }) => type === 'ClassBody') ? [] : undefined;
}

/** Turns a call into the awaited call of another method. */
export function awaitInstead(source: Source, { node, member }: MethodCall, method: string): Edit[] | undefined {
  const allowed = member.computed ? undefined : allowAwait(source, node);
  if (!allowed) return undefined;
  const rename = replace(member.property, method);
  if (withWrappers(node).parent?.type === 'AwaitExpression') return [rename];
  if (!memberOn(node)) return [...allowed, insertBefore(node, 'await '), rename];
  // Where a file has no semicolons, a parenthesis at the start of a statement would continue the line before.
  const statement = [...ancestorsOf(node)].find(({ type }) => type === 'ExpressionStatement');
  const needsSemicolon =
    statement?.range[0] === node.range[0] &&
    !source.getText(statement).endsWith(';') &&
    statementsIn(statement.parent ?? statement).length > 1;
  return [...allowed, insertBefore(node, `${needsSemicolon ? ';' : ''}(await `), rename, insertAfter(node, ')')];
}
