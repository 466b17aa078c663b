import type { ts } from 'ts-morph';
import type { UnreadCall } from './components/unread-calls';
import type { CollectJsVersion } from './packages/collectjs-version';
import type { Encoding } from './files/encoding';
import type { TextFile } from './files/mentions';

/** One source file of the user's project. */
export interface Document {
  /** Absolute, with forward slashes. */
  readonly path: string;
  /** The decoded file without its byte-order mark. Every offset in the codemods is an offset into this. */
  readonly text: string;
  /** Whether it lies under the given paths. Other documents are only read, for their uses of what we change. */
  readonly writable: boolean;
  /** Whether its package.json says `"type": "module"`. */
  readonly isInModulePackage?: boolean;
  /** How the file stores `text`. */
  readonly encoding: Encoding;
}

/** A file that was left alone because it could not be read, does not parse, or is past a limit. */
export interface SkippedFile {
  readonly path: string;
  readonly line?: number;
  readonly reason: string;
  /** Whether to tell the user of it, which as a rule means that it lies under the given paths. */
  readonly given: boolean;
  /** Whether the run needed it: it lies under the given paths, and may make or receive a collection. */
  readonly needed: boolean;
  /**
   * Its text, if that could be read: names that occur in it may have uses that the analysis cannot see.
   * A bundle that imports nothing of the project has none.
   */
  readonly text?: string;
}

/** A compiled view of the documents. A component's source file is its `text` with all but the scripts blanked out. */
export interface Compilation {
  readonly checker: ts.TypeChecker;
  /** Whether the project's own options make a type without `null` and `undefined` mean what it says. */
  readonly strictNullChecks: boolean;
  sourceFile(document: Document): ts.SourceFile;
  /** Whether the project's own `tsc` checks it: TypeScript, or JavaScript under `checkJs` or `@ts-check`. */
  isTypeChecked(document: Document): boolean;
  /**
   * The type errors that the project's own `tsc` would report; none for JavaScript that it does not check. Given some
   * statements, it may leave out the errors in the others.
   */
  typeErrors(document: Document, statements?: readonly ts.Statement[]): readonly ts.Diagnostic[];
}

/** Everything that the analysis knows of the user's project. Nothing here runs the user's code. */
export interface Workspace {
  readonly documents: readonly Document[];
  readonly skipped: readonly SkippedFile[];
  /** Whether collect.js is installed. If not, what it exports has the type `any`. */
  readonly hasCollectJsTypes: boolean;
  /**
   * Why code that the analysis cannot see may import a document, if it may, as a clause for a message:
   * `the "main" field of package.json publishes src/index.js`.
   */
  whyUsersAreUnseen(document: Document): string | undefined;
  /** Whether a document's package is not private and has an entry, so that other projects may run its code. */
  isInPublishedPackage(document: Document): boolean;
  /** A source file as it was read, also if it is no document because it cannot reach a site. */
  sourceAt(path: string): Pick<Document, 'text' | 'encoding'> | undefined;
  /** The version of collect.js that the file at a path would load. */
  collectJsVersionAt(path: string): CollectJsVersion;
  /** Whether the templates of the file at a path are known to be built by Vue 2.7 or later. */
  hasModernVue(path: string): boolean;
  /** The calls of a name in code that is neither followed nor edited, such as a Blade view. This reads the whole project. */
  unreadCallsOf(name: string): readonly UnreadCall[];
  /** The files that are no documents and name collect.js, in any format. This reads the whole project. */
  otherFilesMentioningCollectJs(): readonly TextFile[];
  /** The document that an import or require names, by the importer's own tsconfig or jsconfig. */
  resolve(specifier: string, importer: Document): Document | undefined;
  /** Whether an import can load no other file of the project than the one that `resolve` gives. */
  isCertain(specifier: string, importer: Document): boolean;
  /** What a computed import or a glob may load, by its argument's code. If it is open, so may any file that has no importer. */
  loadedBy(argument: string, importer: Document): { readonly paths: readonly string[]; readonly isOpen: boolean };
  /** Compiles the documents, with some texts replaced. Unchanged files are not parsed again. */
  compile(replacedTexts?: ReadonlyMap<Document, string>): Compilation;
}
