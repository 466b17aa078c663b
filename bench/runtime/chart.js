import { speedAt } from './report.js';
import { formatCount } from './tables.js';

const [LABELS, PANEL, LINE, TOP] = [180, 230, 22, 66];
/** Pixels for each doubling, and where a ratio of 1 stands in a panel. */
const [OCTAVE, ORIGIN] = [34, 78];
const TICKS = [0.25, 0.5, 1, 2, 4, 8];

const text = (x, y, content, attributes = '') => `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;
const offsetOf = (ratio) => Math.round(Math.max(-2.2, Math.min(3.3, Math.log2(ratio))) * OCTAVE);
const topOf = (line) => TOP + line * LINE;

function bar(ratio, origin, line) {
  const offset = offsetOf(ratio);
  const [x, width] = [origin + Math.min(0, offset), Math.max(1, Math.abs(offset))];
  return [
    `<rect x="${x}" y="${topOf(line) + 4}" width="${width}" height="14" fill="${ratio < 1 ? '#d9730d' : '#2f81f7'}"/>`,
    text(origin + Math.max(0, offset) + 5, topOf(line) + 15, ratio.toFixed(2)),
  ];
}

function panel(size, ratios, index) {
  const origin = LABELS + index * PANEL + ORIGIN;
  const bottom = topOf(ratios.length);
  return [
    text(origin, TOP - 10, `${formatCount(size)} items`, 'font-weight="600"'),
    ...TICKS.flatMap((tick) => [
      `<path d="M${origin + offsetOf(tick)} ${TOP}V${bottom}" stroke="#8c959f" opacity="${tick === 1 ? 1 : 0.2}"/>`,
      text(origin + offsetOf(tick), bottom + 16, `${tick}×`, 'text-anchor="middle"'),
    ]),
    ...ratios.flatMap((ratio, line) => bar(ratio, origin, line)),
  ];
}

/** A panel of bars for each size. It has its own background, since a page's theme need not be the system's. */
export function drawChart({ rows, sizes, yardstick }, runs) {
  const names = rows.map((row) => row.name);
  const ratiosAt = (size) => [
    ...names.map((name) => speedAt(yardstick, runs, size, name)),
    speedAt(yardstick, runs, size),
  ];
  const [width, height] = [LABELS + sizes.length * PANEL + 10, topOf(names.length + 1) + 30];
  const title = `Speed of list-collection over ${yardstick} (median of ${runs.length} runs; log scale; above 1 is faster)`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="img" font-family="system-ui, sans-serif" font-size="12">`,
    `<title>${title}</title>`,
    '<style>.page{fill:#fff}text{fill:#1f2328}@media(prefers-color-scheme:dark){.page{fill:#0d1117}text{fill:#e6edf3}}</style>',
    `<rect class="page" width="${width}" height="${height}" rx="6"/>`,
    text(14, 26, title, 'font-size="14" font-weight="600"'),
    ...names.map((name, line) => text(14, topOf(line) + 15, name)),
    text(14, topOf(names.length) + 15, 'geometric mean', 'font-weight="600"'),
    `<path d="M14 ${topOf(names.length)}H${width - 14}" stroke="#8c959f"/>`,
    ...sizes.flatMap((size, index) => panel(size, ratiosAt(size), index)),
    '</svg>\n',
  ].join('\n');
}
