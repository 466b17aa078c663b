import { ts } from 'ts-morph';
import type { Analysis } from '../../../analysis/analysis';
import { partsOf } from '../../../analysis/facts/kinds';
import type { Shape } from '../../../analysis/facts/shape';
import type { CollectionValue, MethodCall } from '../../../analysis/flow/collection-value';
import { primitiveOfString, WORD, type Value } from '../../../analysis/flow/values';
import { entryOf } from '../../../analysis/models/collectjs-methods';
import { returnedPairs } from './pairs';

/** What the keys that a call chooses may be. */
export function chosenKeys({ shapes }: Analysis, receiver: CollectionValue, { name, invocation }: MethodCall): Shape {
  const { keysFrom } = entryOf(name)!;
  const position = keysFrom === 'second-argument' ? 1 : 0;
  const argument = (invocation.node as ts.CallExpression).arguments[position];
  const items = shapes.items(receiver);
  if (!argument || keysFrom === 'items') return items;
  if (keysFrom === 'pairs') {
    // The type of `[key, value]` is an array of either.
    const types = returnedPairs(argument)?.map(({ elements: [key] }) => shapes.trustedType(key));
    const keys = shapes.returned(invocation, 0).field('0');
    return types?.every((type) => type !== undefined) ? keys.typedAs(types) : keys;
  }
  const paths = shapes.constantStrings(argument);
  if (!paths) return shapes.returned(invocation, position);
  return paths
    .map((path) => path.split('.').reduce((shape, segment) => shape.field(segment), items))
    .reduce((a, b) => a.or(b));
}

export function isWord(key: string): boolean {
  return primitiveOfString(key) === WORD;
}

/** The keys of an object literal that nothing adds to. */
function writtenKeys(value: Value): string[] | undefined {
  if (value.kind !== 'object' || !ts.isObjectLiteralExpression(value.node)) return undefined;
  const isOpen = value.escaped || value.parents || value.mutations || value.element.values.length > 0;
  return isOpen ? undefined : [...(value.definite ?? [])];
}

/** For each object that a value may be, its keys; undefined unless they are all written out in the source. */
export function literalKeys({ values }: Shape): string[][] | undefined {
  const keys = values.map(writtenKeys);
  return keys.every((each) => each !== undefined) ? keys : undefined;
}

/** Whether no key of an object looks like an integer, as its literals or its declared fields show. */
export function hasOnlyWordKeys({ checker }: Analysis, object: Shape): boolean {
  const written = literalKeys(object);
  if (written) return written.flat().every(isWord);
  const hasOnlyWordFields = (type: ts.Type): boolean =>
    checker.getIndexInfosOfType(type).length === 0 && type.getProperties().every(({ name }) => isWord(name));
  const types = object.types?.flatMap((type) => partsOf(checker, type));
  return (
    object.is('plain') &&
    !!types?.length &&
    types.every((type) => type.getProperties().length > 0 && hasOnlyWordFields(type))
  );
}
