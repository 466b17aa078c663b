import { describe, expect, it } from 'vitest';
import { differences } from '../../../src/codemods/review/differences';
import { migrateFiles } from '../support/migrate-files';
import { cli, dryRun } from '../support/run-command';
import { runProgram } from '../support/run-program';
import { tempProject } from '../support/temp-project';

const IMPORT = "import collect from 'collect.js';\n";
const FILES = {
  'package.json': '{ "private": true }',
  'a.js': `${IMPORT}const rows = () => JSON.parse(localStorage.rows);
console.log(collect(rows()).sum('cost'));
console.log(collect(rows()).sum('tax'));
console.log(collect([{ id: 1 }]).where('id', rows().id).count());
console.log(collect([9, 1, 5]).map((n) => n + rows().n).median(), collect([9, 1, 5]).median());
`,
};

describe('the example of a difference', () => {
  const examples = Object.entries(differences).flatMap(([name, { example }]) => (example ? { name, ...example } : []));
  const run = (code: string) => runProgram({ 'a.js': code }, 'a.js');

  it.each(examples)('shows what --plain does to $name', ({ name, input, chain, before, after }) => {
    const code = `${IMPORT}console.log(collect(JSON.parse(JSON.stringify(${input})))${chain});`;
    const { files, sites } = migrateFiles({ 'a.js': code }, { plain: true, accept: 'all' });
    expect(sites[0].reasons).toContain(name);
    expect(run(code)).toEqual(run(`console.log(${before});`));
    expect(run(files['a.js'])).toEqual(run(`console.log(${after});`));
  });
});

describe('the summary of --plain', () => {
  it('starts with the ordinary differences of this run, and gives a rare one a line', async () => {
    const { stdout, report } = await dryRun(tempProject(FILES), '--plain');
    expect(stdout).toMatch(/\n\nDifferences that ordinary data will meet\n/);
    expect(stdout).toContain(`  sum-rounding (2 sites): ${differences['sum-rounding'].summary}
    collect([10.1, 20.2]).sum()
    before: 30.3   after: 30.299999999999997
    --guard sum-rounding restores it.`);
    expect(stdout).not.toContain('descending-ties');
    expect(stdout).toMatch(/Rarer differences[^]*\n {2}where-value \(1 site\): .*\n(?! {4})/);
    expect(stdout).not.toContain('a.js:3:');
    expect(stdout).toContain('Every place is in report.json');
    expect(report).toMatchObject({ version: 1, style: 'plain', guarded: [] });
    expect(report.sites[0].obstacles).toContainEqual(
      expect.objectContaining({ name: 'sum-rounding', evidence: 'possible', line: 3 }),
    );
  });

  it('lists every place with --verbose, and says how to see them after a run that writes', async () => {
    const project = tempProject(FILES);
    expect((await dryRun(project, '--plain', '--verbose')).stdout).toMatch(
      /Places to check[^]*a.js:3:29 [^]*a.js:4:29 /,
    );
    expect((await cli(project, 'migrate', '.', '--plain')).stdout).toContain('A later run cannot list these places.');
  });

  it('says so where --guard can only keep a site', async () => {
    const { stdout } = await dryRun(tempProject(FILES), '--plain', '--accept', 'median-order');
    expect(stdout).toContain('No exact form restores it. --guard median-order keeps the sites for a question');
    expect(stdout).toMatch(/Moved with a difference that you accepted[^]*median-order/);
  });

  it('does not count what --plain takes against a kept site', async () => {
    const code = `${IMPORT}const all = collect([9.5, 1, 5]);\nconsole.log(all.sum(), all.median());`;
    const { report } = await dryRun(tempProject({ ...FILES, 'a.js': code }), '--plain');
    expect(report.ranking).toEqual([{ name: 'median-order', alone: 1, withOthers: 0 }]);
  });
});

describe('--guard', () => {
  it.each([[['--plain']], [['--accept', 'all']]])('keeps a guard that %j would drop', async (flags) => {
    const { stdout, report } = await dryRun(tempProject(FILES), ...flags, '--guard', 'sum-rounding,non-numbers');
    expect(stdout).toMatch(/^\+.*parseFloat\(item.cost\), { significantDigits: 12 }/m);
    expect(report.guarded).toEqual(['non-numbers', 'sum-rounding']);
    expect(report.sites[0].guards).toContainEqual(expect.objectContaining({ name: 'sum-rounding', line: 3 }));
  });

  it('keeps an empty object an object under array-input', async () => {
    const project = tempProject({ ...FILES, 'a.js': `${IMPORT}console.log(collect(JSON.parse('{}')).all());` });
    const { stdout } = await dryRun(project, '--plain', '--guard', 'array-input');
    expect(stdout).toContain("+console.log(listOrCollection(JSON.parse('{}')).toPlain());");
  });

  it('refuses a name that it does not know', async () => {
    const { code, stderr } = await cli(tempProject(FILES), 'migrate', '.', '--guard', 'rounding');
    expect([code, stderr]).toEqual([2, expect.stringContaining('--guard does not know "rounding".')]);
  });
});

it('a default run offers --plain only where it would help', async () => {
  expect((await dryRun(tempProject(FILES))).stdout).toMatch(/1\. Choose a style first.*--plain writes fewer guards/);
  const exact = { ...FILES, 'a.js': `${IMPORT}console.log(collect([1]).count(), collect([9, 1, 5]).median());` };
  expect((await dryRun(tempProject(exact))).stdout).not.toContain('--plain');
});
