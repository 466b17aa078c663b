import type { AST } from 'svelte/compiler';
import { blank, ComponentError, type Blocks, type Range, type Script } from './blocks';
import { svelteCompiler } from './parsers.cjs';
import { SvelteTemplateWriter } from './svelte-template';

/** The parser reads a style as CSS, and fails on the languages that a preprocessor would turn into that. */
const PREPROCESSED_STYLE = /(?<=^[ \t]*<style\s[^>]*\b(?:lang|type)=[^>]*>)[^]*?(?=<\/style>)/gm;

function parse(text: string): AST.Root {
  try {
    return svelteCompiler().parse(text.replace(PREPROCESSED_STYLE, blank), { modern: true });
  } catch (error) {
    const { message, position } = error as Error & { position?: [number, number] };
    if (!position) throw error;
    // The second line is a link to Svelte's manual.
    throw new ComponentError(message.split('\n')[0], position[0]);
  }
}

function scriptOf({ content, attributes }: AST.Script): Script {
  const { start, end } = content as unknown as Range;
  const textOf = ({ value }: AST.Attribute): string => (Array.isArray(value) && (value[0] as AST.Text)?.data) || '';
  return { start, end, attributes: Object.fromEntries(attributes.map((each) => [each.name, textOf(each)])) };
}

export function readSvelte(text: string): Blocks {
  const { module, instance, fragment } = parse(text);
  const scripts = [module, instance].flatMap((script) => (script ? [scriptOf(script)] : []));
  const writer = new SvelteTemplateWriter(text);
  const program = writer.fragment(fragment);
  return {
    scripts: scripts.sort((a, b) => a.start - b.start),
    template: { framework: 'svelte', seesScript: true, program, tagNames: writer.tagNames, unread: [] },
  };
}
