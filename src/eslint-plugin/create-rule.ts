import type { TSESLint } from '@typescript-eslint/utils';
import { RuleCreator } from '@typescript-eslint/utils/eslint-utils';
import { PACKAGE_NAME } from '../catalog';
import { noteLintedFile } from './origins/other-files';
import { alsoInTemplate } from './syntax/template';

interface RuleDefinition<MessageIds extends string, Options extends unknown[]> {
  readonly meta: TSESLint.RuleMetaData<MessageIds, unknown, Options>;
  create(context: Readonly<TSESLint.RuleContext<MessageIds, Options>>): TSESLint.RuleListener;
}

/** Makes a rule that also sees the template of a Vue file, and can follow a value into other files. */
export function createRule<MessageIds extends string, Options extends unknown[] = []>(
  rule: RuleDefinition<MessageIds, Options>,
): TSESLint.RuleModule<MessageIds, Options> {
  return RuleCreator.withoutDocs<Options, MessageIds>({
    meta: rule.meta,
    create(context) {
      if (!context.sourceCode) throw new Error(`The ${PACKAGE_NAME} plugin needs ESLint 8.40 or later.`);
      noteLintedFile(context);
      return alsoInTemplate(context.sourceCode, rule.create(context));
    },
  });
}
