import { mayPrecede } from '../syntax/control-flow';
import { parametersOf } from '../syntax/functions';
import type { MethodCall } from '../syntax/method-call';
import { contains, enclosingFunction, withWrappers, type Invocation, type Node, type Source } from '../syntax/nodes';
import { readsOf, reassignmentsOf, resolveFunction, variableOf, type Variable } from '../syntax/variables';
import { throwsOnList } from './argument-shape';
import { isList } from './candidate';
import { candidatesOf, keepsClass } from './candidates-of';
import { useOf } from './uses';

/** A blocked call that a list reaches. */
export interface BlockedCall {
  readonly method: string;
  readonly line: number;
  /** Given if it is another file. */
  readonly file?: string;
}

function parameterOf(source: Source, call: Invocation, index: number): Variable | undefined {
  if (call.arguments.slice(0, index).some(({ type }) => type === 'SpreadElement')) return undefined;
  const callee = resolveFunction(source, call.callee);
  const parameter = callee && parametersOf(callee)[index];
  return parameter && variableOf(source, parameter.type === 'AssignmentPattern' ? parameter.left : parameter);
}

/** Follows a list forwards through the bindings of one file. */
class LocalReach {
  private readonly seen = new Set<Variable>();

  constructor(private readonly source: Source) {}

  fromExpression(node: Node): MethodCall | undefined {
    const use = useOf(this.source, node);
    if (use.kind === 'call') {
      if (!throwsOnList(this.source, use.call))
        return keepsClass(use.call) ? this.fromExpression(use.call.node) : undefined;
      // Where the receiver is known for a list, the call itself is reported.
      return candidatesOf(this.source, use.call.receiver).some(isList) ? undefined : use.call;
    }
    if (use.kind === 'argument') return this.fromVariable(parameterOf(this.source, use.of, use.index));
    const { parent } = withWrappers(node);
    if (parent?.type === 'VariableDeclarator') return this.fromVariable(variableOf(this.source, parent.id), parent);
    if (parent?.type !== 'AssignmentExpression' || parent.left === node) return undefined;
    return this.fromVariable(variableOf(this.source, parent.left), parent);
  }

  private fromVariable(variable: Variable | undefined, entry?: Node): MethodCall | undefined {
    if (!variable || this.seen.has(variable)) return undefined;
    this.seen.add(variable);
    const reads = readsOf(variable);
    if (reads.some(({ parent }) => parent?.type === 'BinaryExpression' && parent.operator === 'instanceof'))
      return undefined;

    const replacements = reassignmentsOf(variable)
      .map(({ identifier }) => identifier.parent)
      .filter((assignment) => !entry || assignment.range[0] > entry.range[1]);
    for (const read of reads) {
      if (entry && enclosingFunction(entry) === enclosingFunction(read) && !mayPrecede(entry, read)) continue;
      if (replacements.some((each) => each.range[0] < read.range[0] && !contains(each, read))) continue;
      const found = this.fromExpression(read);
      if (found) return found;
    }
    return undefined;
  }
}

/** The blocked call that the value of a node reaches within this file, found without types. */
export function blockedCallReachedLocally(source: Source, node: Node): BlockedCall | undefined {
  const call = new LocalReach(source).fromExpression(node);
  return call && { method: call.method, line: call.member.property.loc.start.line };
}
