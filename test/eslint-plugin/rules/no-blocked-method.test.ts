import { methods } from '../../../src/catalog';
import { testRule } from '../support/rule-cases';

/** A case in which the part between « and » is to be wrapped in `collect()`. */
const wraps = (marked: string, error: string | RegExp = 'blocked') => ({
  code: marked.replace(/[«»]/g, ''),
  errors: [error],
  suggest: { useCollect: marked.replace('«', 'collect(').replace('»', ')') },
});
const becomes = (code: string, useCollect: string) => ({ code, errors: ['blocked'], suggest: { useCollect } });

const alwaysBlocked = Object.entries(methods).filter(([, facts]) => facts.blocked && facts.blockedFrom === undefined);

testRule('no-blocked-method', {
  'every blocked method': {
    valid: ["collect(people).groupBy('kind');", "people.collect().keyBy('id');", "people.sortBy('id');"],
    invalid: alwaysBlocked.map(([name]) => wraps(`«list».${name}();`)),
  },
  'pluck with a key': {
    valid: [
      "people.pluck('id');",
      "people.pluck('id', undefined);",
      "people.pluck('id', null);",
      "const args = ['id'] as const; people.pluck(...args);",
    ],
    invalid: [
      wraps("«people».pluck('kind', 'id');", 'blockedWithKey'),
      wraps("(key?: 'id') => «people».pluck('kind', key);", 'blockedWithKey'),
    ],
  },
  'a blocked mode': {
    valid: ["list.rearrange([0], 'discard');", '(mode: string) => list.rearrange([0], mode);'],
    invalid: [wraps("«list».rearrange([0], 'partition');", 'blockedInMode')],
  },
  'ways to write the call': {
    valid: ['(flip: "sort") => list[flip]();'],
    invalid: [
      wraps("«list»['flip']();"),
      wraps('«list»[`flip`]();'),
      wraps("const name = 'flip'; «list»[name]();"),
      wraps('«list!».flip();'),
      wraps('«list».flip?.();'),
      wraps('«list.filter().sort()» /* why */\n  .flip();'),
      becomes('(list as any).flip();', 'collect(list as any).flip();'),
      becomes('() => { return(list).flip(); };', '() => { return collect(list).flip(); };'),
      becomes('(show(), list).flip();', '(collect((show(), list))).flip();'),
    ],
  },
  'one report for a chain': { invalid: [wraps("«people».groupBy('kind').flip();")] },
  'ways to know a list': {
    invalid: [
      wraps('const alias = list; «alias».flip();'),
      wraps('let rest = listOf(1); rest = rest.sort(); «rest».flip();'),
      wraps('«ListCollection.make([1])».flip();'),
      wraps('const Made = ListCollection; «new Made([1])».flip();'),
      wraps('const [yes] = list.partition((n) => n > 1); «yes».flip();'),
      wraps('type Ids = ListCollection<number>; (ids: Ids) => «ids».flip();'),
      wraps('function f<L extends ListCollection<number>>(ids: L) { «ids».flip(); }'),
      wraps('class Ids extends ListCollection<number> { f() { return () => «this».flip(); } }'),
      wraps('class Shelf { #ids: ListCollection<number> = list; f() { «this.#ids».flip(); } }'),
      becomes(
        'class Ids extends ListCollection<number> { f() { super.flip(); } }',
        'class Ids extends ListCollection<number> { f() { collect(this).flip(); } }',
      ),
    ],
  },
  'other modules': {
    typed: true,
    valid: ["import { Grouping } from './library'; new Grouping([1]).groupBy();"],
    invalid: [
      wraps("import { Sequence } from './library'; «new Sequence([1])».flip();"),
      wraps("import { Queue } from './library'; «new Queue([1])».flip();"),
      wraps('(ids: Readonly<ListCollection<number>>) => «ids».flip();'),
      wraps('list.chunk(2).map((part) => «part».flip());'),
      wraps('(ids: Collection<number, number>) => ids instanceof ListCollection && «ids».flip();'),
      becomes(
        "import { load } from './library'; (await load()).flip();",
        "import { load } from './library'; collect(await load()).flip();",
      ),
    ],
  },
  'optional chains': {
    invalid: [
      becomes(
        '(ids?: ListCollection<number>) => ids?.flip();',
        '(ids?: ListCollection<number>) => ids?.collect()?.flip();',
      ),
      becomes(
        '(ids?: ListCollection<number>) => ids?.sort().flip();',
        '(ids?: ListCollection<number>) => ids?.sort().collect().flip();',
      ),
    ],
  },
  unions: {
    valid: ['(ids: ListCollection<number> | Map<1, 1>) => ids instanceof ListCollection || (ids as any).flip();'],
    invalid: [
      wraps('(ids: ListCollection<number> | Collection<string, number>) => «ids».flip();', 'maybeBlocked'),
      wraps('const ids = flag ? list : collect([1]); «ids».flip();', 'maybeBlocked'),
      { code: '(ids: ListCollection<number> | { flip(): void }) => ids.flip();', errors: ['maybeBlocked'] },
    ],
  },
  'not ours': {
    valid: [
      "import { Collection, ListCollection } from './lookalikes'; new Collection().groupBy('a'); new ListCollection().flip();",
      '(list: any) => list.flip();',
      '(listOf: () => { flip(): void }) => listOf().flip();',
      'let ids: any = list; ids = collect(ids); ids.flip();',
      'class Ids extends ListCollection<number> { override flip() { return 1 as never; } f() { this.flip(); } }',
      'class Ids extends ListCollection<number> { static flip() {} static f() { this.flip(); } }',
      'class Ids extends ListCollection<number> { f() { return function (this: any) { this.flip(); }; } }',
      'const a: any = b, b: any = a; a.flip();',
    ],
  },
  'the import': {
    invalid: [
      ["import { listOf } from 'list-collection';", "import { listOf, collect } from 'list-collection';", 'collect'],
      [
        "import {\r\n\tlistOf,\r\n} from 'list-collection';",
        "import {\r\n\tlistOf,\r\n\tcollect,\r\n} from 'list-collection';",
        'collect',
      ],
      [
        "import { listOf, collect as c } from 'list-collection';",
        "import { listOf, collect as c } from 'list-collection';",
        'c',
      ],
      [
        "import { listOf, type collect } from 'list-collection';",
        "import { listOf, collect } from 'list-collection';",
        'collect',
      ],
      [
        "import { listOf } from 'list-collection'; const collect = 1;",
        "import { listOf, collect as collect2 } from 'list-collection'; const collect = 1;",
        'collect2',
      ],
      [
        "const { listOf } = require('list-collection');",
        "const { listOf, collect } = require('list-collection');",
        'collect',
      ],
      [
        "import * as lc from 'list-collection'; const listOf = lc.listOf;",
        "import * as lc from 'list-collection'; const listOf = lc.listOf;",
        'lc.collect',
      ],
    ]
      .map(([before, after, name]) => becomes(`${before}\nlistOf(1).flip();`, `${after}\n${name}(listOf(1)).flip();`))
      .concat(
        becomes(
          'import type { ListCollection } from "list-collection" // types\nexport const f = (a: ListCollection) => a.flip()',
          'import type { ListCollection } from "list-collection" // types\nimport { collect } from "list-collection"\nexport const f = (a: ListCollection) => collect(a).flip()',
        ),
        becomes(
          "import { collect, listOf } from 'list-collection'; (collect: number) => listOf(collect).flip();",
          "import { collect, listOf, collect as collect2 } from 'list-collection'; (collect: number) => collect2(listOf(collect)).flip();",
        ),
      ),
  },
  'a file with no import': {
    typed: true,
    invalid: [
      becomes(
        "// Copyright\n'use client';\n/** Docs. */\nexport const f = (a: import('list-collection').ListCollection) => a.flip();",
        "// Copyright\n'use client';\nimport { collect } from 'list-collection';\n/** Docs. */\nexport const f = (a: import('list-collection').ListCollection) => collect(a).flip();",
      ),
    ],
  },
});
