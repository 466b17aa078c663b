import { ts } from 'ts-morph';
import { getOrCreate } from '../../support/maps';
import { isAccess, methodNameOf, unwrap, wrapped } from '../../support/syntax';
import type { Flow } from '../flow/flow';
import type { Invocation } from '../flow/values';

const MATCHER = /^to(Equal|StrictEqual|MatchObject|ContainEqual|HaveProperty|(HaveBeen|Be)(Last|Nth)?CalledWith)$/;
const COMPARISON = /deep\w*(equal|include|members)|^(eqls?|equals|dequal|isEqual(With)?|isMatch|(strict)?(not)?same)$/i;

const nameOf = (call: ts.CallExpression): string => {
  const callee = unwrap(call.expression);
  return ts.isIdentifier(callee) ? callee.text : (methodNameOf(call) ?? '');
};

/** Whether a link of a chain comes after chai's `.deep`. */
function followsDeep(link: ts.Expression): boolean {
  return ts.isPropertyAccessExpression(link) && (link.name.text === 'deep' || followsDeep(link.expression));
}

function isDeepComparison(call: ts.CallExpression): boolean {
  const name = nameOf(call);
  return MATCHER.test(name) || COMPARISON.test(name) || followsDeep(call.expression);
}

/** The next call of a chain, past words such as `.not` and `.to.be`. */
function nextCall(call: ts.CallExpression): ts.CallExpression | undefined {
  let link = wrapped(call);
  while (isAccess(link.parent) && link.parent.expression === link) link = link.parent;
  return ts.isCallExpression(link.parent) && link.parent.expression === link ? link.parent : undefined;
}

/** Records the arguments of `isEqual(a, b)`, or of either call in `expect(a).toEqual(b)`, as sides of one comparison. */
export function noteDeepComparison(flow: Flow, { node, args, rest }: Invocation): void {
  if (!ts.isCallExpression(node)) return;
  const isSubject = /^(expect|soft|should)$/.test(nameOf(node));
  const comparison = isSubject ? nextCall(node) : node;
  if (!comparison || !isDeepComparison(comparison)) return;
  const sides = getOrCreate(flow.deepComparisons, comparison, () => []);
  sides.push(...args.slice(0, isSubject ? 1 : undefined), ...(rest ? [rest, rest] : []));
}
