import type ts from 'typescript';
import { methods } from '../../catalog';
import { COLLECTION_MARKER, LIST_MARKER } from './types';

/** One thing that an expression may evaluate to, `null` and `undefined` aside. */
export interface Candidate {
  readonly kind: 'list' | 'collection' | 'other';
  /** Whether it is an instance of the user's own subclass. */
  readonly subclass: boolean;
  /** Whether that subclass has its own version of a method, about which the catalog says nothing. */
  overrides(method: string): boolean;
}

export const LIST: Candidate = { kind: 'list', subclass: false, overrides: () => false };
export const COLLECTION: Candidate = { ...LIST, kind: 'collection' };
export const OTHER: Candidate = { ...LIST, kind: 'other' };

export const isList = ({ kind }: Candidate): boolean => kind === 'list';
export const isOther = ({ kind }: Candidate): boolean => kind === 'other';

/** Our other keyed types carry the marker too, for inference. Only a `Collection` has the methods that a list blocks. */
const BLOCKED_METHODS = Object.entries(methods).flatMap(([name, { blocked }]) => (blocked ? [name] : []));

/** Whether a declaration is the package's own, going by where the marker of one of its types is declared. */
export function isDeclaredWith(marker: ts.Symbol, declaration: ts.Declaration): boolean {
  const home = marker.declarations?.[0]?.getSourceFile().fileName ?? '';
  return declaration.getSourceFile().fileName.startsWith(home.slice(0, home.lastIndexOf('/') + 1));
}

export function candidateOfType(type: ts.Type): Candidate {
  const marker = type.getProperty(COLLECTION_MARKER);
  if (!marker || !BLOCKED_METHODS.every((method) => type.getProperty(method))) return OTHER;
  const isOurs = (symbol: ts.Symbol | undefined) => symbol?.declarations?.some((node) => isDeclaredWith(marker, node));
  return {
    kind: type.getProperty(LIST_MARKER) ? 'list' : 'collection',
    subclass: !(type.isIntersection() ? type.types : [type]).every((part) => isOurs(part.getSymbol())),
    overrides: (method) => {
      const symbol =
        method === 'constructor'
          ? type.getSymbol()?.members?.get('__constructor' as ts.__String)
          : type.getProperty(method);
      return symbol?.declarations !== undefined && !isOurs(symbol);
    },
  };
}
