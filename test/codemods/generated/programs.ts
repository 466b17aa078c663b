import type { Files } from '../support/migrate-files';
import { collectionCalls } from './collection-calls';
import { collectJsCalls, suits } from './collectjs-calls';
import { ITEMS, array, object, type Items } from './data';
import { filesOf, type Language, type Library } from './programs-files';
import { CHANGES, OBSERVATIONS, ROUTES, USES, type Piece, type Pieces } from './programs-shapes';
import type { Random } from './random';

export interface Program {
  readonly files: Files;
  readonly entry: string;
  readonly language: Language;
  /** The kinds of route and use that it is made of. */
  readonly kinds: ReadonlySet<string>;
}

/** An expression that gives a collection. */
interface Held {
  readonly text: string;
  readonly items: Items;
}

const COMMON_CALLS = 'filter map values values take reverse push unique where pluck sortBy reject skip'.split(' ');

/** The compiler takes several times as long over a TypeScript program. */
const LANGUAGES: readonly Language[] = ['cjs', 'cjs', 'cjs', 'mjs', 'ts'];

const put = (template: string, collection: string) => template.replaceAll('#', () => collection);

class ProgramWriter {
  private readonly language: Language;
  private readonly calls: typeof collectJsCalls;
  private readonly lines: string[] = [];
  private readonly moduleLines: string[] = [];
  private readonly arrays: string[] = [];
  private readonly kinds = new Set<string>();
  private names = 0;

  constructor(
    private readonly random: Random,
    private readonly library: Library,
    private readonly name: string,
  ) {
    this.language = random.pick(LANGUAGES);
    this.calls = library === 'collect.js' ? collectJsCalls : collectionCalls;
  }

  write(): Program {
    const { random, library, language, name, lines, kinds } = this;
    let held = this.chain(this.source());
    for (let routes = random.integer(0, 2); routes > 0; routes--) held = this.travel(held);
    if (random.chance(0.1))
      held = { ...held, text: `(hide(${random.chance(0.5)}) ? ${held.text} : ${this.source().text})` };
    const uses = random.chance(0.25) ? 2 : 1;
    for (let use = 0; use < uses; use++) this.add(USES, held);
    for (const each of this.arrays) lines.push(`console.log(${each});`);
    const files = filesOf({ library, language, name, main: lines, module: this.moduleLines });
    return { files, entry: `${name}.${language}`, language, kinds };
  }

  /** The analysis follows fields by name through unseen code, so no two programs share a name. */
  private newName(): string {
    return `${this.name}_${++this.names}`;
  }

  private input(items: Items): string {
    const { random } = this;
    const isWild = this.language !== 'ts' && random.chance(0.15);
    return random.chance(0.88) ? array(random, items, isWild) : object(random, items);
  }

  private source(): Held {
    const { random } = this;
    const items = random.pick(ITEMS);
    let input = this.input(items);
    if (random.chance(0.25)) {
      const variable = this.newName();
      this.lines.push(`const ${variable} = ${input};`);
      this.arrays.push((input = variable));
    }
    const factory = random.chance(0.85) ? 'collect' : 'new Collection';
    return { text: `${factory}(${random.chance(0.1) ? `hide(${input})` : input})`, items };
  }

  /** A random call that suits the items, as its text and what it gives. */
  private call(items: Items) {
    const { random, calls } = this;
    const methods = random.chance(0.6) ? COMMON_CALLS : Object.keys(calls);
    const method = random.pick(methods.filter((each) => suits(each, items) && each !== 'unless'));
    const hide = (text: string) => (random.chance(0.04) ? `hide(${text})` : text);
    const [args, next = items] = calls[method]({ random, items, hide });
    return { link: `.${method}(${args})`, next };
  }

  /** Adds up to two calls that give a collection again. */
  private chain({ text, items }: Held): Held {
    for (let links = this.random.pick([0, 0, 1, 1, 2]); links > 0; links--) {
      const { link, next } = this.call(items);
      if (next !== 'end' && next !== 'groups') [text, items] = [text + link, next];
    }
    return { text, items };
  }

  private observe(held: Held): string {
    const { random } = this;
    const { link, next } = random.chance(0.6) ? this.call(held.items) : { link: '', next: held.items };
    const text = held.text + link;
    if (next === 'end') return text;
    const observation = random.pick(OBSERVATIONS);
    if (next !== 'groups') return put(observation, text);
    return `${text}.map((part) => ${put(observation, random.pick(['part', 'part.skip(1)']))}).values().all()`;
  }

  private travel(held: Held): Held {
    const arrived = { ...held, text: this.add(ROUTES, held) };
    return this.random.chance(0.25) ? this.chain(arrived) : arrived;
  }

  /** Writes a random piece, and gives the expression that it leaves the collection in. */
  private add(pieces: Pieces, held: Held): string {
    const { random } = this;
    const kind = random.pick(Object.keys(pieces));
    const { code, arrival = '', module, choices = {} }: Piece = random.pick(pieces[kind]);
    const chosen = Object.entries(choices).map(([name, options]) => [name, random.pick(options)]);
    const name = this.newName();
    const fill = (template: string) =>
      chosen
        .reduce((text, [choice, option]) => text.replaceAll(choice, () => option), template)
        .replace(/\$(?!\{)/g, name)
        .replace(/(SEE|DO)\{(.*?)\}|NEW|#/g, (found, verb, target) => {
          if (!verb) return found === '#' ? held.text : `collect(${this.input(held.items)})`;
          const text = put(target, held.text);
          return verb === 'SEE' ? this.observe({ ...held, text }) : put(random.pick(CHANGES), text);
        });
    this.kinds.add(kind);
    this.lines.push(fill(code));
    if (module) this.moduleLines.push(fill(module));
    return fill(arrival);
  }
}

/** A whole program, in which a collection is made, chained, passed around, changed and printed. */
export function programOf(random: Random, library: Library, name: string): Program {
  return new ProgramWriter(random, library, name).write();
}
