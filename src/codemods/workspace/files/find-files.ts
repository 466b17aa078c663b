import ignore, { type Ignore } from 'ignore';
import { ancestorsOf } from '../../support/paths';
import { causeOf } from '../../support/user-error';
import { readText } from './encoding';
import type { FileSystem } from './file-system';
import { isForeignPath, isSourcePath } from './language';

export interface FoundFiles {
  readonly sources: string[];
  readonly foreign: string[];
  /** Files in formats that cannot import a module. */
  readonly others: string[];
  readonly packageDirectories: string[];
  /** Ignored and installed files and directories, whose content was not looked at. */
  readonly excluded: string[];
  readonly unlisted: { path: string; cause: string }[];
}

interface IgnoreFile {
  readonly directory: string;
  readonly rules: Ignore;
}

const INSTALLED = /^(?:node_modules|bower_components|jspm_packages|\.git|\.hg|\.svn|\.yarn|\.pnp\..*)$/;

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

/** The rules that a repository sets above the project. A project that they ignore as a whole is not part of it. */
function inheritedIgnoreFiles(files: FileSystem, root: string): IgnoreFile[] {
  const ancestors = ancestorsOf(root);
  const top = ancestors.findIndex((directory) => files.stat(`${directory}/.git`));
  const inherited = ancestors
    .slice(1, top + 1)
    .reverse()
    .flatMap((directory) => ignoreFilesIn(files, directory));
  return isIgnored(inherited, `${root}/`) ? [] : inherited;
}

/** Lists the projects' files in a stable order. No symbolic link is followed: a target inside is found by its own name. */
export function findFiles(files: FileSystem, roots: readonly string[]): FoundFiles {
  const found: FoundFiles = {
    sources: [],
    foreign: [],
    others: [],
    packageDirectories: [],
    excluded: [],
    unlisted: [],
  };
  const visited = new Set<string>();

  function visit(directory: string, inherited: readonly IgnoreFile[]): void {
    if (visited.has(directory)) return;
    visited.add(directory);
    let entries;
    try {
      entries = files.list(directory).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      found.unlisted.push({ path: directory, cause: causeOf(error) });
      return;
    }
    const hasRules = entries.some(({ name }) => name === '.gitignore' || name === '.git');
    const ignoreFiles = hasRules ? [...inherited, ...ignoreFilesIn(files, directory)] : inherited;
    for (const { name, kind } of entries) {
      const path = `${directory}/${name}`;
      if (name === 'package.json') found.packageDirectories.push(directory);
      if (kind !== 'directory' && kind !== 'file') continue;
      if (INSTALLED.test(name) || isIgnored(ignoreFiles, kind === 'directory' ? `${path}/` : path)) {
        found.excluded.push(path);
      } else if (kind === 'directory') {
        visit(path, ignoreFiles);
      } else {
        found[isSourcePath(name) ? 'sources' : isForeignPath(name) ? 'foreign' : 'others'].push(path);
      }
    }
  }

  for (const root of roots.toSorted()) visit(root, inheritedIgnoreFiles(files, root));
  return found;
}
