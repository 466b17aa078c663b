import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

/** These load a compiler, which takes seconds, and leave nothing behind. So one worker runs many of them. */
const SHARE_A_WORKER = [
  'test/codemods/{analysis,cli,edits,plan,report,transforms,workspace,write}/*.test.ts',
  'test/eslint-plugin/**/*.test.ts',
];

export default defineConfig({
  resolve: {
    alias: [{ find: /^list-collection$/, replacement: fileURLToPath(new URL('src/index.ts', import.meta.url)) }],
  },
  test: {
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'shared', include: SHARE_A_WORKER, isolate: false } },
      { extends: true, test: { name: 'isolated', include: ['test/**/*.test.ts'], exclude: SHARE_A_WORKER } },
    ],
  },
});
