// What the plugin adds to a type-aware lint run.
//   npm run bench:lint [-- <project root> <folder>...]
// Each file is linted with typescript-eslint's `recommendedTypeChecked`. The plugin's rules then go over the same tree
// and checker, so they pay for just the work that the first pass did not need. The two alternate file by file and are
// measured in CPU time, which keeps the ratio steady on a busy machine.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { Linter, type ESLint } from 'eslint';
import tseslint from 'typescript-eslint';

const [project, ...folders] = process.argv.slice(2);
const root = resolve(project ?? '.');
const tsconfig = project ? 'tsconfig.json' : 'bench/lint/tsconfig.json';

function cpuMilliseconds(work: () => void): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

const files = (folders.length > 0 ? folders : project ? ['src'] : ['src', 'test/runtime']).flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.d)\.tsx?$/.test(name))
    .map((name) => join(root, folder, name)),
);
if (files.length === 0) throw new Error(`There are no TypeScript files to lint under ${root}.`);

let plugin!: ESLint.Plugin & { configs: { strict: Linter.Config } };
const loading = cpuMilliseconds(() => (plugin = createRequire(import.meta.url)('list-collection/eslint-plugin')));

const shared: Linter.Config = {
  files: ['**/*.{ts,tsx}'],
  languageOptions: { parser: tseslint.parser, parserOptions: { project: tsconfig, tsconfigRootDir: root } },
  linterOptions: { noInlineConfig: true },
};
const linter = new Linter({ cwd: root });
const time = { baseline: 0, plugin: 0, noRules: 0 };
let reports = 0;

// As under the ESLint command: one program for the run, and no watching for changes.
process.env.TSESTREE_SINGLE_RUN = 'true';

for (const file of files) {
  const text = readFileSync(file, 'utf8');
  time.baseline += cpuMilliseconds(() => {
    const fatal = linter
      .verify(text, [...tseslint.configs.recommendedTypeChecked, shared], file)
      .find((each) => each.fatal);
    if (fatal) throw new Error(`${file}: ${fatal.message}`);
  });
  const tree = linter.getSourceCode();
  if (!tree.parserServices.program) throw new Error(`${file} has no type information.`);
  time.plugin += cpuMilliseconds(() => {
    reports += linter.verify(tree, [plugin.configs.strict, shared], file).filter(({ ruleId }) => ruleId).length;
  });
  // A real run reads its config and walks the tree once for all rules, so that is taken off again.
  time.noRules += cpuMilliseconds(() => linter.verify(tree, [shared], file));
}

const added = loading + time.plugin - time.noRules;
console.log(`Node ${process.version}, ${cpus()[0].model}`);
console.log(`${files.length} files, ${reports} reports from configs.strict`);
console.log(`recommendedTypeChecked  ${time.baseline.toFixed(0)} ms`);
console.log(`added by the plugin     ${added.toFixed(0)} ms, of which ${loading.toFixed(0)} ms to load it`);
console.log(`overhead                ${((100 * added) / time.baseline).toFixed(1)}%`);
