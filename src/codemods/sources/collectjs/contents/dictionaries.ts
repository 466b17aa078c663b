import { ts } from 'ts-morph';
import type { Analysis } from '../../../analysis/analysis';
import { isRuledOut, POSSIBLE, RULED_OUT, SEEN, type Evidence } from '../../../analysis/facts/evidence';
import { NUMBERS } from '../../../analysis/facts/kinds';
import type { Shape } from '../../../analysis/facts/shape';
import type { CollectionValue, Creation, MethodCall, Use } from '../../../analysis/flow/collection-value';
import { mayAddItems } from '../../../analysis/models/collectjs-methods';
import type { Review } from '../../../review/review';
import { getOrCreate } from '../../../support/maps';

/** The methods that treat the properties of an array as they would an object's. */
const READS_BY_KEY = /^(put|get|has|pull)$/;
/** The uses that show nothing of the items, or that have a question of their own. */
const BLIND_USES: readonly Use['kind'][] = ['carried', 'compared', 'escaped', 'namesake', 'printed', 'unclaimed'];

function isEmptyArray(input: ts.Expression | undefined): boolean {
  return !input || (ts.isArrayLiteralExpression(input) && input.elements.length === 0);
}

/** As in `all = all.mergeRecursive(part)`, which gives an object whatever it is called on. */
function isOnlyMergedInto({ calls, uses }: CollectionValue): boolean {
  const others = calls.filter(({ name }) => name !== 'mergeRecursive');
  return (
    others.length < calls.length &&
    others.every(({ name }) => /^(count|isEmpty|isNotEmpty|all)$/.test(name)) &&
    uses.every(({ kind }) => kind === 'call' || kind === 'compared')
  );
}

function keysPutIn({ shapes }: Analysis, { calls }: CollectionValue): Shape[] {
  return calls.filter(({ name }) => name === 'put').map(({ invocation }) => shapes.argument(invocation, 0));
}

/** That a use does something else on an array with these keys than on an object. */
function showsArray(use: Use, keys: readonly Shape[]): Evidence {
  if (use.kind !== 'call') return BLIND_USES.includes(use.kind) ? RULED_OUT : SEEN;
  if (use.call.name !== 'count') return READS_BY_KEY.test(use.call.name) ? RULED_OUT : SEEN;
  // An integer key makes the array longer.
  return keys.every((key) => key.is('word')) ? RULED_OUT : POSSIBLE;
}

/** Each use of a site asks, and the answer reads all its uses. */
const verdicts = new WeakMap<Creation, boolean>();

/** Whether a site starts empty and is only filled by key. collect.js then sets properties on an array. */
export function isDictionary(analysis: Analysis, creation: Creation): boolean {
  return getOrCreate(verdicts, creation, () => isFilledByKey(analysis, creation));
}

function isFilledByKey(analysis: Analysis, { invocation, collections: [root] }: Creation): boolean {
  if (!isEmptyArray((invocation.node as ts.CallExpression).arguments?.[0])) return false;
  if (isOnlyMergedInto(root)) return true;
  const keys = keysPutIn(analysis, root);
  const needsArray = (call: MethodCall): boolean => {
    if (!READS_BY_KEY.test(call.name)) return mayAddItems(call);
    const [key] = (call.invocation.node as ts.CallExpression).arguments;
    return key !== undefined && !!analysis.shapes.constantStrings(key)?.some((each) => each in Array.prototype);
  };
  if (keys.length === 0 || root.calls.some(needsArray)) return false;
  // What is put at a position is an item of the array, which every method sees.
  return !keys.some((key) => key.isSometimes(NUMBERS)) || root.uses.every((use) => isRuledOut(showsArray(use, keys)));
}

/** Most methods of collect.js overlook such properties: `forget` leaves them, and `isEmpty` finds none. */
export function checkDictionaryUse(review: Review, collection: CollectionValue, use: Use): void {
  const { analysis } = review;
  if (collection.origin || !isDictionary(analysis, collection.creation) || isOnlyMergedInto(collection)) return;
  const evidence = showsArray(use, keysPutIn(analysis, collection));
  const question = evidence === POSSIBLE ? 'Can a key be an integer, which collect.js counts up to?' : undefined;
  review.state([review.candidateOf(collection)!], use.node, [{ name: 'array-as-map', evidence, question }]);
}
