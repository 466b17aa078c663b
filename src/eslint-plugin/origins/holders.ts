import type { TSESTree } from '@typescript-eslint/utils';
import { remember } from '../remember';
import { routineOf } from '../syntax/functions';
import { memberName, memberOn } from '../syntax/method-call';
import { ancestorsOf, descendantsOf, unwrap, withWrappers, type Node, type Source } from '../syntax/nodes';
import { isInTemplate, mentionsInTemplate, seesScript } from '../syntax/template';
import { readsOf, variableOf, type Variable } from '../syntax/variables';
import { componentAround, componentOf, refPropertyOfVariable, stateOf, valueOrResults } from './frameworks';

/** What `this` is an instance of: a class, an object literal or the options of a Vue component. */
export type Owner = TSESTree.ClassDeclaration | TSESTree.ClassExpression | TSESTree.ObjectExpression;

export interface Write {
  /** The assignment or the call that writes. */
  readonly at: Node;
  /** The expressions that it may store, if they are known. */
  readonly values?: readonly Node[];
}

/** Something that holds a value: a variable, a ref, React state, a field, or a property of one of these. */
export interface Holder {
  /** Where it gets its first value. */
  readonly start:
    | { readonly kind: 'declared'; readonly name: TSESTree.Identifier }
    | { readonly kind: 'own'; readonly owner: Owner; readonly property: string }
    | { readonly kind: 'property'; readonly member: TSESTree.MemberExpression };
  /** The routine that runs first, and sets it up. */
  readonly home: Node | undefined;
  /** The expressions that name it, whether they read or write. */
  readonly mentions: readonly Node[];
  readonly writes: readonly Write[];
}

export function ownerOfThis(source: Source, node: Node): Owner | undefined {
  for (const ancestor of ancestorsOf(node)) {
    if (ancestor.type === 'ClassBody') return ancestor.parent;
    if (ancestor.type === 'FunctionDeclaration') return undefined;
    if (ancestor.type !== 'FunctionExpression' || ancestor.parent.type === 'MethodDefinition') continue;
    const object = ancestor.parent.type === 'Property' ? ancestor.parent.parent : undefined;
    return object?.type === 'ObjectExpression' ? componentAround(source, object) : undefined;
  }
  return undefined;
}

/** The write that a mention is the target of. */
export function writeTo(mention: Node): Write | undefined {
  const target = withWrappers(mention);
  const { parent } = target;
  if (parent?.type === 'AssignmentExpression' && parent.left === target) {
    return { at: parent, values: /^(\?\?|\|\||&&)?=$/.test(parent.operator) ? [parent.right] : undefined };
  }
  const isInPattern = /Pattern$|^RestElement$/.test((parent?.type === 'Property' ? parent.parent : parent)?.type ?? '');
  const isDefault = parent?.type === 'AssignmentPattern' && parent.right === target;
  const isLoopTarget =
    (parent?.type === 'ForOfStatement' || parent?.type === 'ForInStatement') && parent.left === target;
  return (isInPattern && !isDefault) || isLoopTarget ? { at: target } : undefined;
}

function holder(start: Holder['start'], home: Node | undefined, mentions: readonly Node[]): Holder {
  return { start, home, mentions, writes: mentions.flatMap((mention) => writeTo(mention) ?? []) };
}

function propertyMentions(source: Source, objects: readonly Node[], property: string): Node[] {
  return objects.flatMap((object) => {
    const member = memberOn(object);
    return member && memberName(source, member) === property ? member : [];
  });
}

function setterWrites(source: Source, setter: Variable | undefined): Write[] {
  return (setter ? readsOf(setter) : []).flatMap((read) => {
    const call = read.parent;
    const [value] = call?.type === 'CallExpression' && call.callee === read ? call.arguments : [];
    return call && value ? { at: call, values: valueOrResults(source, value) } : [];
  });
}

function ofVariable(source: Source, variable: Variable): Holder | undefined {
  const [name] = variable.identifiers;
  if (!name) return undefined;
  const start = { kind: 'declared', name } as const;
  const inScript = variable.references.flatMap(({ identifier, init }) =>
    init || identifier === name ? [] : identifier,
  );
  const state = stateOf(source, name);
  // A later render sees what any handler has set, so state has no routine that comes first.
  if (state?.value === name) {
    return { start, home: undefined, mentions: inScript, writes: setterWrites(source, state.setter) };
  }

  const refProperty = refPropertyOfVariable(source, variable);
  const isShown = variable.scope.block.type === 'Program' && seesScript(source);
  return holder(start, routineOf(name), [
    ...(refProperty ? propertyMentions(source, inScript, refProperty) : inScript),
    ...(isShown ? mentionsInTemplate(source, variable.name) : []),
  ]);
}

export function constructorOf(owner: Owner): TSESTree.FunctionExpression | undefined {
  for (const member of owner.type === 'ObjectExpression' ? [] : owner.body.body) {
    const isConstructor = member.type === 'MethodDefinition' && member.kind === 'constructor';
    if (isConstructor && member.value.type === 'FunctionExpression') return member.value;
  }
  return undefined;
}

const usesOfThis = new WeakMap<Owner, Node[]>();

/** The holder of `this.property`. */
export function ownHolder(source: Source, owner: Owner, property: string): Holder {
  const uses =
    usesOfThis.get(owner) ??
    descendantsOf(source, owner).filter(
      (node) => node.type === 'ThisExpression' && ownerOfThis(source, node) === owner,
    );
  usesOfThis.set(owner, uses);
  return holder({ kind: 'own', owner, property }, constructorOf(owner), [
    ...propertyMentions(source, uses, property),
    ...(owner === componentOf(source) ? mentionsInTemplate(source, property) : []),
  ]);
}

function ofMember(source: Source, member: TSESTree.MemberExpression): Holder | undefined {
  const property = memberName(source, member);
  const object = unwrap(member.object);
  if (property === undefined) return undefined;
  if (object.type === 'ThisExpression') {
    const owner = ownerOfThis(source, object);
    return owner && ownHolder(source, owner, property);
  }
  const outer = holderOf(source, object);
  if (!outer || refPropertyOfVariable(source, variableOf(source, object)) === property) return outer;
  return holder({ kind: 'property', member }, outer.home, propertyMentions(source, outer.mentions, property));
}

const ofVariables = new WeakMap<Variable, Holder | undefined>();

/** The holder that an identifier or a member expression names. */
export function holderOf(source: Source, node: Node): Holder | undefined {
  if (node.type === 'MemberExpression') return ofMember(source, node);
  if (node.type !== 'Identifier') return undefined;
  const variable = variableOf(source, node);
  if (variable) return remember(ofVariables, variable, () => ofVariable(source, variable));
  const component = isInTemplate(source, node) ? componentOf(source) : undefined;
  return component && ownHolder(source, component, node.name);
}
