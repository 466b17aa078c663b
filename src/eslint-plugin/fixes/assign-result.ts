import { classOfThis, instanceMember } from '../analysis/classes';
import { isComponentInput } from '../analysis/component-inputs';
import { candidatesOf } from '../analysis/candidates-of';
import { classOfResult, isOurCall } from '../analysis/receivers';
import { asMemberCall, asMethodCall, mayBeSkipped, memberName, type MemberCall } from '../syntax/method-call';
import { isReference, type Node, type Source } from '../syntax/nodes';
import { isInTemplate } from '../syntax/template';
import { variableOf } from '../syntax/variables';
import { insertBefore, replace, type Edit } from './edit';

/** The edits that let the target be assigned to, if any can. */
function makeAssignable(source: Source, target: Node): Edit[] | undefined {
  if (isInTemplate(source, target) || isComponentInput(source, target)) return undefined;
  if (target.type === 'MemberExpression') {
    const owner = target.object.type === 'ThisExpression' ? classOfThis(target) : undefined;
    const field = owner && instanceMember(source, owner, memberName(source, target));
    const isFixed = field !== undefined && (field.type !== 'PropertyDefinition' || field.readonly);
    return isFixed || source.getText(target).includes('?.') ? undefined : [];
  }
  const definition = variableOf(source, target)?.defs[0];
  if (definition?.type === 'Parameter') return [];
  if (definition?.type !== 'Variable') return undefined;
  const declaration = definition.parent;
  if (declaration.kind === 'let' || declaration.kind === 'var') return [];
  const keyword = source.getFirstToken(declaration);
  const standsAlone = declaration.declarations.length === 1 && declaration.parent.type !== 'ExportNamedDeclaration';
  return standsAlone && keyword?.value === 'const' ? [replace(keyword, 'let')] : undefined;
}

/** Whether a call gives a collection that could take its receiver's place. */
function keepsShape(source: Source, link: MemberCall): boolean {
  const listed = asMethodCall(source, link.node);
  if (listed?.facts.returns === 'nested') return false;
  if (listed && isOurCall(source, listed))
    return listed.facts.returns === 'collection' || listed.facts.returns === 'this';
  const derived = classOfResult(source, link);
  return derived !== undefined && derived === candidatesOf(source, link.receiver)[0].kind;
}

/** Turns `list.sort()` into `list = list.sort()`, and a `const` into a `let`. */
export function assignResult(source: Source, call: MemberCall): Edit[] | undefined {
  let first = call;
  for (let link: MemberCall | undefined = call; link; link = asMemberCall(source, link.receiver)) {
    if (!keepsShape(source, link)) return undefined;
    first = link;
  }
  const target = first.receiver;
  if (!isReference(target) || target.range[0] !== call.node.range[0]) return undefined;
  const { parent } = mayBeSkipped(call) ? call.node.parent : call.node;
  const edits = parent?.type === 'ExpressionStatement' ? makeAssignable(source, target) : undefined;
  return edits && [...edits, insertBefore(call.node, `${source.getText(target)} = `)];
}
