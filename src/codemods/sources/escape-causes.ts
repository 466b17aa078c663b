import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis';
import { specifierOf } from '../analysis/facts/annotations';
import { quoteCode } from '../review/differences';
import { isAccess, isAssignment, unwrap } from '../support/syntax';
import { MARKUP } from '../workspace/components/template';
import { templateAround } from '../workspace/components/template-file';

/** The unseen code that a collection reaches. */
export interface EscapeCause {
  /** How it gets there, as a whole clause. */
  readonly clause: string;
  /** Who may then use it, as the subject of a question. */
  readonly user: string;
}

const LOADS_MODULES = /^(import|require|require\.context|import\.meta\.glob\w*)$/;

/** Names the library, template, global or package.json field behind a place where a value escapes. */
export function causeOfEscape(analysis: Analysis, node: ts.Node): EscapeCause {
  if (ts.isSourceFile(node)) {
    const clause = analysis.workspace.whyUsersAreUnseen(analysis.documentOf(node));
    return clause ? { clause, user: 'code that imports this file' } : inComponent;
  }
  if (ts.isFunctionLike(node)) {
    const handedOutAt = analysis.flow.calls.routines.get(node)?.handedOutAt;
    if (handedOutAt && !ts.isFunctionLike(handedOutAt)) return causeOfEscape(analysis, handedOutAt);
    return { clause: 'it is returned by a function that unseen code may call', user: 'the caller' };
  }
  const inMarkup = causeInMarkup(node);
  if (inMarkup) return inMarkup;
  if (ts.isIdentifier(node) && analysis.flow.variables.has(node)) return inTemplate;
  if (ts.isIdentifier(node)) return storedIn(node, 'the global');
  if (isAssignment(node)) {
    const { left } = node as ts.BinaryExpression;
    const root = rootOf(left);
    return storedIn(left, ts.isIdentifier(root) && !analysis.flow.variables.has(root) ? 'the global' : 'the field');
  }
  if (ts.isThrowStatement(node)) return { clause: 'it is thrown', user: 'the code that catches it' };
  if (ts.isCallExpression(node) && LOADS_MODULES.test(node.expression.getText()))
    return { clause: `${quoteCode(node)} may load its file`, user: 'the code that gets the loaded modules' };
  if (ts.isCallOrNewExpression(node) && analysis.flow.calls.reachesUnseenCode(node))
    return handedTo(analysis, node.expression);
  if (ts.isTaggedTemplateExpression(node)) return handedTo(analysis, node.tag);
  if (ts.isJsxElement(node)) return handedTo(analysis, node.openingElement.tagName);
  if (ts.isJsxSelfClosingElement(node)) return handedTo(analysis, node.tagName);
  return { clause: `it is not followed beyond ${quoteCode(node)}`, user: 'the code that gets it from there' };
}

const inTemplate: EscapeCause = {
  clause: "the component's template can use it",
  user: 'the template, or a component that it hands it to,',
};

const inComponent: EscapeCause = {
  clause: 'other code may get at it in the component, as through `$refs` or `$parent`',
  user: 'code outside the component',
};

/** Undefined unless a node stands for what the markup of a template does with a value. */
function causeInMarkup(node: ts.Node): EscapeCause | undefined {
  if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression) || !templateAround(node)) return undefined;
  const name = (node.arguments[0] as ts.StringLiteral | undefined)?.text;
  switch (node.expression.text) {
    case MARKUP.prop:
      return { clause: `the template passes it to <${name}>`, user: `the code behind <${name}>` };
    case MARKUP.filter:
      return { clause: `the template passes it to the filter \`${name}\``, user: `the filter \`${name}\`` };
    case MARKUP.hand:
      return { clause: 'the template hands it to a directive or an element', user: 'the code that gets it there' };
    default:
      return undefined;
  }
}

function storedIn(target: ts.Node, what: string): EscapeCause {
  return { clause: `it is stored in ${what} ${quoteCode(target)}`, user: `code that reads ${quoteCode(target)}` };
}

function handedTo(analysis: Analysis, callee: ts.Node): EscapeCause {
  const variable = analysis.flow.variables.get(rootOf(callee));
  const library = variable && specifierOf(variable.name);
  const origin = library && !analysis.workspace.resolve(library, analysis.documentOf(callee)) ? ` of "${library}"` : '';
  return { clause: `it is handed to ${quoteCode(callee)}${origin}`, user: quoteCode(callee) };
}

/** The first name in `a.b().c`. */
function rootOf(node: ts.Node): ts.Node {
  const inner = ts.isExpression(node) ? unwrap(node) : node;
  return isAccess(inner) || ts.isCallExpression(inner) ? rootOf(inner.expression) : inner;
}
