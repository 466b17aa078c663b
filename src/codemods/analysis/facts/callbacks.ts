import { ts } from 'ts-morph';
import { descend } from '../../support/syntax';
import type { Routine } from '../flow/values';
import type { Shape } from './shape';

/** How many arguments the built-ins read that serve as callbacks. */
const NATIVE_PARAMETERS: Record<string, number> = {
  Boolean: 1,
  Number: 1,
  String: 1,
  parseFloat: 1,
  parseInt: 2,
  encodeURIComponent: 1,
  'Array.isArray': 1,
  'Math.abs': 1,
  'Math.ceil': 1,
  'Math.floor': 1,
  'Math.round': 1,
  'Math.sqrt': 1,
  'Number.isInteger': 1,
  'Number.isFinite': 1,
};

function isNamedIn(body: ts.Node, name: string): boolean {
  let found = false;
  descend(body, (node) => {
    found ||= ts.isIdentifier(node) && node.text === name && !ts.isParameter(node.parent);
    return !found;
  });
  return found;
}

export function parametersReadBy({ node, rest, argumentList, parameters }: Routine): number {
  if (rest || argumentList) return Infinity;
  const declared = node.parameters.slice(node.parameters.length - parameters.length);
  return declared.findLastIndex(({ name }) => !ts.isIdentifier(name) || isNamedIn(node, name.text)) + 1;
}

/** How many arguments a callback can see; undefined if it comes from unseen code. */
export function parametersRead(callback: Shape): number | undefined {
  const counts = callback.values.map((value): number | undefined => {
    if (value.kind === 'native') return NATIVE_PARAMETERS[value.name] ?? Infinity;
    if (value.kind === 'object')
      return value.routine ? parametersReadBy(value.routine) : value.behavior ? undefined : 0;
    if (value.kind !== 'unknown') return 0;
    // A function may take more than its type says, unless that type is its own declaration.
    const signatures = callback.types?.flatMap((type) => type.getCallSignatures()) ?? [];
    const declarations = signatures.map(({ declaration }) => declaration);
    if (!declarations.length || !declarations.every((each) => each && ts.isFunctionDeclaration(each))) return undefined;
    return Math.max(
      ...declarations.map((each) =>
        each!.parameters.some((p) => ts.isParameter(p) && p.dotDotDotToken) ? Infinity : each!.parameters.length,
      ),
    );
  });
  return counts.includes(undefined) ? undefined : Math.max(0, ...(counts as number[]));
}
