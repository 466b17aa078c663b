import type { ts } from 'ts-morph';
import type { Cell } from '../flow/cell';
import type { CollectionValue, MethodCall } from '../flow/collection-value';
import type { Flow } from '../flow/flow';
import type { Invocation } from '../flow/values';
import { ItemPaths } from './item-paths';
import type { MethodModel } from './collectjs-entry';

/** One method call on one collection, with the model of that method. */
export class ModelledCall {
  readonly name: string;
  readonly invocation: Invocation;
  readonly node: ts.CallExpression;
  readonly isCollectJs: boolean;
  readonly paths: ItemPaths;

  constructor(
    readonly flow: Flow,
    readonly receiver: CollectionValue,
    readonly method: MethodCall,
    readonly model: MethodModel,
  ) {
    this.name = method.name;
    this.invocation = method.invocation;
    this.node = method.invocation.node as ts.CallExpression;
    this.isCollectJs = receiver.creation.library === 'collect.js';
    this.paths = new ItemPaths(this);
  }

  argument(position: number): Cell {
    return this.flow.calls.argument(this.invocation, position);
  }

  /** The items of an argument that is an array, an object or a collection. */
  itemsOfArgument(position: number): Cell {
    return this.flow.graph.flatMap(this.argument(position), (value) => this.flow.collections.itemsOfInput(value));
  }
}
