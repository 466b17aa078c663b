import type ts from 'typescript';
import { derivingMethods, methods, type OtherClass } from '../../catalog';
import { COLLECTION_MARKER, isBuiltIn, LIST_MARKER } from './types';

/** One thing that an expression may evaluate to, `null` and `undefined` aside. */
export interface Candidate {
  /** `'other'` is whatever is not known to be of one of our classes. */
  readonly kind: 'list' | 'collection' | OtherClass | 'other';
  /** Whether it is an instance of the user's own subclass. */
  readonly subclass: boolean;
  /** Set where code that is not seen could put something else there, as in a field. No autofix may rest on it. */
  readonly isPresumed?: boolean;
  /** Whether that subclass has its own version of a method, about which the catalog says nothing. */
  overrides(method: string): boolean;
}

export const plain = (kind: Candidate['kind']): Candidate => ({ kind, subclass: false, overrides: () => false });

export const LIST = plain('list');
export const COLLECTION = plain('collection');
export const LAZY = plain('LazyCollection');
export const OTHER = plain('other');

export const isList = ({ kind }: Candidate): boolean => kind === 'list';
export const isOther = ({ kind }: Candidate): boolean => kind === 'other';

/** Whether it is a list or a base `Collection`. */
export const isEager = ({ kind }: Candidate): boolean => kind === 'list' || kind === 'collection';

/** Whether it keeps its keys through `filter` and the like. */
export const keepsKeys = ({ kind }: Candidate): boolean => kind === 'collection' || kind === 'LazyCollection';

/** Whether the catalog's entries describe its methods. */
export const hasCatalogMethods = (candidate: Candidate): boolean => isList(candidate) || keepsKeys(candidate);

/** Our other keyed types carry the marker too, for inference. Only a `Collection` has the methods that a list blocks. */
const BLOCKED_METHODS = Object.entries(methods).flatMap(([name, { blocked }]) => (blocked ? [name] : []));

const OTHER_CLASSES = Object.entries(derivingMethods).map(([name, results]) => ({
  name: name as OtherClass,
  ownMethods: Object.keys(results),
}));

/** Whether a declaration is the package's own, going by where the marker of one of its types is declared. */
export function isDeclaredWith(marker: ts.Symbol, declaration: ts.Declaration): boolean {
  const home = marker.declarations?.[0]?.getSourceFile().fileName ?? '';
  return declaration.getSourceFile().fileName.startsWith(home.replace(/(lazy\/)?[^/]*$/, ''));
}

function kindOfType(type: ts.Type): Candidate['kind'] {
  const hasAll = (names: readonly string[]): boolean => names.every((name) => type.getProperty(name));
  const other = OTHER_CLASSES.find(({ ownMethods }) => hasAll(ownMethods))?.name;
  if (!type.getProperty(COLLECTION_MARKER)) return other === 'ArrayList' ? other : 'other';
  if (other) return other;
  if (!hasAll(BLOCKED_METHODS)) return 'other';
  return type.getProperty(LIST_MARKER) ? 'list' : 'collection';
}

function describeType(type: ts.Type): Candidate {
  const kind = kindOfType(type);
  const marker = type.getProperty(COLLECTION_MARKER);
  if (kind === 'other' || !marker) return kind === 'other' ? OTHER : plain(kind);
  const isOurs = (symbol: ts.Symbol | undefined) => symbol?.declarations?.some((node) => isDeclaredWith(marker, node));
  return {
    kind,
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

const ofTypes = new WeakMap<ts.Type, Candidate>();

export function candidateOfType(type: ts.Type): Candidate {
  // Asking for a property makes the checker work out all the members, which for an array of a new type are many.
  const candidate =
    ofTypes.get(type) ??
    (isBuiltIn(type, 'Array', 'ReadonlyArray', 'Map', 'Set', 'Promise') ? OTHER : describeType(type));
  ofTypes.set(type, candidate);
  return candidate;
}
