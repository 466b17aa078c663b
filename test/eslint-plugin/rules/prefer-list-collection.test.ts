import { testRule } from '../support/rule-cases';

const fixes = (code: string, output: string) => ({ code, errors: ['preferList'], output });
/** A case in which `collect` becomes `ListCollection.make`, and the part between « and » goes. */
const moves = (marked: string) =>
  fixes(marked.replace(/[«»]/g, ''), marked.replace(/«[^»]*»/g, '').replace('collect', 'ListCollection.make'));

testRule('prefer-list-collection', {
  'ways to make one': {
    valid: ['show(listOf(1).sum());', 'class Own extends Collection<number, number> {} show(new Own([1]).sum());'],
    invalid: [
      moves('show(collect(rows).filter((row) => row.id > 1)«.values()».all());'),
      moves('show(collect(new Set([2, 1])).sort()«.values()».reverse()«.values()».toJson());'),
      moves('show(collect<number>([1]).sum());'),
      fixes('show(Collection.make([1]).sum());', 'show(ListCollection.make([1]).sum());'),
      fixes('show(Collection.range(1, 3).sum());', 'show(ListCollection.range(1, 3).sum());'),
      fixes('show(new Collection([1]).sum());', 'show(new ListCollection([1]).sum());'),
      fixes('show(new Collection<number, 1>([1]).count());', 'show(new ListCollection<1>([1]).count());'),
      { code: 'show(new Collection<string | number, 1>([1]).count());', errors: ['preferList'] },
    ],
  },
  'inputs that may have keys': {
    valid: [
      'show(collect({ a: 1 }).all());',
      '(input: any) => collect(input).all();',
      'show(collect(1, 2).all());',
      "show(collect(new Map([['a', 1]])).all());",
    ],
  },
  'gaps that can be seen': {
    valid: [
      'show(collect(rows).reverse().all());',
      'show(collect(rows).reverse().keys().all());',
      'show(collect(rows).reverse().map((row, key) => key).values().all());',
      'show(collect(rows).reverse().map((...args) => args[1]).values().all());',
      'show(collect(rows).reverse().map(function () { return arguments[1]; }).values().all());',
      '(callback: (row: Row) => number) => collect(rows).reverse().sum(callback);',
      'show(collect(rows).reverse().collect().all());',
      'show(JSON.stringify(collect(rows).reverse()));',
      'show(collect(rows).chunk(2).toJson());',
    ],
    invalid: [
      moves('show(collect(rows).map((row, key) => key).all());'),
      moves("show([...collect(rows).sortBy('id')]);"),
    ],
  },
  'keys that are needed': {
    valid: [
      "show(collect(rows).groupBy('kind').count());",
      "show(collect(rows).pluck('id', 'kind').count());",
      'show(collect([1]).merge({ a: 1 }).all());',
      'show(collect([1]).put(5, 1).count());',
      'show(collect([1, 2, 3]).forget(0).forget(1).values().all());',
    ],
  },
  variables: {
    valid: [
      'const ids = collect([1, 2]); const f = () => ids.all(); ids.forget(0); show(f());',
      'const ids = collect([1, 2, 3]); for (const i of [0, 1]) ids.forget(i); show(ids.sum());',
      'const ids = collect([1, 2]); const same = ids; show(ids.get(1)); same.forget(0);',
      'let ids = collect([1]); ids = ids.flip(); show(ids.count());',
      'const ids: Collection<number, number> = collect([1]); show(ids.count());',
      'const ids = collect([1]); type Ids = typeof ids; show(ids.count());',
    ],
    invalid: [moves('const ids = collect([1]); const copy = ids.values(); copy.push(2); show(ids.all(), copy.all());')],
  },
  'collections that get away': {
    valid: [
      'show(collect([1]));',
      '() => collect([1]).sort();',
      'export const ids = collect([1]); show(ids.sum());',
      'const ids = collect([1]); export { ids };',
      'show(collect([1]).tap(show).sum());',
      'show(collect([1]).pipe((ids) => ids.flip()).count());',
      'collect([1]).dump();',
      'show((collect([1]) as any).shout());',
      "const ids = collect([1]); show(ids.sum(), eval('ids'));",
    ],
  },
  imports: {
    invalid: [
      ["import { collect } from 'list-collection';", "import { ListCollection } from 'list-collection';"],
      [
        "import { collect, listOf, ListCollection } from 'list-collection';",
        "import { listOf, ListCollection } from 'list-collection';",
      ],
      [
        "import { ListCollection, collect } from 'list-collection';",
        "import { ListCollection } from 'list-collection';",
      ],
      [
        "import { ListCollection, /* why */ collect, } from 'list-collection';",
        "import { ListCollection, /* why */  } from 'list-collection';",
      ],
      [
        "import { collect } from 'list-collection';\nimport { ListCollection } from 'list-collection';",
        "import { ListCollection } from 'list-collection';",
      ],
      [
        "import { collect, type ListCollection } from 'list-collection';",
        "import { ListCollection } from 'list-collection';",
      ],
      [
        "import type { Collection, ListCollection } from 'list-collection';\nimport { collect } from 'list-collection';",
        "import { type Collection, ListCollection } from 'list-collection';",
      ],
      [
        "import { collect } from 'list-collection'; export { collect };",
        "import { collect, ListCollection } from 'list-collection'; export { collect };",
      ],
      ['const { collect } = require("list-collection")', 'const { ListCollection } = require("list-collection")'],
    ]
      .map(([before, after]) =>
        fixes(`${before}\nshow(collect([1]).sum());`, `${after}\nshow(ListCollection.make([1]).sum());`),
      )
      .concat(
        fixes(
          "import { collect as c } from 'list-collection'; const ListCollection = 2; show(c([1]).sum(), ListCollection);",
          "import { ListCollection as ListCollection2 } from 'list-collection'; const ListCollection = 2; show(ListCollection2.make([1]).sum(), ListCollection);",
        ),
        fixes(
          "import * as lc from 'list-collection'; show(lc.collect([1]).sum());",
          "import * as lc from 'list-collection'; show(lc.ListCollection.make([1]).sum());",
        ),
      ),
  },
});
