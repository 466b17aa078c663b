import { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { alternativesOf, descend, isAccess, methodNameOf, receiverOf, returnedBy, unwrap } from '../../support/syntax';
import type { Flow } from '../flow/flow';
import type { Variable } from '../flow/variable';
import { isArrayMutator, isStandardRead } from '../models/standard-methods';
import { staticName } from '../walk/walker';
import { specifierOf } from './annotations';
import { assignedExpression } from './assigned-values';

/** A variable, a call or a parameter, or the name of a field, a method, a global or a module. */
export type Name = Variable | ts.Node | string;

/** A value from unseen code has no identity in the flow, so two are taken for one if they share a name. */
export interface Names {
  /** What it goes by anywhere in the project: `rows` and `data` after `const rows = store.state.data`. */
  readonly own: Set<Name>;
  /** What the objects go by that it is read from: `state` and `store`. */
  readonly owners: Set<Name>;
}

/** How many times a value is followed from a field to all that the project stores under that name. */
const MOST_FIELDS = 3;

const VUE_WRAPPERS = /^vue\.(ref|shallowRef|reactive|unref|toRaw|markRaw)$/;

export function shareName(some: ReadonlySet<Name>, others: ReadonlySet<Name>): boolean {
  return [...some].some((name) => others.has(name));
}

/** The name and the value of a place that fills a field or a prop. */
function fieldFilledAt(node: ts.Node): [ts.Node, ts.Expression | undefined] | undefined {
  if (ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node)) return [node.name, node.initializer];
  if (ts.isShorthandPropertyAssignment(node)) return [node.name, node.name];
  if (ts.isJsxExpression(node) && ts.isJsxAttribute(node.parent)) return [node.parent.name, node.expression];
  const isAssigned = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isAssigned && ts.isPropertyAccessExpression(node.left) ? [node.left.name, node.right] : undefined;
}

/** Follows a value back through variables, parameters, results and fields, to find its names. */
export class ArrayNames {
  private readonly known = new Map<ts.Node, Names>();
  private stored: Map<string | undefined, ts.Expression[]> | undefined;

  constructor(
    private readonly flow: Flow,
    private readonly files: readonly ts.SourceFile[],
  ) {}

  of(expression: ts.Expression): Names {
    return getOrCreate(this.known, expression, () => {
      const names: Names = { own: new Set(), owners: new Set() };
      new Trace(this, this.flow, names).follow(expression, { into: names.own, fields: 0, isPastCall: false });
      return names;
    });
  }

  storedUnder(name: string): readonly ts.Expression[] {
    if (!this.stored) {
      const stored = (this.stored = new Map());
      for (const file of this.files)
        descend(file, (node) => {
          const [key, value] = fieldFilledAt(node) ?? [];
          if (key && value) getOrCreate(stored, staticName(key), () => []).push(value);
        });
    }
    return this.stored.get(name) ?? [];
  }
}

interface Step {
  readonly into: Set<Name>;
  readonly fields: number;
  /** In `Order.query().fetch()` the query may own the rows, but `Order` does not. */
  readonly isPastCall: boolean;
}

class Trace {
  private readonly visited = { own: new Set<ts.Node>(), owners: new Set<ts.Node>() };

  constructor(
    private readonly project: ArrayNames,
    private readonly flow: Flow,
    private readonly names: Names,
  ) {}

  follow(expression: ts.Expression, step: Step): void {
    const visited = step.into === this.names.own ? this.visited.own : this.visited.owners;
    for (const node of alternativesOf(expression)) {
      if (visited.has(node)) continue;
      visited.add(node);
      if (ts.isAwaitExpression(node)) this.follow(node.expression, step);
      else if (ts.isIdentifier(node)) this.followVariable(node, step);
      else if (ts.isCallExpression(node)) this.followCall(node, step);
      else if (isAccess(node)) {
        const name = ts.isPropertyAccessExpression(node) ? node.name.text : undefined;
        if (name !== undefined) this.followField(name, step);
        // What is under a computed key has no name but that of its owner, and Vue lets `rows` stand for `rows.value`.
        if (name === undefined || name === 'value') this.follow(node.expression, step);
        this.follow(node.expression, this.toOwner(step));
      }
    }
  }

  private toOwner(step: Step): Step {
    return { ...step, into: this.names.owners };
  }

  private followField(name: string, step: Step): void {
    const isNew = !step.into.has(name);
    step.into.add(name);
    if (!isNew || step.into !== this.names.own || step.fields === MOST_FIELDS) return;
    for (const value of this.project.storedUnder(name)) this.follow(value, { ...step, fields: step.fields + 1 });
  }

  private followVariable(read: ts.Identifier, step: Step): void {
    const inScript = this.flow.components.scriptVariables.get(read);
    const variable = inScript ?? this.flow.variables.get(read);
    // A global is a field, and so is any other name in a template.
    if (!variable) return this.followField(read.text, step);
    step.into.add(variable.isImport ? read.text : variable);
    const module = specifierOf(variable.name);
    if (module) this.names.owners.add(`"${module}"`);
    for (const { target } of inScript?.assignments ?? variable.assignmentsReaching(read))
      this.followTarget(target, step);
  }

  private followTarget(target: ts.BindingName, step: Step): void {
    const { parent } = target;
    if (ts.isBindingElement(parent)) {
      const name = ts.isObjectBindingPattern(parent.parent) && staticName(parent.propertyName ?? parent.name);
      if (name) this.followField(name, step);
      else this.followTarget(parent.parent, step);
      this.followTarget(parent.parent, this.toOwner(step));
    } else if (ts.isParameter(parent)) {
      step.into.add(parent);
      const position = parent.parent.parameters.indexOf(parent);
      for (const caller of this.flow.calls.routines.get(parent.parent)?.callers ?? []) {
        const argument = ts.isCallOrNewExpression(caller) && caller.arguments?.[position];
        if (argument) this.follow(argument, step);
      }
    } else {
      const source = ts.isIdentifier(target)
        ? assignedExpression(target)
        : (parent as ts.VariableDeclaration).initializer;
      if (source) this.follow(source, step);
    }
  }

  private followCall(call: ts.CallExpression, step: Step): void {
    const { calls, collections, natives } = this.flow;
    const name = methodNameOf(call);
    const givesItsOwn = name !== undefined && (isArrayMutator(name) || name === 'all');
    if (givesItsOwn) return this.follow(receiverOf(call), step);
    const wrapsItsInput = collections.isCreation(call) || natives.callsOnly(call, VUE_WRAPPERS);
    if (wrapsItsInput) return call.arguments.forEach((input) => this.follow(input, step));
    if (isStandardRead(call)) return;
    step.into.add(call);
    for (const { node } of calls.callees.get(call) ?? [])
      for (const result of returnedBy(node)) if (result) this.follow(result, step);
    if (!calls.unseen.has(call) || step.isPastCall) return;
    const next = { ...step, isPastCall: true };
    if (name === undefined) return this.follow(call.expression, next);
    // By itself the name of a method says too little: every model has a `toJSON`.
    const receiver = unwrap(receiverOf(call));
    const holder = ts.isPropertyAccessExpression(receiver) ? receiver.name : receiver;
    if (!ts.isCallExpression(holder)) step.into.add(`${holder.getText()}.${name}()`);
    this.follow(receiver, this.toOwner(next));
  }
}
