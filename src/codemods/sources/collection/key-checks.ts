import type { ts } from 'ts-morph';
import { divergence, factsOf, isBlocked, type Call, type InputReading, type KeyState } from '../../../catalog';
import { POSSIBLE, SEEN } from '../../analysis/facts/evidence';
import type { CollectionValue, MethodCall } from '../../analysis/flow/collection-value';
import type { Candidate } from '../../review/candidate';
import type { Details } from '../../review/differences';
import type { Review } from '../../review/review';
import { readerOf } from '../flow-reader';
import { hintsAtKeys } from '../key-hints';
import { provenState, type Assumption, type Keys, type KeyStates } from './key-states';
import { lookupInCallback, lookupInResult, takesPositions } from './lookups';

/** A place where the keys of a collection can show. */
interface Exposure {
  readonly node: ts.Node;
  /** What happens there, as the start of a sentence. */
  readonly how: string;
  /** Whether a list does the same there as a `Collection` with such keys. */
  readonly isHarmless: (state: KeyState) => boolean;
  /** What closing the gaps changes there, given the method that left them. Absent where the code wants the keys. */
  readonly withoutGaps?: (cause: string) => Details;
  /** Whether the place would make little sense for a collection that is made from an array. */
  readonly expectsKeys?: boolean;
}

const isSequential = (state: KeyState): boolean => state === 'sequential';

/** Keys that a method typically leaves of three items, and the same items' keys in a list. */
function exampleAfter(cause: string): { old: string; closed: string } {
  const facts = factsOf(cause);
  if (facts?.reorders) return { old: '2, 0, 1', closed: '0, 1, 2' };
  return { old: facts?.takesStretch ? '2, 3' : '0, 2', closed: '0, 1' };
}

function objectBecomesArray(what: string): Exposure['withoutGaps'] {
  return (cause) => ({
    message: `after ${cause}(), ${what} an object with keys such as ${exampleAfter(cause).old}; it becomes an array`,
    question: `Does anything rely on this being an object, keyed by the positions from before ${cause}()?`,
  });
}

function innerKeysChange(method: string): Exposure['withoutGaps'] {
  return (cause) => {
    const { old, closed } = exampleAfter(cause);
    return {
      message: `after ${cause}(), ${method}() meets a collection with keys such as ${old}; they become ${closed}`,
      question: `Does ${method}() compare that collection, or look into it, by the positions from before ${cause}()?`,
    };
  };
}

function keysBecomePositions(method: string): Exposure['withoutGaps'] {
  return (cause) => {
    const { old, closed } = exampleAfter(cause);
    return {
      message: `after ${cause}(), a callback of ${method}() gets keys such as ${old}; they become ${closed}`,
      question: `Does the callback rely on getting the positions from before ${cause}()?`,
    };
  };
}

/** Keeps a site wherever its keys may show and a list would have others. */
export class KeyChecks {
  constructor(
    private readonly review: Review,
    private readonly states: KeyStates,
  ) {}

  /** A call on the collection. */
  checkCall(collection: CollectionValue, method: MethodCall, call: Call): void {
    this.check(collection, this.exposureOf(method, call), this.states.before(method, collection));
  }

  /** The collection is turned into JSON or text, compared by content, or handed to code that may do so. */
  checkOutput(collection: CollectionValue, node: ts.Node): void {
    const call = readerOf(this.review.analysis).ourCallAt(node);
    const isWritten = !call || call.facts.serializes || call.facts.items === 'joined';
    const withoutGaps = isWritten
      ? objectBecomesArray('the collection is written out as')
      : innerKeysChange(call.method);
    this.check(collection, { node, how: 'the output shows the keys', isHarmless: isSequential, withoutGaps });
  }

  /** A step of a path, such as the 0 in `tags.0`, is looked up in the collection. */
  checkPath(collection: CollectionValue, node: ts.Node): void {
    this.check(collection, { node, how: 'a path reads the keys', isHarmless: isSequential, expectsKeys: true });
  }

  /** Another collection's method is given the collection, or finds it among the items. */
  checkReading(collection: CollectionValue, call: MethodCall, reading: InputReading): void {
    if (reading === 'none' || reading === 'values') return;
    const { name, invocation } = call;
    const isOutput = factsOf(name)?.serializes !== undefined;
    this.check(collection, {
      node: invocation.node,
      how: `${name}() reads the keys`,
      isHarmless: reading === 'string-keys' ? (state) => state !== 'keyed' : isSequential,
      withoutGaps: isOutput ? objectBecomesArray(`${name}() gives the inner collection as`) : undefined,
    });
  }

  private exposureOf(method: MethodCall, call: Call): Exposure {
    const { name, invocation } = method;
    const facts = factsOf(name)!;
    const node = (invocation.node as ts.CallExpression).expression;
    // What leaves the list for a base Collection takes the keys along.
    if (facts.returns === 'base' || (name === 'groupBy' && call.args.length > 1))
      return { node, how: `${name}() keeps the keys`, isHarmless: isSequential };
    const isHarmless = (state: KeyState): boolean => (divergence(state, call) ?? 'blocked') === 'blocked';
    if (facts.serializes || (facts.effectful && facts.readsKeys)) {
      const lookup = lookupInResult(method);
      if (lookup) return { node: lookup, how: `the result of ${name}() is read by key`, isHarmless };
      return { node, how: `${name}() shows the keys`, isHarmless, withoutGaps: objectBecomesArray(`${name}() gives`) };
    }
    if (divergence('gapped', call) === 'key-in-callback') {
      const lookup = lookupInCallback(method);
      if (lookup) return { node: lookup, how: `the callback of ${name}() relies on its key`, isHarmless };
      // Beside a blocked call, the key may well become a key of the result.
      const withoutGaps = isBlocked(call) ? undefined : keysBecomePositions(name);
      return { node, how: `${name}() hands the keys to a callback`, isHarmless, withoutGaps };
    }
    const writes = facts.keyArgumentAt !== undefined || !facts.readsKeys;
    const { analysis } = this.review;
    const isGivenObject =
      facts.keyedInputAt !== undefined && analysis.shapes.argument(invocation, facts.keyedInputAt).is('plain');
    const expectsKeys = isGivenObject || (facts.readsKeys && !takesPositions(analysis, method));
    return { node, how: `${name}() ${writes ? 'writes under a key' : 'reads the keys'}`, isHarmless, expectsKeys };
  }

  private check(collection: CollectionValue, exposure: Exposure, keys: Keys = this.states.of(collection)): void {
    const { node, isHarmless, withoutGaps, expectsKeys } = exposure;
    if (isHarmless(provenState(keys))) return;
    const owner = this.review.candidateOf(collection)!;
    const closesGaps = withoutGaps && keys.state === 'gapped' && isHarmless('sequential');
    const canMove = closesGaps || (isHarmless(keys.state) && !expectsKeys);
    if (!canMove) return this.review.refuse([owner], 'needs-keys', node, whyKeysMatter(exposure, keys));
    for (const assumption of keys.assumptions) this.assume(owner, assumption);
    if (!isHarmless(keys.state))
      this.review.state([owner], node, [{ name: 'close-gaps', evidence: SEEN, ...withoutGaps!(keys.cause!) }]);
  }

  /** What is assumed of a site's own input is checked at run time, unless keys are seen to arrive there. */
  private assume(owner: Candidate, { name, node, details }: Assumption): void {
    const isChecked = node === owner.node && !this.states.mayInheritKeys(owner.creation!);
    const { review } = this;
    const creation = owner.creation!;
    if (
      isChecked &&
      review.wouldTake([owner], 'array-input', 'plain') &&
      hintsAtKeys(review.analysis, creation, creation.collections)
    )
      return review.refuse([owner], 'keyed-input', node, 'the code reads as if the input had keys');
    if (isChecked) review.readInputAs(owner, 'array');
    review.state([owner], node, [
      { name, evidence: POSSIBLE, ...(isChecked ? { subject: details.subject } : details) },
    ]);
  }
}

function whyKeysMatter({ how, isHarmless }: Exposure, { state, cause }: Keys): string {
  if (!isHarmless('sequential')) return `${how}, which a list does otherwise`;
  if (state === 'gapped') return `${how}, and after ${cause}() they may have gaps or be out of order`;
  return `${how}, and they may be other than 0..n-1 ${cause ? `after ${cause}()` : 'here'}`;
}
