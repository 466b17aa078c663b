// The template of a Vue file, as vue-eslint-parser gives it. Its expressions are ESTree, but have no scopes or types.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { ancestorsOf, contains, descendantsOf, isFunction, type Node, type Source } from './nodes';

type Variable = TSESLint.Scope.Variable;

interface Element {
  readonly name?: string;
  readonly parent?: Element;
  readonly children?: readonly Element[];
  readonly startTag?: { readonly attributes: readonly { readonly key: { readonly name: unknown } }[] };
  /** The names that `v-for` and `v-slot` declare. */
  readonly variables?: readonly { readonly id: TSESTree.Identifier }[];
  readonly comments?: readonly TSESTree.Comment[];
}

interface TemplateServices {
  defineTemplateBodyVisitor?(template: TSESLint.RuleListener, script: TSESLint.RuleListener): TSESLint.RuleListener;
  getTemplateBodyTokenStore?(): Tokens;
}

type Tokens = Pick<Source, 'getCommentsAfter' | 'getCommentsBefore' | 'getTokenAfter' | 'getTokenBefore' | 'getTokens'>;

export function templateOf(source: Source): (Node & Element) | undefined {
  return (source.ast as { templateBody?: Node & Element }).templateBody;
}

export function isInTemplate(source: Source, node: Node): boolean {
  const template = templateOf(source);
  return template !== undefined && contains(template, node);
}

/** The listeners of a rule, made to hear the template's expressions too. */
export function alsoInTemplate(source: Source, listeners: TSESLint.RuleListener): TSESLint.RuleListener {
  const services = source.parserServices as TemplateServices | undefined;
  return (templateOf(source) && services?.defineTemplateBodyVisitor?.({ ...listeners }, listeners)) ?? listeners;
}

/** The script and the template keep their tokens apart. */
export function tokensAround(source: Source, node: Node): Tokens {
  const services = source.parserServices as TemplateServices | undefined;
  return (isInTemplate(source, node) ? services?.getTemplateBodyTokenStore?.() : undefined) ?? source;
}

/** Whether the template sees the top-level names of the script, as it does under `<script setup>`. */
export function seesScript(source: Source): boolean {
  const blocks = templateOf(source)?.parent?.children ?? [];
  return blocks.some(({ startTag }) => startTag?.attributes.some(({ key }) => key.name === 'setup'));
}

/** The collection or array that `v-for`, or Svelte's `{#each}`, takes a name's values from. */
export function loopedOverBy(name: Node): Node | undefined {
  const loop = name.parent as unknown as { type: string; left: Node[]; right: Node; context: Node; expression: Node };
  if (loop.type === 'SvelteEachBlock') return loop.context === name ? loop.expression : undefined;
  return loop.type === 'VForExpression' && loop.left[0] === name ? loop.right : undefined;
}

function isPropertyName(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === 'MemberExpression') return parent.property === node && !parent.computed;
  return parent?.type === 'Property' && parent.value !== node && !parent.computed;
}

/** The identifiers in a part of the template that stand for values. */
function namesIn(source: Source, root: Node): TSESTree.Identifier[] {
  return descendantsOf(source, root).filter(
    (node): node is TSESTree.Identifier => node.type === 'Identifier' && !isPropertyName(node),
  );
}

function namesDeclaredBy(source: Source, owner: Node): readonly TSESTree.Identifier[] {
  if (!isFunction(owner)) return (owner as Element).variables?.map(({ id }) => id) ?? [];
  const locals = descendantsOf(source, owner).flatMap((node) => (node.type === 'VariableDeclarator' ? node.id : []));
  return [...owner.params, ...locals].flatMap((pattern) => namesIn(source, pattern));
}

const variables = new WeakMap<Node, Variable>();

/** As much of ESLint's variable as the analysis reads. */
function variableFor(source: Source, name: TSESTree.Identifier, owner: Node): Variable {
  const references = namesIn(source, owner)
    .filter((identifier) => identifier.name === name.name && identifier !== name)
    .map((identifier) => {
      const isWrite = identifier.parent.type === 'AssignmentExpression' && identifier.parent.left === identifier;
      return { identifier, isRead: () => !isWrite, isWrite: () => isWrite };
    });
  const defs = [{ type: 'Parameter', name, node: owner }];
  const scope = { type: 'function', block: owner, through: [] };
  return { name: name.name, identifiers: [name], defs, references, scope } as unknown as Variable;
}

/** The variable that the template itself declares for a name: in `v-for`, in a slot or in an inline function. */
export function templateVariable(source: Source, name: string, at: Node): Variable | undefined {
  for (const owner of ancestorsOf(at)) {
    const declared = namesDeclaredBy(source, owner).find((each) => each.name === name);
    if (!declared) continue;
    if (!variables.has(declared)) variables.set(declared, variableFor(source, declared, owner));
    return variables.get(declared);
  }
  return undefined;
}

/** The places where the template uses a name that it does not declare itself. */
export function mentionsInTemplate(source: Source, name: string): Node[] {
  const template = templateOf(source);
  if (!template) return [];
  return namesIn(source, template).filter((node) => node.name === name && !templateVariable(source, name, node));
}
