import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';
import { givesItems } from '../../catalog';
import { functionsOf } from '../origins/origins';
import { moveTo, placeOf, renewed, type Place } from '../origins/place';
import { remember } from '../remember';
import { asMethodCall, type MethodCall } from '../syntax/method-call';
import { descendantsOf, type Node, type Source } from '../syntax/nodes';
import type { Assumptions } from './key-tracer';
import { causeOf } from './keys';
import { collectionsPassedIn } from './passed-collections';
import { isOverridden } from './receivers';
import { Contents, type Serialized } from './serialized-contents';
import { handoverAt, nameOfCall, type Handover } from './serializers';
import { isTakenAsArray, isTakenAsObject, isTestedAsArray } from './uses';

export interface SerializerOptions extends Assumptions {
  readonly serializers?: readonly string[];
}

export const SERIALIZERS_SCHEMA: JSONSchema.JSONSchema4 = {
  description: "The project's own functions and methods that serialise their arguments.",
  type: 'array',
  items: { type: 'string', minLength: 1 },
  uniqueItems: true,
};

const certain = (): boolean => true;

/** Finds what the code at a place serialises, where `start` is the node of the linted file that leads there. */
class Search {
  constructor(
    private readonly linted: Source,
    private readonly start: Node,
    private readonly options: SerializerOptions,
  ) {}

  at(place: Place): Serialized[] {
    const call = asMethodCall(place.source, place.node);
    return call?.facts.serializes
      ? this.byOwnMethod(place, call)
      : [...this.byLibrary(place), ...this.byWrapper(place)];
  }

  private byOwnMethod(place: Place, call: MethodCall): Serialized[] {
    const { source, node } = place;
    if (isOverridden(source, call)) return [];
    const sink = { sink: `${call.method}()`, isJson: !givesItems(call.facts), isCertain: certain, ownCall: call };
    const assumeArrays = this.options.assumeArrays || isTakenAsArray(source, node);
    const contents = new Contents(this.linted, sink, { assumeArrays });
    contents.add(moveTo(place, call.receiver), this.start, call);
    const { found } = contents;
    return found.some(hasCause) && !isTakenAsObject(source, node) && !isTestedAsArray(place) ? found : [];
  }

  private byLibrary(place: Place): Serialized[] {
    const handover = handoverAt(place.source, place.node, this.options.serializers ?? []);
    return handover ? this.within(place, handover) : [];
  }

  private within(place: Place, { name, values, isCertain }: Handover): Serialized[] {
    const contents = new Contents(this.linted, { sink: name, isJson: true, isCertain }, this.options);
    for (const value of values) contents.visit(moveTo(renewed(place), value), place.entered ? this.start : value);
    return contents.found.filter(hasCause);
  }

  /** A function of the project that serialises an argument, as `const reply = (res, data) => res.json({ data })` does. */
  private byWrapper(place: Place): Serialized[] {
    const { source, node, entered } = place;
    if (node.type !== 'CallExpression' || depthOf(place) >= WRAPPERS_IN_A_ROW) return [];
    // Inside a wrapper, a parameter is known for a collection only by the call that has led there.
    const values = entered ? node.arguments : collectionsPassedIn(source, node);
    if (values.length === 0) return [];
    const sink = nameOfCall(source, node);
    const given = this.within(place, { name: sink, values, isCertain: certain });
    if (given.length === 0) return [];

    const call = { ...renewed(place), node, opensAnyFile: true };
    const inside = functionsOf(moveTo(call, node.callee)).flatMap((callee) => {
      const body = { ...callee, entered: { callee: callee.node, call } };
      return descendantsOf(callee.source, callee.node).flatMap((each) => this.at(moveTo(renewed(body), each)));
    });
    return inside
      .filter(({ collection }) => collection && given.some((each) => each.collection === collection))
      .map((found) => ({ ...found, sink, isHandedOver: true }));
  }
}

const WRAPPERS_IN_A_ROW = 3;

const depthOf = ({ entered }: Place): number => (entered ? 1 + depthOf(entered.call) : 0);

const hasCause = ({ keys }: Serialized): boolean => causeOf(keys) !== undefined;

/** Two rules ask the same question, and mostly with the same options. */
const searches = new WeakMap<Source, Map<string, Map<Node, Serialized[]>>>();

/** Listeners that meet each collection that is serialised, by one of its own methods or by other code. */
export function onSerialized(
  source: Source,
  options: SerializerOptions,
  listener: (serialized: Serialized) => void,
): Record<'AssignmentExpression' | 'CallExpression' | 'MethodDefinition', TSESLint.RuleFunction<Node>> {
  const known = remember(searches, source, () => new Map<string, Map<Node, Serialized[]>>());
  const key = JSON.stringify(options);
  const found = known.get(key) ?? new Map<Node, Serialized[]>();
  known.set(key, found);
  const visit = (node: Node): void => {
    if (!found.has(node)) found.set(node, new Search(source, node, options).at(placeOf(source, node)));
    found.get(node)?.forEach(listener);
  };
  return { AssignmentExpression: visit, CallExpression: visit, MethodDefinition: visit };
}
