import { ts } from 'ts-morph';
import { descend } from '../../support/syntax';
import type { ParsedFile } from '../compiler/compiler-internals';
import { isForeignPath, isSourcePath } from '../files/language';
import { MAX_FILE_MEGABYTES, MEGABYTE } from '../files/limits';
import type { TextFile } from '../files/mentions';
import { importsLibrary, isBundle } from '../files/relevance';
import { readTexts } from '../imports/unanalysed';
import type { Project } from '../read-project';
import { templateOf } from './template-file';
import { clientCodeOf, isViewPath } from './views';

/** A call in code that is neither followed nor edited. */
export interface UnreadCall extends TextFile {
  readonly offset: number;
}

const HOLDS_MARKUP = /<\w|\{\{/;

/** The calls in a document's templates that are strings, as in `template: '<p>…</p>'`, or are not read. */
function callsInDocument(file: ParsedFile, text: string, offsets: readonly number[]): number[] {
  const unread = templateOf(file)?.unread ?? [];
  const markup: ts.Node[] = [];
  descend(file, (node) => {
    if ((ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) && HOLDS_MARKUP.test(node.text))
      markup.push(node);
  });
  return offsets.filter((offset) => {
    if (file.text[offset] === text[offset]) return markup.some((node) => node.getStart() < offset && offset < node.end);
    return unread.some((each) => each.text?.includes(text.slice(offset, text.indexOf('(', offset) + 1)));
  });
}

/** The calls of a name that the analysis does not see, in any file of the project. */
export function findUnreadCalls(project: Project, name: string): UnreadCall[] {
  const { files, documents, parsed, allPaths } = project;
  const call = new RegExp(String.raw`(?<![\w$-]|function\s+)${name.replace(/\W/g, '\\$&')}\s*\(`, 'g');
  const offsetsIn = (code: string): number[] => [...code.matchAll(call)].map(({ index }) => index);
  const mayCall = ({ text }: TextFile): boolean => text.includes(name);

  const inDocuments = documents
    .filter(mayCall)
    .flatMap(({ path, text }) =>
      callsInDocument(parsed.get(path)!, text, offsetsIn(text)).map((offset) => ({ path, text, offset })),
    );
  const others = allPaths.filter(
    (path) => !parsed.has(path) && (isViewPath(path) || isForeignPath(path) || isSourcePath(path)),
  );
  const inOthers = readTexts(files, others, MAX_FILE_MEGABYTES * MEGABYTE)
    .filter(mayCall)
    // A bundle is built again, and a file that imports a library calls what it has imported.
    .filter(({ path, text }) => !isBundle(path, text) && !text.includes('__webpack_require__') && !importsLibrary(text))
    .flatMap(({ path, text }) => offsetsIn(clientCodeOf(path, text)).map((offset) => ({ path, text, offset })));
  return [...inDocuments, ...inOthers];
}
