import { ts } from 'ts-morph';
import { membersOf } from '../../analysis/facts/kinds';
import type { ExportName } from '../../edits/export-names';
import { descend } from '../../support/syntax';

/** A longer type is no longer something that a person would write in a cast. */
const LONGEST_TYPE = 120;

/** A type as source text. `use` gives the name of one of this package's classes, which may need an import. */
export type TypeText = (use: (name: ExportName) => string) => string;

export const ANY: TypeText = () => 'any';

export const isAny = ({ flags }: ts.Type): boolean => (flags & ts.TypeFlags.Any) !== 0;

/** Whether a type may be one of this package's collections, or with `~list` one of its lists. */
export function mayBeOurs(type: ts.Type, brand: '~collection' | '~list' = '~collection'): boolean {
  return membersOf(type).some((member) => member.getProperty(brand) !== undefined);
}

/** How the compiler prints a name of this package that the file does not import. */
const OWN_IMPORT = /import\("list-collection"\)\.(?:(Collection|ListCollection)\b|Key(?=[,>])|SequentialCollection<)/g;

// A mend outlives the checker that found it, which a function made beside that checker would keep in memory.
function withOwnNames(printed: string): TypeText {
  return (use) =>
    printed.replace(OWN_IMPORT, (found, name?: ExportName) => {
      if (name) return use(name);
      return found.endsWith('<') ? `${use('Collection')}<number, ` : 'string | number';
    });
}

export function unionOf(first: TypeText, second: TypeText): TypeText {
  return (use) => `${first(use)} | ${second(use)}`;
}

/** How to write a type at a place, if it is short and all its names are known there or can be imported from us. */
export function typeTextAt(checker: ts.TypeChecker, type: ts.Type, place: ts.Node): TypeText | undefined {
  const printed = checker.typeToString(type, place, ts.TypeFormatFlags.NoTruncation);
  const write = withOwnNames(printed);
  const text = write((name) => name);
  if (text.length > LONGEST_TYPE || text.includes('import(')) return undefined;
  // A type that is local to another function or file prints as its bare name.
  const meaning = ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;
  let isKnown = true;
  descend(ts.createSourceFile('type.ts', `type T = ${printed}`, ts.ScriptTarget.Latest, true), (node) => {
    if (!ts.isTypeReferenceNode(node)) return;
    const [name] = node.typeName.getText().split('.');
    isKnown &&= checker.resolveName(name, place, meaning, false) !== undefined;
  });
  return isKnown ? write : undefined;
}
