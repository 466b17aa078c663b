// The pieces that generated programs are put together from. In each piece of code:
//   #        is the collection at hand
//   $        is a name that no other piece has; `$a` and `$B` are further ones
//   SEE{x}   is a random chain on x, which ends in something that can be printed
//   DO{x}    is a random call on x that changes it, or changes the array that it gives
//   NEW      is a new collection, and TYPE the library's type for one
//   «…»      is there in TypeScript only
// Where a list of choices stands beside a piece, each of its names is replaced by one of them.

export interface Piece {
  readonly code: string;
  /** For a route: the expression that has the collection afterwards. */
  readonly arrival?: string;
  /** Code for the program's other file. What it exports is imported. */
  readonly module?: string;
  readonly choices?: Readonly<Record<string, readonly string[]>>;
}

/** Pieces by the kind of trouble that they aim at. */
export type Pieces = Readonly<Record<string, readonly Piece[]>>;

const route = (code: string, arrival = '$', more: Partial<Piece> = {}): Piece => ({ code, arrival, ...more });
const piece = (code: string, choices?: Piece['choices']): Piece => ({ code, choices });

const OUR_NAMES = { NAME: ['filter', 'sort', 'map', 'slice', 'reverse', 'values', 'concat', 'unique', 'make', 'take'] };
const COPY = { COPY: ['.values()', '.values()', '.values().values()', ''] };
const ownMethod = (code: string): Piece => route(code, '$c', { choices: { ...OUR_NAMES, ...COPY } });

/** Ways for a collection to travel. */
export const ROUTES: Pieces = {
  variable: [
    route('const $ = #;'),
    route('let $«: any» = null; $ = #;'),
    route('const $«: TYPE» = #;'),
    route('let $«: any» = #; $ = $.all(); $ = collect($);'),
    route('let $«: any» = [1]; for (let i = 0; i < 2; i++) { console.log($.length); $ = #; }'),
  ],
  container: [
    route('const $ = new Set([#]);', '[...$][0]'),
    route('const $«: any» = {}; for (const [name, c] of Object.entries({ $f: # })) $[name] = c;', '$.$f'),
    route('const $ = collect([{ $f: # }]).pluck("$f");', '($.first()« as any»)'),
    route('const $ = collect([1]).map(() => #);', '$.all()[0]'),
    route('const $ = { $f: # };', '$.$f'),
    route('const { $f: $ } = { ...{ $f: # }, other: 1 };'),
    route('const $«: any» = {}; $[hide("$f")] = #;', '$.$f'),
    route('const [, $] = [0, #];'),
    route('const $«: any[]» = []; $.push(#);', '$[0]'),
    route('const $ = [#].map((c) => c).reverse();', '$.at(0)«!»'),
    route('const $ = new Map([["k", #]]);', '$.get("k")«!»'),
    route('const $ = Object.values({ a: # });', '$[0]'),
    route('const $ = Object.assign({}, { $f: # });', '$.$f'),
    route('const $ = collect([#]);', '$.first()«!»'),
    route('const $ = collect(#);'),
    route('const $ = collect(#.all());'),
  ],
  function: [
    route('const $ = ((c«: any») => c).bind(null, #);', '$()'),
    route('const $ = ((_«: unknown», c«: any») => c)`${#}`;'),
    route('class $C { static $f = #; static $m() { return this.$f; } }', '$C.$m()'),
    route('const $«: any» = { set $g(c«: any») { this.$f = c; } }; $.$g = #;', '$.$f'),
    route('function $() { return #; }', '$()'),
    route('const $ = ((c«: any» = null, ...rest«: any[]») => rest[0] ?? c)(undefined, #);'),
    route('const $ = function (_«: any») { return arguments[0]; }.call(null, #);'),
    route('function* $g() { yield #; } const [$] = $g();'),
    route(
      'class $C { «$f: any;» constructor(c«: any») { this.$f = c; } get $g() { return this.$f; } } const $ = new $C(#);',
      '$.$g',
    ),
    route('class $C { $f = #; $m() { return this.$f; } } class $D extends $C {} const $ = new $D();', '$.$m()'),
  ],
  'unseen code': [route('const $ = hide(#);'), route('const $ = hide({ $f: # });', '$.$f')],
  'another file': [
    route('const $ = $p(#);', '$', {
      module: 'export const $p = (c«: TYPE») => cSTEP;',
      choices: { STEP: ['', '.values()', '.unique()', '.filter((v) => v)'] },
    }),
    route('$s.$f = #;', '$s.$f', { module: 'export const $s«: { $f: any }» = { $f: null };' }),
    route('const $ = new $C(#);', '$.$m()', {
      module: 'export class $C { «$f: TYPE;» constructor(c«: TYPE») { this.$f = c; } $m() { return this.$f; } }',
    }),
  ],
  'a method named like ours': [
    ownMethod(
      'class $C { $f = #; NAME() { return this.$f; } } const $o = new $C(); const $c = $o.NAME()COPY; DO{$c}; console.log(SEE{$o.$f});',
    ),
    ownMethod('const $o = { $f: #, NAME() { return this.$f; } }; const $c = $o.NAME()COPY; DO{$o.$f};'),
    ownMethod(
      'const $a = [3, 1, 2]; const $o = { NAME: () => $a }; const $c = collect($o.NAME())COPY; DO{$c}; console.log($a, SEE{#});',
    ),
    ownMethod(
      'const $a = [3, 1, 2]; const $o = hide({ NAME: () => $a }); const $c = collect($o.NAME()); $a.pop(); console.log(SEE{#});',
    ),
    ownMethod('const $a = #; const $c = $aCOPY; DO{$c}; console.log(SEE{$a});'),
    ownMethod('const $a = #; const $c = $aCOPY; DO{$a};'),
  ],
  'a type that an importer sees': [
    route('const $ = $p(); console.log(SEE{$.$f}); $.$f = #;', '$.$f', {
      module: 'export function $p() { class Store { $f = NEW; } return new Store(); }',
    }),
    route('const $ = new ($p(Object))(); const $t«: TYPE» = $.$f; console.log(SEE{$t}, SEE{#});', '$.$f', {
      module:
        'export function $p«<B extends new (...args: any[]) => object>»(Base«: B») { return class extends Base { $f = NEW; }; }',
    }),
    route('const $ = $p(); const $t = (c«: TYPE») => c.count(); console.log($t($.$m()), $t(#));', '$.$m()', {
      module: 'export const $p = () => new (class { $m() { return NEW; } })();',
    }),
  ],
};

const TEXT = 'JSON.stringify(SEE{this.$f})';

/** A member that the language calls by itself, as its name and parameters, its body, and code that sets it off. */
const HOOKS = [
  ['toJSON', 'return [SEE{this.$f}];', 'JSON.stringify([$o])'],
  ['toJSON', 'return { inner: this.$f.values() };', 'JSON.stringify($o), $o.toJSON().inner.count()'],
  ['toString', `return '' + ${TEXT};`, '`${$o}`'],
  ['toString', `return '' + ${TEXT};`, '[$o].join(), String($o)'],
  ['valueOf', `return '' + ${TEXT};`, "$o + ''"],
  ['[Symbol.toPrimitive]', `return '' + ${TEXT};`, "'' + $o"],
  ['[Symbol.iterator]', 'return [SEE{this.$f}].values();', '[...$o]'],
  ['get $g', 'return SEE{this.$f};', '$o.$g'],
  ['get $g', 'return SEE{this.$f};', '{ ...$o }.$g, (({ $g }) => $g)($o)'],
];

const HOLDERS = [
  'const $o = { $f: #, MEMBER };',
  'class $C { $f = #; MEMBER } const $o = new $C();',
  'class $B { «declare $f: any;» MEMBER } class $C extends $B { $f = #; } const $o = new $C();',
  'const $b«: any» = { MEMBER }; const $o«: any» = { __proto__: $b, $f: # };',
  'const $o = Object.create({ MEMBER }); $o.$f = #;',
  'const $C«: any» = function («this: any, »c«: any») { this.$f = c; }; $C.prototype = { MEMBER }; const $o = new $C(#);',
];

const callsByTheLanguage = HOOKS.flatMap(([name, body, trigger]) => {
  const holders = HOLDERS.map((holder) => holder.replace('MEMBER', () => `${name}() { ${body} }`));
  const key = name.startsWith('[') ? name : `.${name}`;
  const assigned = `const $C«: any» = function («this: any, »c«: any») { this.$f = c; }; $C.prototype${key} = function () { ${body} }; const $o = new $C(#);`;
  return [...holders, ...(name.startsWith('get ') ? [] : [assigned])].map((holder) =>
    piece(`${holder} console.log(${trigger});`),
  );
});

const IN_A_ROW = 'collect([{ y: 1, m: 2, $f: # }])';
const PATH = { PATH: ["'$f.0'", "'$f.1'", "'$f.items.0'", "'$f.*'", "'$f.{first}'", "'$f'"] };
const BY_PATH = {
  METHOD: [
    'pluck($p).toJson()',
    'whereNotNull($p).count()',
    'unique($p).count()',
    'max($p)',
    "implode($p, ';')",
    'keyBy($p).keys().all()',
    'groupBy($p).count()',
  ],
};

const VISITS = {
  VISIT: [
    'contains',
    'some',
    'every',
    'first',
    'last',
    'search',
    'firstOrFail',
    'skipUntil',
    'takeWhile',
    'sortBy',
    'sortByDesc',
    'unique',
    'partition',
    'filter',
    'sum',
  ],
};
/** What a program prints in place of throwing from a promise. */
export const REJECTED = 'rejected';
const CATCH_REJECTION = `.catch(() => console.log('${REJECTED}'))`;
/** `sole` may throw on purpose. A TypeError is an accident of collect.js, on which no program may rely. */
const CATCH_MISS = 'catch (error) { if (error instanceof TypeError) throw error; }';
const effect = (setUp: string, callback: string, state: string): Piece =>
  piece(`${setUp} try { #.VISIT(${callback}); } ${CATCH_MISS} console.log(${state});`, VISITS);

const FAILS = { FAIL: ['firstOrFail(() => false)', 'sole(() => false)', 'sole(() => true)', 'firstOrFail()'] };
const READS_ERROR = { ...FAILS, FIELD: ['message', 'name'] };

/** Things to do with a collection, each of which prints something. */
export const USES: Pieces = {
  'a plain use': [
    piece('console.log(SEE{#});'),
    piece('const $ = #; DO{$}; console.log(SEE{$});'),
    piece('const $ = #; console.log($ === $.values(), $.all() === $.all(), new Set([$, $.values()]).size);'),
  ],
  'a use after a pause': [
    piece(
      `const $n = async () => #; (async () => { const c = await $n(); console.log(SEE{c}); })()${CATCH_REJECTION};`,
    ),
    piece(`Promise.all([#]).then(([c]) => console.log(SEE{c}))${CATCH_REJECTION};`),
    piece('const $ = #; const $a = $.all(); Promise.resolve().then(() => console.log($a)); DO{$};'),
  ],
  'a call that the language makes': callsByTheLanguage,
  'an unusual form of a call': [
    piece('const $ = collect(ARGUMENTS); console.log($.count(), SEE{#});', {
      ARGUMENTS: [
        "'a', 'b', 'c'",
        '[1, 2], 0',
        '[1], [2]',
        '{ a: 1 }, { a: 2 }',
        '...[[1], [2]]',
        'hide([1, 2]), hide(3)',
        '[1, 2], undefined',
      ],
    }),
    piece('const $«: any» = collect(0« as any», #); console.log($.count(), $.last()?.all?.());'),
    piece(
      `${IN_A_ROW}.groupBy(['y', 'm']« as any»).each((a«: any») => { a.each((b«: any») => { (b.each ? b.all() : [b]).forEach((row«: any») => console.log(SEE{row.$f})); }); });`,
    ),
    piece(`const $p«: any» = PATH; console.log(${IN_A_ROW}.METHOD);`, { ...BY_PATH, ...PATH }),
    piece(`for (const $p of [PATH]« as any[]») console.log(${IN_A_ROW}.METHOD);`, { ...BY_PATH, ...PATH }),
    piece(`console.log(${IN_A_ROW}.implode('$f', ';'));`),
    piece('console.log(collect([#]).CALL);', {
      CALL: [
        "implode(';')",
        "join(';')",
        'toJson()',
        'toArray()',
        'flatten().all()',
        'collapse().all()',
        'pluck(0« as any»).all()',
        'mapSpread((a«: any») => a).all()',
      ],
    }),
    piece('console.log(collect([5, 6]).METHOD(#« as any»).all());', {
      METHOD: ['merge', 'concat', 'union', 'diff', 'intersect', 'replace', 'only', 'zip', 'diffKeys'],
    }),
  ],
  'code that runs many times': [
    piece('const $ = #; console.log([1, 2].map(() => DO{$}));'),
    piece('const $ = #; for (const _ of [1, 2]) console.log(DO{$});'),
    piece('const $ = #; const $n = () => DO{$}; console.log($n(), $n(), SEE{$});'),
    piece('const $ = #; let $i = 0; while ($i++ < 2) DO{$}; console.log($.values().all());'),
    piece(
      'let $s«: any»; function $n() { const c = $s ? $s : #; $s = c; DO{c}; return c.values().all(); } console.log($n(), $n());',
    ),
    piece(
      'const $s«: any» = {}; function $n() { const c = ($s.$f ??= #); DO{c}; return SEE{c}; } console.log($n(), $n());',
    ),
    piece(
      'function $n(depth«: number», given«?: any»)«: any» { const c = given ?? #; DO{c}; return depth ? $n(0, c) : c.values().all(); } console.log($n(1));',
    ),
  ],
  'an effect inside an expression': [
    effect("let $n = 0; const $e = new EventEmitter().on('e', () => $n++);", "() => $e.emit('e')", '$n'),
    piece(
      `let $n = 0; class $C { get $g() { return ++$n; } } try { #.map(() => new $C()).BY_FIELD; } ${CATCH_MISS} console.log($n);`,
      {
        BY_FIELD: [
          "sortBy('$g')",
          "unique('$g')",
          "firstWhere('$g', 1)",
          "contains('$g', 1)",
          "max('$g')",
          "groupBy('$g')",
        ],
      },
    ),
    effect('const $r = /a/g;', "() => $r.test('aaaaaaa')", '$r.lastIndex'),
    effect('const $r = /a/y;', "() => !!$r.exec('aaaaaaa')", '$r.lastIndex'),
    effect('let $n = 0; const $o = { get $g() { return ++$n; } };', '() => $o.$g > 0', '$n'),
    effect('let $n = 0; class $C { get $g() { $n++; return true; } } const $o = new $C();', '() => $o.$g', '$n'),
    effect('let $n = 0; const $o«: any» = { valueOf: () => ++$n };', '() => $o > 0', '$n'),
    effect('let $n = 0; const $t = hide(() => ++$n > 0);', '() => $t()', '$n'),
    effect('let $n = 0; class $C { constructor() { $n++; } }', '() => !!new $C()', '$n'),
    effect('const $i = [1, 2, 3, 4, 5, 6].values();', '() => { const [n] = $i; return n > 0; }', '[...$i]'),
    effect('const $o«: any» = { n: 0 };', '() => !!Object.assign($o, { n: $o.n + 1 })', '$o.n'),
  ],
  'an error that is read further up': [
    piece(
      'const $n = () => #.FAIL; try { $n(); console.log(1); } catch (e«: any») { console.log(e.FIELD); }',
      READS_ERROR,
    ),
    piece(
      'const $t = (f«: any») => { try { return f(); } catch (e) { return String(e); } }; console.log($t(() => #.FAIL));',
      FAILS,
    ),
    piece('const $n = async () => #.FAIL; $n().catch((e) => console.log(e.FIELD));', READS_ERROR),
    piece('Promise.resolve().then(() => #.FAIL).then(() => {}, (e) => console.log(e.FIELD));', READS_ERROR),
    piece(
      'const $n = () => #.FAIL; assert.throws($n, /Item not found|No items|Multiple|items were/); console.log(1);',
      FAILS,
    ),
    {
      ...piece('console.log($p(() => #.FAIL));', READS_ERROR),
      module: 'export function $p(f«: any») { try { f(); } catch (e«: any») { return e.FIELD; } }',
    },
  ],
  'keys chosen from a variable': [
    piece('const $ = #; const $k = $.CHOOSE; console.log(SEE{$k}ALSO);', {
      CHOOSE: ['countBy((v«: any») => typeof v)', 'keyBy((v«: any») => typeof v)', 'groupBy((v«: any») => typeof v)'],
      ALSO: ['', ', $.count()'],
    }),
  ],
};

/** Ends for a chain. */
export const OBSERVATIONS = [
  ...[
    '#.all()',
    '#.all()',
    '#.toArray()',
    '#.count()',
    '#.count()',
    '#.first()',
    '#.values().all()',
    '#.values().all()',
  ],
  ...['[...#.values()]', '#.toJson()', 'JSON.stringify({ c: # })', '#.keys().all()', '#.get(1)'],
  ...['(#« as any»).items', '(#« as any»).length', '`${#}`', 'Object.keys(#)'],
];

export const CHANGES = [
  '#.pop()',
  '#.shift()',
  '#.forget(0).count()',
  '#.push(#.first()«!»).count()',
  '(#.all()« as any»).shift?.()',
  '(#.toArray()« as any»).pop?.()',
];
