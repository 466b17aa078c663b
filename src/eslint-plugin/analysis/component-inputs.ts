import { componentOf, refPropertyOf, refPropertyOfVariable } from '../origins/frameworks';
import { ownerOfThis } from '../origins/holders';
import { nameOfFunction } from '../syntax/functions';
import { libraryCallName } from '../syntax/imports';
import { memberName, propertyOf } from '../syntax/method-call';
import { isFunction, someNode, unwrap, type FunctionNode, type Node, type Source } from '../syntax/nodes';
import { initializerOf, variableOf } from '../syntax/variables';

function mayBeComponent(source: Source, node: FunctionNode): boolean {
  return (
    /^([A-Z]|use[A-Z])/.test(nameOfFunction(node)?.name ?? '') ||
    someNode(source, node, ({ type }) => type.startsWith('JSX'))
  );
}

/** Whether an expression is a framework's to update: the result of a hook, the props, or a computed value. */
function isManaged(source: Source, expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type !== 'CallExpression') return false;
  const name = libraryCallName(source, node) ?? source.getText(node.callee);
  return (
    /^(computed|\$derived(\.by)?|\$props)$/.test(name) ||
    (!refPropertyOf(source, node) && /^(use[A-Z]|(defineProps|inject|toRefs?|withDefaults)$)/.test(name))
  );
}

function isInputOfThis(source: Source, self: Node, name: string): boolean {
  const owner = ownerOfThis(source, self);
  if (owner?.type !== 'ObjectExpression') return ['context', 'props', 'state'].includes(name);
  // Of the members of a Vue component, only its data is its own.
  const data = propertyOf(source, owner, 'data')?.value;
  if (!data) return owner === componentOf(source) || propertyOf(source, owner, 'props') !== undefined;
  return !someNode(
    source,
    data,
    (node) => node.type === 'ObjectExpression' && propertyOf(source, node, name) !== undefined,
  );
}

/** Whether a reference is to a component's state, prop or computed value, which an assignment would not update. */
export function isComponentInput(source: Source, reference: Node): boolean {
  const node = unwrap(reference);
  if (node.type === 'MemberExpression') {
    const object = unwrap(node.object);
    return object.type === 'ThisExpression'
      ? isInputOfThis(source, object, memberName(source, node) ?? '')
      : isComponentInput(source, object);
  }
  const definition = variableOf(source, node)?.defs[0];
  if (!definition) return false;
  const declaration = definition.node;
  if (definition.type === 'Parameter' && isFunction(declaration)) {
    const isDestructured = !declaration.params.some(
      (each) => each === definition.name || each === definition.name.parent,
    );
    return (
      isDestructured || /^(props|prev\w*|state)$/.test(source.getText(node)) || mayBeComponent(source, declaration)
    );
  }
  if (declaration.type !== 'VariableDeclarator' || !declaration.init) return false;
  const init = unwrap(declaration.init);
  return isManaged(source, init) || (init.range[1] <= node.range[0] && isComponentInput(source, init));
}

/** Whether a framework watches a reference for a new value: a ref, a reactive object, `$state` or a component's data. */
export function isReactive(source: Source, reference: Node): boolean {
  const node = unwrap(reference);
  if (node.type === 'MemberExpression') return isReactive(source, node.object);
  if (node.type === 'ThisExpression') return ownerOfThis(source, node)?.type === 'ObjectExpression';
  const variable = variableOf(source, node);
  const initializer = initializerOf(variable?.identifiers[0]);
  const maker = initializer && libraryCallName(source, unwrap(initializer));
  return (
    refPropertyOfVariable(source, variable) === 'value' ||
    /^(reactive|shallowReactive|\$state(\.raw)?)$/.test(maker ?? '')
  );
}
