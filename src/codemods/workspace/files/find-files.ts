import ignore, { type Ignore } from 'ignore';
import { ancestorsOf } from '../../support/paths';
import { causeOf } from '../../support/user-error';
import { readText } from './encoding';
import type { FileSystem } from './file-system';
import { isForeignPath, isSourcePath } from './language';

export interface FoundFiles {
  readonly sources: string[];
  readonly foreign: string[];
  /** Files in all other formats. */
  readonly others: string[];
  readonly packageDirectories: string[];
  readonly links: string[];
  /** Ignored and installed files and directories, whose content was not looked at. */
  readonly excluded: string[];
  readonly unlisted: { path: string; cause: string }[];
}

interface IgnoreFile {
  readonly directory: string;
  readonly rules: Ignore;
}

const INSTALLED = /(?:^|\/)(?:node_modules|bower_components|jspm_packages|\.git|\.hg|\.svn|\.yarn|\.pnp\.[^/]*)$/;

function ignoreFilesIn(files: FileSystem, directory: string): IgnoreFile[] {
  return ['.git/info/exclude', '.gitignore'].flatMap((name) => {
    const text = readText(files, `${directory}/${name}`);
    return text ? [{ directory, rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(text) }] : [];
  });
}

/** The deepest file with a rule for the path decides. A directory's path ends in a slash. */
function isIgnored(ignoreFiles: readonly IgnoreFile[], path: string): boolean {
  for (const { directory, rules } of ignoreFiles.toReversed()) {
    const { ignored, unignored } = rules.test(path.slice(directory.length + 1));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** Whether the rules of a repository ignore one of its directories as a whole. */
export function isIgnoredIn(files: FileSystem, repository: string, directory: string): boolean {
  const above = ancestorsOf(directory).slice(1);
  const ignoreFiles = above.slice(0, above.indexOf(repository) + 1).flatMap((each) => ignoreFilesIn(files, each));
  return isIgnored(ignoreFiles.reverse(), `${directory}/`);
}

/** Lists the files under some directories, in a stable order. No symbolic link is followed: a target inside is found by its own name. */
export function findFiles(files: FileSystem, tops: readonly string[]): FoundFiles {
  const found: FoundFiles = {
    sources: [],
    foreign: [],
    others: [],
    packageDirectories: [],
    links: [],
    excluded: [],
    unlisted: [],
  };
  const visited = new Set<string>();
  /** What git tracks although a rule names it, with the directories above. */
  const tracked = new Set<string>();

  function visit(directory: string, inherited: readonly IgnoreFile[]): void {
    if (visited.has(directory)) return;
    visited.add(directory);
    let entries;
    try {
      entries = files.list(directory).toSorted((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      found.unlisted.push({ path: directory, cause: causeOf(error) });
      return;
    }
    const has = (wanted: string): boolean => entries.some(({ name }) => name === wanted);
    for (const path of has('.git') ? (files.trackedThoughIgnored?.(directory) ?? []) : [])
      for (const each of ancestorsOf(path)) tracked.add(each);
    const ignoreFiles =
      has('.gitignore') || has('.git') ? [...inherited, ...ignoreFilesIn(files, directory)] : inherited;
    for (const { name, kind } of entries) {
      const path = `${directory}/${name}`;
      if (name === 'package.json') found.packageDirectories.push(directory);
      if (kind === 'symlink') found.links.push(path);
      if (kind !== 'directory' && kind !== 'file') continue;
      const isLeftOut = !tracked.has(path) && isIgnored(ignoreFiles, kind === 'directory' ? `${path}/` : path);
      if (isLeftOut || INSTALLED.test(name)) {
        found.excluded.push(path);
      } else if (kind === 'directory') {
        visit(path, ignoreFiles);
      } else {
        found[isSourcePath(name) ? 'sources' : isForeignPath(name) ? 'foreign' : 'others'].push(path);
      }
    }
  }

  for (const top of tops.toSorted()) visit(top, []);
  return found;
}

/** The source files at or below a path that git ignores, apart from installed ones. */
export function ignoredSources(files: FileSystem, path: string, kind = files.stat(path)?.kind): string[] {
  if (kind === 'file') return isSourcePath(path) ? [path] : [];
  if (kind !== 'directory' || INSTALLED.test(path)) return [];
  try {
    return files.list(path).flatMap((entry) => ignoredSources(files, `${path}/${entry.name}`, entry.kind));
  } catch {
    return [];
  }
}
