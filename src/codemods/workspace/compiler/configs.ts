import { dirname } from 'node:path';
import { ts } from 'ts-morph';
import { ancestorsOf, isWithin } from '../../support/paths';
import { DEFAULT_OPTIONS, withDefaultsOfVersion } from './compiler-options';
import type { FileSystem } from '../files/file-system';
import type { LookupHost } from './lookup-host';
import { dependencyRange, readManifest } from '../packages/manifest';

/** A tsconfig or jsconfig with what it extends, or the defaults for files that have none. */
export interface Config {
  readonly path?: string;
  readonly directory: string;
  readonly options: ts.CompilerOptions;
  readonly included: ReadonlySet<string>;
  readonly references: readonly string[];
}

export interface Configs {
  /** The config whose options apply to a file. */
  readonly of: (path: string) => Config;
  /** The configs that may apply in a directory, and those below it that have been read. */
  around(directory: string): Config[];
  /** Configs that are not valid JSON, or extend one that is missing. What could be read of them still applies. */
  readonly problems: readonly { path: string; line?: number; reason: string }[];
}

const COMPONENT_EXTENSIONS = ['vue', 'svelte'].map((extension) => ({
  extension,
  isMixedContent: true,
  scriptKind: ts.ScriptKind.Deferred,
}));
const CANNOT_READ_BASE = new Set([5083, 6053]);

/** The major version of the project's own TypeScript, installed or only listed. */
function typeScriptVersion(files: FileSystem, directory: string): number | undefined {
  for (const ancestor of ancestorsOf(directory)) {
    const manifest = readManifest(files, ancestor);
    const version =
      readManifest(files, `${ancestor}/node_modules/typescript`)?.fields.version ??
      (manifest && dependencyRange(manifest, 'typescript'));
    const major = /\d+/.exec(String(version));
    if (major) return Number(major[0]);
  }
  return undefined;
}

export function createConfigs(files: FileSystem, host: LookupHost, roots: readonly string[]): Configs {
  const problems: Configs['problems'][number][] = [];
  const byPath = new Map<string, Config>();
  const byDirectory = new Map<string, Config[]>();
  const extended = new Map<string, ts.ExtendedConfigCacheEntry>();

  function read(path: string): Config {
    const directory = dirname(path);
    const json = ts.readJsonConfigFile(path, host.readFile);
    const parsed = ts.parseJsonSourceFileConfigFileContent(
      json,
      host,
      directory,
      undefined,
      path,
      undefined,
      COMPONENT_EXTENSIONS,
      extended,
    );
    const error = ts
      .getConfigFileParsingDiagnostics(parsed)
      .find(({ code }) => code < 2000 || CANNOT_READ_BASE.has(code));
    if (error) {
      const line = error.file && error.file.getLineAndCharacterOfPosition(error.start ?? 0).line + 1;
      problems.push({
        path,
        line,
        reason: `only partly read: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`,
      });
    }
    return {
      path,
      directory,
      options: withDefaultsOfVersion(parsed.options, typeScriptVersion(files, directory)),
      included: new Set(parsed.fileNames),
      references: (parsed.projectReferences ?? []).map(ts.resolveProjectReferencePath).filter(host.fileExists),
    };
  }

  /** A config and all that it refers to, directly or not. */
  function withReferences(path: string): Config[] {
    const paths = new Set([path]);
    const configs: Config[] = [];
    for (const next of paths) {
      const config = byPath.get(next) ?? read(next);
      byPath.set(next, config);
      configs.push(config);
      for (const reference of config.references) paths.add(reference);
    }
    return configs;
  }

  /** The configs that may apply in a directory, nearest first. Never empty. */
  function candidatesIn(directory: string): Config[] {
    let candidates = byDirectory.get(directory);
    if (!candidates) {
      const own = ['tsconfig.json', 'jsconfig.json']
        .map((name) => `${directory}/${name}`)
        .filter(host.fileExists)
        .flatMap(withReferences);
      const isTop = roots.includes(directory) || dirname(directory) === directory;
      const none: Config = { directory, options: DEFAULT_OPTIONS, included: new Set(), references: [] };
      candidates = [...own, ...(isTop ? [none] : candidatesIn(dirname(directory)))];
      byDirectory.set(directory, candidates);
    }
    return candidates;
  }

  return {
    problems,
    around: (directory) => [
      ...new Set([
        ...candidatesIn(directory),
        ...[...byPath.values()].filter((each) => isWithin(directory, each.directory)),
      ]),
    ],
    of(path) {
      const candidates = candidatesIn(dirname(path));
      // A config that only lists references says nothing about the files beside it.
      const hasOwnSay = (config: Config): boolean =>
        config.included.size > 0 || config.references.length === 0 || config.options.paths !== undefined;
      return candidates.find(({ included }) => included.has(path)) ?? candidates.find(hasOwnSay)!;
    },
  };
}
