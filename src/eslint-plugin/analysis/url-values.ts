// Values that come from a URL or a form, and so are text even where they hold a number.
import { libraryCallName } from '../syntax/imports';
import { asMemberCall, propertyReadBy } from '../syntax/method-call';
import type { Node, Source } from '../syntax/nodes';
import { resolve } from '../syntax/variables';

/** The last name in an expression: `route` in `this.route`, `params` in `{ params }`, `useRoute` in `useRoute()`. */
function lastNameIn(source: Source, expression: Node | null | undefined): string {
  const node = expression && resolve(source, expression);
  if (!node) return '';
  if (node.type === 'NewExpression') return source.getText(node.callee);
  return (
    libraryCallName(source, node) ?? propertyReadBy(source, node)?.name ?? (node.type === 'Identifier' ? node.name : '')
  );
}

function holdsText(source: Source, object: Node): boolean {
  const name = lastNameIn(source, object);
  if (name === 'useParams' || name === 'dataset') return true;
  const read = name === 'params' || name === 'query' ? propertyReadBy(source, resolve(source, object)) : undefined;
  // Fastify converts them as the route's schema says.
  if (!read || /fastify/i.test(source.text)) return false;
  return read.object
    ? /^(req|request|ctx|\$?route|useRoute|\$?page)$/.test(lastNameIn(source, read.object))
    : name === 'params';
}

/** `req.params.id`, `route.query.page`, `useParams().id`, `url.searchParams.get('id')`, `element.dataset.id`. */
export function isTextFromUrl(source: Source, node: Node): boolean {
  const call = asMemberCall(source, node);
  if (call) return call.method === 'get' && /searchParams$/i.test(lastNameIn(source, call.receiver));
  const object = propertyReadBy(source, node)?.object;
  return !!object && holdsText(source, object);
}
