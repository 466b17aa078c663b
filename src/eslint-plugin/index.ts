import type { Linter, Rule } from 'eslint';
import { version } from '../../package.json';
import { PACKAGE_NAME } from '../catalog';
import noBlockedMethod from './rules/no-blocked-method';
import noDiscardedKey from './rules/no-discarded-key';
import noKeyGaps from './rules/no-key-gaps';
import noRedundantValues from './rules/no-redundant-values';
import noShiftingIndex from './rules/no-shifting-index';
import noUnsafeWidening from './rules/no-unsafe-widening';
import noUnusedResult from './rules/no-unused-result';
import preferListCollection from './rules/prefer-list-collection';

type RuleName =
  | 'no-blocked-method'
  | 'no-discarded-key'
  | 'no-key-gaps'
  | 'no-redundant-values'
  | 'no-shifting-index'
  | 'no-unsafe-widening'
  | 'no-unused-result'
  | 'prefer-list-collection';

interface Plugin {
  meta: { name: string; namespace: string; version: string };
  rules: Record<RuleName, Rule.RuleModule>;
  configs: {
    /** Every rule that finds a bug or a needless call. */
    recommended: Linter.Config;
    /** `recommended`, and `prefer-list-collection`. */
    strict: Linter.Config;
  };
}

const recommended = {
  'no-blocked-method': noBlockedMethod,
  'no-discarded-key': noDiscardedKey,
  'no-key-gaps': noKeyGaps,
  'no-redundant-values': noRedundantValues,
  'no-shifting-index': noShiftingIndex,
  'no-unsafe-widening': noUnsafeWidening,
  'no-unused-result': noUnusedResult,
};

const strict = { ...recommended, 'prefer-list-collection': preferListCollection } satisfies Record<RuleName, unknown>;

const plugin: Plugin = {
  meta: { name: PACKAGE_NAME, namespace: PACKAGE_NAME, version },
  // typescript-eslint's rule type describes the same objects as ESLint's, but neither is assignable to the other.
  rules: strict as unknown as Plugin['rules'],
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
