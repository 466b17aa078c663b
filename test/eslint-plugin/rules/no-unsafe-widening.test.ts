import { testRule } from '../support/rule-cases';

/** A case in which the part between « and » is to be wrapped in `collect()`. */
const wraps = (marked: string, error: string | RegExp = 'widened') => ({
  code: marked.replace(/[«»]/g, ''),
  errors: [error],
  suggest: { useCollect: marked.replace('«', 'collect(').replace('»', ')') },
});

const WIDE = 'Collection<number, number>';

testRule('no-unsafe-widening', {
  arguments: {
    valid: [
      `function f(ids: ${WIDE}) { return ids.sum(); } f(list);`,
      `function f(ids: ${WIDE}) { return ids.flip(); } f(collect(list));`,
      `function f(a: ${WIDE}, b: ${WIDE}) { return a.sum() + b.flip().count(); } f(list, collect([1]));`,
      `declare function f(ids: ${WIDE}): void; f(list);`,
      `function f(ids: ${WIDE}): number { return flag ? f(ids) : 0; } f(list);`,
      'collect([1]).merge(list).flip(); collect(list).flip(); new Collection(list).flip();',
      'function f(ids: ListCollection<number>) { return ids.flip(); } f(list);',
    ],
    invalid: [
      wraps(`function f(ids: ${WIDE}) { return ids.flip(); } f(«list»);`, /`flip\(\)` is called on it on line 7/),
      wraps(`const f = (n: number, ids: ${WIDE}) => ids.sort().take(n).countBy(); f(1, «list.filter()»);`),
      wraps(`function f(ids: ${WIDE}) { const same = ids; return same['flip'](); } f(«list»);`),
      wraps(`function f(ids: ${WIDE}) { return g(ids); } function g(ids: ${WIDE}) { ids.flip(); } f(«list»);`),
      wraps(`function f<C extends ${WIDE}>(this: void, ids: C) { return () => ids.flip(); } f(«list»);`),
      wraps("function f(all: Collection<number, Row>) { all.pluck('kind', 'id'); } f(«people»);"),
    ],
  },
  'code that takes care': {
    valid: [
      `function f(ids: ${WIDE}) { return collect(ids).flip(); } f(list);`,
      `function f(ids: ${WIDE}) { return ids.collect().flip(); } f(list);`,
      `function f(ids: ${WIDE}) { ids = collect(ids); return ids.flip(); } f(list);`,
      `function f(ids: ${WIDE}) { if (!(ids instanceof ListCollection)) ids.flip(); } f(list);`,
      `function f(ids: ${WIDE}) { return (ids: ${WIDE}) => ids.flip(); } f(list);`,
      "function f(all: Collection<number, Row>) { all.pluck('kind', undefined); } f(people);",
      `class Ids extends ListCollection<number> { override flip() { return 1 as never; } } const f = (ids: ${WIDE}) => ids.flip(); f(new Ids());`,
    ],
  },
  assignments: {
    valid: [`const wide: ${WIDE} = list; wide.sum();`, `let wide: ${WIDE} = collect([1]); wide.flip(); wide = list;`],
    invalid: [
      wraps(`const wide: ${WIDE} = «list»; wide.flip();`),
      wraps(`let wide: ${WIDE} = collect([1]); if (flag) wide = «list»; wide.flip();`),
      wraps(`(«list» as ${WIDE}).flip();`),
      wraps(`const wide = «list» as ${WIDE}; wide.flip();`),
    ],
  },
  'fields and properties': {
    typed: true,
    valid: [
      `interface Box { ids: ${WIDE} } (a: Box, b: Box) => { a.ids = list; b.ids.flip(); };`,
      `function f({ a, b }: Record<string, ${WIDE}>) { b.flip(); } f({ a: list, b: collect([1]) });`,
    ],
    invalid: [
      wraps(`class Shelf { ids: ${WIDE} = «list»; f() { this.ids.flip(); } }`),
      wraps(`class Shelf { #ids?: ${WIDE}; f() { this.#ids?.flip(); } fill() { this.#ids = «list»; } }`),
      wraps(
        `class Shelf { ids; constructor(ids: ${WIDE}) { this.ids = ids; } f() { this.ids.flip(); } } new Shelf(«list»);`,
      ),
      wraps(`function Table({ ids }: { ids: ${WIDE} }) { return ids.flip().count(); } <Table ids={«list»} />;`),
      wraps(`function f(options: { ids: ${WIDE} }) { options.ids.flip(); } f({ ids: «list» });`),
      {
        code: `function f({ list: ids }: { list: ${WIDE} }) { ids.flip(); } f({ list });`,
        errors: ['widened'],
        suggest: {
          useCollect: `function f({ list: ids }: { list: ${WIDE} }) { ids.flip(); } f({ list: collect(list) });`,
        },
      },
    ],
  },
  'other modules and signatures': {
    typed: true,
    valid: ["import { names, size } from './library'; size(names());"],
    invalid: [
      wraps(
        "import { names, tally } from './library'; tally(«names()»);",
        /`countBy\(\)` is called on it at library.ts:\d+/,
      ),
      wraps("import { names, relay } from './library'; relay(«names()»);"),
      wraps("import { names, typedTally } from './library'; typedTally(«names()»);"),
      wraps("import { names, Report } from './library'; new Report(«names()»);"),
      wraps(
        `function f(ids: ${WIDE}): void; function f(): void; function f(ids?: ${WIDE}) { ids?.flip(); } f(«list»);`,
      ),
      {
        code: `const f = (ids?: ${WIDE}) => ids?.flip(); (a?: ListCollection<number>) => f(a);`,
        errors: ['widened'],
        suggest: {
          useCollect: `const f = (ids?: ${WIDE}) => ids?.flip(); (a?: ListCollection<number>) => f(a?.collect());`,
        },
      },
    ],
  },
});
