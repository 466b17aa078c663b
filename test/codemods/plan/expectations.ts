import { expect, it } from 'vitest';
import { migrateFiles, type Files, type MigrateOptions } from '../support/migrate-files';

/** Migrates all the cases of a table in one project, when the first of them runs. */
function together(sources: string[], extension: string, options: MigrateOptions) {
  let result: ReturnType<typeof migrateFiles> | undefined;
  const files: Files = Object.fromEntries(sources.map((source, index) => [`case${index}.${extension}`, source]));
  return (index: number) => {
    result ??= migrateFiles(files, options);
    const name = `case${index}.${extension}`;
    return { text: result.files[name], sites: result.sites.filter(({ file }) => file === name) };
  };
}

export interface Setting extends MigrateOptions {
  extension: string;
  /** The lines before each case. */
  header: string;
}

/** Each row is some code and what it becomes. The imports are not compared. */
export function itRewrites({ extension, header, ...options }: Setting, rows: [before: string, after: string][]) {
  const marker = '// case\n';
  const run = together(
    rows.map(([before]) => `${header}\n${marker}${before}`),
    extension,
    options,
  );
  rows.forEach(([before, after], index) =>
    it(`rewrites ${before}`, () => {
      const { text, sites } = run(index);
      expect(text.split(marker)[1], sites.flatMap(({ messages }) => messages).join('\n')).toBe(after);
    }),
  );
}

/** Each row is some code and the reasons why its first site is kept. */
export function itKeeps({ extension, header, ...options }: Setting, rows: [code: string, reasons: string][]) {
  const run = together(
    rows.map(([code]) => `${header}\n${code}`),
    extension,
    options,
  );
  rows.forEach(([code, reasons], index) =>
    it(`keeps ${code}`, () => {
      const [site] = run(index).sites;
      expect(`${site.status}: ${site.reasons.join(' ')}`).toBe(`kept: ${reasons}`);
    }),
  );
}
