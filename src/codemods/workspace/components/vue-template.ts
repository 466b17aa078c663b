import type {
  AttributeNode,
  DirectiveNode,
  ElementNode,
  SimpleExpressionNode,
  TemplateChildNode,
} from '@vue/compiler-dom';
import { vueCompiler } from './parsers.cjs';
import {
  bound,
  camelCase,
  code,
  enclosed,
  handed,
  MARKUP,
  quoted,
  shown,
  slice,
  slot,
  spellingsOf,
  type Expression,
  type Part,
} from './template';
import { expressionAt, withFilters } from './vue-expressions';

const LOOP = /^\(?([^]*?)\)?\s+(?:in|of)\s+(\S[^]*)$/d;
/** The bindings of a native element whose value Vue keeps as it is, and does not turn into text. */
const KEPT_AS_GIVEN = /^(?:value|trueValue|falseValue|ref|is)$/;

export const isElement = (node: TemplateChildNode): node is ElementNode => 'tag' in node;
const isDirective = (prop: AttributeNode | DirectiveNode): prop is DirectiveNode => 'modifiers' in prop;
const argumentOf = ({ arg }: DirectiveNode): SimpleExpressionNode | undefined => arg as SimpleExpressionNode;

export function attributesOf({ props }: ElementNode): Record<string, string> {
  return Object.fromEntries(
    props.flatMap((prop) => (isDirective(prop) ? [] : [[prop.name, prop.value?.content ?? '']])),
  );
}

function loop(head: Expression, body: readonly Part[]): Part[] {
  const [, variables, source] = LOOP.exec(head.code)?.indices ?? [];
  if (!variables || !source) return [...handed(enclosed(head)), ...body];
  // `(, key) in items` leaves the first variable out.
  const first = head.code
    .slice(...variables)
    .trimStart()
    .startsWith(',')
    ? '_'
    : '';
  const items = enclosed(slice(head, ...source));
  return code`${MARKUP.each}(${items}, (${first}${slice(head, ...variables)}) => {${body}});`;
}

/** Writes the program of a Vue 2 or Vue 3 template. */
export class VueTemplateWriter {
  readonly tagNames = new Set<string>();

  constructor(private readonly text: string) {}

  children({ children, tag }: ElementNode): Part[] {
    return children.flatMap((child) => {
      if (isElement(child)) return this.element(child, tag);
      if (child.type !== vueCompiler().NodeTypes.INTERPOLATION) return [];
      const expression = this.expression(child.content as SimpleExpressionNode, '}}');
      return expression.code ? shown(MARKUP.show, withFilters(expression)) : [];
    });
  }

  private element(element: ElementNode, parentTag: string): Part[] {
    const { props, tag } = element;
    const directives = props.filter(isDirective);
    const valueOf = (name: string): Expression | undefined => {
      const directive = directives.find((each) => each.name === name);
      return directive && this.valueOf(directive);
    };
    if (this.isComponent(element)) for (const name of spellingsOf(tag.split('.')[0])) this.tagNames.add(name);
    const { ref } = attributesOf(element);
    if (ref) this.tagNames.add(ref);
    const [slotProps, oldSlotProps, head] = [valueOf('slot'), this.oldSlotProps(element), valueOf('for')];
    const children = this.children(element);
    const own = directives.flatMap((directive) => this.directive(element, directive));
    let parts = [...own, ...(slotProps ? slot(tag === 'template' ? parentTag : tag, slotProps, children) : children)];
    if (oldSlotProps) parts = slot(parentTag, oldSlotProps, parts);
    return head ? loop(head, parts) : parts;
  }

  /** A `<slot>` counts too, since it hands its bindings on as props. */
  private isComponent(element: ElementNode): boolean {
    const { ElementTypes } = vueCompiler();
    const isNative = element.tagType === ElementTypes.ELEMENT || element.tagType === ElementTypes.TEMPLATE;
    return !isNative || this.isReplaced(element);
  }

  private isReplaced({ props }: ElementNode): boolean {
    return props.some((prop) => (isDirective(prop) ? argumentOf(prop)?.content : prop.name) === 'is');
  }

  /** Vue 2's `slot-scope`, and `scope` before it. */
  private oldSlotProps({ props, tag }: ElementNode): Expression | undefined {
    const isScope = ({ name }: AttributeNode): boolean =>
      name === 'slot-scope' || (name === 'scope' && tag === 'template');
    const value = props.find((prop): prop is AttributeNode => !isDirective(prop) && isScope(prop))?.value;
    if (!value) return undefined;
    const quotes = Number(/^["']/.test(value.loc.source));
    const range = { start: value.loc.start.offset + quotes, end: value.loc.end.offset - quotes };
    return expressionAt(this.text, range, value.content, this.quoteBefore(range.start));
  }

  private directive(element: ElementNode, directive: DirectiveNode): Part[] {
    const argument = argumentOf(directive);
    if (!argument || argument.isStatic) return this.use(element, directive, argument && camelCase(argument.content));
    const range = { start: argument.loc.start.offset + 1, end: argument.loc.end.offset - 1 };
    const name = enclosed(expressionAt(this.text, range, argument.content, ' '));
    return [...shown(MARKUP.attribute, name), ...this.use(element, directive, undefined)];
  }

  private use(element: ElementNode, directive: DirectiveNode, argument: string | undefined): Part[] {
    const { name } = directive;
    this.tagNames.add(camelCase(`v-${name}`));
    const value = this.valueOf(directive) ?? this.shorthandOf(directive, argument);
    if (!value || name === 'for' || name === 'slot') return [];
    if (/^(?:if|else-if|show)$/.test(name)) return code`if (${enclosed(value)});`;
    if (name === 'text') return shown(MARKUP.show, enclosed(value));
    if (name === 'html') return shown(MARKUP.attribute, enclosed(value));
    if (name === 'on' && directive.arg) return this.listener(element, directive, argument ?? '', value);
    if (name === 'model') return this.binding(element, argument ?? 'modelValue', bound(value), true);
    if (name !== 'bind' || argument === undefined) return handed(enclosed(value));
    const has = (modifier: string): boolean => directive.modifiers.some(({ content }) => content === modifier);
    return this.binding(element, argument, has('sync') ? bound(value) : withFilters(value), has('sync') || has('prop'));
  }

  private binding(element: ElementNode, name: string, value: Part[], isKeptAsGiven: boolean): Part[] {
    if (/^(?:key|class|style)$/.test(name)) return shown(MARKUP.attribute, value);
    const tag = this.isReplaced(element) ? 'component' : element.tag;
    if (this.isComponent(element)) return code`${MARKUP.prop}(${quoted(tag)}, ${quoted(name)}, ${value});`;
    return isKeptAsGiven || KEPT_AS_GIVEN.test(name) ? handed(value) : shown(MARKUP.attribute, value);
  }

  private listener({ tag }: ElementNode, { exp }: DirectiveNode, event: string, value: Expression): Part[] {
    const { isMemberExpressionBrowser, isFnExpressionBrowser } = vueCompiler();
    const isFunction = isMemberExpressionBrowser(exp!) || isFnExpressionBrowser(exp!);
    const handler = isFunction ? enclosed(value) : code`($event) => {${value}\n}`;
    return code`${MARKUP.listen}(${quoted(tag)}, ${quoted(event)}, ${handler});`;
  }

  /** `:top-rows` alone is `:top-rows="topRows"`. */
  private shorthandOf({ name, arg }: DirectiveNode, argument: string | undefined): Expression | undefined {
    if (name !== 'bind' || !argument) return undefined;
    const [start, end] = [arg!.loc.start.offset, arg!.loc.end.offset];
    return {
      start,
      end,
      code: argument,
      offsets: [...Array<number>(argument.length).fill(start), end],
      delimiter: ' ',
    };
  }

  private valueOf({ exp }: DirectiveNode): Expression | undefined {
    const value = exp as SimpleExpressionNode | undefined;
    return value?.content.trim() ? this.expression(value, this.quoteBefore(value.loc.start.offset)) : undefined;
  }

  private quoteBefore(offset: number): Expression['delimiter'] {
    const character = this.text[offset - 1];
    return character === '"' || character === "'" ? character : ' ';
  }

  private expression({ loc, content }: SimpleExpressionNode, delimiter: Expression['delimiter']): Expression {
    return expressionAt(this.text, { start: loc.start.offset, end: loc.end.offset }, content, delimiter);
  }
}
