import { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { chainedCall, isResultDropped, methodNameOf, wrapped } from '../../support/syntax';
import type { Flow } from '../flow/flow';
import { visitsItems } from '../models/standard-methods';
import { hasModifier } from '../walk/scope';
import { parametersReadBy } from './callbacks';

/** What becomes of an error at one step: a place that may read it, or the places that it goes on to. */
type Fate = { readonly reader: ts.Node } | readonly Stage[];

/** An error that is thrown at a node, or that the promise which the node gives is rejected with. */
interface Stage {
  readonly node: ts.Node;
  readonly isRejection: boolean;
}

const thrownAt = (node: ts.Node): Stage => ({ node, isRejection: false });
const rejectedAt = (node: ts.Node): Stage => ({ node, isRejection: true });

/** Follows an error up through `catch` clauses, callers and promises. */
export class Errors {
  private readonly readers = new Map<ts.Node, ts.Node | null>();

  constructor(private readonly flow: Flow) {}

  /** A place where an error thrown at `node` may be looked at; undefined if it is only ever dropped or fatal. */
  readerOf(node: ts.Node): ts.Node | undefined {
    return getOrCreate(this.readers, node, () => this.findReader(node) ?? null) ?? undefined;
  }

  private findReader(start: ts.Node): ts.Node | undefined {
    const stages = [thrownAt(start)];
    const [thrown, rejected] = [new Set<ts.Node>(), new Set<ts.Node>()];
    for (const { node, isRejection } of stages) {
      const seen = isRejection ? rejected : thrown;
      if (seen.has(node)) continue;
      seen.add(node);
      const fate = isRejection ? this.afterRejection(node) : this.afterThrow(node);
      if ('reader' in fate) return fate.reader;
      stages.push(...fate);
    }
    return undefined;
  }

  private afterThrow(start: ts.Node): Fate {
    for (let node = start; ; node = node.parent) {
      const { parent } = node;
      if (ts.isSourceFile(node)) return this.flow.loadsOnDemand.get(node)?.map(this.afterLoad) ?? [];
      if (ts.isTryStatement(parent) && parent.tryBlock === node && parent.catchClause)
        return this.afterCatch(parent.catchClause);
      if (ts.isFunctionLike(parent)) return this.afterLeaving(parent);
      if (ts.isPropertyDeclaration(parent)) return { reader: parent };
    }
  }

  private afterLoad(load: ts.CallExpression): Stage {
    return load.expression.kind === ts.SyntaxKind.ImportKeyword ? rejectedAt(load) : thrownAt(load);
  }

  private afterCatch({ variableDeclaration }: ts.CatchClause): Fate {
    if (!variableDeclaration) return [];
    const variable = this.flow.variables.get(variableDeclaration.name);
    if (!variable || variable.isReadElsewhere) return { reader: variableDeclaration };
    const reader = variable.reads.find(({ parent }) => !ts.isThrowStatement(parent));
    return reader ? { reader } : variable.reads.map(({ parent }) => thrownAt(parent));
  }

  private afterLeaving(
    node: ts.SignatureDeclaration,
    isRejection = hasModifier(node, ts.SyntaxKind.AsyncKeyword),
  ): Fate {
    const routine = this.flow.calls.routines.get(node);
    // The places that run a getter, a conversion or the steps of a generator are not all known.
    const runsUnseen = ts.isAccessor(node) || (node as ts.FunctionLikeDeclaration).asteriskToken;
    if (!routine || runsUnseen) return { reader: node };
    const { handedOutAt, callers } = routine;
    const isStandardCallback = handedOutAt === node.parent && visitsItems(node.parent);
    if (handedOutAt && !isStandardCallback) return { reader: handedOutAt };
    const stages = [];
    for (const caller of callers) {
      if (!ts.isCallOrNewExpression(caller)) return { reader: caller };
      const isInPromise = this.isPromiseStep(caller);
      // A built-in such as `map` keeps the promises of its callback where they are not followed.
      if (
        isRejection &&
        !isInPromise &&
        caller.arguments?.some((argument) => argument === wrapped(node) || visitsItems(caller))
      )
        return { reader: caller };
      stages.push(isRejection || isInPromise ? rejectedAt(caller) : thrownAt(caller));
      if (isInPromise) stages.push(thrownAt(caller));
    }
    return stages;
  }

  private isPromiseStep(call: ts.CallExpression | ts.NewExpression): boolean {
    if (ts.isNewExpression(call)) return this.flow.natives.called.get(call)?.has('Promise') ?? false;
    return /^(then|catch|finally|\w+Async)$/.test(methodNameOf(call) ?? '');
  }

  private afterRejection(promise: ts.Node): Fate {
    const { parent } = wrapped(promise);
    if (ts.isAwaitExpression(parent)) return [thrownAt(parent)];
    if (ts.isArrowFunction(parent)) return this.afterLeaving(parent, true);
    if (ts.isReturnStatement(parent)) {
      const owner = ts.findAncestor(parent, ts.isFunctionLike);
      return owner ? this.afterLeaving(owner, true) : [];
    }
    const next = chainedCall(promise);
    if (!next) return isResultDropped(promise) ? [] : { reader: promise };
    const name = methodNameOf(next);
    if (name !== 'then' && name !== 'catch' && name !== 'finally') return { reader: next };
    const handlers = name === 'finally' ? undefined : this.flow.invocations.get(next)?.args[name === 'then' ? 1 : 0];
    if (!handlers) return [rejectedAt(next)];
    const ignoresError = handlers.values.every(
      (each) => each.kind === 'object' && each.routine && parametersReadBy(each.routine) === 0,
    );
    return ignoresError ? [] : { reader: next };
  }
}
