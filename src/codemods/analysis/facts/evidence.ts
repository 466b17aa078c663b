import type { ts } from 'ts-morph';
import type { Kind } from './kinds';
import type { Shape } from './shape';

/** From weakest to strongest. `possible`: nothing is known. `seen`: the code shows the value or the action. */
const LEVELS = ['ruled-out', 'possible', 'seen'] as const;

/** How much speaks for something happening, such as an argument being undefined. */
export interface Evidence {
  readonly level: (typeof LEVELS)[number];
  /** The action that shows it, such as a `push`. */
  readonly place?: ts.Node;
  /** The values that show it, or of which nothing is known. */
  readonly values?: Shape;
}

export const RULED_OUT: Evidence = { level: 'ruled-out' };
export const POSSIBLE: Evidence = { level: 'possible' };
export const SEEN: Evidence = { level: 'seen' };

export const possibleIf = (isPossible: boolean): Evidence => (isPossible ? POSSIBLE : RULED_OUT);
export const seenIf = (isSeen: boolean): Evidence => (isSeen ? SEEN : RULED_OUT);
export const seenAt = (place: ts.Node | undefined): Evidence => (place ? { level: 'seen', place } : RULED_OUT);
export const possibleAt = (place: ts.Node | undefined): Evidence => atMostPossible(seenAt(place));
export const isRuledOut = ({ level }: Evidence): boolean => level === 'ruled-out';

const strengthOf = ({ level }: Evidence): number => LEVELS.indexOf(level);

/** The evidence that at least one of several things happens, which is the strongest of them. */
export function anyOf(...all: Evidence[]): Evidence {
  return all.reduce((best, each) => (strengthOf(each) > strengthOf(best) ? each : best), RULED_OUT);
}

/** The evidence that several things all happen, which is the weakest of them. */
export function allOf(first: Evidence, ...others: Evidence[]): Evidence {
  return others.reduce((least, each) => (strengthOf(each) < strengthOf(least) ? each : least), first);
}

/** Ruled out if there is a proof. Without one it is possible, or seen if one of the signs is. */
export function unlessProven(isProven: boolean, ...signs: Evidence[]): Evidence {
  return isProven ? RULED_OUT : anyOf(...signs, POSSIBLE);
}

/** For a sign that shows no more than a chance: a computed number may be NaN, but is not seen to be. */
export function atMostPossible(evidence: Evidence): Evidence {
  return evidence.level === 'seen' ? { ...evidence, level: 'possible' } : evidence;
}

/**
 * The evidence that a value is of one of these kinds: `evidenceOf(id, 'undefined')` is seen after `find(undefined)`.
 */
export function evidenceOf(shape: Shape, ...kinds: (Kind | readonly Kind[])[]): Evidence {
  if (!shape.mayBe(...kinds)) return RULED_OUT;
  const { shown } = shape;
  if (shown.isSometimes(...kinds)) return { level: 'seen', values: shown.only(...kinds) };
  return { level: 'possible', values: shape.only(...kinds, 'unknown') };
}

/** The evidence that a value is of some other kind: `evidenceOfOther(id, STRINGS)` is seen after `find(1)`. */
export function evidenceOfOther(shape: Shape, ...kinds: (Kind | readonly Kind[])[]): Evidence {
  if (shape.is(...kinds)) return RULED_OUT;
  const { shown } = shape;
  if (!shown.is(...kinds, 'unknown')) return { level: 'seen', values: shown.without(...kinds, 'unknown') };
  return { level: 'possible', values: shape.without(...kinds) };
}

/**
 * That values fail a test of how they are mixed, such as that all are of one type. The analysis merges the calls of a
 * function, so a mix that also has values from outside is no more than possible.
 */
export function evidenceAgainst(passes: (...shapes: Shape[]) => boolean, ...shapes: Shape[]): Evidence {
  if (passes(...shapes)) return RULED_OUT;
  const values = shapes[0].or(...shapes.slice(1));
  const shown = shapes.map((shape) => shape.shown);
  if (shown.some((shape) => shape.isSometimes('unknown'))) return { level: 'possible', values: values.only('unknown') };
  return { level: passes(...shown) ? 'possible' : 'seen', values };
}
