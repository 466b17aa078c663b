import { compile, type CompileInput } from './compile';
import type { ParsedFile } from './compiler-internals';
import { parseDocument } from './parse';
import type { Project } from '../read-project';
import type { Compilation, Document } from '../workspace';

interface Replacement {
  readonly text: string;
  readonly file: ParsedFile;
}

/**
 * Makes a function that compiles a project with some texts replaced. One rewrite is mostly like the one before, so the
 * last one's files are kept, and its program with all that the checker has found. Keeping more would fill the heap.
 */
export function createRecompiler(
  project: Project,
  input: CompileInput,
): (texts: ReadonlyMap<Document, string>) => Compilation {
  let replacements = new Map<string, Replacement>();
  let compilation: Compilation | undefined;

  const replacementOf = (path: string, text: string): Replacement => {
    const known = replacements.get(path);
    return known?.text === text ? known : { text, file: parseDocument(path, text, project.settingsOf(path)) };
  };

  return (texts) => {
    const isAsBefore =
      texts.size === replacements.size && [...texts].every(([{ path }, text]) => replacements.get(path)?.text === text);
    if (compilation && isAsBefore) return compilation;
    replacements = new Map([...texts].map(([{ path }, text]) => [path, replacementOf(path, text)]));
    const parsed = new Map(project.parsed);
    for (const [path, { file }] of replacements) parsed.set(path, file);
    return (compilation = compile(input, parsed));
  };
}
