import ts from 'typescript';

const PREFIX = 'mergedIntoClass$';

/** Puts the prefix on the methods of each interface that merges with a class of the same file. */
function hideMergedMethods(path, text) {
  const { statements } = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const classes = statements.filter(ts.isClassDeclaration).map(({ name }) => name?.text);
  return statements
    .filter((statement) => ts.isInterfaceDeclaration(statement) && classes.includes(statement.name.text))
    .flatMap(({ members }) => members.filter((member) => ts.isMethodSignature(member) && ts.isIdentifier(member.name)))
    .map(({ name }) => name.getStart())
    .reduceRight((result, offset) => result.slice(0, offset) + PREFIX + result.slice(offset), text);
}

function declarationsOf(path, text) {
  const config = ts.getParsedCommandLineOfConfigFile('tsconfig.json', undefined, ts.sys);
  const options = { ...config.options, noEmit: false, declaration: true, emitDeclarationOnly: true, noCheck: true };
  const host = { ...ts.createCompilerHost(options) };
  const { getSourceFile } = host;
  host.getSourceFile = (name, settings) =>
    name === path ? ts.createSourceFile(name, text, settings) : getSourceFile(name, settings);
  const program = ts.createProgram([path], options, host);
  let declarations;
  const { diagnostics } = program.emit(program.getSourceFile(path), (_name, emitted) => (declarations = emitted));
  if (declarations === undefined) throw new Error(ts.formatDiagnostics(diagnostics, host));
  return declarations;
}

/**
 * tsc leaves a class's method out of the declarations if a merged interface has one of the same name, taking it for
 * the implementation of overloads. This bundler plugin declares such a file itself, with the two names kept apart.
 */
export function keepMergedMethods() {
  const emitted = new Map();
  return {
    name: 'keep-merged-methods',
    load(id) {
      const path = id.replaceAll('\\', '/').replace(/\.d\.ts$/, '.ts');
      const source = id.endsWith('.d.ts') ? ts.sys.readFile(path) : undefined;
      const hidden = source && hideMergedMethods(path, source);
      if (hidden === source) return null;
      if (!emitted.has(hidden)) emitted.set(hidden, declarationsOf(path, hidden).replaceAll(PREFIX, ''));
      return emitted.get(hidden);
    },
  };
}
