// Draws what `migrate --dry-run` prints for a part of the example project, as the README's picture.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const ARGS = ['migrate', 'src/window.ts', 'src/accounts.ts', '--dry-run'];
const COLORS = { 31: '#ff7b72', 32: '#7ee787', 33: '#e3b341', 36: '#79c0ff' };
const [CHARACTER, LINE, MARGIN] = [7.9, 18, 16];

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const output = execFileSync(process.execPath, [here('../dist/cli.cjs'), ...ARGS], {
  cwd: here('../examples/bookshop'),
  env: { ...process.env, NO_COLOR: undefined, FORCE_COLOR: '1' },
  encoding: 'utf8',
});

/** The stretches of a line, each with the terminal styles that are on. */
function spansOf(line) {
  const style = {};
  return line.split('\u001b[').map((part, index) => {
    const [, code = '', text] = index === 0 ? ['', '', part] : /^(\d+)m(.*)/.exec(part);
    if (code in COLORS || code === '39') style.fill = COLORS[code];
    if (['1', '2', '22'].includes(code))
      Object.assign(style, { 'font-weight': code === '1' && 'bold', 'fill-opacity': code === '2' && 0.65 });
    return { text, ...style };
  });
}

function toMarkup({ text, ...style }) {
  const attributes = Object.entries(style).flatMap(([name, value]) => (value ? ` ${name}="${value}"` : []));
  return text && `<tspan${attributes.join('')}>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</tspan>`;
}

const lines = `$ npx list-collection ${ARGS.join(' ')}\n${output.trimEnd()}`.split('\n').map(spansOf);
const width =
  Math.ceil(Math.max(...lines.map((spans) => spans.map(({ text }) => text).join('').length)) * CHARACTER) + 2 * MARGIN;
const height = lines.length * LINE + 2 * MARGIN;
const rows = lines.map(
  (spans, index) =>
    `<text x="${MARGIN}" y="${MARGIN + 13 + index * LINE}" xml:space="preserve">${spans.map(toMarkup).join('')}</text>`,
);
writeFileSync(
  here('../docs/dry-run.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="13" fill="#e6edf3">
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
${rows.join('\n')}
</svg>
`,
);
