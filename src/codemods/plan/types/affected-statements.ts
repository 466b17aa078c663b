import { ts } from 'ts-morph';

const wordsIn = (node: ts.Node): string[] => node.getText().match(/[\p{ID_Continue}$]+/gu) ?? [];

/** The names whose types a statement may decide. For most kinds of statement that is taken to be every word in it. */
function namesSetBy(statement: ts.Statement): string[] {
  if (ts.isImportDeclaration(statement)) return statement.importClause ? wordsIn(statement.importClause) : [];
  const isNamed = ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement);
  return wordsIn((isNamed && statement.name) || statement);
}

/**
 * The statements of a file whose type errors may differ after an edit to that file alone. Left out is each function or
 * class that stands as it did, and has no name in it whose type the edit may change.
 */
export function affectedStatements(before: ts.SourceFile, after: ts.SourceFile): ts.Statement[] {
  const onlyIn = (file: ts.SourceFile, other: ts.SourceFile): ts.Statement[] => {
    const texts = new Set(other.statements.map((each) => each.getFullText().trim()));
    return file.statements.filter((each) => !texts.has(each.getFullText().trim()));
  };
  const edited = onlyIn(after, before);
  const names = new Set([...onlyIn(before, after), ...edited].flatMap(namesSetBy));
  const unaffected = new Map(
    after.statements.filter((each) => !edited.includes(each)).map((each) => [each, wordsIn(each)]),
  );
  for (let size = 0; size !== unaffected.size;) {
    size = unaffected.size;
    for (const [statement, words] of unaffected) {
      if (!words.some((word) => names.has(word))) continue;
      unaffected.delete(statement);
      for (const name of namesSetBy(statement)) names.add(name);
    }
  }
  const isDeclaration = (each: ts.Statement): boolean => ts.isFunctionDeclaration(each) || ts.isClassDeclaration(each);
  return after.statements.filter((each) => !isDeclaration(each) || !unaffected.has(each));
}
