import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import eslintPlugin from 'eslint-plugin-eslint-plugin';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Each folder of the codemods may import only from those before it. */
const CODEMOD_FOLDERS = 'support workspace analysis edits review sources plan write report transforms cli'.split(' ');

/** The same for the top level, where the two tools also stay apart. */
const MAY_NOT_IMPORT = {
  runtime: ['catalog', 'eslint-plugin', 'codemods'],
  catalog: ['eslint-plugin', 'codemods'],
  'eslint-plugin': ['codemods'],
  ...Object.fromEntries(
    CODEMOD_FOLDERS.map((name, index) => [`codemods/${name}`, ['eslint-plugin', ...CODEMOD_FOLDERS.slice(index + 1)]]),
  ),
};

const folderOrder = Object.entries(MAY_NOT_IMPORT).map(([folder, later]) => {
  const message = `Imports point one way, and ${folder}/ comes before that folder.`;
  const patterns = [{ regex: `^(\\.\\./)+(${later.join('|')})(/|$)`, message }];
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  globalIgnores(['dist', 'coverage', '**/fixtures']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^_' }] },
  },
  folderOrder,
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  { files: ['src/eslint-plugin/rules/*.ts'], extends: [eslintPlugin.configs['rules-recommended']] },
  { files: ['scripts/eslint-docs/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
);
