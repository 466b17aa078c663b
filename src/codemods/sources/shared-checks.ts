import { posix } from 'node:path';
import { ts } from 'ts-morph';
import type { Annotation } from '../analysis/facts/annotations';
import { POSSIBLE, possibleAt, possibleIf, seenAt, type Evidence } from '../analysis/facts/evidence';
import type { Cell } from '../analysis/flow/cell';
import type { CollectionValue, Library, MethodCall, Use } from '../analysis/flow/collection-value';
import { isNullish, isText } from '../analysis/flow/values';
import { isMemberOfCollection } from '../analysis/models/method-models';
import { Candidate } from '../review/candidate';
import type { Change } from '../review/change';
import { quoteCode, type Details, type Difference } from '../review/differences';
import type { Review } from '../review/review';
import { getOrCreate } from '../support/maps';
import { descend } from '../support/syntax';
import { templateAround } from '../workspace/components/template-file';
import { causeOfEscape } from './escape-causes';

/** Makes a candidate of each site of a library that this run may change. */
export function addCandidates(review: Review, library: Library): Candidate[] {
  const { analysis } = review;
  const seen = new Set<ts.Node>();
  return analysis.flow.collections.creations.flatMap((creation) => {
    const { node } = creation.invocation;
    const document = analysis.documentOf(node);
    // `listOrCollection` makes a list wherever it can already.
    if (creation.form === 'listOrCollection') return [];
    if (creation.library !== library || !document.writable || seen.has(node)) return [];
    // A template without `<script setup>` cannot name `ListCollection`, so its `collect` is as it should be.
    if (library === 'collection' && templateAround(node)?.seesScript === false) return [];
    seen.add(node);
    const candidate = new Candidate(document, node, creation);
    review.add(candidate);
    return [candidate];
  });
}

/** The callee of a site, if it is a plain reference to nothing but the library. */
export function calleeOf(review: Review, candidate: Candidate): ts.Expression | undefined {
  const { invocation } = candidate.creation!;
  const { node } = invocation;
  const { targets, providers, calls, natives } = review.analysis.flow;
  const isProvided = providers.behind(node).length > 0;
  // The method of an unknown object is taken for a provider's by its name alone.
  const isInDoubt = isProvided && calls.reachesUnseenCode(node);
  const callsNothingElse = isProvided
    ? !calls.callees.has(node) && natives.called.get(node)!.size === 1
    : targets.get(node)?.values.filter((value) => value.kind !== 'primitive').length === 1;
  if (invocation.direct && !invocation.rest && callsNothingElse && ts.isCallOrNewExpression(node)) {
    let isReference =
      !ts.isOptionalChain(node) && !review.draft([], node).hasComment(node.expression.getStart(), node.expression.end);
    descend(node.expression, (part) => {
      const isRequire = ts.isCallExpression(part) && part.expression.getText() === 'require';
      isReference &&=
        isRequire ||
        ts.isIdentifier(part) ||
        ts.isPropertyAccessExpression(part) ||
        (isProvided && part.kind === ts.SyntaxKind.ThisKeyword);
      return !isRequire;
    });
    const question = `Can ${quoteCode(node.expression)} be anything but collect.js's function?`;
    review.state([candidate], node, [{ name: 'mixed-receiver', evidence: possibleIf(isInDoubt), question }]);
    if (isReference) return node.expression;
  }
  review.refuse([candidate], 'indirect-call', node, 'the collection is not made by a plain call of the library');
  return undefined;
}

/** Each call on the given collections, with those among them that it is made on. */
export function callsOn(collections: Iterable<CollectionValue>): Map<MethodCall, CollectionValue[]> {
  const calls = new Map<MethodCall, CollectionValue[]>();
  for (const collection of collections)
    for (const call of collection.calls) getOrCreate(calls, call, () => []).push(collection);
  return calls;
}

export function checkPatches(review: Review, owners: readonly Candidate[], name: string): void {
  const { patched } = review.analysis.flow.natives;
  const patch = patched.get(name) ?? patched.get('*');
  if (patch)
    review.refuse(owners, 'patched-method', patch, `a macro or a change to the prototype may replace ${name}()`);
}

/** A property or method that neither library has. It is missing before and after, unless a macro adds it. */
export function checkUnknownMember(
  review: Review,
  owners: readonly Candidate[],
  name: string,
  node: ts.Node,
  receivers: Cell,
): void {
  const { patched } = review.analysis.flow.natives;
  const isCall =
    ts.isCallExpression(node) && review.analysis.flow.targets.get(node) === receivers && !isMemberOfCollection(name);
  // A package may add macros too, so a call is taken to be for another receiver only if there is one.
  const isForOther = receivers.values.some(
    (value) => value.kind === 'unknown' || value.kind === 'object' || isText(value),
  );
  if (patched.has(name) || patched.has('*') || (isCall && !isForOther)) {
    review.refuse(owners, 'unknown-method', node, `${name} is a macro, or no method at all`);
  } else if (isMemberOfCollection(name))
    review.refuse(owners, 'reflection', node, `the code uses the collection's property "${name}"`);
}

function checkEscape(review: Review, owner: Candidate, { kind, node }: Use): void {
  const { clause, user } = causeOfEscape(review.analysis, node);
  // A whole file is no place to show.
  const place = ts.isSourceFile(node) ? owner.node : node;
  const question = `Does ${user} call the collection's methods or read its fields?`;
  const [name, what] =
    kind === 'escaped'
      ? (['escapes', 'the collection'] as const)
      : (['carried', 'an object with the collection in it'] as const);
  const message = `${what} reaches code that the migration cannot see: ${clause}`;
  review.state([owner], place, [{ name, evidence: possibleAt(place), message, question }]);
}

/** Judges the uses that mean the same for both libraries. */
export function checkPlainUse(review: Review, owner: Candidate, use: Use): void {
  const state = (name: Difference, evidence: Evidence, details?: Details): void =>
    void review.state([owner], use.node, [{ name, evidence, ...details }]);
  switch (use.kind) {
    case 'escaped':
    case 'carried':
      return checkEscape(review, owner, use);
    case 'namesake':
      return state('carried', POSSIBLE, {
        message: 'a field with the name that the collection was handed over under is assumed to hold something else',
        question: `Can ${quoteCode(use.node)} be a use of the collection?`,
      });
    case 'searched':
      return state('computed-path', POSSIBLE, {
        question: `Can the path in ${quoteCode(use.node)} lead into a collection that the items hold?`,
      });
    case 'reflected':
      if (use.operands.values.some((value) => value.kind !== 'collection' && !isNullish(value)))
        return state('inspected', seenAt(use.node));
      return review.refuse(
        [owner],
        'reflection',
        use.node,
        "the code looks at the collection's fields, or turns it into text",
      );
    case 'instanceof':
      return review.refuse([owner], 'reflection', use.node, "the code tests the collection's class");
    case 'template': {
      const message = `${posix.basename(use.document.path)} may use the collection in code that cannot be rewritten: ${use.reason}`;
      return review.refuse([owner], 'no-equal-form', use.node, message);
    }
    case 'unclaimed':
      return state('unseen-callers', POSSIBLE);
    case 'printed':
      return state('printed-form', POSSIBLE);
    default:
  }
}

/** Makes an annotation name `ListCollection`. */
export function retype(change: Change, { node }: Annotation): void {
  if (ts.isTypeReferenceNode(node)) return change.replace(node.typeName, change.use('ListCollection', true));
  change.replace(node.argument, change.style.string('list-collection'));
  change.replace(node.qualifier!, 'ListCollection');
}
