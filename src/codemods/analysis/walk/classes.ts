import { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { Cell } from '../flow/cell';
import { ObjectValue, type Invocation } from '../flow/values';
import { evaluate, evaluateKey } from './expressions';
import { evaluateFunction, walkDecorators } from './functions';
import { spreadInto } from './patterns';
import { hasModifier, type Frame } from './scope';
import { walkStatement } from './statements';
import { evaluateStored } from './stored-values';
import { staticName, type Walker } from './walker';

const { SyntaxKind } = ts;
// A field that no program can name.
const SUBCLASSES = '\0subclasses';

function defineMember(walker: Walker, object: ObjectValue, key: ts.PropertyName, value: Cell): void {
  const name = staticName(key);
  if (name !== undefined) return walker.flow.heap.define(object, name, value);
  evaluateKey(walker, (key as ts.ComputedPropertyName).expression);
  walker.flow.graph.flow(value, object.element);
}

/** A method, a setter, or a getter, whose field holds what it returns. */
function defineCallable(
  walker: Walker,
  object: ObjectValue,
  member: ts.MethodDeclaration | ts.AccessorDeclaration,
  home?: Frame,
): void {
  const { flow } = walker;
  const method = evaluateFunction(walker, member, home);
  const routine = method.routine!;
  const name = staticName(member.name);
  if (walkDecorators(walker, member)) flow.escapes.escapeValue(method, member);
  if (ts.isMethodDeclaration(member)) {
    method.isMethod = home !== undefined;
    if (home && name !== undefined) flow.calls.classMethodNames.add(name);
    // The language and its built-ins call methods in more ways than are followed.
    if (routine.receiver) flow.components.unlessOptions(object, () => flow.graph.add(routine.receiver!, object));
    return defineMember(walker, object, member.name, flow.of(method));
  }
  flow.implicitCalls.addAccessor(home?.self ?? flow.heap.selvesOf(object), name, routine);
  if (ts.isGetAccessor(member)) defineMember(walker, object, member.name, routine.returned);
}

export function evaluateObject(walker: Walker, node: ts.ObjectLiteralExpression): Cell {
  const object = new ObjectValue('plain', node);
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      // The spread may replace any field before it.
      object.definite = undefined;
      spreadInto(walker, object, evaluate(walker, property.expression), property);
    } else if (ts.isPropertyAssignment(property) && staticName(property.name) === '__proto__') {
      walker.flow.heap.setPrototype(object, evaluate(walker, property.initializer));
    } else if (ts.isPropertyAssignment(property)) {
      defineMember(walker, object, property.name, evaluateStored(walker, property.initializer));
    } else if (ts.isShorthandPropertyAssignment(property)) {
      defineMember(walker, object, property.name, evaluateStored(walker, property.name));
    } else defineCallable(walker, object, property);
  }
  return walker.flow.of(object);
}

/** The names that a class keeps to itself, and those that its constructor is sure to set. */
function declareFields(walker: Walker, node: ts.ClassLikeDeclaration, instance: ObjectValue): void {
  const constructor = node.members.find((member) => ts.isConstructorDeclaration(member) && member.body) as
    ts.ConstructorDeclaration | undefined;
  const parameters = constructor?.parameters.filter((parameter) =>
    ts.isParameterPropertyDeclaration(parameter, constructor),
  );
  for (const member of [...node.members.filter(ts.isPropertyDeclaration), ...(parameters ?? [])]) {
    const name = staticName(member.name);
    if (name === undefined || hasModifier(member, SyntaxKind.StaticKeyword)) continue;
    if (hasModifier(member, SyntaxKind.PrivateKeyword) || hasModifier(member, SyntaxKind.ProtectedKeyword)) {
      (instance.hidden ??= new Set()).add(name);
    }
    if (walker.isTypeScript && !member.questionToken) (instance.definite ??= new Set()).add(name);
  }
  for (const statement of constructor?.body?.statements ?? []) {
    if (!ts.isExpressionStatement(statement) || !ts.isBinaryExpression(statement.expression)) continue;
    const { left } = statement.expression;
    const setsField = ts.isPropertyAccessExpression(left) && left.expression.kind === SyntaxKind.ThisKeyword;
    // A setter of the class would take the value instead.
    if (setsField && !node.members.some((member) => member.name && staticName(member.name) === left.name.text)) {
      (instance.definite ??= new Set()).add(left.name.text);
    }
  }
}

/** One object stands for all instances of a class. `this` also holds the instances of its subclasses. */
export function evaluateClass(walker: Walker, node: ts.ClassLikeDeclaration): Cell {
  const { flow } = walker;
  const { graph, heap, calls } = flow;
  const type = new ObjectValue('function', node);
  const prototype = new ObjectValue('instance', node);
  const instance = new ObjectValue('instance', node);
  const self = graph.union(flow.of(instance));
  heap.define(type, 'prototype', flow.of(prototype));
  heap.define(prototype, 'constructor', flow.of(type));
  heap.inherit(instance, flow.of(prototype));
  // `Object.create(Type.prototype)` makes an instance too.
  graph.watch(
    heap.selvesOf(prototype),
    (heir) => heir.kind === 'object' && heir !== prototype && graph.add(self, heir),
  );
  declareFields(walker, node, instance);

  const heritage = node.heritageClauses?.find((clause) => clause.token === SyntaxKind.ExtendsKeyword)?.types[0];
  const superClass =
    heritage &&
    graph.flatMap(evaluate(walker, heritage.expression), (parent) =>
      parent.kind === 'object' ? flow.of(parent) : flow.unknown,
    );
  const superObject = superClass && heap.read(superClass, 'prototype', heritage);
  if (superClass && superObject) {
    heap.inherit(type, superClass);
    heap.inherit(prototype, superObject);
    graph.watch(superObject, (parent) => parent.kind === 'object' && graph.flow(self, heap.selvesOf(parent)));
  }

  const scope = walker.scopeNaming(node.name, flow.of(type));
  const instanceFrame: Frame = { self, superClass, superObject };
  const staticFrame: Frame = { self: graph.union(flow.of(type)), superObject: superClass };
  let constructor: ObjectValue | undefined;
  for (const member of node.members) {
    const isStatic = hasModifier(member, SyntaxKind.StaticKeyword) || ts.isClassStaticBlockDeclaration(member);
    const frame = isStatic ? staticFrame : instanceFrame;
    walker.within(scope, frame, () => {
      if (ts.isClassStaticBlockDeclaration(member)) walkStatement(walker, member.body);
      else if (ts.isPropertyDeclaration(member)) walkField(walker, member, isStatic ? type : instance);
      else if (ts.isConstructorDeclaration(member) && member.body)
        constructor = evaluateFunction(walker, member, frame);
      else if ((ts.isMethodDeclaration(member) || ts.isAccessor(member)) && member.body) {
        defineCallable(walker, isStatic ? type : prototype, member, frame);
      }
    });
  }

  type.behavior = (invocation: Invocation) => {
    getOrCreate(calls.constructed, invocation.node, () => new Set()).add(node);
    // A subclass's constructor passes its own instance up.
    if (invocation.isNew && invocation.receiver) graph.flow(invocation.receiver, self);
    else graph.add(invocation.result, instance);
    const returned = new Cell();
    const forwarded = { ...invocation, receiver: self, isNew: true, result: returned };
    if (constructor) calls.enter(constructor.routine!, forwarded);
    else if (superClass) calls.invoke(superClass, forwarded);
    // A constructor may return another object, which is then `this` for a subclass.
    const replacements = graph.filter(
      returned,
      ({ kind }) => kind !== 'primitive' && (kind !== 'unknown' || !!constructor),
    );
    graph.flow(replacements, invocation.result);
    if (!constructor) graph.flow(replacements, self);
  };
  if (superClass) {
    // Static methods are called with the subclass as `this`.
    graph.watch(
      superClass,
      (parent) => parent.kind === 'object' && graph.flow(staticFrame.self, heap.field(parent, SUBCLASSES)),
    );
  }
  graph.flow(heap.field(type, SUBCLASSES), staticFrame.self);
  if (walkDecorators(walker, node)) flow.escapes.escapeValue(type, node);
  return flow.of(type);
}

function walkField(walker: Walker, member: ts.PropertyDeclaration, owner: ObjectValue): void {
  const { flow, frame } = walker;
  const name = staticName(member.name);
  if (member.initializer) {
    const value = evaluate(walker, member.initializer);
    defineMember(walker, owner, member.name, value);
    if (owner.flavor === 'instance') flow.heap.write(frame.self, name, value, member);
  }
  if (name === undefined) return;
  const field = flow.graph.flatMap(frame.self, (object) =>
    object.kind === 'object' ? flow.heap.field(object, name) : undefined,
  );
  walker.annotate(member, field);
  if (!walkDecorators(walker, member)) return;
  flow.escapes.escape(flow.heap.field(owner, name), member);
  flow.graph.flow(flow.unknown, flow.heap.field(owner, name));
}
