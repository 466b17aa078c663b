/** The exports that migrated code uses, each with the name that it takes in a file where its own is taken. */
const FALLBACK_NAMES = {
  ListCollection: 'List',
  Collection: 'KeyedCollection',
  collect: 'toCollection',
  listOf: 'toList',
  listOrCollection: 'toListOrCollection',
};

export type ExportName = keyof typeof FALLBACK_NAMES;

/** Lone surrogates, which no decoded source file holds. */
const MARKER = /\uDC00(\w+)\uD800/g;

/** Stands for an export in an edit. Which names are free in a file is known only once all its edits are. */
export function markerOf(name: ExportName): string {
  return `\uDC00${name}\uD800`;
}

export function replaceMarkers(text: string, localNameOf: (name: ExportName) => string): string {
  return text.replace(MARKER, (_, name: ExportName) => localNameOf(name));
}

/** The export that a name is the second choice for, if it is. */
export function exportBehindAlias(local: string): ExportName | undefined {
  return (Object.keys(FALLBACK_NAMES) as ExportName[]).find((name) => FALLBACK_NAMES[name] === local);
}

/** The first spelling of an export that is free. */
export function freeNameFor(name: ExportName, isFree: (spelling: string) => boolean): string {
  for (let attempt = 0; ; attempt++) {
    const spelling = [name, FALLBACK_NAMES[name]][attempt] ?? `${name}${attempt}`;
    if (isFree(spelling)) return spelling;
  }
}
