import { describe, expect, it } from 'vitest';
import { planMigration } from '../../../src/codemods/plan/plan-migration';
import { parsePolicy } from '../../../src/codemods/review/accept';
import { locator } from '../../../src/codemods/support/position';
import { memoryWorkspace, nameOf } from '../support/memory-workspace';
import { cli } from '../support/run-command';
import { tempProject } from '../support/temp-project';

const IMPORT = "import collect from 'collect.js';";
const FILES = {
  'package.json': '{ "private": true }',
  'src/pick.js': 'export const pick = (x) => x;\n',
  'src/b.js': "import { pick } from './pick.js';\npick(undefined);\n",
  'src/a.js': [
    IMPORT,
    "import { pick } from './pick.js';",
    "console.log(collect([{ id: 1 }]).where('id', pick(1)).all());",
    'const prices = collect([9.5, 1]);',
    '',
    'console.log(prices.sum(), collect([1]).count());',
    'const inner = collect([9, 1, 5]);',
    'console.log(inner.median());',
    "const show = (rows) => console.log(rows.where('id', 1).all());",
    "const refused = collect([{ id: '1' }]);",
    'show(refused), refused.nonsense();',
    "show(collect([{ id: '2' }]));",
  ].join('\n'),
};
const explain = (...args: string[]) => cli(tempProject(FILES), 'migrate', '--explain', ...args);
const titlesOf = (text: string) => text.match(/^src\S+(?= `)/gm);

describe('--explain', () => {
  it('finds the deciding value in another file, and writes nothing', async () => {
    const project = tempProject(FILES);
    const { code, stdout } = await cli(project, 'migrate', '--explain', 'src/a.js:3');
    expect([code, project.snapshot()]).toEqual([0, FILES]);
    expect(stdout).toContain('src/a.js:3:13 `collect([{ id: 1 }])` is kept');
    expect(stdout).toMatch(/Input\n {2}`\[{ id: 1 }]`, an array\n\nUses\n {2}src\/a.js:3:34 {2}`where/);
    expect(stdout).toMatch(
      /where-value at src\/a.js:3:34[^]*Asked: the code shows it.*\n +undefined comes from src\/b.js:2:6/,
    );
    expect(stdout).toContain('through src/pick.js:1:22');
    expect(stdout).toContain('--accept where-value');
  });

  it('names the difference of each guard, under the flags given', async () => {
    const guard =
      /sum-rounding at src\/a.js:6:20[^]*Guarded: (.*)\n +The guard makes it `.sum\(null, { significantDigits: 12 }\)`/;
    expect(guard.exec((await explain('src/a.js:4')).stdout)?.[1]).toContain('the default is exact');
    const guarded = await explain('src/a.js:4', '--plain', '--accept', 'all', '--guard', 'sum-rounding');
    expect(guard.exec(guarded.stdout)?.[1]).toBe('--guard names it.');
    const { stdout } = await explain('src/a.js:4', '--plain');
    expect(stdout).toMatch(/sum-rounding at[^]*Taken: .*--plain/);
    expect(stdout).toContain('+ const prices = ListCollection.make([9.5, 1]);');
  });

  it('takes the line of a use, and a column to choose among sites', async () => {
    expect(titlesOf((await explain('src/a.js:6')).stdout)).toEqual(['src/a.js:6:27', 'src/a.js:4:16']);
    expect(titlesOf((await explain('src/a.js:6:21')).stdout)).toEqual(['src/a.js:4:16']);
  });

  it('names the site that one is kept with', async () => {
    expect((await explain('src/a.js:12')).stdout).toMatch(/Kept with\n {2}src\/a.js:10:17 .*unknown-method/);
  });

  it.each([
    [['src/a.js:5'], 'No site is made or used at src/a.js:5. The nearest sites are at src/a.js:4:16, '],
    [['src/a.js:99'], 'src/a.js ends at line 12.'],
    [['src/a.js:3', 'src/b.js'], 'src/a.js lies outside the given paths'],
    [['src/a.js'], '--explain takes a file and a line'],
    [['src/a.js:0'], 'count from 1'],
    [['src:1'], 'src is a directory'],
    [['src/z.js:1'], 'src/z.js: no such file'],
    [['src/a.js:3', '--report', 'r.json'], 'cannot be used with'],
  ])('refuses %j', async (args, message) => {
    expect(await explain(...args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

describe('the origin of a value', () => {
  const WHERE = "console.log(collect([{ id: 1 }]).where('id', value).all());";
  const CASES = [
    ['a missing argument', 'const same = (x) => x;\nconst value = same();', '2 undefined missing-argument'],
    ['a missing field', 'const row = { id: 1 };\nconst value = row.other;', '1 undefined missing-field'],
    ['a missing return', 'function find() {\n}\nconst value = find();', '1 undefined missing-return'],
    ['a field', 'const row = { id: 1 };\nrow.id = undefined;\nconst { id: value } = row;', '2 undefined'],
    ['an item', 'let value = 1;\nconst ids = [2,\nundefined];\nfor (const id of ids) value = id;', '3 undefined'],
    [
      'unseen code',
      "import { load } from 'api';\nconst row = load();\nconst value = row.a.b;",
      '2 unknown unseen-call',
    ],
    [
      'a field that other code reads too',
      "import { a } from 'a';\nimport { b } from 'b';\na.id;\nconst value = b.id;",
      '2 unknown import',
    ],
    [
      'a callback',
      "import { on } from 'api';\nlet value = 1;\non((id) => void (value = id));",
      '3 unknown outside-call',
    ],
    ['an import', "import { row } from 'api';\nconst value = row.id;", '1 unknown import'],
  ];
  const plan = (code: string, explains: boolean, name = 'a.js') =>
    planMigration(memoryWorkspace({ [name]: `${code}\n${IMPORT}\n${WHERE}` }), {
      steps: new Set(['collectjs-to-list']),
      ...parsePolicy({}),
      explains,
    });
  const originsOf = ({ sites }: ReturnType<typeof plan>) =>
    sites[0]
      .account!.record.filter(({ name }) => name === 'where-value')
      .flatMap(({ origins }) => origins!)
      .map(({ document, offset, what, how, type }) =>
        [locator(document.text)(offset).line, what, how ?? type ?? []].flat().join(' '),
      );
  const decisionsOf = ({ sites, edits }: ReturnType<typeof plan>) => ({
    sites: sites.map(({ status, obstacles, guards }) => [
      status,
      [...obstacles, ...guards].map((each) => [each.name, each.evidence]),
    ]),
    edits: [...edits].map(([document, each]) => [nameOf(document), each]),
  });

  it.each(CASES)('is found through %s, and changes no decision', (_, code, origin) => {
    const traced = plan(code, true);
    expect(originsOf(traced)).toContain(origin);
    expect(decisionsOf(traced)).toEqual(decisionsOf(plan(code, false)));
  });

  it('is the declaration, where a type stands in for the value', () => {
    const traced = plan("import { load } from 'api';\nconst value: boolean | string = load();", true, 'a.ts');
    expect(originsOf(traced)).toEqual([expect.stringMatching(/^2 declared .*boolean/)]);
  });
});
