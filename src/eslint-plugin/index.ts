import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Linter, Rule } from 'eslint';
import { version } from '../../package.json';
import { PACKAGE_NAME } from '../catalog';
import noAsyncCallback from './rules/no-async-callback';
import noBlockedMethod from './rules/no-blocked-method';
import noDiscardedKey from './rules/no-discarded-key';
import noImpossibleMatch from './rules/no-impossible-match';
import noKeyGaps from './rules/no-key-gaps';
import noPairResult from './rules/no-pair-result';
import noRedundantValues from './rules/no-redundant-values';
import noShiftingIndex from './rules/no-shifting-index';
import noUnsafeWidening from './rules/no-unsafe-widening';
import noUnusedResult from './rules/no-unused-result';
import preferListCollection from './rules/prefer-list-collection';
import requireToObject from './rules/require-to-object';

type RuleName =
  | 'no-async-callback'
  | 'no-blocked-method'
  | 'no-discarded-key'
  | 'no-impossible-match'
  | 'no-key-gaps'
  | 'no-pair-result'
  | 'no-redundant-values'
  | 'no-shifting-index'
  | 'no-unsafe-widening'
  | 'no-unused-result'
  | 'prefer-list-collection'
  | 'require-to-object';

interface Plugin {
  meta: { name: string; namespace: string; version: string };
  rules: Record<RuleName, Rule.RuleModule>;
  configs: {
    /** Every rule that finds a bug or a needless call. */
    recommended: Linter.Config;
    /** `recommended`, with `prefer-list-collection` and `require-to-object`. */
    strict: Linter.Config;
  };
}

const recommended = {
  'no-async-callback': noAsyncCallback,
  'no-blocked-method': noBlockedMethod,
  'no-discarded-key': noDiscardedKey,
  'no-impossible-match': noImpossibleMatch,
  'no-key-gaps': noKeyGaps,
  'no-pair-result': noPairResult,
  'no-redundant-values': noRedundantValues,
  'no-shifting-index': noShiftingIndex,
  'no-unsafe-widening': noUnsafeWidening,
  'no-unused-result': noUnusedResult,
};

const strict = {
  ...recommended,
  'prefer-list-collection': preferListCollection,
  'require-to-object': requireToObject,
} satisfies Record<RuleName, unknown>;

const packageFile = pathToFileURL(createRequire(import.meta.url).resolve(`${PACKAGE_NAME}/package.json`));

/** Each rule links to its page in the installed package, which is the page for this very version. */
const rules = Object.entries(strict).map(([name, rule]) => {
  const docs = { ...rule.meta.docs, url: new URL(`docs/rules/${name}.md`, packageFile).href };
  return [name, { ...rule, meta: { ...rule.meta, docs } }];
});

const plugin: Plugin = {
  meta: { name: PACKAGE_NAME, namespace: PACKAGE_NAME, version },
  rules: Object.fromEntries(rules),
  configs: { recommended: {}, strict: {} },
};

function configOf(name: string, rules: object): Linter.Config {
  return {
    name: `${PACKAGE_NAME}/${name}`,
    plugins: { [PACKAGE_NAME]: plugin },
    rules: Object.fromEntries(Object.keys(rules).map((rule) => [`${PACKAGE_NAME}/${rule}`, 'error'])),
  };
}

plugin.configs = { recommended: configOf('recommended', recommended), strict: configOf('strict', strict) };

export default plugin;
