import { readFileSync, writeFileSync } from 'node:fs';

const PAGE = new URL('../../docs/benchmark.md', import.meta.url);

/** Replaces what stands between `<!-- figures: name -->` and `<!-- end -->` on the benchmark's page. */
export function writeFigures(name, text) {
  const page = readFileSync(PAGE, 'utf8');
  const marked = new RegExp(`(<!-- figures: ${name} -->\n)[^]*?(<!-- end -->)`);
  if (!marked.test(page)) throw new Error(`docs/benchmark.md has no place for the figures "${name}".`);
  writeFileSync(
    PAGE,
    page.replace(marked, (_, start, end) => `${start}\n${text}\n\n${end}`),
  );
}

export function writeChart(svg) {
  writeFileSync(new URL('benchmark.svg', PAGE), svg);
}
