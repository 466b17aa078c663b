import { ts } from 'ts-morph';
import { describeCall, factsOf, isBlocked } from '../../../catalog';
import type { Analysis } from '../../analysis/analysis';
import { collectionsIn } from '../../analysis/flow/collection-value';
import { UNKNOWN } from '../../analysis/flow/values';
import { Candidate } from '../../review/candidate';
import type { Change } from '../../review/change';
import type { Review } from '../../review/review';
import { methodNameOf, receiverOf } from '../../support/syntax';
import { readerOf } from '../flow-reader';
import { removeRedundantValues } from '../redundant-values';
import { mayBeDetached } from './only-converted';

/** Makes `list.groupBy(…)` into `collect(list).groupBy(…)`. */
export function convertBlockedCall(change: Change, call: ts.CallExpression): void {
  const receiver = receiverOf(call);
  const access = call.expression;
  const isChain = ts.isCallExpression(receiver) && receiver.getText().includes('\n');
  if (
    (ts.isOptionalChain(call) || isChain || !change.style.canImportAt(call)) &&
    ts.isPropertyAccessExpression(access)
  ) {
    return change.before(access.name, `collect()${change.linkBreak(call)}.`);
  }
  const hasParentheses = ts.isParenthesizedExpression(receiver) && !ts.isBinaryExpression(receiver.expression);
  if (hasParentheses) return change.before(receiver, change.use('collect'));
  change.before(receiver, `${change.use('collect')}(`);
  change.after(receiver, ')');
}

/** Whether the receiver of a call is a `ListCollection` already, and of no subclass that might override the method. */
function isOnList(analysis: Analysis, call: ts.CallExpression): boolean {
  if (receiverOf(call).kind === ts.SyntaxKind.SuperKeyword || !readerOf(analysis).ourCallAt(call)) return false;
  return collectionsIn(analysis.flow.targets.get(call)).every(
    (each) => each.creation.library === 'list' && !mayBeDetached(analysis, each),
  );
}

/** Whether a `values()` that is left may be seen to be redundant once the moves are made, as types then say "list". */
export function mayTidyMore({ analysis, moving }: Review): boolean {
  const sites = moving.filter(({ creation }) => creation);
  const callsValues = ({ creation }: Candidate): boolean =>
    creation!.collections.some(({ calls }) => calls.some(({ name }) => name === 'values'));
  if (sites.some((site) => site.usesOldTypes && callsValues(site))) return true;
  // Only a site that moves with an accepted difference can come back as an unknown value.
  if (sites.every(({ taken }) => taken.length === 0)) return false;
  return [...analysis.flow.invocations.keys()].some((node) => {
    if (!ts.isCallExpression(node) || methodNameOf(node) !== 'values') return false;
    if (!analysis.flow.targets.get(node)?.has(UNKNOWN)) return false;
    return analysis.shapes.trustedType(receiverOf(node))?.getProperty('pluck') !== undefined;
  });
}

/** Tidies code that uses `ListCollection` already: one candidate for each redundant `.values()` and blocked call. */
export class ListCalls {
  private readonly candidates: Candidate[] = [];

  constructor(private readonly review: Review) {
    const { analysis, options } = review;
    if (!analysis.workspace.documents.some(({ text }) => /\bListCollection\b|\blistOf\b/.test(text))) return;
    for (const node of analysis.flow.invocations.keys()) {
      if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) continue;
      const name = node.expression.name.text;
      const isWanted =
        name === 'values'
          ? options.steps.has('remove-redundant-values')
          : factsOf(name)?.blocked && options.steps.has('convert-blocked-calls');
      if (!isWanted || !analysis.documentOf(node).writable || !isOnList(analysis, node)) continue;
      if (name !== 'values' && !isBlocked(describeCall(readerOf(analysis), { node, method: name }))) continue;
      const candidate = new Candidate(analysis.documentOf(node), node);
      candidate.usesOldTypes = true;
      this.candidates.push(candidate);
      review.add(candidate);
    }
  }

  judge(): void {
    for (const candidate of this.candidates.filter(({ isKept }) => !isKept)) {
      const call = candidate.node as ts.CallExpression;
      const change = this.review.draft([candidate], call);
      if ((call.expression as ts.PropertyAccessExpression).name.text === 'values')
        removeRedundantValues(this.review.analysis, change, call);
      else convertBlockedCall(change, call);
      this.review.submit(change);
    }
  }
}
