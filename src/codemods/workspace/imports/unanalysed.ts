import { readText } from '../files/encoding';
import type { FileSystem } from '../files/file-system';
import { ignoredSources } from '../files/find-files';
import { isDeclarationPath } from '../files/language';
import { MAX_FILE_MEGABYTES, MEGABYTE } from '../files/limits';
import type { TextFile } from '../files/mentions';
import { BUNDLE_SIZE } from '../files/relevance';
import type { Scan } from '../scan-project';

/** Formats that hold no script, or only a copy of one. */
const NO_SCRIPT =
  /\.(?:json|map|lockb?|patch|diff|snap|log|txt|csv|sql|s?[ac]ss|less|styl|svg|png|jpe?g|gif|webp|ico|pdf|woff2?|[ot]tf|eot|mp[34]|zip|gz)$/i;
const MARKDOWN = /\.(?:md|markdown)$/i;

/** Those of the files that can be read and are no larger than a limit. */
export function readTexts(files: FileSystem, paths: readonly string[], maxBytes: number): TextFile[] {
  return paths.flatMap((path) => {
    const text = (files.stat(path)?.size ?? 0) <= maxBytes && readText(files, path);
    return text ? [{ path, text }] : [];
  });
}

/** The files that are no sources and may still hold a script, such as a Blade view or a command without an extension. */
export function* otherScripts({ files, found }: Scan): Iterable<TextFile> {
  for (const path of found.others.filter((each) => !NO_SCRIPT.test(each))) {
    for (const { text } of readTexts(files, [path], MAX_FILE_MEGABYTES * MEGABYTE)) {
      // VitePress and its like run the script tags of a page, but not its examples.
      const outsideExamples = MARKDOWN.test(path) && text.replace(/^\s*(```+)[^]*?^\s*\1/gm, '');
      yield {
        path,
        text: outsideExamples === false ? text : (outsideExamples.match(/<script[^]*?<\/script>/g)?.join() ?? ''),
      };
    }
  }
}

/** The code that git ignores, such as generated routes or a local script. */
export function* ignoredScripts({ files, found }: Scan): Iterable<TextFile> {
  for (const path of found.excluded.flatMap((each) => ignoredSources(files, each)))
    if (!isDeclarationPath(path)) yield* readTexts(files, [path], BUNDLE_SIZE);
}
