import { ts } from 'ts-morph';
import { unwrap } from '../../support/syntax';
import type { Document } from '../../workspace/workspace';
import { Cell } from '../flow/cell';
import type { CollectionValue } from '../flow/collection-value';
import { isMemberOfCollection } from '../models/method-models';
import { isMethodOfArrayOrString } from '../models/standard-methods';
import type { Walker } from './walker';

const VUE_CODE = /\{\{([^]*?)\}\}|\s((?:v-|[:@#])[^\s=]*)=(?:"([^"]*)"|'([^']*)')/g;
const SVELTE_CODE = /\{(?:[#:@]\w+(?: if)? )?((?:[^{}]|\{[^{}]*\})*)\}/g;
const VUE_LOOP = /^\W*(?<item>[\w$]*)[^]*?\s(?:in|of)\s(?<source>[^]*)$/;
const SVELTE_LOOP = /^(?<source>[^]*?)\sas\s(?<item>[\w$]*)/;

/** Whether a component's template may refer to a variable of its script. */
export function isUsedInTemplate({ template }: Document, name: string): boolean {
  if (template === undefined) return false;
  const kebab = name.replace(/\B[A-Z]/g, (letter) => `-${letter}`);
  const spellings = [name, kebab].map((spelling) => spelling.replaceAll('$', '\\$')).join('|');
  return new RegExp(`(?<![\\w])(${spellings})(?![\\w$])`, 'i').test(template);
}

/**
 * Lets whatever a Vue or Svelte template names escape, as the framework may do anything with it. Besides, it finds the
 * members that the template uses on a collection: a template is never edited, so these must mean the same afterwards.
 */
export function walkTemplate(walker: Walker, template: string): void {
  const { scope, document } = walker;
  for (const [name, variable] of scope.variables) {
    // Svelte reads a store as `$name`, in the script too.
    if (isUsedInTemplate(document, name) || document.text.includes(`$${name}`)) walker.expose(variable, variable.name);
  }
  const reader = new TemplateReader(walker);
  if (document.path.endsWith('.svelte'))
    for (const [whole, code] of template.matchAll(SVELTE_CODE))
      reader.read(code, whole.startsWith('{#each') ? SVELTE_LOOP : undefined);
  else
    for (const [, text, attribute = '', ...quoted] of template.matchAll(VUE_CODE)) {
      const values = reader.read(text ?? quoted.join(''), attribute === 'v-for' ? VUE_LOOP : undefined);
      const prop = /^(?:v-bind)?:([\w-]+)/.exec(attribute)?.[1];
      if (prop) reader.passAsProp(prop, values);
    }
}

/** Follows names, members and calls through the expressions of one template. */
class TemplateReader {
  private readonly loopItems = new Map<string, Cell>();

  constructor(private readonly walker: Walker) {}

  read(code: string, loop?: RegExp): Cell {
    const { graph, heap } = this.walker.flow;
    const { item, source = code } = loop?.exec(code)?.groups ?? {};
    const [statement] = ts.createSourceFile('template.ts', `(${source}\n)`, ts.ScriptTarget.Latest, true).statements;
    const values = this.evaluate(ts.isExpressionStatement(statement) ? statement.expression : statement);
    if (!item) return values;
    const items = graph.flatMap(values, (value) => (value.kind === 'collection' ? value.items : heap.anyField(value)));
    this.loopItems.set(item, graph.union(items, this.valuesNamed(item)));
    return values;
  }

  passAsProp(attribute: string, values: Cell): void {
    const { graph, namesakes } = this.walker.flow;
    const name = attribute.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    graph.watch(values, (value) => namesakes.guess(name, value));
  }

  /** The result holds all that any part of the expression does, unless that part is a receiver. */
  private evaluate(outer: ts.Node): Cell {
    const { graph } = this.walker.flow;
    const node = ts.isExpression(outer) ? unwrap(outer) : outer;
    if (ts.isIdentifier(node)) return this.withRefsOpened(this.valuesNamed(node.text));
    if (ts.isPropertyAccessExpression(node)) return this.member(this.evaluate(node.expression), node.name.text);
    if (ts.isElementAccessExpression(node))
      return graph.flatMap(this.evaluate(node.expression), (value) => this.walker.flow.heap.anyField(value));
    const parts: Cell[] = [];
    ts.forEachChild(node, (child) => void parts.push(this.evaluate(child)));
    if (!ts.isCallExpression(node)) return graph.union(...parts);
    return graph.flatMap(parts[0], (callee) => (callee.kind === 'object' ? callee.routine?.returned : undefined));
  }

  private valuesNamed(name: string): Cell {
    const { scope, flow } = this.walker;
    return this.loopItems.get(name) ?? scope.find(name)?.values ?? flow.namesakes.field(name);
  }

  /** Vue reads the `value` of a ref by itself. */
  private withRefsOpened(values: Cell): Cell {
    const { graph } = this.walker.flow;
    const inner = graph.flatMap(values, (value) => (value.kind === 'object' ? value.fields?.get('value') : undefined));
    return graph.union(values, inner);
  }

  private member(objects: Cell, name: string): Cell {
    const { graph, heap } = this.walker.flow;
    return graph.flatMap(objects, (value) => {
      if (value.kind !== 'collection') return heap.lookup(value, name);
      if (isMemberOfCollection(name) && this.isMeant(value, name))
        value.uses.push({ kind: 'template', node: value.node, name, document: this.walker.document });
      return new Cell();
    });
  }

  /** A field of the same name in another component is taken to be the collection only if it is used as one. */
  private isMeant(collection: CollectionValue, member: string): boolean {
    const { flow, file } = this.walker;
    const isAmbiguous = member === 'items' || isMethodOfArrayOrString(member);
    return !flow.namesakes.isGuessing || !isAmbiguous || collection.node.getSourceFile() === file;
  }
}
