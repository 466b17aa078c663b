import { ts } from 'ts-morph';
import { isCollectJs } from '../../analysis/models/natives';
import type { TextEdit } from '../../edits/apply-edits';
import { isModuleSyntax, type FileStyle } from '../../edits/file-style';
import { contains } from '../../support/syntax';

const declaresCollectJs = (node: ts.Node): boolean =>
  ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name) && isCollectJs(node.name.text);

/** The edits that drop a file's `declare module 'collect.js'` blocks, and the imports of it that only they use. */
export function dropDeclarations(style: FileStyle): TextEdit[] {
  const { file, loads, semicolon, eol } = style;
  const blocks = file.statements.filter(declaresCollectJs);
  if (blocks.length === 0) return [];
  const isOnlyForBlocks = (local: ts.Identifier): boolean =>
    style.identifiers(local.text).every((each) => each === local || blocks.some((block) => contains(block, each)));
  const imports = loads
    .filter(({ form, library }) => form === 'import' && library === 'collect.js')
    .filter(({ bindings }) => bindings.every(({ local }) => isOnlyForBlocks(local)))
    .map(({ statement }) => statement);
  const dropped = [...imports, ...blocks];
  const rest = file.statements.filter((each) => !dropped.includes(each));
  // Without an import or an export, the file's other declarations would turn global.
  const mustStayModule = imports.length > 0 && rest.length > 0 && !rest.some(isModuleSyntax);
  return dropped.map((node, index) => ({
    start: node.getStart(file, blocks.includes(node)),
    end: node.end + /^(?:[ \t]*\r?\n)*/.exec(file.text.slice(node.end))![0].length,
    text: index === 0 && mustStayModule ? `export {}${semicolon}${eol}` : '',
  }));
}
