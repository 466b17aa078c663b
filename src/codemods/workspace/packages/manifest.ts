import { parse } from 'yaml';
import { causeOf } from '../../support/user-error';
import { readText } from '../files/encoding';
import type { FileSystem } from '../files/file-system';

/** A package.json. Any field may hold anything. */
export interface Manifest {
  readonly directory: string;
  readonly fields: Readonly<Record<string, unknown>>;
  /** Why it is not valid JSON, if it is not. `fields` then has what could be read. */
  readonly problem?: string;
}

const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export function fieldAt(value: unknown, ...path: string[]): unknown {
  return path.reduce((each, key) => (isRecord(each) ? each[key] : undefined), value);
}

/** JSON is YAML, whose parser goes on after an error. The compiler's would too, but a wrong call must not load that. */
function readLeniently(text: string): unknown {
  try {
    return parse(text.replace(/^\s*\/\/.*/gm, ''), { logLevel: 'silent' });
  } catch {
    return undefined;
  }
}

export function readManifest(files: FileSystem, directory: string): Manifest | undefined {
  const text = readText(files, `${directory}/package.json`);
  if (text === undefined) return undefined;
  try {
    const fields: unknown = JSON.parse(text);
    return { directory, fields: isRecord(fields) ? fields : {} };
  } catch (error) {
    const fields: unknown = readLeniently(text);
    return { directory, fields: isRecord(fields) ? fields : {}, problem: causeOf(error).split('\n')[0] };
  }
}

/** A package.json of just `"type"` sets the module format of a folder inside a package. */
export function setsOnlyType({ fields }: Manifest): boolean {
  const names = Object.keys(fields);
  return names.length === 1 && names[0] === 'type';
}

/** The name and version range of each package that is listed. */
export function dependenciesOf({ fields }: Manifest): [name: string, range: string][] {
  return DEPENDENCY_FIELDS.map((field) => fields[field])
    .filter(isRecord)
    .flatMap((list) => Object.entries(list).map(([name, range]): [string, string] => [name, String(range)]));
}

/** The version range under which a package is listed, if it is. */
export function dependencyRange(manifest: Manifest, name: string): string | undefined {
  return dependenciesOf(manifest).find(([each]) => each === name)?.[1];
}

/** `@scope/name` or `name`, from a specifier that may go on into the package. */
export function packageNameOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}
