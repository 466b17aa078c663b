import { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { Cell } from '../flow/cell';
import { ObjectValue, WRITTEN_UNDEFINED, type Routine } from '../flow/values';
import { evaluate, evaluateOpaque } from './expressions';
import { bind } from './patterns';
import { hasModifier, Scope, type Frame } from './scope';
import { canFallThrough, walkStatements } from './statements';
import { staticName, type Walker } from './walker';

function isThisParameter({ name }: ts.ParameterDeclaration): boolean {
  return ts.isIdentifier(name) && name.text === 'this';
}

/** Whether a decorator is handed the declaration, which then escapes. */
export function walkDecorators(walker: Walker, node: ts.Node): boolean {
  const decorators = (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];
  for (const decorator of decorators) evaluateOpaque(walker, decorator);
  return decorators.length > 0;
}

/** The name under which a function is written into a class or an object. */
function nameAsMember(node: ts.FunctionLikeDeclaration): string | undefined {
  const { parent } = node;
  if (ts.isMethodDeclaration(node)) return staticName(node.name);
  if (ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent)) return staticName(parent.name);
  return ts.isBinaryExpression(parent) && ts.isPropertyAccessExpression(parent.left)
    ? parent.left.name.text
    : undefined;
}

/** `home` is given for a class member, whose `this` is the class's own. */
export function evaluateFunction(walker: Walker, node: ts.FunctionLikeDeclaration, home?: Frame): ObjectValue {
  const { flow } = walker;
  const declared = node.parameters.filter((parameter) => !isThisParameter(parameter));
  const isArrow = ts.isArrowFunction(node);
  const returns = new Cell();
  const yields = node.asteriskToken && new Cell();
  let returned = returns;
  if (yields) returned = flow.heap.cellOf('iterator', node, flow.graph.union(yields, returns), 'generator');
  else if (hasModifier(node, ts.SyntaxKind.AsyncKeyword)) returned = flow.heap.cellOf('promise', node, returns);

  const routine: Routine = {
    node,
    parameters: declared.filter((parameter) => !parameter.dotDotDotToken).map(() => new Cell()),
    returned,
    receiver: isArrow || home ? undefined : new Cell(),
    classSelf: home?.self,
    called: false,
    callers: new Set(),
  };
  flow.calls.routines.set(node, routine);
  const name = nameAsMember(node);
  if (name !== undefined) getOrCreate(flow.calls.methodsByName, name, () => []).push(routine);
  const value = new ObjectValue('function', node);
  value.routine = routine;
  walker.annotate(node, returned);

  const scope = walker.scopeNaming(ts.isFunctionExpression(node) ? node.name : undefined, flow.of(value));
  const outer: Frame = isArrow ? walker.frame : { ...(home ?? { self: routine.receiver! }), routine };
  walker.within(new Scope(scope), { ...outer, returns, yields }, () => {
    for (const { name } of declared) walker.scope.declare(name);
    declared.forEach((parameter, position) => {
      const source = parameter.dotDotDotToken
        ? flow.of((routine.rest = new ObjectValue('array', parameter)))
        : routine.parameters[position];
      walkDecorators(walker, parameter);
      bind(walker, parameter.name, source, parameter.initializer);
      const variable = ts.isIdentifier(parameter.name) ? walker.scope.find(parameter.name.text)!.values : source;
      walker.annotate(parameter, variable);
      if (ts.isParameterPropertyDeclaration(parameter, node)) {
        flow.heap.write(outer.self, parameter.name.text, variable, parameter);
      }
    });
    walkBody(walker, node.body, returns);
  });
  return value;
}

function walkBody(walker: Walker, body: ts.ConciseBody | undefined, returns: Cell): void {
  const { flow } = walker;
  if (!body) return;
  if (!ts.isBlock(body)) return flow.graph.flow(evaluate(walker, body), returns);
  walker.scope.declareVars(body);
  walker.scope.declareBlock(body.statements);
  walkStatements(walker, body.statements);
  if (canFallThrough(body)) flow.graph.flow(flow.implied(WRITTEN_UNDEFINED, 'missing-return', body.parent), returns);
}
