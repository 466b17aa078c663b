// A function is shared by its callers. Where the keys of a collection inside it come from one of them, the report and
// the edit belong to that caller: `data.values()` in `ok = (data) => ({ data })` would throw for all the others.
import { holderOf } from '../origins/holders';
import { originsOf } from '../origins/origins';
import { moveTo, renewed, type Place } from '../origins/place';
import { asMethodCall, callsGlobal, memberName, memberOn } from '../syntax/method-call';
import { unwrap, withWrappers, type Node, type Source } from '../syntax/nodes';
import { variableOf } from '../syntax/variables';
import { isList } from './candidate';
import { creationOf } from './creation';
import { keysOf, type Assumptions } from './key-tracer';
import { causeOf, type Keys } from './keys';
import { useOf } from './uses';

export interface Blame {
  /** `own` if no caller has a part in the keys, `handed-over` if one gives them, and `call` if both have a part. */
  readonly kind: 'own' | 'handed-over' | 'call';
  /** The collection or, for `call`, the call. */
  readonly place: Place;
}

function isParameter({ source, node }: Place): boolean {
  return variableOf(source, unwrap(node))?.defs[0]?.type === 'Parameter';
}

function takesValues(source: Source, mention: Node): boolean {
  const member = memberOn(mention);
  const use = useOf(source, withWrappers(mention));
  if (use.kind !== 'argument')
    return member ? memberName(source, member) === 'values' : use.kind === 'iteration' && use.atOnce;
  const creation = creationOf(source, use.of);
  return creation ? isList(creation.result) : callsGlobal(source, use.of, 'Object', 'values');
}

/** Whether a function closes the gaps of its parameter on some path, as in `isCollection(x) ? x.values() : x`. */
export function isRenumberedParameter(place: Place): boolean {
  const { source, node, entered } = place;
  if (!entered || !isParameter(place)) return false;
  return holderOf(source, unwrap(node))?.mentions.some((mention) => takesValues(source, mention)) ?? false;
}

/** The places that a collection has its keys from, within the function and up to the arguments of its call. */
function sourcesOfKeys(start: Place): Place[] {
  const places = [renewed(start)];
  for (const place of places) {
    if (place.entered === start.entered?.call.entered) continue;
    const call = asMethodCall(place.source, place.node);
    const keepsKeys = call?.facts.keys === 'kept' || call?.facts.keys === 'prefix';
    const next = call ? (keepsKeys ? [moveTo(place, call.receiver)] : []) : (originsOf(place) ?? []);
    places.push(...next.filter(({ node }) => !places.some((each) => each.node === node)));
  }
  return places;
}

/** Where the keys of a collection are to be mended, or nothing if the function sees to them itself. */
export function blameFor(place: Place, keys: Keys, assumptions: Assumptions): Blame | undefined {
  const { entered } = place;
  if (!entered || !causeOf(keys)) return { kind: 'own', place };
  const hasSameKeys = (other: Place): boolean => {
    const { state, cause, parts } = keysOf(other, assumptions);
    return state === keys.state && cause === keys.cause && parts?.cause === keys.parts?.cause;
  };

  const sources = sourcesOfKeys(place);
  if (sources.some(isRenumberedParameter)) return undefined;
  const { call } = entered;
  const given = sources.find(
    (each) => each.source === call.source && each.entered === call.entered && hasSameKeys(each),
  );
  if (given) {
    const outer = blameFor(given, keys, assumptions);
    return outer?.kind === 'own' ? { ...outer, kind: 'handed-over' } : outer;
  }
  if (!isParameter(place) && hasSameKeys({ ...place, entered: undefined })) return { kind: 'own', place };
  let outermost = call;
  while (outermost.entered) outermost = outermost.entered.call;
  return { kind: 'call', place: outermost };
}
