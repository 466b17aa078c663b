import { blank } from './blocks';

const VIEW = /\.(?:php|phtml|html?|twig|njk|jinja2?|liquid|erb|ejs|edge|hbs|handlebars|mustache|pug|jade|cshtml|jsp)$/i;
const COMMENT = /<!--[^]*?-->/;
const PHP = /<\?(?:php|=)[^]*?(?:\?>|$)/;
const STRING = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;

/** What Blade runs on the server. `@verbatim` and `@{{` leave their braces to the browser, and so are matched first. */
const BLADE = new RegExp(
  [
    String.raw`(?<client>@verbatim[^]*?@endverbatim|@\{\{[^]*?\}\})`,
    String.raw`\{\{--[^]*?--\}\}|\{\{[^]*?\}\}|\{!![^]*?!!\}|@php\b(?!\s*\()[^]*?@endphp`,
    String.raw`(?<directive>(?<![\w@])@\w+[ \t]*\()`,
    String.raw`(?<tag><(?:x[-:]|livewire:|flux:)(?:${STRING}|[^>"'])*>)`,
  ].join('|'),
  'g',
);
/** On a tag of Blade's own, `:rows="…"` is PHP and `::rows="…"` is not. */
const SERVER_ATTRIBUTE = new RegExp(String.raw`(?<=\s):[\w-]+=(?:${STRING})|(?<!@)\{\{[^]*?\}\}`, 'g');

export const isViewPath = (path: string): boolean => VIEW.test(path);

/** The offset after the parenthesis that closes one which is open at `from`. */
function afterArguments(text: string, from: number): number {
  const token = new RegExp(`[()]|${STRING}`, 'g');
  token.lastIndex = from;
  for (let depth = 1, match; (match = token.exec(text));) {
    if (match[0] === '(') depth++;
    if (match[0] === ')' && --depth === 0) return token.lastIndex;
  }
  return from;
}

function withoutBlade(text: string): string {
  const pattern = new RegExp(BLADE);
  let result = '';
  for (let match; (match = pattern.exec(text));) {
    const { client, directive, tag } = match.groups!;
    if (directive) pattern.lastIndex = afterArguments(text, pattern.lastIndex);
    const found = text.slice(match.index, pattern.lastIndex);
    result +=
      text.slice(result.length, match.index) + (client ?? tag?.replace(SERVER_ATTRIBUTE, blank) ?? blank(found));
  }
  return result + text.slice(result.length);
}

/** A file with the code blanked out that a server runs in another language, such as PHP's own `collect(…)`. */
export function clientCodeOf(path: string, text: string): string {
  if (!isViewPath(path)) return text;
  const without = (code: string, pattern: RegExp): string => code.replace(new RegExp(pattern, 'g'), blank);
  const markup = without(/\.(?:php|phtml)$/i.test(path) ? without(text, PHP) : text, COMMENT);
  if (path.endsWith('.blade.php')) return withoutBlade(markup);
  return /\.(?:erb|jsp)$/.test(path) ? without(markup, /<%[^]*?%>/) : markup;
}
