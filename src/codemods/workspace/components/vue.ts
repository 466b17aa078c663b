import type { CompilerError, ElementNode } from '@vue/compiler-dom';
import { ComponentError, type Blocks, type Script } from './blocks';
import { vueCompiler } from './parsers.cjs';
import type { UnreadCode } from './template';
import { attributesOf, isElement, VueTemplateWriter } from './vue-template';

const STYLE_BINDING = /v-bind\s*\((?:[^()]|\([^()]*\))*\)/g;

/** Vue 2 puts up with these, as with `<p>one<div>two</div>`, and no expression is lost by them. */
function isHarmless({ code }: CompilerError): boolean {
  const { ErrorCodes } = vueCompiler();
  return [ErrorCodes.X_MISSING_END_TAG, ErrorCodes.X_INVALID_END_TAG, ErrorCodes.DUPLICATE_ATTRIBUTE].includes(
    code as number,
  );
}

function scriptOf(block: ElementNode): Script {
  const { start, end } = block.innerLoc!;
  if (!block.isSelfClosing && !/<\/script\s*>$/i.test(block.loc.source))
    throw new ComponentError('<script> is never closed', block.loc.start.offset);
  return { start: start.offset, end: block.isSelfClosing ? start.offset : end.offset, attributes: attributesOf(block) };
}

function whyUnread(block: ElementNode, error: CompilerError | undefined): UnreadCode | undefined {
  const { lang, src } = attributesOf(block);
  const text = block.loc.source;
  if (src !== undefined) return { reason: `its template is in ${src}` };
  if (lang && lang !== 'html') return { reason: `its template is written in ${lang}`, text };
  return (
    error && {
      reason: `its template does not parse (line ${error.loc?.start.line}: ${error.message})`,
      isError: true,
      text,
    }
  );
}

function bindingsIn(style: ElementNode): UnreadCode[] {
  const text = style.loc.source.match(STYLE_BINDING)?.join('\n');
  return text ? [{ reason: 'its style has a v-bind(), which is not followed', text }] : [];
}

/** Vue 3's parser also reads the components of Vue 2. */
export function readVue(text: string): Blocks {
  const errors: CompilerError[] = [];
  const root = vueCompiler().parse(text, { parseMode: 'sfc', onError: (error) => errors.push(error) });
  const blocks = (tag: string): ElementNode[] => root.children.filter(isElement).filter((each) => each.tag === tag);
  const scripts = blocks('script').map(scriptOf);
  const error = errors.find((each) => !isHarmless(each));
  // A template that is never closed swallows the script.
  const fault = error ?? errors.at(-1);
  if (fault && scripts.length === 0 && /^<script\b/m.test(text))
    throw new ComponentError(fault.message, fault.loc?.start.offset ?? 0);

  const writer = new VueTemplateWriter(text);
  const unread = blocks('style').flatMap(bindingsIn);
  const program = blocks('template').flatMap((block) => {
    const why = whyUnread(block, error);
    if (why) unread.push(why);
    return why ? [] : writer.children(block);
  });
  const seesScript = scripts.some(({ attributes }) => 'setup' in attributes);
  const isMissing = blocks('template').length === 0;
  return { scripts, template: { framework: 'vue', seesScript, isMissing, program, tagNames: writer.tagNames, unread } };
}
