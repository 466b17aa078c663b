// Tells the objects of web frameworks and HTTP clients from others that have methods of the same names.
import { ancestryOf, writtenTypesOf } from '../origins/origins';
import { moveTo, placeOf, type Place } from '../origins/place';
import { importOf, isRelative, moduleOf } from '../syntax/imports';
import { memberName, type MemberCall } from '../syntax/method-call';
import { isFunction, isInvocation, unwrap, type Node, type Source } from '../syntax/nodes';
import { resolve, variableOf } from '../syntax/variables';
import { typedNodeOf, typesOf } from './types';

/** A kind of object, known by the names that its variables and types commonly have, or by the package it comes from. */
export interface Role {
  readonly names: RegExp;
  readonly packages: RegExp;
}

export const RESPONSE: Role = {
  names: /^_?(res|resp|response|reply|rep|FastifyReply)$/i,
  packages: /^(express|fastify|koa|next|restify|@adonisjs\/|@vercel\/node)/,
};
export const CONTEXT: Role = { names: /^(ctx|context|ParameterizedContext)$/i, packages: /^(koa|@koa\/)/ };
export const SERVER: Role = { names: /^fastify(Instance)?$/i, packages: /^fastify$/ };
export const INERTIA: Role = { names: /^\$?inertia$/i, packages: /^@inertiajs\// };
export const HTTP_CLIENT: Role = {
  names: /^\$?(axios|http|api|inertia|router)(client|instance|service|static)?$|^\$fetch$/i,
  packages: /^(axios|got|ky|ofetch|redaxios|@inertiajs\/|@nestjs\/axios|@angular\/common\/http)/,
};

/** The names along a chain such as `this.res.status(200)`, and the node that it starts from. */
function chainOf(source: Source, expression: Node): { names: string[]; root: Node } {
  const node = unwrap(expression);
  if (isInvocation(node)) return chainOf(source, node.callee);
  if (node.type !== 'MemberExpression') return { names: node.type === 'Identifier' ? [node.name] : [], root: node };
  const { names, root } = chainOf(source, node.object);
  const isCalled = node.parent.type === 'CallExpression' && node.parent.callee === node;
  // `res.locals.queue` is no response, but what a method of `res` gives is.
  return isCalled ? { names, root } : { names: [memberName(source, node) ?? ''], root: node };
}

function comesFrom(place: Place, packages: RegExp): boolean {
  return ancestryOf(place).some((each) => {
    const { source, node } = each;
    const from = importOf(source, node)?.from ?? moduleOf(source, node);
    if (from && !isRelative(from)) return packages.test(from.value);
    // What a package's factory makes, as with `axios.create()`, comes from it too.
    return isInvocation(node) && each.budget.steps > 0 && comesFrom(moveTo(each, chainOf(source, node).root), packages);
  });
}

/** The package in which the checker finds a member declared. */
function declaringPackage(source: Source, member: Node): string {
  const typed = typedNodeOf(source, member);
  const file = typed?.checker.getSymbolAtLocation(typed.node)?.declarations?.[0]?.getSourceFile().fileName;
  return /.*\/node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/.exec(file ?? '')?.[1] ?? '';
}

function typeNamesOf(source: Source, node: Node): string[] {
  const types = typesOf(source, node)?.types;
  if (types) return types.map((type) => (type.aliasSymbol ?? type.getSymbol())?.name ?? '');
  return writtenTypesOf(placeOf(source, node)).flatMap(({ node: type }) =>
    type.type === 'TSTypeReference' && type.typeName.type === 'Identifier' ? type.typeName.name : [],
  );
}

export function hasRole(source: Source, member: Node, { names, packages }: Role): boolean {
  const object = member.type === 'MemberExpression' ? member.object : member;
  const chain = chainOf(source, object);
  if ([...chain.names, ...typeNamesOf(source, chain.root)].some((name) => names.test(name))) return true;
  if (packages.test(declaringPackage(source, member))) return true;
  return comesFrom({ ...placeOf(source, chain.root), opensAnyFile: true }, packages);
}

export function isUrl(source: Source, argument: Node | undefined): boolean {
  const node = argument && resolve(source, argument);
  // Laravel's `route('users.store')` gives a URL.
  return node !== undefined && /^(['"`](\/|https?:)|route\()/.test(source.getText(node));
}

/** Whether the receiver is the second parameter of a handler, as in `app.get('/', (request, out) => …)`. */
export function isOnHandlerParameter(source: Source, { receiver }: MemberCall): boolean {
  const name = variableOf(source, chainOf(source, receiver).root)?.identifiers[0];
  const handler = name?.parent;
  if (!handler || !isFunction(handler) || handler.params[1] !== name) return false;
  return handler.parent.type === 'CallExpression' && isUrl(source, handler.parent.arguments[0]);
}
