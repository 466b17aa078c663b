import { ts } from 'ts-morph';
import { PACKAGE_NAME } from '../../catalog';
import type { Analysis } from '../analysis/analysis';
import { replaceMarkers } from '../edits/export-names';
import type { FileStyle } from '../edits/file-style';
import type { Binding, Load } from '../edits/loads';
import type { Change, ImportNeed } from '../review/change';
import type { PlacedEdit } from '../review/edit-order';
import { getOrCreate } from '../support/maps';
import { contains } from '../support/syntax';
import { templateAround } from '../workspace/components/template-file';
import { isTypeOnly, LoadEditor, type Additions } from './load-editor';
import { NameUses } from './name-uses';

/** Whether the names that a load declares can be used at a node. */
function reaches({ form, node: declaration, statement }: Load, node: ts.Node): boolean {
  if (templateAround(node)) return form !== 'then' && ts.isSourceFile(statement.parent);
  const isTooLate = form !== 'import' && declaration.pos > node.pos && !ts.findAncestor(node, ts.isFunctionLike);
  return contains(form === 'then' ? declaration.parent : statement.parent, node) && !isTooLate;
}

/** The load beside which an import goes: the package's own, else the one that it replaces. Undefined for the top. */
function anchorOf({ node }: ImportNeed, loads: readonly Load[], names: NameUses): Load | undefined {
  // A callback's parameter can be replaced, but nothing fits beside it.
  const hasRoom = ({ form, bindings }: Load): boolean =>
    form !== 'then' || bindings.every((each) => names.unused.has(each));
  const reaching = loads.filter((load) => reaches(load, node) && hasRoom(load));
  const isLazy = ({ form }: Load): boolean => form === 'await' || form === 'then';
  return (
    reaching.findLast((load) => load.library && isLazy(load) && names.isReplacedUseOf(load)) ??
    reaching.find((load) => load.library === PACKAGE_NAME && load.braces && !isTypeOnly(load) && !names.isLate(load)) ??
    reaching.find((load) => load.library && !isTypeOnly(load)) ??
    reaching.find((load) => load.library) ??
    reaching.find((load) => names.isReplacedUseOf(load)) ??
    reaching.findLast((load) => !isLazy(load) && load.node.end <= node.pos)
  );
}

/** The edits of a file's changes, with the imports that they need and without those that they leave unused. */
export function withImports(analysis: Analysis, style: FileStyle, changes: readonly Change[]): PlacedEdit[] {
  const { loads } = style;
  const edits = changes.flatMap((change) => change.edits);
  const names = new NameUses(analysis, style, edits);
  const unused = new Set(names.unused);
  const additions = new Map<Load | undefined, Additions>();
  const bindingsFor = ({ name, node }: ImportNeed): Binding[] =>
    loads
      .filter((load) => load.library === PACKAGE_NAME && reaches(load, node))
      .flatMap(({ bindings }) => bindings)
      .filter((binding) => binding.imported === name && names.nameOf(binding) === names.localName(name));

  // Values first, since an import of a class also brings its type.
  const needs = changes.flatMap(({ imports }) => imports).sort((a, b) => Number(a.typeOnly) - Number(b.typeOnly));
  for (const need of needs) {
    const present = bindingsFor(need);
    const usable = present.find((binding) => need.typeOnly || !binding.typeOnly);
    if (usable) {
      unused.delete(usable);
      continue;
    }
    for (const binding of present) unused.add(binding);
    const isAdded = [...additions].some(([load, added]) => added.has(need.name) && (!load || reaches(load, need.node)));
    if (!isAdded) getOrCreate(additions, anchorOf(need, loads, names), () => new Map()).set(need.name, need.typeOnly);
  }

  const editor = new LoadEditor(analysis, style, (name) => names.localName(name));
  for (const load of loads) {
    const dropped = load.bindings.filter((binding) => unused.has(binding));
    editor.rewrite(load, dropped, additions.get(load));
  }
  for (const alias of names.outlivedAliases)
    if (!unused.has(alias)) editor.dropAlias(alias, names.remainingUsesOf(alias));
  const atTop = additions.get(undefined);
  if (atTop) editor.addAtTop(atTop);
  const named = edits.map((edit) => ({ ...edit, text: replaceMarkers(edit.text, (name) => names.localName(name)) }));
  return [...editor.change.edits, ...named];
}
