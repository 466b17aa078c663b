import { ts } from 'ts-morph';
import type { Decision } from '../review/candidate';
import { isDifference } from '../review/differences';
import type { Review } from '../review/review';
import type { Mark, MarkedOrigin, Site, SiteObstacle } from './plan';

const isCallee = (node: ts.Node): boolean => ts.isCallExpression(node.parent) && node.parent.expression === node;

/** A link of a chain starts where the whole chain does, but only the link itself is meant. */
export function markOf({ analysis }: Review, node: ts.Node): Mark {
  const access = ts.isCallExpression(node) ? node.expression : node;
  const isLink = ts.isPropertyAccessExpression(access) && (isCallee(access) || ts.isCallExpression(access.expression));
  const offset = node.getStart();
  const focus = { start: isLink ? access.name.getStart() - offset : 0, end: node.end - offset };
  return { document: analysis.documentOf(node), offset, focus };
}

export function obstacleOf(review: Review, { node, evidence, ...decision }: Decision): SiteObstacle {
  return { ...decision, acceptable: isDifference(decision.name), evidence: evidence.level, ...markOf(review, node) };
}

/** What a site's record is once each mark in it has gone through `move`. */
export function movedRecord(
  { obstacles, guards, account }: Site,
  move: <T extends Mark>(mark: T) => T,
): Pick<Site, 'obstacles' | 'guards' | 'account'> {
  const moveOrigin = (origin: MarkedOrigin): MarkedOrigin => ({ ...move(origin), through: origin.through.map(move) });
  const moveEntry = (entry: SiteObstacle): SiteObstacle => ({
    ...move(entry),
    origins: entry.origins?.map(moveOrigin),
  });
  return {
    obstacles: obstacles.map(moveEntry),
    guards: guards.map(moveEntry),
    account: account && {
      creation: move(account.creation),
      input: account.input && { ...move(account.input), origins: account.input.origins.map(moveOrigin) },
      uses: account.uses.map(move),
      record: account.record.map(moveEntry),
    },
  };
}
