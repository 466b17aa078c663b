import { ts } from 'ts-morph';
import { PACKAGE_NAME, staticKindOf } from '../../../catalog';
import { getOrCreate } from '../../support/maps';
import { Cell } from '../flow/cell';
import type { Library } from '../flow/collection-value';
import type { Flow } from '../flow/flow';
import {
  CONVERTED_NAN,
  NUMBER,
  UNKNOWN,
  WRITTEN_UNDEFINED,
  type Invocation,
  type Native,
  type Value,
} from '../flow/values';
import { frameworkModels } from './frameworks';
import { globalModels, isPureGlobal } from './globals';

const COLLECT_JS = 'collect.js';
const GLOBAL_OBJECT = 'globalThis';
const GLOBAL_OBJECT_NAMES = new Set([GLOBAL_OBJECT, 'window', 'global', 'self']);

const COLLECT_JS_SPECIFIER = /^collect\.js(\/(dist|src)(\/(index(\.js)?)?)?|\/build\/collect(\.min)?(\.js)?)?$/;

export function isCollectJs(specifier: string): boolean {
  return COLLECT_JS_SPECIFIER.test(specifier);
}

const CLASSES: Record<string, Library> = {
  [`${COLLECT_JS}.Collection`]: 'collect.js',
  [`${PACKAGE_NAME}.Collection`]: 'collection',
  [`${PACKAGE_NAME}.ListCollection`]: 'list',
};
const FACTORIES: Record<string, [Library, string]> = {
  [COLLECT_JS]: ['collect.js', 'collect'],
  [`${PACKAGE_NAME}.collect`]: ['collection', 'collect'],
  [`${PACKAGE_NAME}.listOf`]: ['list', 'listOf'],
  [`${PACKAGE_NAME}.listOrCollection`]: ['collection', 'listOrCollection'],
};

/** The library whose collection class a native is. */
export function libraryOfClass({ name }: Native): Library | undefined {
  return CLASSES[name];
}

const TAKES_ANY_NUMBER = /^(console\.|Math\.|Date$|Array(\.of)?$)/;

const models = new Map(Object.entries({ ...globalModels, ...frameworkModels }));
const parentOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('.')));
const FRAMEWORKS = new Set(Object.keys(frameworkModels).map(parentOf));
const GLOBALS = new Set(Object.keys(globalModels).map((name) => name.split('.')[0]));

/** Globals and library exports: the collection classes, and the functions that have a model. */
export class Natives {
  /** Methods that the project adds to a collection class, or replaces there; `*` if the name is computed. */
  readonly patched = new Map<string, ts.Node>();
  /** The names of the natives that each node may call. */
  readonly called = new Map<ts.Node, Set<string>>();
  private readonly interned = new Map<string, Native>();
  private readonly globals = new Map<string, Cell>();
  private readonly rendered = new Set<Value>();
  private settled = false;

  constructor(private readonly flow: Flow) {}

  /** A module from outside the project. */
  module(specifier: string): Cell {
    if (isCollectJs(specifier)) return this.named(COLLECT_JS);
    return specifier === PACKAGE_NAME || FRAMEWORKS.has(specifier) ? this.named(specifier) : this.flow.unknown;
  }

  global(name: string): Cell {
    if (name === 'undefined') return this.flow.of(WRITTEN_UNDEFINED);
    if (name === 'NaN') return this.flow.of(CONVERTED_NAN);
    if (name === 'Infinity') return this.flow.of(NUMBER);
    if (GLOBAL_OBJECT_NAMES.has(name)) return this.named(GLOBAL_OBJECT);
    if (GLOBALS.has(name)) return this.named(name);
    return getOrCreate(this.globals, name, () =>
      this.settled ? this.flow.graph.union(this.flow.unknown) : new Cell(),
    );
  }

  /** A global is unknown, unless the project itself sets it to a library, as in `window.collect = collect`. */
  settleGlobals(): void {
    this.settled = true;
    for (const cell of this.globals.values()) if (cell.values.length === 0) this.flow.graph.add(cell, UNKNOWN);
  }

  isCollectJsFactory(value: Value): boolean {
    return value.kind === 'native' && value.name === COLLECT_JS;
  }

  member(native: Native, member: string): Cell {
    const { name } = native;
    const provider = this.flow.providers.of(native);
    if (provider) provider.member ??= member;
    if (name === GLOBAL_OBJECT) return this.global(member);
    if (member === 'default' && (name === COLLECT_JS || FRAMEWORKS.has(name))) return this.named(name);
    if (member === 'collect' && name === COLLECT_JS) return this.named(name);
    const full = `${name}.${member}`;
    const isClassMember = name in CLASSES && (member === 'prototype' || CLASSES[name] !== 'collect.js');
    if (isClassMember || full in CLASSES || full in FACTORIES || models.has(full)) return this.named(full);
    return this.flow.unknown;
  }

  write(native: Native, member: string | undefined, value: Cell, node: ts.Node): void {
    if (native.name.endsWith('.prototype')) this.patched.set(member ?? '*', node);
    const global = native.name === GLOBAL_OBJECT && member !== undefined ? this.global(member) : undefined;
    if (global && !global.constant) {
      this.flow.graph.watch(value, (each) => {
        if (each.kind !== 'native') this.flow.graph.add(global, UNKNOWN);
        if (each.kind === 'native' || each.kind === 'collection') this.flow.graph.add(global, each);
      });
    }
    this.flow.escapes.escape(value, node);
  }

  writeGlobal(name: string, value: Cell, node: ts.Node): void {
    this.write(this.intern(GLOBAL_OBJECT), name, value, node);
  }

  noteMacro({ node }: Invocation): void {
    const [name] = ts.isCallExpression(node) ? node.arguments : [];
    this.patched.set(name && ts.isStringLiteralLike(name) ? name.text : '*', node);
  }

  call(native: Native, invocation: Invocation): void {
    const { collections, calls, graph, providers } = this.flow;
    const { name } = native;
    providers.noteCall(native, invocation.node);
    const model = models.get(name);
    getOrCreate(this.called, invocation.node, () => new Set()).add(name);
    if (model && !isPureGlobal(name)) calls.effectful.add(invocation.node);
    // The models read their arguments by position, which a spread hides.
    if (model && invocation.rest && invocation.direct && !TAKES_ANY_NUMBER.test(name)) calls.invokeUnknown(invocation);
    if (model) return graph.flow(model(this.flow, invocation), invocation.result);
    if (name in FACTORIES) return collections.create(...FACTORIES[name], invocation);
    if (name in CLASSES && invocation.isNew && !invocation.receiver) {
      return collections.create(CLASSES[name], 'new', invocation);
    }
    const library = CLASSES[parentOf(name)];
    const member = name.slice(name.lastIndexOf('.') + 1);
    const makesCollection =
      member === 'fromArray' || member === 'valuesOf' || (staticKindOf(member) ?? 'other') !== 'other';
    if (library && makesCollection) return collections.create(library, member, invocation);
    if (library && member === 'macro') this.noteMacro(invocation);
    calls.invokeUnknown(invocation);
  }

  /** Whether a node calls natives, and only those whose names match. */
  callsOnly(node: ts.Node, names: RegExp): boolean {
    const called = this.called.get(node);
    return called !== undefined && [...called].every((name) => names.test(name));
  }

  /** React loops over any iterable that it is given to render. */
  render(children: Cell, node: ts.Node): void {
    const { graph, heap, escapes } = this.flow;
    graph.watch(children, (child) => {
      if (this.rendered.has(child) || (child.kind !== 'object' && child.kind !== 'collection')) return;
      this.rendered.add(child);
      if (child.kind === 'object' && !child.isArrayLike) escapes.escapeValue(child, node);
      else graph.defer(() => this.render(heap.iterate(this.flow.of(child), node), node));
    });
  }

  private named(name: string): Cell {
    return this.flow.of(this.intern(name));
  }

  private intern(name: string): Native {
    return getOrCreate(this.interned, name, () => ({ kind: 'native', name }));
  }
}
