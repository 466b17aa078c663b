import type { TSESLint } from '@typescript-eslint/utils';
import { RuleCreator } from '@typescript-eslint/utils/eslint-utils';
import { mayHoldCollections } from './analysis/types';

interface RuleDefinition<MessageIds extends string> {
  readonly meta: TSESLint.RuleMetaData<MessageIds>;
  create(context: Readonly<TSESLint.RuleContext<MessageIds, []>>): TSESLint.RuleListener;
}

/** Makes a rule that costs nothing in a file where no collection can be known. */
export function createRule<MessageIds extends string>(
  rule: RuleDefinition<MessageIds>,
): TSESLint.RuleModule<MessageIds> {
  return RuleCreator.withoutDocs<[], MessageIds>({
    meta: rule.meta,
    create: (context) => (mayHoldCollections(context.sourceCode) ? rule.create(context) : {}),
  });
}
