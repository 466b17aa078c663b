import { ts } from 'ts-morph';
import { unwrap } from '../../support/syntax';
import { Cell } from '../flow/cell';
import type { Invocation } from '../flow/values';
import { noteDeepComparison } from './deep-comparisons';
import { evaluate, memberOf, readMember } from './expressions';
import type { Walker } from './walker';

type CallSite = ts.CallExpression | ts.NewExpression;

function invocationOf(walker: Walker, node: CallSite): Invocation {
  const { graph, heap } = walker.flow;
  const args: Cell[] = [];
  let rest: Cell | undefined;
  for (const argument of node.arguments ?? []) {
    if (ts.isSpreadElement(argument))
      graph.flow(heap.iterate(evaluate(walker, argument.expression), argument), (rest ??= new Cell()));
    else if (rest) graph.flow(evaluate(walker, argument), rest);
    else args.push(evaluate(walker, argument));
  }
  const result = ts.isOptionalChain(node) ? graph.union(walker.flow.undefined) : new Cell();
  for (const type of node.typeArguments ?? []) walker.flow.typeArguments.push({ type, cell: result });
  const invocation = { node, args, rest, result, isNew: ts.isNewExpression(node), direct: true };
  noteDeepComparison(walker.flow, invocation);
  return invocation;
}

/** `require(…)`, `import(…)`, and the bundlers' ways to load many modules at once. */
function evaluateLoad(walker: Walker, node: CallSite, callee: ts.Expression): Cell | undefined {
  const [specifier] = node.arguments ?? [];
  if (!specifier) return undefined;
  const isImport = callee.kind === ts.SyntaxKind.ImportKeyword;
  const isRequire = ts.isIdentifier(callee) && callee.text === 'require';
  const isBulk =
    ts.isPropertyAccessExpression(callee) && /^(require\.context|import\.meta\.glob\w*)$/.test(callee.getText());
  if (!isImport && !isRequire && !isBulk) return undefined;
  evaluate(walker, specifier);
  if (isBulk || !ts.isStringLiteralLike(specifier))
    return walker.modules.loadComputed(walker.document, specifier, node);
  const exported = walker.modules.load(walker.document, specifier.text, node as ts.CallExpression);
  return isImport ? walker.flow.heap.cellOf('promise', node, walker.modules.namespaceOf(exported, node)) : exported;
}

export function evaluateCall(walker: Walker, node: CallSite): Cell {
  const { flow, frame } = walker;
  const callee = unwrap(node.expression);
  const isFree = walker.freeNames && ts.isIdentifier(callee) && !walker.scope.find(callee.text);
  const modelled = isFree && ts.isCallExpression(node) ? walker.freeNames!.call?.(node, callee.text) : undefined;
  if (modelled) return modelled;
  const loaded = evaluateLoad(walker, node, callee);
  if (loaded) return loaded;
  if (ts.isIdentifier(callee) && callee.text === 'eval') walker.exposeScope(node);

  if (callee.kind === ts.SyntaxKind.SuperKeyword) {
    const invocation = { ...invocationOf(walker, node), receiver: frame.self, isNew: true };
    flow.calls.invoke(frame.superClass ?? flow.unknown, invocation);
    flow.graph.watch(invocation.result, (made) => made.kind === 'object' && flow.graph.add(frame.self, made));
    return frame.self;
  }
  if (!ts.isPropertyAccessExpression(callee) && !ts.isElementAccessExpression(callee)) {
    return callValues(walker, evaluate(walker, node.expression), invocationOf(walker, node));
  }
  const member = memberOf(walker, callee);
  const { objects, name } = member;
  const invocation = invocationOf(walker, node);
  if (invocation.isNew) return callValues(walker, readMember(walker, callee, member), invocation);
  if (callee.expression.kind === ts.SyntaxKind.SuperKeyword) {
    return callValues(walker, readMember(walker, callee, member), { ...invocation, receiver: frame.self });
  }
  if (name === undefined) {
    // The name may be that of a built-in method, which could do anything with an array.
    const builtin = flow.graph.flatMap(objects, (object) =>
      object.kind === 'object' && object.isArrayLike ? flow.unknown : undefined,
    );
    flow.graph.watch(objects, (object) => object.kind === 'unknown' && flow.heap.unknownMutations.add(node));
    const callees = flow.graph.union(readMember(walker, callee, member), builtin);
    return callValues(walker, callees, { ...invocation, receiver: objects });
  }
  flow.targets.set(node, objects);
  flow.invocations.set(node, invocation);
  flow.calls.invokeMethod(objects, name, invocation);
  return invocation.result;
}

function callValues({ flow }: Walker, callees: Cell, invocation: Invocation): Cell {
  flow.targets.set(invocation.node, callees);
  flow.calls.invoke(callees, invocation);
  return invocation.result;
}
