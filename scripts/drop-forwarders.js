import MagicString from 'magic-string';
import ts from 'typescript';

/** Whether a method is `name(a, ...b) { return super.name(a, ...b); }`. */
function onlyForwards(member) {
  if (!ts.isMethodDeclaration(member) || member.body?.statements.length !== 1) return false;
  const parameters = member.parameters.map((parameter) => parameter.getText()).join(', ');
  return member.body.statements[0].getText() === `return super.${member.name.getText()}(${parameters});`;
}

/**
 * Most overrides in ListCollection are there for their types and hover text. This bundler plugin takes them out of the
 * JavaScript, where they would only add bytes and a call.
 */
export function dropForwarders() {
  return {
    name: 'drop-forwarders',
    renderChunk(code, { fileName }) {
      if (!/\.c?js$/.test(fileName)) return null;
      const edited = new MagicString(code);
      const visit = (node) => {
        if (onlyForwards(node)) edited.remove(node.getFullStart(), node.getEnd());
        else ts.forEachChild(node, visit);
      };
      visit(ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest, true));
      return edited.toString();
    },
  };
}
