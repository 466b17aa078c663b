import { ts } from 'ts-morph';

/** For files that no config covers. */
export const DEFAULT_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  strict: false,
  strictNullChecks: true,
  allowImportingTsExtensions: true,
  types: ['node'],
};

const STRICT_FLAGS = [
  'noImplicitAny',
  'noImplicitThis',
  'strictBindCallApply',
  'strictBuiltinIteratorReturn',
  'strictFunctionTypes',
  'strictNullChecks',
  'strictPropertyInitialization',
  'useUnknownInCatchVariables',
] as const;

const OTHER_CHECKS = [
  'checkJs',
  'exactOptionalPropertyTypes',
  'isolatedModules',
  'noImplicitOverride',
  'noImplicitReturns',
  'noPropertyAccessFromIndexSignature',
  'noUncheckedIndexedAccess',
  'noUnusedLocals',
  'noUnusedParameters',
  'verbatimModuleSyntax',
] as const;

/** The bundled compiler has TypeScript 6's defaults, under which a config written for 5 would mean something else. */
export function withDefaultsOfVersion(options: ts.CompilerOptions, major = 5): ts.CompilerOptions {
  const defaults = major < 6 ? { strict: false, types: ['*'], noUncheckedSideEffectImports: false } : { strict: true };
  return { ...defaults, ...options, strict: options.strict ?? defaults.strict };
}

export function isStrict(options: ts.CompilerOptions, flag: (typeof STRICT_FLAGS)[number]): boolean {
  return options[flag] ?? options.strict ?? false;
}

/**
 * The options of the one program that holds every document: those of the main config, with each check and lib that
 * another config turns on, so that no error of any part of the project is missed.
 */
export function programOptions(main: ts.CompilerOptions, all: readonly ts.CompilerOptions[]): ts.CompilerOptions {
  const checks = [
    ...STRICT_FLAGS.map((flag) => [flag, all.some((options) => isStrict(options, flag))]),
    ...OTHER_CHECKS.filter((flag) => all.some((options) => options[flag])).map((flag) => [flag, true]),
  ];
  return {
    ...main,
    ...Object.fromEntries(checks),
    lib: [...new Set(all.flatMap((options) => options.lib ?? [ts.getDefaultLibFileName(options)]))],
    jsx: main.jsx ?? ts.JsxEmit.Preserve,
    allowJs: true,
    allowNonTsExtensions: true,
    maxNodeModuleJsDepth: 0,
    resolveJsonModule: true,
    // Each config's ambient types are root files instead.
    types: [],
    noEmit: true,
    // The program holds files that the config leaves out, which must not count as lying outside its root.
    rootDir: undefined,
    outDir: undefined,
    declarationDir: undefined,
    composite: false,
    incremental: false,
    libReplacement: false,
    noCheck: false,
    noLib: false,
    noResolve: false,
  };
}
