import { ts } from 'ts-morph';
import { isAccess, isJavaScript, isWrapper, returnedBy, unwrap } from '../../support/syntax';
import type { Cell } from '../flow/cell';
import type { CollectionValue, MethodCall } from '../flow/collection-value';
import { ALL_TYPES, NULLISH_TYPES, RuntimeType, type RuntimeTypes } from '../flow/runtime-types';
import { UNKNOWN, isNullish, type Invocation } from '../flow/values';
import { methodModelOf } from '../models/method-models';
import { NULLISH, kindOfType, partsOf } from './kinds';
import { mayBeMissingEntry } from './missing-entries';
import { Shape, type ShapeContext } from './shape';

/** Finds the shapes of arguments, callback results and items. */
export class Shapes {
  private readonly itemTypes = new Map<CollectionValue, readonly ts.Type[] | undefined>();

  constructor(private readonly context: ShapeContext) {}

  of(cell: Cell, node?: ts.Expression): Shape {
    const type = node && this.trustedType(node);
    const values =
      type && this.isNarrowedFromNull(node, type) ? cell.values.filter((value) => !isNullish(value)) : cell.values;
    const tested = node && (this.context.flow.testedTypes.get(unwrap(node)) ?? this.typesByOperator(node));
    const types = type && this.withMissingEntry([type], [node]);
    const sources = this.context.flow.traced && { cells: [cell], declarations: type ? this.typedBy(node) : [] };
    // Nothing reaching an expression proves nothing about it.
    return new Shape(this.context, values.length > 0 ? values : [UNKNOWN], types, tested, sources);
  }

  /** The declaration that gives an expression its type, or else the expression. */
  private typedBy(node: ts.Expression): ts.Node[] {
    const inner = unwrap(node);
    return [this.declarationOf(ts.isCallExpression(inner) ? inner.expression : inner) ?? node];
  }

  /** What `a + b` or `a || ''` can give whatever `a` is, there or as the value of a constant. */
  private typesByOperator(expression: ts.Expression): RuntimeTypes | undefined {
    const node = this.constantInitializer(unwrap(expression)) ?? unwrap(expression);
    if (!ts.isBinaryExpression(node)) return undefined;
    const { kind } = node.operatorToken;
    if (kind === ts.SyntaxKind.PlusToken) return RuntimeType.number | RuntimeType.string | RuntimeType.bigintOrSymbol;
    const fallsBack = kind === ts.SyntaxKind.BarBarToken || kind === ts.SyntaxKind.QuestionQuestionToken;
    const { right } = node;
    const isPresent =
      ts.isLiteralExpression(right) || ts.isArrayLiteralExpression(right) || ts.isObjectLiteralExpression(right);
    return fallsBack && isPresent ? ALL_TYPES & ~NULLISH_TYPES : undefined;
  }

  argument({ node, args, rest }: Invocation, position: number): Shape {
    if (position >= args.length) return this.of(rest ? this.context.flow.unknown : this.context.flow.undefined);
    return this.of(args[position], (node as ts.CallExpression).arguments?.[position]);
  }

  /** What the callback at a position returns. */
  returned(invocation: Invocation, position: number): Shape {
    const { flow, checker } = this.context;
    const callback = this.argument(invocation, position);
    const cells = callback.values.map((value) => {
      if (value.kind === 'object' && value.routine) return value.routine.returned;
      if (value.kind !== 'native') return flow.unknown;
      const result = flow.calls.callBack(flow.of(value), invocation.node, [flow.unknown]);
      flow.graph.solve();
      return result;
    });
    const declared = callback.types
      ?.flatMap((type) => type.getCallSignatures())
      .map((each) => checker.getReturnTypeOfSignature(each));
    const results = callback.values.flatMap((value) =>
      value.kind === 'object' && value.routine ? returnedBy(value.routine.node) : [],
    );
    const values = [...new Set(cells.flatMap((cell) => cell.values))];
    const sources = flow.traced && {
      cells: [...cells, ...(callback.sources?.cells ?? [])],
      declarations: results.flatMap((each) => (each ? this.typedBy(each) : [])),
    };
    return new Shape(this.context, values, declared && this.withMissingEntry(declared, results), undefined, sources);
  }

  /** Adds the undefined that the types of some expressions leave out. */
  private withMissingEntry(types: ts.Type[], nodes: readonly (ts.Expression | undefined)[]): ts.Type[] {
    const { checker } = this.context;
    const mayMiss = types.length > 0 && nodes.some((node) => node && mayBeMissingEntry(checker, node));
    return mayMiss ? [...types, checker.getUndefinedType()] : types;
  }

  items(collection: CollectionValue): Shape {
    const { items, creation } = collection;
    const input = (creation.invocation.node as ts.CallExpression).arguments?.[0];
    const sources = this.context.flow.traced && { cells: [items], declarations: input ? this.typedBy(input) : [] };
    return new Shape(this.context, items.values, this.typesOfItems(collection), undefined, sources);
  }

  /** The strings that an expression can be, if it is a literal, a constant or of a literal type. */
  constantStrings(node: ts.Expression): string[] | undefined {
    const { checker } = this.context;
    const inner = unwrap(node);
    if (ts.isStringLiteralLike(inner)) return [inner.text];
    const initializer = this.constantInitializer(inner);
    if (initializer && ts.isStringLiteralLike(initializer)) return [initializer.text];
    const type = this.trustedType(node);
    const parts = type && partsOf(checker, type);
    return parts?.every((part) => part.isStringLiteral()) ? parts.map((part) => part.value) : undefined;
  }

  constantNumber(node: ts.Expression): number | undefined {
    const inner = unwrap(this.constantInitializer(unwrap(node)) ?? node);
    if (ts.isNumericLiteral(inner)) return Number(inner.text);
    const isNegative = ts.isPrefixUnaryExpression(inner) && inner.operator === ts.SyntaxKind.MinusToken;
    return isNegative && ts.isNumericLiteral(inner.operand) ? -Number(inner.operand.text) : undefined;
  }

  private constantInitializer(node: ts.Expression): ts.Expression | undefined {
    const declaration = ts.isIdentifier(node) ? this.declarationOf(node) : undefined;
    if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return undefined;
    return declaration.parent.flags & ts.NodeFlags.Const ? unwrap(declaration.initializer) : undefined;
  }

  private declarationOf(node: ts.Node): ts.Declaration | undefined {
    const { checker } = this.context;
    const symbol = checker.getSymbolAtLocation(node);
    return (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
      ?.valueDeclaration;
  }

  /** In JavaScript the compiler guesses from defaults and first assignments, so only what JSDoc declares counts. */
  trustedType(node: ts.Expression): ts.Type | undefined {
    return !isJavaScript(node) || this.isDeclared(node) ? this.context.checker.getTypeAtLocation(node) : undefined;
  }

  private isDeclared(node: ts.Expression, depth = 0): boolean {
    if (depth > 8) return false;
    if (isWrapper(node)) return ts.getJSDocType(node) !== undefined || this.isDeclared(node.expression, depth + 1);
    if (ts.isBinaryExpression(node))
      return this.isDeclared(node.left, depth + 1) && ts.isArrayLiteralExpression(node.right);
    const declaration = this.declarationOf(ts.isCallExpression(node) ? node.expression : node);
    if (!declaration) return false;
    if (!isJavaScript(declaration)) {
      const callee = ts.isCallExpression(node) ? node.expression : node;
      return isAccess(callee) ? this.isDeclared(callee.expression, depth + 1) : !ts.isCallExpression(node);
    }
    if (ts.isCallExpression(node)) return ts.getJSDocReturnType(declaration) !== undefined;
    if (ts.getJSDocType(declaration) || declaration.flags & ts.NodeFlags.JSDoc) return true;
    const initializer = this.constantInitializer(node);
    return initializer !== undefined && this.isDeclared(initializer, depth + 1);
  }

  /** Whether a test has ruled out the null that a variable's declared type allows. */
  private isNarrowedFromNull(node: ts.Expression, type: ts.Type): boolean {
    const { checker } = this.context;
    const isNullable = (each: ts.Type): boolean =>
      partsOf(checker, each).some((part) => NULLISH.includes(kindOfType(checker, part)));
    const symbol = ts.isIdentifier(node) || isAccess(node) ? checker.getSymbolAtLocation(node) : undefined;
    return symbol !== undefined && !isNullable(type) && isNullable(checker.getTypeOfSymbol(symbol));
  }

  /** collect.js's own declarations often name the wrong item type, so the types are worked out from call to call. */
  private typesOfItems(collection: CollectionValue): readonly ts.Type[] | undefined {
    if (this.itemTypes.has(collection)) return this.itemTypes.get(collection);
    this.itemTypes.set(collection, []);
    const { origin, parents, creation } = collection;
    const mutations = collection.calls.filter(({ name }) => methodModelOf(creation.library, name)?.mutates);
    const sources = [
      ...(origin ? [...parents].map((parent) => this.itemsAfter(parent, origin)) : [this.itemsAtCreation(collection)]),
      ...mutations.map((call) => this.itemsAfter(collection, call)),
    ];
    const types = sources.every((source) => source) ? [...new Set(sources.flatMap((source) => source!))] : undefined;
    this.itemTypes.set(collection, types);
    return types;
  }

  private itemsAtCreation({ creation: { invocation, form } }: CollectionValue): readonly ts.Type[] | undefined {
    if (form === 'times' || form === 'listOf' || invocation.args.length > 1) return undefined;
    const declared = (invocation.node as ts.CallExpression).typeArguments?.at(-1);
    if (declared) return [this.context.checker.getTypeFromTypeNode(declared)];
    return invocation.args.length === 0 ? [] : this.argument(invocation, 0).items.types;
  }

  private itemsAfter(receiver: CollectionValue, { name, invocation }: MethodCall): readonly ts.Type[] | undefined {
    const items = new Shape(this.context, [UNKNOWN], this.typesOfItems(receiver));
    const [first] = (invocation.node as ts.CallExpression).arguments;
    const plus = (...others: (readonly ts.Type[] | undefined)[]): ts.Type[] | undefined =>
      items.types && others.every((types) => types)
        ? [...items.types, ...others.flatMap((types) => types!)]
        : undefined;
    const model = methodModelOf(receiver.creation.library, name);
    switch (model?.items) {
      case 'same':
      case 'defaulted':
        return items.types;
      case 'mapped':
        return this.returned(invocation, 0).types;
      case 'flat-mapped':
        return this.returned(invocation, 0).items.types;
      case 'collapsed':
        return items.items.types;
      case 'flattened':
        return items.is('array') && (first?.getText() === '1' || !items.items.mayBe('array', 'plain', 'object'))
          ? items.items.types
          : undefined;
      case 'plucked':
        return this.typesAtPath(items, first && this.constantStrings(first));
      case 'merged':
        return plus(this.argument(invocation, 0).items.types);
      case 'added':
        return invocation.rest
          ? undefined
          : plus(...invocation.args.map((_, position) => this.argument(invocation, position).types));
      default:
        return undefined;
    }
  }

  private typesAtPath(items: Shape, paths: readonly string[] | undefined): readonly ts.Type[] | undefined {
    if (paths?.length !== 1) return undefined;
    let found = items;
    for (const [depth, segment] of paths[0].split('.').entries()) {
      if (depth > 0 && found.mayBe(NULLISH)) return undefined;
      found = found.field(segment);
    }
    // A type that says nothing admits null already.
    const isNullable = items.shown.isSometimes(NULLISH) || found.shown.isSometimes(NULLISH);
    const { checker } = this.context;
    const present = found.types?.map((type) =>
      type.flags & ts.TypeFlags.Unknown ? type : checker.getNonNullableType(type),
    );
    return present && isNullable ? [...present, checker.getNullType()] : present;
  }
}
