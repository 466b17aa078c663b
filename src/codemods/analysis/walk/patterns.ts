import { ts } from 'ts-morph';
import { isAccess, unwrap } from '../../support/syntax';
import type { Cell } from '../flow/cell';
import { ObjectValue, isUndefinedValue } from '../flow/values';
import { evaluate, evaluateKey, memberOf, readMember } from './expressions';
import { staticName, type Walker } from './walker';

function withDefault(walker: Walker, value: Cell, fallback: ts.Expression | undefined): Cell {
  if (!fallback) return value;
  const { graph } = walker.flow;
  return graph.union(
    graph.filter(value, (each) => !isUndefinedValue(each)),
    evaluate(walker, fallback),
  );
}

function readProperty(walker: Walker, source: Cell, key: ts.Node): Cell {
  const name = staticName(key);
  if (name !== undefined) return walker.flow.heap.read(source, name, key);
  const keys = ts.isComputedPropertyName(key) ? evaluateKey(walker, key.expression) : undefined;
  return walker.flow.graph.union(walker.flow.heap.readAny(source, key, keys), walker.flow.undefined);
}

/** Makes the fields of `source` readable through `object`, as a spread or a rest element does. */
export function spreadInto(walker: Walker, object: ObjectValue, source: Cell, node: ts.Node): void {
  const { heap, graph, inspections, collections, namesakes } = walker.flow;
  heap.inherit(object, source);
  graph.watch(source, (value) => {
    if (value.kind !== 'collection') return;
    inspections.reflect(value, source, node);
    // The one field that a collection of collect.js has.
    if (value.creation.library === 'collect.js' && !namesakes.isGuessing)
      graph.flow(collections.expose(value, node), heap.field(object, 'items'));
  });
}

function restOfObject(walker: Walker, source: Cell, node: ts.Node, taken: readonly (ts.Node | undefined)[]): Cell {
  const rest = new ObjectValue('plain', node);
  for (const key of taken) {
    const name = key && staticName(key);
    if (name !== undefined) walker.flow.heap.define(rest, name, walker.flow.undefined);
  }
  spreadInto(walker, rest, source, node);
  return walker.flow.of(rest);
}

function restOfArray(walker: Walker, source: Cell, node: ts.Node): Cell {
  return walker.flow.heap.cellOf('array', node, walker.flow.heap.iterate(source, node));
}

/** Stores a value in a declared name or pattern. */
export function bind(walker: Walker, target: ts.BindingName, source: Cell, fallback?: ts.Expression): void {
  const value = withDefault(walker, source, fallback);
  if (ts.isIdentifier(target)) return walker.assign(target, value);
  if (ts.isArrayBindingPattern(target)) {
    return target.elements.forEach((element, position) => {
      if (!ts.isBindingElement(element)) return;
      const item = element.dotDotDotToken
        ? restOfArray(walker, value, element)
        : walker.flow.heap.itemAt(value, position, element);
      bind(walker, element.name, item, element.initializer);
    });
  }
  const keyOf = (element: ts.BindingElement): ts.Node => element.propertyName ?? element.name;
  for (const element of target.elements) {
    const field = element.dotDotDotToken
      ? restOfObject(walker, value, element, target.elements.slice(0, -1).map(keyOf))
      : readProperty(walker, value, keyOf(element));
    bind(walker, element.name, field, element.initializer);
  }
}

/** Reads a place and stores what `change` makes of its value, as `+=` and `++` do. Its object is evaluated once. */
export function update(walker: Walker, place: ts.Expression, change: (old: Cell) => Cell): Cell {
  const target = unwrap(place);
  if (!isAccess(target)) {
    const value = change(evaluate(walker, place));
    assign(walker, place, value);
    return value;
  }
  const member = memberOf(walker, target);
  const value = change(readMember(walker, target, member));
  walker.flow.heap.write(member.objects, member.name, value, target.parent);
  return value;
}

/** Stores a value in the left side of an assignment. */
export function assign(walker: Walker, left: ts.Expression, value: Cell): void {
  const target = unwrap(left);
  if (ts.isIdentifier(target)) return walker.assign(target, value);
  if (ts.isPropertyAccessExpression(target) || ts.isElementAccessExpression(target)) {
    const { objects, name } = memberOf(walker, target);
    return walker.flow.heap.write(objects, name, value, target.parent);
  }
  if (ts.isBinaryExpression(target)) return assign(walker, target.left, withDefault(walker, value, target.right));
  if (ts.isArrayLiteralExpression(target)) {
    return target.elements.forEach((element, position) => {
      if (ts.isSpreadElement(element)) assign(walker, element.expression, restOfArray(walker, value, element));
      else assign(walker, element, walker.flow.heap.itemAt(value, position, element));
    });
  }
  if (!ts.isObjectLiteralExpression(target)) return;
  for (const property of target.properties) {
    if (ts.isSpreadAssignment(property)) assign(walker, property.expression, restOfObject(walker, value, property, []));
    else if (ts.isPropertyAssignment(property)) {
      assign(walker, property.initializer, readProperty(walker, value, property.name));
    } else if (ts.isShorthandPropertyAssignment(property)) {
      bind(walker, property.name, readProperty(walker, value, property.name), property.objectAssignmentInitializer);
    }
  }
}
