import { applyEdits } from '../../../src/codemods/edits/apply-edits';
import type { Step } from '../../../src/codemods/review/options';
import type { SiteObstacle } from '../../../src/codemods/plan/plan';
import { planMigration } from '../../../src/codemods/plan/plan-migration';
import { parsePolicy } from '../../../src/codemods/review/accept';
import { locator } from '../../../src/codemods/support/position';
import type { Document } from '../../../src/codemods/workspace/workspace';
import { documentOf, memoryWorkspace, nameOf, type MemoryOptions } from './memory-workspace';

export type Files = Record<string, string>;

export interface MigrateOptions extends MemoryOptions {
  accept?: string;
  guard?: string;
  plain?: boolean;
  steps?: Step[];
}

const STEPS: Step[] = ['collection-to-list', 'collectjs-to-list', 'remove-redundant-values', 'convert-blocked-calls'];

const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    allowJs: true,
    jsx: 'preserve',
    target: 'es2022',
    lib: ['es2023'],
    module: 'esnext',
    moduleResolution: 'bundler',
    types: [],
  },
});

/** A line and column, after the file's name unless that is `beside`. */
function placeOf(document: Document, offset: number, beside: Document): string {
  const { line, column } = locator(document.text)(offset);
  return `${document.path === beside.path ? '' : `${nameOf(document)}:`}${line}:${column}`;
}

function describe({ document, offset, focus, outcome, name, evidence }: SiteObstacle, beside: Document): string {
  return `${placeOf(document, offset + focus.start, beside)} ${outcome} ${name}${outcome === 'refused' ? '' : ` (${evidence})`}`;
}

export type MigratedFiles = ReturnType<typeof migrateFiles>;

/** Plans a migration of files in memory, and gives them as they would be afterwards. */
export function migrateFiles(files: Files, { accept, guard, plain, steps = STEPS, ...options }: MigrateOptions = {}) {
  const workspace = memoryWorkspace(
    {
      'tsconfig.json': TSCONFIG,
      'console.d.ts': 'declare const console: { log(...values: unknown[]): void };',
      ...files,
    },
    options,
  );
  if (workspace.skipped.length > 0) throw new Error(`Skipped: ${JSON.stringify(workspace.skipped)}`);
  const policy = parsePolicy({ accept: accept ? [accept] : [], guard: guard ? [guard] : [], plain });
  const plan = planMigration(workspace, { steps: new Set(steps), ...policy });
  const after = { ...files };
  for (const [document, edits] of plan.edits) after[nameOf(document)] = applyEdits(document.text, edits);
  const sites = plan.sites.map(({ document, offset, status, obstacles, guards }) => ({
    file: nameOf(document),
    place: placeOf(document, offset, document),
    status,
    record: [
      ...obstacles.map((each) => `${describe(each, document)}: ${each.question ?? each.message}`),
      ...guards.map((each) => describe(each, document)),
    ],
    reasons: [...new Set(obstacles.map(({ name }) => name))].sort(),
    messages: obstacles.map(({ message }) => message),
    questions: obstacles.flatMap(({ question }) => question ?? []),
  }));
  const typeErrorsBefore = (name: string) =>
    workspace
      .compile()
      .typeErrors(documentOf(workspace, name))
      .map(({ messageText }) => (typeof messageText === 'string' ? messageText : messageText.messageText));
  return { files: after, sites, typeErrorsBefore, stillUsingCollectJs: plan.stillUsingCollectJs.map(nameOf) };
}
