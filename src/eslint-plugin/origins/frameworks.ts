// Where React, Vue and Svelte keep values.
import type { TSESTree } from '@typescript-eslint/utils';
import { returnedBy } from '../syntax/functions';
import { libraryCallName } from '../syntax/imports';
import { nameOf, propertyOf } from '../syntax/method-call';
import { descendantsOf, isFunction, unwrap, type Node, type Source } from '../syntax/nodes';
import { constantName, initializerOf, variableOf, type Variable } from '../syntax/variables';

/** The functions that make a ref, with the property that holds its value. */
const REF_PROPERTIES = new Map([
  ['computed', 'value'],
  ['ref', 'value'],
  ['shallowRef', 'value'],
  ['useRef', 'current'],
]);

/** The functions that give their first argument, or a ref or a proxy that stands for it. */
const PASS_ON = new Set([
  ...['markRaw', 'reactive', 'readonly', 'ref', 'shallowReactive', 'shallowRef', 'toRaw', 'toRefs', 'toValue', 'unref'],
  ...['defineComponent', 'useCallback', 'useDeferredValue', 'useRef', 'withDefaults'],
  ...['$bindable', '$derived', '$state', '$state.raw'],
]);

/** The functions that give what their first argument returns. */
const COMPUTE = new Set(['$derived.by', 'computed', 'useMemo']);

/** The property under which a ref that this node makes holds its value. */
export function refPropertyOf(source: Source, node: Node | undefined): string | undefined {
  return node && REF_PROPERTIES.get(libraryCallName(source, unwrap(node)) ?? '');
}

/** A value, or what it returns if it is a function, as `useState` and its setter take either. */
export function valueOrResults(source: Source, node: Node): Node[] {
  return isFunction(node) ? returnedBy(source, node) : [node];
}

/** The values that a call of one of the frameworks' functions gives. A ref counts as the value that it holds. */
export function valuesGivenBy(source: Source, call: TSESTree.CallExpression): Node[] | undefined {
  const name = libraryCallName(source, call) ?? '';
  const [first] = call.arguments;
  if (PASS_ON.has(name)) return first ? [first] : [];
  if (!first || !COMPUTE.has(name)) return undefined;
  const getter = first.type === 'ObjectExpression' ? propertyOf(source, first, 'get')?.value : first;
  return getter && isFunction(getter) ? returnedBy(source, getter) : undefined;
}

/** `const [value, setValue] = useState(initial)`. */
export interface State {
  readonly value?: Node | null;
  readonly setter?: Variable;
  readonly call: TSESTree.CallExpression;
}

/** The state that a declared name is the value or the setter of. */
export function stateOf(source: Source, name: Node | undefined): State | undefined {
  const pattern = name?.parent;
  if (pattern?.type !== 'ArrayPattern' || pattern.parent.type !== 'VariableDeclarator') return undefined;
  const call = pattern.parent.init;
  if (call?.type !== 'CallExpression' || libraryCallName(source, call) !== 'useState') return undefined;
  const [value, setter] = pattern.elements;
  return { value, setter: setter ? variableOf(source, setter) : undefined, call };
}

/** The sections of a Vue component's options whose functions have the component as `this`. */
const SECTIONS = ['computed', 'methods', 'watch'];

/** The component that an object is a section of, or else the object itself. */
export function componentAround(source: Source, object: TSESTree.ObjectExpression): TSESTree.ObjectExpression {
  const { parent } = object;
  if (parent.type !== 'Property' || parent.parent.type !== 'ObjectExpression') return object;
  return SECTIONS.includes(nameOf(source, parent.key, parent.computed) ?? '') ? parent.parent : object;
}

/** The options of the component that a Vue file exports. */
export function componentOf(source: Source): TSESTree.ObjectExpression | undefined {
  const exported = source.ast.body.find((node) => node.type === 'ExportDefaultDeclaration')?.declaration;
  const options = exported?.type === 'CallExpression' ? exported.arguments[0] : exported;
  return options?.type === 'ObjectExpression' ? options : undefined;
}

/** The constructor that a declaration of props names for one of them: `Array` in `{ rows: { type: Array } }`. */
export function declaredProp(source: Source, props: Node | undefined, name: string): Node | undefined {
  const prop = props?.type === 'ObjectExpression' ? propertyOf(source, props, name)?.value : undefined;
  return prop?.type === 'ObjectExpression' ? (propertyOf(source, prop, 'type')?.value ?? prop) : prop;
}

/** The values that the options of a Vue component give one of its members. */
export function optionValues(source: Source, options: TSESTree.ObjectExpression, name: string): Node[] | undefined {
  const sectionOf = (key: string): Node | undefined => propertyOf(source, options, key)?.value;
  const valuesIn = (section: Node | undefined): Node[] =>
    (section ? valueOrResults(source, section) : []).flatMap((object) =>
      object.type === 'ObjectExpression' ? (propertyOf(source, object, name)?.value ?? []) : [],
    );
  const values = [
    ...['data', 'setup', 'methods'].flatMap((key) => valuesIn(sectionOf(key))),
    ...valuesIn(sectionOf('computed')).flatMap((getter) => valueOrResults(source, getter)),
    ...[declaredProp(source, sectionOf('props'), name) ?? []].flat(),
  ];
  return values.length > 0 ? values : undefined;
}

/** The call of `defineProps` in a Vue file, whose props the template may name directly. */
export function definePropsIn(source: Source): Node | undefined {
  return descendantsOf(source, source.ast).find((node) => libraryCallName(source, node) === 'defineProps');
}

/** The property that holds the value, if a variable is made as a ref. */
export function refPropertyOfVariable(source: Source, variable: Variable | undefined): string | undefined {
  return refPropertyOf(source, initializerOf(constantName(variable)));
}
