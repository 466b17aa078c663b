import { ts } from 'ts-morph';
import { PACKAGE_NAME } from '../../catalog';
import type { Analysis } from '../analysis/analysis';
import type { TextEdit } from '../edits/apply-edits';
import { exportBehindAlias, freeNameFor, type ExportName } from '../edits/export-names';
import { declares, type FileStyle } from '../edits/file-style';
import type { Binding, Load } from '../edits/loads';
import { siblingsOf } from '../edits/statement-ends';
import { isNamedByMarkup } from '../edits/template-edits';
import { getOrCreate } from '../support/maps';
import { templateAround } from '../workspace/components/template-file';

/** Whether a name also names something else: a field in `{ name }`, or an export. */
const isIndirect = ({ parent }: ts.Node): boolean =>
  ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent);

/** Which of a file's imported names are still used once its edits are made, and which names are then free. */
export class NameUses {
  readonly unused: ReadonlySet<Binding>;
  /** The aliases that an earlier run gave to exports whose own names collect.js had, and gives up now. */
  readonly outlivedAliases: ReadonlySet<Binding>;
  private readonly replaced: readonly TextEdit[];
  private readonly localNames = new Map<ExportName, string>();

  constructor(
    private readonly analysis: Analysis,
    private readonly style: FileStyle,
    edits: readonly TextEdit[],
  ) {
    this.replaced = edits.filter(({ start, end }) => end > start);
    // The text that `eval` runs may use any name.
    const loads = style.identifiers('eval').length > 0 ? [] : style.loads;
    this.unused = new Set(loads.flatMap((load) => load.bindings.filter((binding) => this.isLeftUnused(load, binding))));
    const aliases = loads.filter(({ library }) => library === PACKAGE_NAME).flatMap(({ bindings }) => bindings);
    const isCopied = ({ local }: Binding): boolean => edits.some(({ text }) => text.includes(local.text));
    this.outlivedAliases = new Set(aliases.filter((each) => this.isOutlivedAlias(each) && !isCopied(each)));
  }

  /** The name that a binding will have. */
  nameOf(binding: Binding): string {
    return this.outlivedAliases.has(binding) ? binding.imported! : binding.local.text;
  }

  /** The uses of a binding that no edit replaces. */
  remainingUsesOf(binding: Binding): ts.Identifier[] {
    return this.referencesTo(binding).filter((each) => !this.isReplaced(each));
  }

  /** The name that one of this package's exports has, or will have, in the file. */
  localName(name: ExportName): string {
    return getOrCreate(
      this.localNames,
      name,
      () => this.importedName(name) ?? freeNameFor(name, (spelling) => this.isFree(spelling)),
    );
  }

  /** Whether an edit replaces a use of one of a load's names. */
  isReplacedUseOf({ bindings }: Load): boolean {
    return bindings.some((binding) => this.referencesTo(binding).some((each) => this.isReplaced(each)));
  }

  /** Whether a `require` comes too late to stand in for another, as code runs between the two. */
  isLate({ form, statement }: Load): boolean {
    if (form === 'import') return false;
    const { loads } = this.style;
    const earlier = (siblingsOf(statement) ?? []).filter(({ end }) => end <= statement.pos);
    const lastCode = earlier.findLast((each) => !loads.some((load) => load.statement === each));
    return loads.some(
      (load) =>
        earlier.includes(load.statement) && load.statement.pos < (lastCode?.pos ?? 0) && this.isReplacedUseOf(load),
    );
  }

  /** The name under which the file imports an export already, unless another declaration may hide it. */
  private importedName(name: ExportName): string | undefined {
    const existing = this.style.loads
      .filter((load) => load.library === PACKAGE_NAME && !this.isLate(load))
      .flatMap(({ bindings }) => bindings.filter(({ imported }) => imported === name));
    const isNeverHidden = ({ local }: Binding): boolean =>
      this.style
        .identifiers(local.text)
        .every((each) => !declares(each) || existing.some((binding) => binding.local === each));
    const binding = existing.find(isNeverHidden);
    return binding && this.nameOf(binding);
  }

  private isOutlivedAlias(binding: Binding): boolean {
    const { local, imported, element } = binding;
    if (!element || imported === undefined || exportBehindAlias(local.text) !== imported) return false;
    return (
      [...this.unused].some((each) => each.local.text === imported) &&
      this.isFree(imported) &&
      !this.isNamedByMarkup(local.text) &&
      this.jsDocMentions(local.text).length === 0 &&
      !this.referencesTo(binding).some((each) => isIndirect(each) || declares(each))
    );
  }

  private isFree(spelling: string): boolean {
    const isDropped = (node: ts.Identifier): boolean =>
      this.style.loads.some((load) =>
        load.bindings.some((binding) => binding.local === node && this.isDropped(load, binding)),
      );
    return (
      !this.isNamedByMarkup(spelling) &&
      this.style.identifiers(spelling).every((each) => this.isReplaced(each) || isDropped(each))
    );
  }

  /** A declarator that loads a module of the project stays, unused, where it cannot be split from its neighbours. */
  private isDropped({ library, node }: Load, binding: Binding): boolean {
    const hasNeighbours = ts.isVariableDeclarationList(node.parent) && node.parent.declarations.length > 1;
    return this.unused.has(binding) && (library !== undefined || !hasNeighbours);
  }

  private isNamedByMarkup(name: string): boolean {
    return this.style.template !== undefined && isNamedByMarkup(this.style.template, name);
  }

  private isReplaced(node: ts.Node): boolean {
    return this.replaced.some(({ start, end }) => start <= node.getStart() && node.end <= end);
  }

  private referencesTo({ local }: Binding): ts.Identifier[] {
    const { checker, flow } = this.analysis;
    const others = this.style.identifiers(local.text).filter((each) => each !== local);
    if (!others.some(declares)) return others;
    const symbol = checker.getSymbolAtLocation(local);
    // The compiler takes a `require` in a block for one of the whole function, so it is asked only about types.
    const refersToLocal = (each: ts.Identifier): boolean => {
      const variable = flow.variables.get(each);
      if (variable) return variable === flow.variables.get(local);
      return templateAround(each) !== undefined || checker.getSymbolAtLocation(each) === symbol;
    };
    return others.filter((each) => isIndirect(each) || refersToLocal(each));
  }

  private isLeftUnused(load: Load, binding: Binding): boolean {
    const name = binding.local.text;
    if (
      !load.library &&
      !this.replaced.some(({ start, end }) => this.style.document.text.slice(start, end).includes(name))
    )
      return false;
    const references = this.referencesTo(binding);
    if (!references.every((reference) => this.isReplaced(reference))) return false;
    if (this.isNamedByMarkup(name)) return false;
    const inJsDoc = this.jsDocMentions(name);
    if (inJsDoc.some((offset) => !this.replaced.some(({ start, end }) => start <= offset && offset < end)))
      return false;
    return references.length + inJsDoc.length > 0 || load.library === 'collect.js';
  }

  /** Where a name stands in the braces of a JSDoc type. */
  private jsDocMentions(name: string): number[] {
    const word = new RegExp(`(?<![\\w$.'"])${name.replaceAll('$', '\\$')}(?![\\w$])`, 'g');
    return [...this.style.file.text.matchAll(/@\w+\s*\{.*\}/g)].flatMap((tag) =>
      [...tag[0].matchAll(word)].map(({ index }) => tag.index + index),
    );
  }
}
