import { ts } from 'ts-morph';
import { PACKAGE_NAME } from '../../catalog';
import type { Analysis } from '../analysis/analysis';
import { isDirectiveComment } from '../edits/directives';
import type { ExportName } from '../edits/export-names';
import { isModuleSyntax, type FileStyle } from '../edits/file-style';
import type { Binding, Load } from '../edits/loads';
import { continuesLine, needsSemicolonAfter, siblingsOf, visibleEnd } from '../edits/statement-ends';
import { Change } from '../review/change';
import { contains } from '../support/syntax';

/** The exports to add at one place, each with whether only its type is used. */
export type Additions = Map<ExportName, boolean>;

export function isTypeOnly({ node }: Load): boolean {
  return ts.isImportDeclaration(node) && node.importClause?.isTypeOnly === true;
}

/** Loading collect.js does nothing, except that its browser build sets a global. */
function isNeedless({ library, specifier }: Load): boolean {
  return library === 'collect.js' && !specifier.text.includes('/build/');
}

function loadCall(form: Load['form'], specifier: string): string {
  return form === 'import' ? `import ${specifier}` : `${form === 'require' ? 'require' : 'await import'}(${specifier})`;
}

/** Writes the edits that add names to a file's imports and requires, or take them away. */
export class LoadEditor {
  readonly change: Change;
  private readonly removed = new Set<ts.Statement>();

  constructor(
    private readonly analysis: Analysis,
    private readonly style: FileStyle,
    private readonly localName: (name: ExportName) => string,
  ) {
    this.change = new Change(style.document, style.file, [], style);
  }

  private specifiers(additions: Additions, form: Load['form']): string[] {
    return [...additions.keys()].sort().map((name) => {
      const local = this.localName(name);
      return local === name ? name : `${name}${form === 'import' ? ' as' : ':'} ${local}`;
    });
  }

  /** An import declaration without its semicolon, or a declarator. */
  private textOf(additions: Additions, form: Load['form']): string {
    const braces = `{ ${this.specifiers(additions, form).join(', ')} }`;
    const source = this.style.string(PACKAGE_NAME);
    if (form !== 'import') return `${braces} = ${loadCall(form, source)}`;
    const isTypeScript = (this.style.file.flags & ts.NodeFlags.JavaScriptFile) === 0;
    return `import ${isTypeScript && [...additions.values()].every(Boolean) ? 'type ' : ''}${braces} from ${source}`;
  }

  private statementOf(additions: Additions, form: Load['form']): string {
    return `${form === 'import' ? '' : 'const '}${this.textOf(additions, form)}${this.style.semicolon}`;
  }

  rewrite(load: Load, unused: readonly Binding[], additions: Additions | undefined): void {
    const typesOnly = additions && [...additions.values()].every(Boolean);
    const fitsBraces =
      additions && load.library === PACKAGE_NAME && load.braces?.elements.length && (typesOnly || !isTypeOnly(load));
    if (fitsBraces) return this.editBindings(load, unused, this.specifiers(additions, load.form));
    const isSpare = load.bindings.length === 0 ? isNeedless(load) : unused.length === load.bindings.length;
    if (isSpare)
      return load.form === 'then' ? this.redirectCallback(load, additions) : this.replaceLoad(load, additions);
    if (unused.length > 0) this.editBindings(load, unused, []);
    if (additions) this.addAfter(load.statement, this.statementOf(additions, load.form));
  }

  /** Makes `collect as toCollection` into `collect`, at each use too. */
  dropAlias({ element, local, imported }: Binding, uses: readonly ts.Identifier[]): void {
    this.change.replaceRange(element!.propertyName!.end, local.end, '');
    for (const use of uses) this.change.replace(use, imported!);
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

  /** `import(…).then(…)` loads this package instead. */
  private redirectCallback({ node, specifier }: Load, additions: Additions | undefined): void {
    const braces = additions ? `{ ${this.specifiers(additions, 'then').join(', ')} }` : '';
    const isBare =
      ts.isArrowFunction(node.parent) &&
      !node.parent.getChildren().some(({ kind }) => kind === ts.SyntaxKind.OpenParenToken);
    this.change.replace(specifier, this.style.string(PACKAGE_NAME));
    this.change.replace(node, isBare ? `(${braces})` : braces);
  }

  private replaceLoad(load: Load, additions: Additions | undefined): void {
    const { change, style } = this;
    const { node, statement, specifier } = load;
    const comments = this.commentsIn(node.getStart(), Math.min(node.end, visibleEnd(statement)));
    // A module of the project may do something when it loads.
    const effect =
      load.library || (load.form !== 'await' && this.isPureReExport(load))
        ? ''
        : loadCall(load.form, specifier.getText());
    const siblings = ts.isVariableDeclaration(node) ? (node.parent as ts.VariableDeclarationList).declarations : [node];
    if (effect && siblings.length > 1)
      return additions && this.addAfter(statement, this.statementOf(additions, load.form));
    if (effect) {
      this.replaceStatement(statement, comments + effect);
      return additions && this.addAfter(statement, this.statementOf(additions, load.form));
    }
    if (additions) {
      const end = load.form === 'import' ? visibleEnd(statement) : node.end;
      const ending = load.form === 'import' && style.file.text[end - 1] === ';' ? ';' : '';
      return change.replaceRange(node.getStart(), end, comments + this.textOf(additions, load.form) + ending);
    }
    if (siblings.length > 1) return load.form === 'await' ? undefined : this.removeFromList(siblings, [node]);
    // The code after an `await` runs later, and has to go on doing so.
    if (load.form === 'await')
      return this.replaceStatement(statement, comments + loadCall('await', style.string(PACKAGE_NAME)));
    this.removeStatement(statement, comments);
  }

  private replaceStatement(statement: ts.Statement, code: string): void {
    const ending = needsSemicolonAfter(statement) ? ';' : this.style.semicolon;
    this.change.replaceRange(statement.getStart(), visibleEnd(statement), code + ending);
  }

  private removeStatement(statement: ts.Statement, comments: string): void {
    const { change, style } = this;
    const { text, statements } = style.file;
    this.removed.add(statement);
    // Without any import or export the file would be a script, whose names are global and whose code is not strict.
    const staysModule =
      style.isAlwaysModule || statements.some((each) => isModuleSyntax(each) && !this.removed.has(each));
    if (ts.isImportDeclaration(statement) && !staysModule)
      return this.replaceStatement(statement, `${comments}export {}`);
    const siblings = siblingsOf(statement);
    if (!siblings) return change.replace(statement, `${comments}{}`);
    const previous = siblings.findLast((each) => each.end <= statement.pos && !this.removed.has(each));
    if (previous && !previous.getText().endsWith(';') && needsSemicolonAfter(statement))
      return change.replace(statement, `${comments};`);
    const start = statement.getStart();
    const end = visibleEnd(statement);
    const indent = this.indentAt(start);
    const lineEnd = /^[ \t]*(\r\n|\n|\r)/.exec(text.slice(end, end + 200))?.[0];
    if (indent !== undefined && lineEnd && !comments)
      change.replaceRange(start - indent.length, end + lineEnd.length, '');
    else change.replaceRange(start, end, comments);
  }

  /** The spaces before an offset; undefined if something else stands before it on its line, such as `<script>`. */
  private indentAt(offset: number): string | undefined {
    return /(?<=^|[\r\n])[ \t]*$/.exec(this.style.document.text.slice(Math.max(0, offset - 200), offset))?.[0];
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

  private commentsIn(start: number, end: number): string {
    return this.style.file.text
      .slice(start, end)
      .replace(/(['"`]).*?\1|(\/\/.*|\/\*[^]*?\*\/)|[^]/g, (_, __, comment?: string) =>
        comment ? comment + (comment.startsWith('//') ? this.style.eol : ' ') : '',
      );
  }

  private addAfter(statement: ts.Statement, added: string): void {
    const { text } = this.style.file;
    const codeEnd = visibleEnd(statement);
    const restOfLine = /^[ \t]*(\/\/.*|\/\*.*\*\/[ \t]*)?(?=[\r\n]|$)/.exec(
      this.style.document.text.slice(codeEnd, codeEnd + 2000),
    )?.[0];
    const indent = this.indentAt(statement.getStart()) ?? '';
    const end = codeEnd + (restOfLine?.length ?? 0);
    const closed = added.replace(/;?$/, ';');
    const sameLine = `${text[codeEnd - 1] === ';' ? '' : ';'} ${closed}`;
    const ownLine = this.style.eol + indent + (needsSemicolonAfter(statement) ? closed : added);
    this.change.replaceRange(end, end, restOfLine === undefined ? sameLine : ownLine);
  }

  addAtTop(additions: Additions): void {
    const { file, eol } = this.style;
    const isPrologue = (statement: ts.Statement): boolean =>
      ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
    const first = file.statements.find((statement) => !isPrologue(statement))!;
    const added = this.statementOf(additions, this.style.moduleSystem === 'commonjs' ? 'require' : 'import');
    // The comments that touch the statement belong to it, except for the file's header.
    const comments = ts.getLeadingCommentRanges(file.text, first.pos) ?? [];
    let start = first.getStart();
    while (
      comments.length > 0 &&
      !/\n\s*\n/.test(file.text.slice(comments.at(-1)!.end, start)) &&
      (comments.at(-1)!.pos > 0 || isDirectiveComment(file.text.slice(0, comments.at(-1)!.end)))
    )
      start = comments.pop()!.pos;
    const guard = continuesLine(first) && !added.endsWith(';') ? ';' : '';
    this.change.edits.push({
      start,
      end: start,
      text: added + guard + eol + (this.indentAt(start) ?? ''),
      role: 'statement',
    });
  }
}
