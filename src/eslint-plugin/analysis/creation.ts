import { staticKindOf } from '../../catalog';
import { importOf } from '../syntax/imports';
import { memberName } from '../syntax/method-call';
import { isInvocation, unwrap, type Invocation, type Node, type Source } from '../syntax/nodes';
import { COLLECTION, hasCatalogMethods, isDeclaredWith, LIST, type Candidate } from './candidate';
import { instanceOfClass } from './classes';
import { exportBehind, exportOf } from './package-bindings';
import { COLLECTION_MARKER, typesOf } from './types';

/** A call that makes a new collection out of something else. */
export interface Creation {
  readonly node: Invocation;
  readonly result: Candidate;
  /** The function or class that is named: `collect`, or `Collection` in `Collection.make`. */
  readonly maker: Node;
  /** The function or the static method that is called, or `new`. */
  readonly name: string;
  /** Whether the first argument decides the keys. If not, they are 0..n-1. */
  readonly keysFromInput: boolean;
}

/** The name of our function that the callee is, where it comes through another module. */
function reexportOf(source: Source, callee: Node): string | undefined {
  if (callee.type !== 'Identifier' && !importOf(source, callee)) return undefined;
  const [type] = typesOf(source, callee)?.types ?? [];
  if (!type) return exportBehind(source, callee);
  const symbol = type.getSymbol();
  if (symbol?.name !== 'collect' && symbol?.name !== 'listOf') return undefined;
  const marker = type.getCallSignatures()[0]?.getReturnType().getProperty(COLLECTION_MARKER);
  return marker && symbol.declarations?.some((node) => isDeclaredWith(marker, node)) ? symbol.name : undefined;
}

export function creationOf(source: Source, node: Node): Creation | undefined {
  if (!isInvocation(node)) return undefined;
  const callee = unwrap(node.callee);
  if (node.type === 'NewExpression') {
    const result = instanceOfClass(source, callee);
    return hasCatalogMethods(result) ? { node, result, name: 'new', maker: callee, keysFromInput: true } : undefined;
  }

  if (callee.type === 'MemberExpression') {
    const factory = memberName(source, callee) ?? '';
    const kind = staticKindOf(factory) ?? 'other';
    if (kind !== 'other') {
      const result = instanceOfClass(source, callee.object);
      if (!hasCatalogMethods(result)) return undefined;
      return { node, result, name: factory, maker: callee.object, keysFromInput: kind !== 'sequential' };
    }
  }

  const name = exportOf(source, callee) ?? reexportOf(source, callee);
  if (name !== 'collect' && name !== 'listOf') return undefined;
  return {
    node,
    name,
    result: name === 'collect' ? COLLECTION : LIST,
    maker: callee,
    keysFromInput: name === 'collect',
  };
}
