import { readText } from '../files/encoding';
import type { FileSystem } from '../files/file-system';

/** A package.json. Any field may hold anything. */
export interface Manifest {
  readonly directory: string;
  readonly fields: Readonly<Record<string, unknown>>;
}

const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export function readManifest(files: FileSystem, directory: string): Manifest | undefined {
  const text = readText(files, `${directory}/package.json`);
  if (text === undefined) return undefined;
  try {
    const fields: unknown = JSON.parse(text);
    return { directory, fields: isRecord(fields) ? fields : {} };
  } catch {
    // A broken manifest still marks a package.
    return { directory, fields: {} };
  }
}

/** The version range under which a package is listed, if it is. */
export function dependencyRange({ fields }: Manifest, name: string): string | undefined {
  const list = DEPENDENCY_FIELDS.map((field) => fields[field])
    .filter(isRecord)
    .find((dependencies) => Object.hasOwn(dependencies, name));
  return list && String(list[name]);
}

/** `@scope/name` or `name`, from a specifier that may go on into the package. */
export function packageNameOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}
