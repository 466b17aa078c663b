// In a project of your own this is eslint.config.js.
import { defineConfig } from 'eslint/config';
import listCollection from 'list-collection/eslint-plugin';
import tseslint from 'typescript-eslint';

export default defineConfig({
  files: ['src/**/*.ts'],
  extends: [listCollection.configs.recommended],
  languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } },
});
