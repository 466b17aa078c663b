import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { TempProject } from '../codemods/support/temp-project';

/** Names by the kind of thing that they name, such as `flags` or `ListCollection statics`. */
export type Names = Record<string, string[]>;

const isPublic = (name: string) => /^[A-Za-z]/.test(name);

function membersOf(object: object | null): string[] {
  if (!object || [Object.prototype, Function.prototype, Error.prototype, Error].includes(object)) return [];
  return [...Object.getOwnPropertyNames(object), ...membersOf(Object.getPrototypeOf(object))];
}

/** What the declarations promise and the code holds. */
function runtimeNames(dist: string, runtime: Record<string, any>): Names {
  const entry = join(dist, 'index.d.ts');
  const program = ts.createProgram([entry], { target: ts.ScriptTarget.ES2022, types: [] });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!);
  const declared = (type: ts.Type) =>
    type
      .getProperties()
      .filter(({ declarations: [first] = [] }) => first && !program.isSourceFileDefaultLibrary(first.getSourceFile()))
      .filter(
        ({ declarations }) =>
          !(ts.getCombinedModifierFlags(declarations![0]) & ts.ModifierFlags.NonPublicAccessibilityModifier),
      )
      .map(({ name }) => name);
  const names: Names = {
    exports: Object.keys(runtime),
    types: exported.map(({ name }) => name).filter((name) => !(name in runtime)),
  };
  for (const symbol of exported.filter(({ name }) => name in runtime)) {
    const type = checker.getTypeOfSymbol(symbol);
    const prototype = type.getProperty('prototype');
    const value = runtime[symbol.name];
    names[`${symbol.name} statics`] = declared(type).filter((name) => membersOf(value).includes(name));
    if (!prototype) continue;
    const methods = membersOf(value.prototype);
    names[`${symbol.name} methods`] = declared(checker.getTypeOfSymbol(prototype)).filter((name) =>
      methods.includes(name),
    );
  }
  return names;
}

function pluginNames({ rules, configs }: any): Names {
  const names: Names = { rules: Object.keys(rules), configs: Object.keys(configs) };
  for (const [name, { meta }] of Object.entries<any>(rules)) {
    names[`${name} options`] = meta.schema.flatMap((option: any) => Object.keys(option.properties ?? {}));
  }
  return names;
}

function fieldsOf(value: unknown, path: string): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, field]) => {
    const name = path ? `${path}.${key}` : key;
    return [name, ...fieldsOf(field, name)];
  });
}

function commandNames(dist: string): Names {
  // A kept site, a guard and a skipped file, so that each list in the report has an entry.
  const project = new TempProject().write({
    'package.json': '{ "private": true }',
    'guarded.js': "import collect from 'collect.js';\nconsole.log(collect([10.1, 20.2]).sum());",
    'kept.js': "import collect from 'collect.js';\nconsole.log(collect([9, 1, 5]).median());",
    'broken.js': 'let = ;',
  });
  const migrate = (...args: string[]) =>
    execFileSync(process.execPath, [join(dist, 'cli.cjs'), 'migrate', ...args], {
      cwd: project.root,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  const report = (...flags: string[]) => {
    migrate('.', '--dry-run', '--report', 'report.json', ...flags);
    return JSON.parse(project.read('report.json'));
  };
  try {
    return {
      flags: migrate('--help').match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm)!,
      'accepted names': report('--accept', 'all').accepted,
      'report fields': fieldsOf(report(), ''),
    };
  } finally {
    project.remove();
  }
}

/** Every name of a built package that a program may rely on. */
export function publicNamesOf(dist: string): Names {
  const load = createRequire(join(dist, 'index.cjs'));
  const names = {
    ...runtimeNames(dist, load('./index.cjs')),
    ...pluginNames(load('./eslint-plugin.cjs')),
    ...commandNames(dist),
    transforms: readdirSync(join(dist, 'codemods')).map((file) => file.split('.')[0]),
  };
  return Object.fromEntries(
    Object.entries(names)
      .map(
        ([kind, each]) =>
          [kind, [...new Set(each.filter((name) => kind === 'flags' || isPublic(name)))].sort()] as const,
      )
      .filter(([, each]) => each.length > 0),
  );
}
