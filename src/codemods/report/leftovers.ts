import { ts } from 'ts-morph';
import { Analysis } from '../analysis/analysis';
import { findLoads } from '../edits/loads';
import type { Migration } from '../plan/migration';
import { siteId } from '../plan/plan';
import { nodeAt } from '../plan/types/blame';
import { descend } from '../support/syntax';
import { findMentions, type TextFile } from '../workspace/files/mentions';
import { parseDocument } from '../workspace/compiler/parse';
import type { Workspace } from '../workspace/workspace';

/**
 * How a file names collect.js: it `loads` it; it `provides` it to other files, as webpack's ProvidePlugin does; it has
 * the `name` in other code or settings; or it speaks of it in `prose` or a comment.
 */
export type MentionKind = 'loads' | 'provides' | 'name' | 'prose';

export interface TextPlace extends TextFile {
  readonly offset: number;
}

/** What is left of collect.js in a project once a migration is made. */
export interface Leftovers {
  /** The weightiest mention in each file, at its place in the migrated text. */
  readonly mentions: readonly (TextPlace & { readonly kind: MentionKind })[];
  /** Calls of a `collect` that no import or declaration gives, in Blade views too. They are no sites, and so are not migrated. */
  readonly bareCalls: readonly TextPlace[];
  /** The classes that extend collect.js's, at their place in the migrated text. */
  readonly subclasses: readonly TextPlace[];
}

const KINDS_BY_WEIGHT: readonly MentionKind[] = ['provides', 'loads', 'name', 'prose'];
const PROSE_FILE = /(?:\.(?:md|markdown|txt|rst|adoc)|\/(?:README|LICEN[CS]E|CHANGELOG|NOTICE))$/i;
const PROVIDER = /ProvidePlugin|auto-?import|autoload|\binject\b|\bimports\s*:/i;
const BEFORE_SPECIFIER = /\b(?:from|import|require|module)[\s(]*['"`]$|<script\b[^>]*$/;
/** The start of a file that `--report` wrote, which names collect.js at every site. */
const OWN_REPORT = /^\{\s*"version": \d+,\s*"mode": "[\w-]+",\s*"accepted":/;
const LOOKBEHIND = 200;

/** The innermost node whose own text holds an offset; none inside a comment, or outside a component's scripts. */
function tokenAt(file: ts.SourceFile, offset: number): ts.Node | undefined {
  const node = nodeAt(file, offset);
  return ts.isToken(node) && node.getStart(file) <= offset ? node : undefined;
}

function kindOf({ path, text }: TextFile, offset: number, parsed?: ts.SourceFile): MentionKind {
  const before = text.slice(Math.max(0, offset - LOOKBEHIND), offset);
  const isScript = parsed !== undefined && parsed.text[offset] === text[offset];
  if (PROSE_FILE.test(path)) return 'prose';
  // A type in a doc comment still needs the package.
  if (isScript && !tokenAt(parsed, offset)) return /import\(['"]$|@import\b.*$/.test(before) ? 'name' : 'prose';
  if (BEFORE_SPECIFIER.test(before)) return 'loads';
  return /['"`]$/.test(before) && PROVIDER.test(text) ? 'provides' : 'name';
}

/** The names that may be given to collect.js in the entry of a plugin's settings that holds `token`. */
function providedNames(token: ts.Node): string[] {
  const entry = ts.findAncestor(token, ts.isPropertyAssignment);
  if (!entry) return [];
  const names: string[] = [];
  descend(entry.name.getText() === 'from' ? entry.parent : entry, (node) => {
    if (ts.isStringLiteralLike(node) || node === entry.name) names.push(node.getText().replace(/['"`]/g, ''));
  });
  return names;
}

function subclassesIn(file: ts.SourceFile): ts.Node[] {
  const loads = findLoads(file).filter(({ library }) => library === 'collect.js');
  const names = new Set(loads.flatMap(({ bindings }) => bindings.map(({ local }) => local.text)));
  const classes: ts.Node[] = [];
  descend(file, (node) => {
    if (!ts.isHeritageClause(node) || !ts.isClassLike(node.parent) || node.token !== ts.SyntaxKind.ExtendsKeyword)
      return;
    const base = node.types[0]?.expression.getText() ?? '';
    if (names.has(base.split('.')[0]!) || findMentions(base).length > 0) classes.push(node.parent);
  });
  return classes;
}

function findBareCalls(workspace: Workspace, { plan }: Migration, names: ReadonlySet<string>): TextPlace[] {
  const compilation = workspace.compile();
  const sites = new Set(plan.sites.map(({ id }) => id));
  const calls: TextPlace[] = [];
  for (const document of workspace.documents) {
    const { path, text } = document;
    if (!document.writable || ![...names].some((name) => text.includes(name))) continue;
    const file = compilation.sourceFile(document);
    descend(file, (node) => {
      const callee = ts.isCallExpression(node) || ts.isNewExpression(node) ? node.expression : node;
      if (callee === node || !ts.isIdentifier(callee) || !names.has(callee.text)) return;
      const declarations = compilation.checker.getSymbolAtLocation(callee)?.declarations ?? [];
      const offset = node.getStart();
      if (!declarations.some((each) => each.getSourceFile() === file) && !sites.has(siteId(path, offset)))
        calls.push({ path, text, offset });
    });
  }
  // Without a file that loads collect.js there is no provider, and the project may not have been followed at all.
  const providers = plan.stillUsingCollectJs.length > 0 ? new Analysis(workspace).flow.providers.all : [];
  const shared = new Set([...names, ...providers.flatMap(({ sharedNames }) => sharedNames)]);
  return [...calls, ...[...shared].flatMap((name) => workspace.unreadCallsOf(name))];
}

export function findLeftovers(workspace: Workspace, migration: Migration): Leftovers {
  const rewritten = new Map(migration.rewrites.map(({ document, text }) => [document.path, text]));
  const sources = workspace.documents.map(({ path, text }) => ({ path, text: rewritten.get(path) ?? text }));
  const names = new Set(['collect']);
  const subclasses: TextPlace[] = [];
  const weightiestMention = (file: TextFile, isSource: boolean): Leftovers['mentions'] => {
    const offsets = findMentions(file.text);
    if (offsets.length === 0 || OWN_REPORT.test(file.text)) return [];
    const parsed = isSource ? parseDocument(file.path, file.text, { options: {}, format: undefined }) : undefined;
    for (const node of parsed ? subclassesIn(parsed) : []) subclasses.push({ ...file, offset: node.getStart() });
    const all = offsets.map((offset) => ({ ...file, offset, kind: kindOf(file, offset, parsed) }));
    for (const { offset, kind } of all) {
      const token = kind === 'provides' && parsed && tokenAt(parsed, offset);
      for (const name of token ? providedNames(token) : []) names.add(name);
    }
    return all.sort((a, b) => KINDS_BY_WEIGHT.indexOf(a.kind) - KINDS_BY_WEIGHT.indexOf(b.kind)).slice(0, 1);
  };
  const mentions = [
    ...sources.flatMap((file) => weightiestMention(file, true)),
    ...workspace.otherFilesMentioningCollectJs().flatMap((file) => weightiestMention(file, false)),
  ].sort((a, b) => (a.path < b.path ? -1 : 1));
  const isServed = mentions.some(({ kind }) => kind !== 'prose');
  return { mentions, subclasses, bareCalls: isServed ? findBareCalls(workspace, migration, names) : [] };
}
