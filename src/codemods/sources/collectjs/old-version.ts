import { POSSIBLE } from '../../analysis/facts/evidence';
import type { Review } from '../../review/review';
import { QUOTES_COLLECT_JS } from '../../workspace/files/relevance';
import {
  isOld,
  oldest,
  OLDEST_AGREEING_COLLECT_JS,
  type CollectJsVersion,
} from '../../workspace/packages/collectjs-version';
import type { Document, Workspace } from '../../workspace/workspace';

/** Makes a function that gives the collect.js behind the sites of a document. */
export function versionsBehindSites(workspace: Workspace): (document: Document) => CollectJsVersion {
  const loaders = new Set(
    workspace.documents.filter(({ text }) => QUOTES_COLLECT_JS.test(text)).map(({ path }) => path),
  );
  // A file that does not load collect.js itself may get it from any that does.
  const oldestLoaded = oldest([...loaders].map(workspace.collectJsVersionAt));
  return ({ path }) => (loaders.has(path) ? undefined : oldestLoaded) ?? workspace.collectJsVersionAt(path);
}

/** Asks about the sites of a collect.js that answers otherwise than the one that the translations are made for. */
export function checkCollectJsVersions(review: Review): void {
  const candidates = review.moving.filter(({ creation }) => creation?.library === 'collect.js');
  if (candidates.length === 0) return;
  const versionFor = versionsBehindSites(review.analysis.workspace);
  for (const candidate of candidates) {
    const found = versionFor(candidate.document);
    if (!isOld(found)) continue;
    const verb = found.source === 'range' ? 'may be' : 'is';
    const message = `collect.js ${verb} ${found.version}, and versions before ${OLDEST_AGREEING_COLLECT_JS} give other results; upgrade it first`;
    review.state([candidate], candidate.node, [{ name: 'old-version', evidence: POSSIBLE, message }]);
  }
}
