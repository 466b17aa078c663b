import { ts } from 'ts-morph';
import { PACKAGE_NAME } from '../../catalog';
import type { Analysis } from '../analysis/analysis';
import { isUsedInTemplate } from '../analysis/walk/walk-project';
import { getOrCreate } from '../support/maps';
import { contains } from '../support/syntax';
import { Change, type ImportNeed, type RankedEdit } from '../review/change';
import { declares, type ExportName, type FileStyle } from '../edits/file-style';
import type { Binding, Load } from '../edits/loads';

/** The exports to add at one place, each with whether only its type is used. */
type Additions = Map<ExportName, boolean>;

const isRequire = (load: Load): boolean => ts.isVariableDeclaration(load.node);

/** Adds the imports that a file's changes need, and drops those that they leave unused. */
export class ImportFixer {
  private readonly change: Change;
  private readonly replaced: readonly RankedEdit[];

  constructor(
    private readonly analysis: Analysis,
    private readonly style: FileStyle,
    private readonly changes: readonly Change[],
  ) {
    this.change = new Change(style.document, style.file, [], style);
    this.replaced = changes.flatMap(({ edits }) => edits.filter(({ start, end }) => end > start));
  }

  fix(): RankedEdit[] {
    const { loads } = this.style;
    const needs = this.changes.flatMap(({ imports }) => imports);
    const unused = new Set(
      loads.flatMap((load) => load.bindings.filter((binding) => this.isLeftUnused(load, binding))),
    );
    const additions = new Map<Load | undefined, Additions>();
    // Values first, since an import of a class also brings its type.
    for (const need of needs.toSorted((a, b) => Number(a.typeOnly) - Number(b.typeOnly))) {
      const present = loads.flatMap((load) =>
        this.reaches(load, need.node) ? load.bindings.filter((binding) => this.isFor(need, load, binding)) : [],
      );
      const usable = present.find((binding) => need.typeOnly || !binding.typeOnly);
      if (usable) unused.delete(usable);
      else {
        for (const binding of present) unused.add(binding);
        const earlier = [...additions].some(
          ([load, names]) => names.has(need.name) && (!load || this.reaches(load, need.node)),
        );
        if (!earlier) getOrCreate(additions, this.anchorOf(need), () => new Map()).set(need.name, need.typeOnly);
      }
    }
    for (const load of loads)
      this.rewrite(
        load,
        load.bindings.filter((binding) => unused.has(binding)),
        additions.get(load),
      );
    const unanchored = additions.get(undefined);
    if (unanchored) this.addAtTop(unanchored);
    return this.change.edits;
  }

  private isFor({ name }: ImportNeed, load: Load, binding: Binding): boolean {
    return (
      load.library === PACKAGE_NAME && binding.imported === name && binding.local.text === this.style.localName(name)
    );
  }

  private reaches(load: Load, node: ts.Node): boolean {
    const isTooLate = isRequire(load) && load.node.pos > node.pos && !ts.findAncestor(node, ts.isFunctionLike);
    return contains(load.statement.parent, node) && !isTooLate;
  }

  private isReplaced(node: ts.Node): boolean {
    return this.replaced.some(({ start, end }) => start <= node.getStart() && node.end <= end);
  }

  private referencesTo({ local }: Binding): ts.Identifier[] {
    const { checker } = this.analysis;
    const others = this.style.identifiers(local.text).filter((each) => each !== local);
    if (!others.some(declares)) return others;
    const symbol = checker.getSymbolAtLocation(local);
    const isIndirect = ({ parent }: ts.Node): boolean =>
      ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent);
    return others.filter((each) => isIndirect(each) || checker.getSymbolAtLocation(each) === symbol);
  }

  private isLeftUnused(load: Load, binding: Binding): boolean {
    const name = binding.local.text;
    if (!load.library && !this.replaced.some(({ start, end }) => this.style.file.text.slice(start, end).includes(name)))
      return false;
    const references = this.referencesTo(binding);
    if (!references.every((reference) => this.isReplaced(reference))) return false;
    if (isUsedInTemplate(this.style.document, name)) return false;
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

  /** The load beside which an import goes: the package's own, else the one that it replaces. */
  private anchorOf({ node }: ImportNeed): Load | undefined {
    const reaching = this.style.loads.filter((load) => this.reaches(load, node));
    const isReplacedHere = (load: Load): boolean =>
      load.bindings.some((binding) => this.referencesTo(binding).some((each) => this.isReplaced(each)));
    return (
      reaching.find((load) => load.library === PACKAGE_NAME && load.braces && !this.isTypeOnly(load)) ??
      reaching.find((load) => load.library && !this.isTypeOnly(load)) ??
      reaching.find((load) => load.library) ??
      reaching.find(isReplacedHere) ??
      reaching.findLast((load) => load.node.end <= node.pos)
    );
  }

  private isTypeOnly({ node }: Load): boolean {
    return ts.isImportDeclaration(node) && node.importClause?.isTypeOnly === true;
  }

  private specifiers(additions: Additions, asRequire: boolean): string[] {
    return [...additions.keys()].sort().map((name) => {
      const local = this.style.localName(name);
      return local === name ? name : `${name}${asRequire ? ':' : ' as'} ${local}`;
    });
  }

  /** An import declaration without its semicolon, or a declarator. */
  private textOf(additions: Additions, asRequire: boolean): string {
    const braces = `{ ${this.specifiers(additions, asRequire).join(', ')} }`;
    const source = this.style.string(PACKAGE_NAME);
    if (asRequire) return `${braces} = require(${source})`;
    const isTypeScript = (this.style.file.flags & ts.NodeFlags.JavaScriptFile) === 0;
    return `import ${isTypeScript && [...additions.values()].every(Boolean) ? 'type ' : ''}${braces} from ${source}`;
  }

  private statementOf(additions: Additions, asRequire: boolean): string {
    return `${asRequire ? 'const ' : ''}${this.textOf(additions, asRequire)}${this.style.semicolon}`;
  }

  private rewrite(load: Load, unused: readonly Binding[], additions: Additions | undefined): void {
    const typesOnly = additions && [...additions.values()].every(Boolean);
    const fitsBraces =
      additions &&
      load.library === PACKAGE_NAME &&
      load.braces?.elements.length &&
      (typesOnly || !this.isTypeOnly(load));
    if (fitsBraces) return this.editBindings(load, unused, this.specifiers(additions, isRequire(load)));
    if (unused.length > 0 && unused.length === load.bindings.length) return this.replaceLoad(load, additions);
    if (unused.length > 0) this.editBindings(load, unused, []);
    if (additions) this.addAfter(load.statement, this.statementOf(additions, isRequire(load)));
  }

  private editBindings({ node, braces, bindings }: Load, unused: readonly Binding[], added: readonly string[]): void {
    const { change } = this;
    const removed: ts.Node[] = unused.flatMap(({ element }) => element ?? []);
    const clause = ts.isImportDeclaration(node) ? node.importClause : undefined;
    const parts = [clause?.name, clause?.namedBindings].filter((part) => part !== undefined);
    const isGone = (part: ts.Node): boolean =>
      added.length === 0 || part !== braces
        ? bindings.every((binding) => !contains(part, binding.local) || unused.includes(binding))
        : false;
    if (parts.length === 2) this.removeFromList(parts, parts.filter(isGone));
    if (!braces || (parts.length === 2 && isGone(braces))) return;
    if (added.length > 0 && removed.length > 0) change.replace(removed.shift()!, added.join(', '));
    else if (added.length > 0) {
      const last = braces.elements.at(-1)!;
      const gap = /\r?\n[ \t]*$/.exec(this.style.file.text.slice(last.pos, last.getStart()))?.[0] ?? ' ';
      // A comment behind the last name stays with it.
      if (change.hasComment(last.end, braces.end)) change.before(last, added.map((name) => `${name},${gap}`).join(''));
      else change.after(last, added.map((name) => `,${gap}${name}`).join(''));
    }
    this.removeFromList(braces.elements, removed);
  }

  /** Removes some items of a list with their commas, and leaves its comments. At least one item stays. */
  private removeFromList(items: readonly ts.Node[], removed: readonly ts.Node[]): void {
    const { change } = this;
    const lastKept = items.findLastIndex((item) => !removed.includes(item));
    items.forEach((item, index) => {
      if (!removed.includes(item)) return;
      const [start, end] =
        index < lastKept ? [item.getStart(), items[index + 1].getStart()] : [items[index - 1].end, item.end];
      if (!change.hasComment(start, end)) return change.replaceRange(start, end, '');
      const comma = (index < lastKept ? items[index + 1] : item).pos - 1;
      change.replace(item, '');
      change.replaceRange(comma, comma + 1, '');
    });
  }

  private replaceLoad(load: Load, additions: Additions | undefined): void {
    const { change, style } = this;
    const { node, statement, specifier } = load;
    const comments = this.commentsIn(node);
    // A module of the project may do something when it loads.
    const effect =
      load.library || this.isPureReExport(load)
        ? ''
        : isRequire(load)
          ? `require(${specifier.getText()})`
          : `import ${specifier.getText()}`;
    const siblings = ts.isVariableDeclaration(node) ? (node.parent as ts.VariableDeclarationList).declarations : [node];
    if (effect && siblings.length > 1) return additions && this.addAfter(statement, this.statementOf(additions, true));
    if (effect) {
      change.replace(statement, comments + effect + style.semicolon);
      return additions && this.addAfter(statement, this.statementOf(additions, isRequire(load)));
    }
    if (additions) {
      const ending = !isRequire(load) && node.getText().endsWith(';') ? ';' : '';
      return change.replace(node, comments + this.textOf(additions, isRequire(load)) + ending);
    }
    if (siblings.length > 1) return this.removeFromList(siblings, [node]);
    const { text } = style.file;
    const start = statement.getStart();
    const indent = /(?<=^|[\r\n])[ \t]*$/.exec(text.slice(Math.max(0, start - 200), start))?.[0];
    const lineEnd = /^[ \t]*(\r\n|\n|\r)/.exec(text.slice(statement.end, statement.end + 200))?.[0];
    if (indent !== undefined && lineEnd && !comments)
      change.replaceRange(start - indent.length, statement.end + lineEnd.length, '');
    else change.replace(statement, comments);
  }

  private isPureReExport({ specifier }: Load): boolean {
    const target = this.analysis.workspace.resolve(specifier.text, this.style.document);
    const statements = target && this.analysis.compilation.sourceFile(target).statements;
    const onlyForwards = (each: ts.Statement): boolean => {
      const source = ts.isExportDeclaration(each) || ts.isImportDeclaration(each) ? each.moduleSpecifier : undefined;
      if (source) return /^['"](collect\.js|list-collection)/.test(source.getText());
      return ts.isExportDeclaration(each) || (ts.isExportAssignment(each) && ts.isIdentifier(each.expression));
    };
    return statements?.every(onlyForwards) ?? false;
  }

  private commentsIn(node: ts.Node): string {
    return this.style.file.text
      .slice(node.getStart(), node.end)
      .replace(/(['"`]).*?\1|(\/\/.*|\/\*[^]*?\*\/)|[^]/g, (_, __, comment?: string) =>
        comment ? comment + (comment.startsWith('//') ? this.style.eol : ' ') : '',
      );
  }

  private addAfter(statement: ts.Statement, added: string): void {
    const { text } = this.style.file;
    const restOfLine = /^[ \t]*(\/\/.*|\/\*.*\*\/[ \t]*)?(?=[\r\n]|$)/.exec(
      this.style.document.text.slice(statement.end, statement.end + 2000),
    )?.[0];
    const start = statement.getStart();
    const indent = /(?<=^|[\r\n])[ \t]*$/.exec(text.slice(Math.max(0, start - 200), start))?.[0] ?? '';
    const end = statement.end + (restOfLine?.length ?? 0);
    const sameLine = `${statement.getText().endsWith(';') ? '' : ';'} ${added.replace(/;?$/, ';')}`;
    this.change.replaceRange(end, end, restOfLine === undefined ? sameLine : this.style.eol + indent + added);
  }

  private addAtTop(additions: Additions): void {
    const { file, eol } = this.style;
    const isDirective = (statement: ts.Statement): boolean =>
      ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
    const first = file.statements.find((statement) => !isDirective(statement))!;
    const added = this.statementOf(additions, this.style.moduleSystem === 'commonjs');
    // The comments that touch the statement belong to it.
    const comments = ts.getLeadingCommentRanges(file.text, first.pos) ?? [];
    let start = first.getStart();
    while (
      comments.length > 0 &&
      !/\n\s*\n/.test(file.text.slice(comments.at(-1)!.end, start)) &&
      comments.at(-1)!.pos > 0
    )
      start = comments.pop()!.pos;
    const guard = /^[([`]/.test(first.getText()) && !added.endsWith(';') ? ';' : '';
    this.change.edits.push({ start, end: start, text: added + guard + eol, rank: -1 });
  }
}
