import { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { contains, descend, isAssignment, isLoop, isUpdate, isWrapper, wrapped } from '../../support/syntax';
import { Cell } from '../flow/cell';
import type { Flow } from '../flow/flow';
import { ALL_TYPES, runtimeTypesOf, type RuntimeTypes } from '../flow/runtime-types';
import { containerOf, isVar, type Assignment, type Variable } from '../flow/variable';
import { Step, stepBefore, stepsBefore, type ControlStep } from './control-flow';
import { typeTestOf, type TypeTest } from './type-tests';

/** A read that lies further than this from its assignments sees them all, which keeps a long file linear. */
const MOST_STEPS = 2000;

/** The assignments that reach a read, each with the types that the tests on the way let through. */
type Reaching = Map<Assignment, RuntimeTypes>;

/** Lets each read of a variable in one file see only the assignments that can reach it. */
export class AssignmentOrder {
  private readonly names: ReadonlySet<string>;
  private readonly reads: { readonly node: ts.Identifier; readonly variable: Variable; readonly cell: Cell }[] = [];
  private readonly tests = new Map<ts.Node, TypeTest | undefined>();
  private readonly places = new Map<Assignment, ts.Node | undefined>();

  constructor(
    private readonly flow: Flow,
    file: ts.SourceFile,
  ) {
    this.names = namesAssignedOrTested(file);
  }

  /** The cell of one read. Where order matters, it stays empty until `connect`. */
  read(node: ts.Identifier, variable: Variable): Cell {
    if (variable.isImport || !this.names.has(node.text)) return variable.values;
    const cell = new Cell();
    this.reads.push({ node, variable, cell });
    return cell;
  }

  /** To be called once the whole file is walked, when all its assignments are known. */
  connect(): void {
    const { graph } = this.flow;
    for (const { node, variable, cell } of this.reads) {
      const reaching = variable.isAssignedElsewhere ? undefined : this.findReaching(node, variable, cell);
      if (!reaching) {
        graph.flow(variable.values, cell);
        continue;
      }
      (variable.reaching ??= new Map()).set(node, [...reaching.keys()]);
      let passing = 0;
      for (const [{ value }, types] of reaching) {
        passing |= types;
        if (types === ALL_TYPES) graph.flow(value, cell);
        else graph.watch(value, (each) => runtimeTypesOf(each) & types && graph.add(cell, each));
      }
      if (passing !== 0 && passing !== ALL_TYPES) this.flow.testedTypes.set(node, passing);
    }
  }

  /** Walks back from a read along every path, until an assignment or the start of the variable's function. */
  private findReaching(read: ts.Identifier, variable: Variable, cell: Cell): Reaching | undefined {
    const first = stepBefore(read);
    if (!first || variable.assignments.length > MOST_STEPS) return undefined;
    const { container } = variable;
    const closures = functionsBetween(read, container);
    const reaching: Reaching = new Map();
    const reach = (assignment: Assignment, types: RuntimeTypes): void =>
      void reaching.set(assignment, (reaching.get(assignment) ?? 0) | types);
    const ordered = new Map<ts.Node, Assignment>();
    for (const assignment of variable.assignments) {
      const place = getOrCreate(this.places, assignment, () => placeInOrder(assignment, variable));
      if (place) ordered.set(assignment.target, assignment);
      if (!place || mayRunAfterCapture(assignment, place, variable, closures) || isInPattern(read, assignment.target))
        reach(assignment, ALL_TYPES);
    }

    const seen = new Map<ControlStep, RuntimeTypes>();
    const pending: [ControlStep, RuntimeTypes][] = [[first, ALL_TYPES]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [step, arriving] = next;
      const types = arriving & ~(seen.get(step) ?? 0);
      if (types === 0) continue;
      if (seen.set(step, arriving | (seen.get(step) ?? 0)).size > MOST_STEPS) return undefined;
      const assignment = step.flags & Step.assignment ? ordered.get(targetOf(step.node!)) : undefined;
      const captured = step.flags & Step.start && closures.includes(step.node!) ? stepBefore(step.node!) : undefined;
      if (assignment) reach(assignment, types);
      else if (captured) pending.push([captured, types]);
      else if (step.flags & Step.start) {
        for (const each of variable.assignments) if (isDeclaration(each.target)) reach(each, types);
        if (mayBeUnset(variable, closures)) this.flow.graph.flow(this.flow.undefined, cell);
      } else for (const before of stepsBefore(step)) pending.push([before, types & this.typesPassing(step, variable)]);
    }
    // The compiler holds the read to be unreachable.
    return reaching.size > 0 ? reaching : undefined;
  }

  private typesPassing({ flags, node }: ControlStep, variable: Variable): RuntimeTypes {
    if (!(flags & (Step.whenTrue | Step.whenFalse))) return ALL_TYPES;
    const { variables } = this.flow;
    if (!this.tests.has(node!))
      this.tests.set(
        node!,
        typeTestOf(node as ts.Expression, (name) => !variables.has(name)),
      );
    const test = this.tests.get(node!);
    if (!test || variables.get(test.subject) !== variable) return ALL_TYPES;
    return flags & Step.whenTrue ? test.ifTrue : test.ifFalse;
  }
}

/** Any other variable holds the same at every read, so its reads can share one cell. */
function namesAssignedOrTested(file: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  const addNamesIn = (target: ts.Node): void =>
    descend(target, (node) => {
      if (ts.isIdentifier(node)) names.add(node.text);
      return !ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node);
    });
  const steps = new Set<ControlStep>();
  descend(file, (node) => {
    if (ts.isIdentifier(node) || ts.isFunctionLike(node)) {
      const step = stepBefore(node);
      if (step) steps.add(step);
    } else if (isAssignment(node)) addNamesIn((node as ts.BinaryExpression).left);
    else if (isUpdate(node)) addNamesIn(node.operand);
    else if (ts.isVariableDeclarationList(node) && isVar(node))
      for (const { name } of node.declarations) addNamesIn(name);
    return !ts.isTypeNode(node);
  });
  for (const step of steps) {
    for (const before of stepsBefore(step)) steps.add(before);
    const { flags, node } = step;
    const test = flags & (Step.whenTrue | Step.whenFalse) ? typeTestOf(node as ts.Expression, () => true) : undefined;
    if (test) names.add(test.subject.text);
  }
  return names;
}

const targetOf = (node: ts.Node): ts.Node =>
  ts.isVariableDeclaration(node) || ts.isBindingElement(node) ? node.name : node;

function isDeclaration(target: ts.Identifier): boolean {
  const { parent } = target;
  return !ts.isShorthandPropertyAssignment(parent) && (parent as ts.NamedDeclaration).name === target;
}

/** The whole pattern that a target is a part of, or the target itself. */
function patternAround(target: ts.Node): ts.Node {
  const { parent } = target;
  const isPart =
    ts.isBindingElement(parent) ||
    ts.isArrayBindingPattern(parent) ||
    ts.isObjectBindingPattern(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isObjectLiteralElementLike(parent) ||
    ts.isSpreadElement(parent);
  return isPart ? patternAround(parent) : target;
}

/** A default may read what its own pattern has assigned, which the compiler's control flow does not show. */
function isInPattern(read: ts.Identifier, target: ts.Identifier): boolean {
  const pattern = patternAround(target);
  return pattern !== target && pattern.pos <= read.pos && read.end <= pattern.end;
}

/**
 * The declaration, statement or loop that makes an assignment. Undefined if the control flow cannot be relied on to
 * show when it runs: in another function, inside a larger expression, or where an exception or a jump may pass it.
 */
function placeInOrder({ target }: Assignment, { container, name, isHoisted }: Variable): ts.Node | undefined {
  const { parent } = patternAround(target);
  if (ts.isParameter(parent)) return parent;
  if (containerOf(target) !== container || isWrapper(target.parent)) return undefined;
  let tries = 0;
  for (let node: ts.Node = target; node !== container; node = node.parent) {
    if (!isHoisted && contains(node, name)) break;
    if (ts.isTryStatement(node.parent) && (node.parent.finallyBlock === node || ++tries > 1)) return undefined;
  }
  if (ts.isVariableDeclaration(parent) || ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent;
  const statement = (isAssignment(parent) || isUpdate(parent)) && wrapped(parent).parent;
  return statement && ts.isExpressionStatement(statement) ? statement : undefined;
}

/** The functions and classes around a read that lie inside the variable's own, from the inside out. */
function functionsBetween(read: ts.Identifier, container: ts.Node): ts.Node[] {
  const found = [];
  for (let each = containerOf(read); each !== container && !ts.isSourceFile(each); each = containerOf(each))
    found.push(each);
  return found;
}

/** A closure may run at any time after it is made, and so sees every assignment from then on. */
function mayRunAfterCapture(
  { target }: Assignment,
  place: ts.Node,
  variable: Variable,
  closures: readonly ts.Node[],
): boolean {
  const outermost = closures.at(-1);
  // A `let`, a `const` or a parameter cannot be read before its declaration has run.
  if (!outermost || (target === variable.name && !variable.isHoisted)) return false;
  if (!closures.every((each) => ts.isArrowFunction(each) || ts.isFunctionExpression(each))) return true;
  return (
    place.end > outermost.pos ||
    ts.findAncestor(place, (each) => isLoop(each) && contains(each, outermost)) !== undefined
  );
}

/** Whether a read that no assignment precedes may find undefined. A closure is taken to run after a `var` in no branch. */
function mayBeUnset({ isHoisted, name, container }: Variable, closures: readonly ts.Node[]): boolean {
  if (!isHoisted) return false;
  if (closures.length === 0) return true;
  const { parent } = ts.findAncestor(name, ts.isVariableDeclarationList)!.parent;
  return parent !== container && parent !== (container as ts.FunctionLikeDeclaration).body;
}
