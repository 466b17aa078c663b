import { ts } from 'ts-morph';
import type { ExportName } from '../../edits/export-names';
import { descend } from '../../support/syntax';

/** A longer type is no longer something that a person would write in a cast. */
const LONGEST_TYPE = 120;

const CLASS_NAMES: readonly ExportName[] = ['Collection', 'ListCollection'];

/** A type as source text. `use` gives the name of one of this package's classes, which may need an import. */
export type TypeText = (use: (name: ExportName) => string) => string;

export const ANY: TypeText = () => 'any';

export const isAny = ({ flags }: ts.Type): boolean => (flags & ts.TypeFlags.Any) !== 0;

const membersOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);

/** Whether a type may be one of this package's collections, or with `~list` one of its lists. */
export function mayBeOurs(type: ts.Type, brand: '~collection' | '~list' = '~collection'): boolean {
  return membersOf(type).some((member) => member.getProperty(brand) !== undefined);
}

/** How to write a type at a place, if it is short and all its names are known there. */
export function typeTextAt(checker: ts.TypeChecker, type: ts.Type, place: ts.Node): TypeText | undefined {
  const text = checker.typeToString(type, place, ts.TypeFormatFlags.NoTruncation);
  if (text.length > LONGEST_TYPE || text.includes('import(')) return undefined;
  const prefix = 'type T = ';
  const parsed = ts.createSourceFile('type.ts', prefix + text, ts.ScriptTarget.Latest, true);
  const meaning = ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;
  const classes: ts.Node[] = [];
  let isKnown = true;
  descend(parsed, (node) => {
    if (!ts.isTypeReferenceNode(node)) return;
    const name = node.typeName.getFirstToken() ?? node.typeName;
    if (checker.resolveName(name.getText(), place, meaning, false)) return;
    if (CLASS_NAMES.includes(name.getText() as ExportName)) classes.push(name);
    else isKnown = false;
  });
  if (!isKnown) return undefined;
  return (use) =>
    classes
      .sort((a, b) => b.pos - a.pos)
      .reduce(
        (all, name) => all.slice(0, name.getStart()) + use(name.getText() as ExportName) + all.slice(name.end),
        parsed.text,
      )
      .slice(prefix.length);
}
