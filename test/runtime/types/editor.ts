import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const FILE = fileURLToPath(new URL('typed-in.ts', import.meta.url)).replaceAll('\\', '/');
const CURSOR = '|';

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  types: [],
  lib: ['lib.es2023.d.ts'],
  target: ts.ScriptTarget.ES2022,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

/** Answers as an editor would, for a line of code that follows some declarations. A `|` in the line is the cursor. */
export function editorAfter(declarations: string) {
  let text = declarations;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => OPTIONS,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [FILE],
    getScriptVersion: (path) => (path === FILE ? text : ''),
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(path === FILE ? text : (ts.sys.readFile(path) ?? '')),
  });

  /** Types all the lines in at once, since each change of the text costs a new type checker. */
  function ask<Answer>(lines: string[], question: (cursor: number, start: number, end: number) => Answer): Answer[] {
    const typed = lines.map((line) => `${line.replace(CURSOR, '')};\n`);
    text = declarations + typed.join('');
    let end = declarations.length;
    return lines.map((line, index) => {
      const start = end;
      end += typed[index].length;
      return question(start + line.indexOf(CURSOR), start, end);
    });
  }

  return {
    completions: (lines: string[]) =>
      ask(lines, (cursor) => service.getCompletionsAtPosition(FILE, cursor, {})?.entries.map(({ name }) => name) ?? []),
    hovers: (lines: string[]) =>
      ask(lines, (cursor) => {
        const { documentation, tags = [] } = service.getQuickInfoAtPosition(FILE, cursor)!;
        return ts.displayPartsToString([...(documentation ?? []), ...tags.flatMap((tag) => tag.text ?? [])]);
      }),
    definitions: (lines: string[]) =>
      ask(lines, (cursor) => {
        const [{ fileName, textSpan }] = service.getDefinitionAtPosition(FILE, cursor)!;
        return { fileName, code: ts.sys.readFile(fileName)!.slice(textSpan.start).split('\n')[0] };
      }),
    errors: (lines: string[]) =>
      ask(lines, (_, start, end) =>
        service
          .getSemanticDiagnostics(FILE)
          .filter((error) => error.start! >= start && error.start! < end)
          .map((error) => ts.flattenDiagnosticMessageText(error.messageText, '\n'))
          .join('\n'),
      ),
  };
}
