import { ts } from 'ts-morph';
import type { Analysis } from '../../analysis/analysis';
import { applyEdits, type TextEdit } from '../../edits/apply-edits';
import type { Edits } from '../file-edits';
import { affectedStatements } from './affected-statements';
import { dependentsOf, withinReachOf } from './dependents';
import type { Compilation, Document } from '../../workspace/workspace';
import { originalOffset } from '../../edits/offsets';

export interface NewTypeError {
  readonly document: Document;
  /** In the text before the edits. */
  readonly offset: number;
  readonly message: string;
  /** The error as the compiler gave it, in the text after the edits. */
  readonly rewritten: {
    readonly checker: ts.TypeChecker;
    readonly file: ts.SourceFile;
    readonly edits: readonly TextEdit[];
    readonly code: number;
    readonly start: number;
    readonly end: number;
  };
}

function textsAfter(edits: Edits): Map<Document, string> {
  return new Map([...edits].map(([document, each]) => [document, applyEdits(document.text, each)]));
}

/** "Implicitly has type any, as it refers to itself", and its like. They come and go with what a checker is asked first. */
const CIRCULARITY_CODES = new Set([2310, 2456, 2502, 2506, 2577, 2615, 4109, 4110, 7022, 7023, 7024]);

/** Compiles the project with the edits made, and finds the errors that it did not have before. */
export class TypeCheck {
  private readonly isNeeded: boolean;
  private texts: ReadonlyMap<Document, string>;
  private compilation: Compilation;
  /** The project as it was, with a checker that the analysis has asked nothing. */
  private untouched: Compilation | undefined;
  private failing = new Set<Document>();

  /** `soundEdits` are known to add no error. */
  constructor(
    private readonly analysis: Analysis,
    soundEdits: Edits,
  ) {
    this.isNeeded = analysis.workspace.documents.some(analysis.compilation.isTypeChecked);
    this.texts = this.isNeeded ? textsAfter(soundEdits) : new Map();
    this.compilation = analysis.workspace.compile(this.texts);
  }

  /** Checks only what differs from the call before, or at first from the sound edits. */
  newErrors(edits: Edits, onProgress: (done: number, total: number) => void): NewTypeError[] {
    if (!this.isNeeded) return [];
    const texts = textsAfter(edits);
    const changed = [...new Set([...texts.keys(), ...this.texts.keys()])].filter(
      (each) => texts.get(each) !== this.texts.get(each),
    );
    const compilation = this.analysis.workspace.compile(texts);
    const dependents = new Set([
      ...this.failing,
      ...dependentsOf(this.analysis, changed, this.compilation, compilation),
    ]);
    const reached = withinReachOf(
      this.analysis,
      [...texts.keys()].filter((each) => texts.get(each) !== each.text),
    );
    const suspects = [...new Set([...changed, ...dependents])].filter((each) => reached.has(each));
    const previous = this.compilation;
    Object.assign(this, { texts, compilation });
    const errors = suspects.flatMap((document, index) => {
      onProgress(index + 1, suspects.length);
      const statements = dependents.has(document)
        ? undefined
        : affectedStatements(previous.sourceFile(document), compilation.sourceFile(document));
      return this.newErrorsIn(document, edits.get(document) ?? [], statements);
    });
    this.failing = new Set(errors.map(({ document }) => document));
    return errors;
  }

  private newErrorsIn(
    document: Document,
    edits: readonly TextEdit[],
    statements?: readonly ts.Statement[],
  ): NewTypeError[] {
    const after = this.compilation.typeErrors(document, statements);
    if (after.length === 0) return [];
    const file = this.analysis.compilation.sourceFile(document);
    const lineOf = (offset: number): number => file.getLineAndCharacterOfPosition(Math.min(offset, file.end)).line;
    const isCircular = after.some(({ code }) => CIRCULARITY_CODES.has(code));
    const before = isCircular
      ? (this.untouched ??= this.analysis.workspace.compile(new Map([[document, document.text]])))
      : this.analysis.compilation;
    const known = before.typeErrors(document).map(({ start = 0, code }) => ({ line: lineOf(start), code }));
    /** Uses up an old error on the same line: one of the same code, or if `ofAnyCode` whichever is left. */
    const isNew =
      (ofAnyCode: boolean) =>
      ({ start = 0, code }: ts.Diagnostic): boolean => {
        const line = lineOf(originalOffset(start, edits));
        const index = known.findIndex((each) => each.line === line && (ofAnyCode || each.code === code));
        if (index >= 0) known.splice(index, 1);
        return index < 0;
      };
    return after
      .filter(isNew(false))
      .filter(isNew(true))
      .map(({ start = 0, length = 0, code, messageText }) => {
        const offset = originalOffset(start, edits);
        const [message] = ts.flattenDiagnosticMessageText(messageText, '\n').split('\n');
        const rewritten = {
          checker: this.compilation.checker,
          file: this.compilation.sourceFile(document),
          edits,
          code,
          start,
          end: start + length,
        };
        return { document, offset, message, rewritten };
      });
  }
}
