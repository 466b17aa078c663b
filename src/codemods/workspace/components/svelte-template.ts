import type { AST } from 'svelte/compiler';
import type { Range } from './blocks';
import { bound, code, enclosed, handed, MARKUP, quoted, slot, type Expression, type Part } from './template';

type Attribute = AST.BaseElement['attributes'][number];

/** Before Svelte 5, null and undefined are shown as those words. */
const asText = (value: readonly Part[]): Part[] => code`${MARKUP.attribute}(${value});`;

/** Writes the program of a Svelte component's markup. */
export class SvelteTemplateWriter {
  readonly tagNames = new Set<string>();

  constructor(private readonly text: string) {}

  fragment(fragment: AST.Fragment | null | undefined): Part[] {
    return code`{${fragment?.nodes.flatMap((node) => this.node(node)) ?? []}}`;
  }

  private node(node: AST.Fragment['nodes'][number]): Part[] {
    switch (node.type) {
      case 'Text':
      case 'Comment':
      case 'DebugTag':
        return [];
      case 'ExpressionTag':
      case 'HtmlTag':
        return asText(this.value(node.expression));
      case 'ConstTag':
        return code`const ${this.expression(node.declaration.declarations[0])};`;
      case 'DeclarationTag':
        return code`${this.expression(node.declaration)};`;
      case 'RenderTag':
      case 'AttachTag':
        return handed(this.value(node.expression));
      case 'IfBlock':
        return code`if (${this.value(node.test)}) ${this.fragment(node.consequent)} else ${this.fragment(node.alternate)}`;
      case 'KeyBlock':
        return [...handed(this.value(node.expression)), ...this.fragment(node.fragment)];
      case 'EachBlock':
        return this.loop(node);
      case 'AwaitBlock':
        return [
          ...code`${MARKUP.hand}(async () => { const ${this.pattern(node.value)} = await ${this.value(node.expression)};`,
          ...code`${this.fragment(node.then)} });`,
          ...handed(code`(${this.pattern(node.error)}) => ${this.fragment(node.catch)}`),
          ...this.fragment(node.pending),
        ];
      case 'SnippetBlock': {
        const { name } = node.expression;
        const parameters = node.parameters.flatMap((each) => [this.expression(each), ',']);
        // A component may be given the snippet, and call it with anything.
        return code`function ${name}(${parameters}) ${this.fragment(node.body)} ${handed([name])}`;
      }
      default:
        return this.element(node);
    }
  }

  private loop({ expression, context, index = '', key, body, fallback }: AST.EachBlock): Part[] {
    const keyed = key ? asText(this.value(key)) : [];
    const turn = code`(${this.pattern(context)}, ${index}) => {${keyed}${this.fragment(body)}}`;
    return code`${MARKUP.each}(${this.value(expression)}, ${turn});${this.fragment(fallback)}`;
  }

  private element(element: AST.ElementLike): Part[] {
    if (element.type === 'Component') this.tagNames.add(element.name.split('.')[0]);
    const chosen = 'tag' in element ? element.tag : 'expression' in element ? element.expression : undefined;
    const slotProps = element.attributes.flatMap((each) =>
      each.type === 'LetDirective'
        ? code`${quoted(each.name)}: ${each.expression ? this.expression(each.expression) : each.name},`
        : [],
    );
    const children = this.fragment(element.fragment);
    return [
      ...(chosen && chosen.type !== 'Literal' ? handed(this.value(chosen)) : []),
      ...element.attributes.flatMap((attribute) => this.attribute(element, attribute)),
      ...(slotProps.length > 0 ? slot(element.name, code`{${slotProps}}`, children) : children),
    ];
  }

  private attribute(element: AST.ElementLike, attribute: Attribute): Part[] {
    if (attribute.type === 'LetDirective') return [];
    if (attribute.type === 'Attribute' || attribute.type === 'StyleDirective') {
      const parts = attribute.value === true ? [] : [attribute.value].flat();
      if (attribute.value === true && attribute.type === 'StyleDirective') this.tagNames.add(attribute.name);
      return parts.flatMap((part) => {
        if (part.type === 'Text') return [];
        const value = this.value(part.expression);
        return parts.length > 1 ? asText(value) : this.binding(element, attribute.name, value);
      });
    }
    if (/^(?:Use|Transition|Animate)Directive$/.test(attribute.type))
      this.tagNames.add((attribute as AST.UseDirective).name.split('.')[0]);
    const { expression } = attribute;
    if (!expression) return [];
    if (attribute.type === 'ClassDirective') return code`if (${this.value(expression)});`;
    if (attribute.type !== 'BindDirective' || expression.type === 'SequenceExpression')
      return handed(code`[${this.expression(expression)}]`);
    return this.binding(element, attribute.name, bound(this.expression(expression)), true);
  }

  private binding({ type, name: tag }: AST.ElementLike, name: string, value: Part[], isKeptAsGiven = false): Part[] {
    const isNative = type === 'RegularElement' && !tag.includes('-');
    if (!isNative) return code`${MARKUP.prop}(${quoted(tag)}, ${quoted(name)}, ${value});`;
    return isKeptAsGiven || /^(?:on|value$)/.test(name) ? handed(value) : asText(value);
  }

  private pattern(node: object | null): Part {
    return node ? this.expression(node) : '__unnamed';
  }

  private value(node: object): Part[] {
    return enclosed(this.expression(node));
  }

  /** The parser gives its ESTree nodes offsets, which their types leave out. */
  private expression(node: object): Expression {
    const { start, end } = node as Range;
    return { start, end, code: this.text.slice(start, end), delimiter: '}' };
  }
}
