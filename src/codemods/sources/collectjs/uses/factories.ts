import { ts } from 'ts-morph';
import {
  anyOf,
  evidenceOf,
  evidenceOfOther,
  isRuledOut,
  POSSIBLE,
  possibleIf,
  seenAt,
  seenIf,
} from '../../../analysis/facts/evidence';
import { OBJECTS, PRIMITIVES } from '../../../analysis/facts/kinds';
import type { Candidate } from '../../../review/candidate';
import type { Change } from '../../../review/change';
import { quoteCode } from '../../../review/differences';
import type { Statement } from '../../../review/policy';
import { calleeOf } from '../../shared-checks';
import { isDictionary } from '../contents/dictionaries';
import type { Form } from '../contents/forms';
import type { Inputs } from '../contents/inputs';
import { hasOddInput } from '../contents/odd-arrays';
import { staysWithProvider } from '../contents/provided';
import { isOnlyForStaticCall } from '../translations/static-methods';
import { reviewSharedInput } from './shared-arrays';

type Site = ts.CallExpression | ts.NewExpression;

/** `collect(…)` and `new Collection(…)` stay as they are, but for the type of the keys. */
function keepCollection(change: Change, site: Site, form: Form): void {
  const isNew = ts.isNewExpression(site);
  // list-collection's `collect` takes further arguments for items, where collect.js ignores them.
  const hasMore = (site.arguments?.length ?? 0) > 1;
  change.replace(
    site.expression,
    isNew ? change.use('Collection') : hasMore ? `${change.use('Collection')}.make` : change.use('collect'),
  );
  const itemType = site.typeArguments?.[0];
  if (itemType && !form.has('positions')) change.before(itemType, 'string, ');
  else if (itemType && isNew) change.before(itemType, 'number, ');
}

/** The provider gives `listOrCollection`, which keeps an object's keys and loops over a Set. */
function keepCallee(inputs: Inputs, candidate: Candidate): void {
  const { review } = inputs;
  const creation = candidate.creation!;
  if (inputs.isReadOtherwise(creation))
    review.refuse(
      [candidate],
      'no-equal-form',
      candidate.node,
      'its input needs ListCollection.valuesOf(), which cannot be imported here',
    );
  else if (candidate.input === 'values' && inputs.holds(creation) === 'either') review.readInputAs(candidate, 'either');
}

function startWithObject(change: Change, site: Site): void {
  const input = site.arguments?.[0];
  if (input) change.replace(input, '{}');
  else if (site.arguments) change.replaceRange(site.end - 1, site.end - 1, '{}');
  else change.after(site, '({})');
}

function useFactory(change: Change, site: Site, factory: string): void {
  change.replaceRange(site.getStart(), site.expression.end, factory);
  if (!site.arguments) change.after(site, '()');
}

function listFactoryFor(inputs: Inputs, candidate: Candidate): string {
  const { review } = inputs;
  const creation = candidate.creation!;
  if (candidate.input === 'array') return review.wouldTake([candidate], 'array-input', 'plain') ? 'make' : 'fromArray';
  const shape = inputs.shapeOf(creation);
  // collect.js sorts an object as one item, and reads any object by its own fields, where `make` loops over a Set.
  const [name, evidence, exactFactory] = inputs.isWrapped(creation)
    ? (['array-input', anyOf(evidenceOf(shape, OBJECTS), POSSIBLE), 'wrap'] as const)
    : (['iterable-input', evidenceOfOther(shape, 'array', 'plain', 'collection', PRIMITIVES), 'valuesOf'] as const);
  const shown = anyOf(evidence, seenIf(inputs.isReadOtherwise(creation) && !isRuledOut(evidence)));
  const statement: Statement = { name, evidence: shown, subject: inputs.nodeOf(creation), guardYieldsTo: 'plain' };
  return review.state([candidate], candidate.node, [statement], () => {}) ? exactFactory : 'make';
}

/** collect.js runs a getter of its input at each use, and list-collection once, when the collection is made. */
function checkGettersOfInput(inputs: Inputs, candidate: Candidate): void {
  for (const value of inputs.shapeOf(candidate.creation!).values) {
    const literal = value.kind === 'object' && ts.isObjectLiteralExpression(value.node) ? value.node : undefined;
    const getter = literal?.properties.find(ts.isGetAccessor);
    if (!getter) continue;
    const question = `Does it matter when, and how often, the getter ${quoteCode(getter.name)} runs?`;
    inputs.review.state([candidate], candidate.node, [
      { name: 'callback-effects', evidence: seenAt(getter), question },
    ]);
  }
}

/** Until something is merged into it, such a collection gives `{}` where it gave `[]`. */
function stateEmptyStart({ analysis, review }: Inputs, candidate: Candidate): void {
  const creation = candidate.creation!;
  const shown = isDictionary(analysis, creation) && creation.collections[0].calls.find(({ name }) => name === 'all');
  if (!shown) return;
  const { node } = shown.invocation;
  const message = 'a collection that starts empty and has objects merged into it gives {} until then, and not []';
  const question = `Can ${quoteCode(node)} run before anything is merged, and does the code rely on getting an array?`;
  review.state([candidate], node, [{ name: 'empty-object', evidence: POSSIBLE, message, question }]);
}

/** Rewrites the call that makes a site's collection, and notes what is assumed of its input. */
export function reviewFactory(inputs: Inputs, candidate: Candidate): void {
  const { review, analysis } = inputs;
  const creation = candidate.creation!;
  const subject = inputs.nodeOf(creation);
  review.state([candidate], candidate.node, [
    { name: 'array-input', evidence: possibleIf(candidate.input === 'array'), subject },
    { name: 'odd-array', evidence: seenIf(hasOddInput(analysis, creation)), subject },
  ]);
  checkGettersOfInput(inputs, candidate);
  reviewSharedInput(review, candidate);

  const form = inputs.formOf(creation.collections[0]);
  candidate.target = form.has('list') ? 'list' : 'collection';
  if (!calleeOf(review, candidate) || isOnlyForStaticCall(creation) || candidate.isRemoved) return;
  const site = candidate.node as Site;
  const change = review.draft([candidate], site);
  if (isDictionary(analysis, creation)) startWithObject(change, site);
  stateEmptyStart(inputs, candidate);
  if (staysWithProvider(review, creation)) keepCallee(inputs, candidate);
  else if (!form.has('list')) keepCollection(change, site, form);
  else if (form.has('keys')) useFactory(change, site, change.use('listOrCollection'));
  else {
    const list = change.use('ListCollection');
    const factory = listFactoryFor(inputs, candidate);
    if (ts.isNewExpression(site) && factory === 'make') change.replace(site.expression, list);
    else useFactory(change, site, `${list}.${factory}`);
  }
  review.submit(change);
}
