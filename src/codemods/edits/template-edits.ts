import { mayName, VUE_GLOBALS, type Expression } from '../workspace/components/template';
import type { TemplateFile } from '../workspace/components/template-file';
import type { TextEdit } from './apply-edits';

const STRING = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/g;
const ENTITIES = { '"': '&quot;', "'": '&#39;' };

/** What the check of an edit needs to know of the component. */
export interface TemplateContext {
  readonly template: TemplateFile;
  /** Whether its compiler takes `?.` and `??`. */
  readonly isModern: boolean;
  /** Whether a name in the template would mean a variable of the script. */
  isVariable(name: string): boolean;
}

function expressionAround({ expressions }: TemplateFile, { start, end }: TextEdit): Expression | undefined {
  return expressions.find((each) => each.start <= start && end <= each.end);
}

/** Whether a tag, a directive or code that is not read may refer to a variable of the script. */
export function isNamedByMarkup({ seesScript, tagNames, unread }: TemplateFile, name: string): boolean {
  return seesScript && (tagNames.has(name) || unread.some((each) => mayName(each, name)));
}

/** Why an edit cannot stand in a template, as the end of a sentence about the rewrite. Undefined if it can. */
export function whyUnfit(edit: TextEdit, { template, isModern, isVariable }: TemplateContext): string | undefined {
  const expression = expressionAround(template, edit);
  if (!expression) return 'would reach beyond one expression of the template';
  if (template.framework === 'svelte') return undefined;
  const code = edit.text.replace(STRING, '""');
  const operator = /\?\?|\?\.(?!\d)/.exec(code)?.[0];
  if (operator && !isModern) return `needs \`${operator}\`, which a template cannot hold before Vue 2.7`;
  const names = code.match(/(?<![\w$.\uDC00])[\w$]+/g) ?? [];
  const hidden = names.find((name) => name === 'globalThis' || (VUE_GLOBALS.has(name) && isVariable(name)));
  if (hidden) return `needs the global \`${hidden}\`, which the template cannot reach`;
  if (expression.delimiter === ' ' && /[\s"'<>=`]/.test(edit.text)) return 'does not fit an attribute without quotes';
  if (expression.delimiter === '}}' && edit.text.includes('}}')) return 'holds `}}`, which would end the interpolation';
  return undefined;
}

/** An edit as it is to be written if it lies in an attribute, whose quote it must not hold. */
export function fitted<Edit extends TextEdit>(edit: Edit, template: TemplateFile): Edit {
  const quote = expressionAround(template, edit)?.delimiter;
  if (quote !== '"' && quote !== "'") return edit;
  const other = quote === '"' ? "'" : '"';
  const requoted = edit.text.replace(STRING, (literal) =>
    literal.startsWith(quote) && !literal.includes(other) ? other + literal.slice(1, -1) + other : literal,
  );
  return { ...edit, text: requoted.replaceAll(quote, ENTITIES[quote]) };
}
