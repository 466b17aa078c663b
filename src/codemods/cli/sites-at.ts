import type { Mark, Site } from '../plan/plan';
import { formatPlace } from '../report/report';
import { relativePath } from '../support/paths';
import { locator } from '../support/position';
import { UserError } from '../support/user-error';
import type { Workspace } from '../workspace/workspace';
import type { Target } from './target';

const NAMED_SITES = 3;

function marksOf({ document, offset, account, obstacles }: Site): Mark[] {
  const own = account ? [account.creation, ...account.uses, ...account.record] : obstacles;
  return [{ document, offset, focus: { start: 0, end: 0 } }, ...own];
}

/** The sites that are made or used on a line. With a column, those of the nearest and then the narrowest code. */
function findSites({ path, line, column }: Target, text: string, sites: readonly Site[]): Site[] {
  const locate = locator(text);
  const matches = sites.flatMap((site) =>
    marksOf(site).flatMap(({ document, offset, focus }) => {
      if (document.path !== path) return [];
      const [whole, start, end] = [locate(offset), locate(offset + focus.start), locate(offset + focus.end)];
      if (line !== whole.line && (line < start.line || line > end.line)) return [];
      // A line inside a long callback counts for the call around it, unless something starts on that line.
      if (line !== whole.line && line !== start.line) return [{ site, distance: Infinity, width: focus.end }];
      if (column === undefined) return [{ site, distance: 0, width: 0 }];
      const first = line === start.line ? start.column : whole.column;
      const distance = Math.max(0, first - column, line === end.line ? column - end.column + 1 : 0);
      return [{ site, distance, width: focus.end - focus.start }];
    }),
  );
  const [best] = matches.toSorted((a, b) => (a.distance === b.distance ? a.width - b.width : a.distance - b.distance));
  const found = matches.filter(({ distance, width }) => distance === best.distance && width === best.width);
  const isMadeThere = ({ document, offset }: Site): boolean => document.path === path && locate(offset).line === line;
  return [...new Set(found.map(({ site }) => site))].sort((a, b) => Number(isMadeThere(b)) - Number(isMadeThere(a)));
}

function describeNearest({ path, line }: Target, sites: readonly Site[], cwd: string): string {
  if (sites.length === 0) return 'The run found no site at all.';
  const ranked = sites.map((site) => {
    const lines = marksOf(site)
      .filter(({ document }) => document.path === path)
      .map(({ document, offset, focus }) => document.text.slice(0, offset + focus.start).split(/\r\n?|\n/).length);
    const distance = Math.min(Number.MAX_SAFE_INTEGER, ...lines.map((each) => Math.abs(each - line)));
    const folders = relativePath(path, site.document.path).split('/').length;
    return { site, distance, folders };
  });
  const places = ranked
    .sort((a, b) => a.distance - b.distance || a.folders - b.folders)
    .slice(0, NAMED_SITES)
    .map(({ site: { document, offset } }) =>
      formatPlace({ file: relativePath(cwd, document.path), ...locator(document.text)(offset) }),
    );
  return `The nearest ${places.length > 1 ? 'sites are' : 'site is'} at ${places.join(', ')}.`;
}

/** The sites that a place is about. Throws, and names the nearest, if there is none. */
export function sitesAt(target: Target, sites: readonly Site[], workspace: Workspace, cwd: string): Site[] {
  const file = relativePath(cwd, target.path);
  const document = workspace.documents.find(({ path }) => path === target.path);
  const found = document ? findSites(target, document.text, sites) : [];
  if (found.length > 0) return found;

  const skipped = workspace.skipped.find(({ path }) => path === target.path);
  if (skipped) throw new UserError(`${file} is left alone: ${skipped.reason}`);
  const lastLine = document ? locator(document.text)(document.text.trimEnd().length).line : Infinity;
  const cause =
    target.line > lastLine
      ? `${file} ends at line ${lastLine}.`
      : document?.writable === false
        ? `${file} lies outside the given paths, and no site under them is used at line ${target.line}.`
        : `No site is made or used at ${file}:${target.line}.`;
  throw new UserError(`${cause} ${describeNearest(target, sites, cwd)}`);
}
