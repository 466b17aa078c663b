import { ts } from 'ts-morph';
import { Cell } from '../flow/cell';
import { BOOLEAN, ObjectValue, STRING } from '../flow/values';
import { evaluate } from './expressions';
import { spreadInto } from './patterns';
import type { Walker } from './walker';

type Jsx = ts.JsxElement | ts.JsxSelfClosingElement | ts.JsxFragment;

export function isJsx(node: ts.Node): node is Jsx {
  return ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node);
}

function evaluatePart(walker: Walker, part: ts.JsxChild | ts.JsxAttributeValue | undefined): Cell {
  if (!part) return walker.flow.of(BOOLEAN);
  if (ts.isJsxText(part)) return walker.flow.of(STRING);
  if (!ts.isJsxExpression(part)) return evaluate(walker, part);
  return part.expression ? evaluate(walker, part.expression) : walker.flow.undefined;
}

function childrenOf(node: Jsx): ts.JsxChild[] {
  if (ts.isJsxSelfClosingElement(node)) return [];
  return node.children.filter((child) => !(ts.isJsxText(child) && child.containsOnlyTriviaWhiteSpaces));
}

function isHostTag(tag: ts.JsxTagNameExpression): boolean {
  return ts.isJsxNamespacedName(tag) || (ts.isIdentifier(tag) && /^[a-z]|-/.test(tag.text));
}

/** An element counts as a call of its component with the props, whose result is rendered. */
export function evaluateJsx(walker: Walker, node: Jsx): Cell {
  const { flow } = walker;
  const { heap, natives, graph } = flow;
  const children = childrenOf(node);
  const parts = children.map((child) => evaluatePart(walker, child));
  const opening = ts.isJsxElement(node) ? node.openingElement : node;
  const isHost = ts.isJsxFragment(opening) || isHostTag(opening.tagName);
  if (isHost) parts.forEach((part, index) => natives.render(part, children[index]));
  if (ts.isJsxFragment(opening)) return heap.cellOf('inert', node);

  const props = new ObjectValue('plain', node);
  for (const attribute of opening.attributes.properties) {
    if (ts.isJsxSpreadAttribute(attribute)) {
      props.definite = undefined;
      spreadInto(walker, props, evaluate(walker, attribute.expression), attribute);
    } else {
      const value = evaluatePart(walker, attribute.initializer);
      const name = attribute.name.getText();
      if (isHost || name === 'ref' || name === 'key') flow.escapes.escape(value, attribute);
      else heap.define(props, name, value);
    }
  }
  if (isHost) {
    if (props.parents) flow.escapes.escapeValue(props, node);
    return heap.cellOf('inert', node);
  }

  if (parts.length > 0) {
    heap.define(props, 'children', parts.length === 1 ? parts[0] : heap.cellOf('array', node, graph.union(...parts)));
  }
  const rendered = new Cell();
  graph.watch(evaluate(walker, opening.tagName as ts.Expression), (component) => {
    const isFunction =
      component.kind === 'native' || (component.kind === 'object' && (component.routine ?? component.behavior));
    if (component.kind === 'primitive') return flow.escapes.escapeValue(props, node);
    if (isFunction) return flow.calls.invokeValue(component, { node, args: [flow.of(props)], result: rendered });
    flow.escapes.escapeValue(component, node);
    handOver(walker, props, parts, node);
  });
  natives.render(rendered, node);
  return heap.cellOf('inert', node);
}

/** Gives the props to a component from unseen code. One that knows no collection can only loop over its children. */
function handOver({ flow }: Walker, props: ObjectValue, children: readonly Cell[], node: ts.Node): void {
  const given = new ObjectValue('plain', node);
  given.parents = props.parents;
  for (const [name, field] of props.fields ?? []) {
    if (name !== 'children' || children.length === 0) flow.heap.define(given, name, field);
  }
  for (const child of children) {
    flow.natives.render(child, node);
    // It may be a component of the project behind a library's wrapper.
    flow.graph.watch(child, (value) => flow.namesakes.follow('children', value));
  }
  flow.escapes.escapeValue(given, node);
}
