import { readFileSync } from 'node:fs';

export function readPage(path: string): string {
  return readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
}

export function sectionOf(page: string, heading: string): string {
  return page.split(/^## /m).find((section) => section.startsWith(heading))!;
}

/** The cells of each row of a section's table, without the heading row. */
export function rowsOf(section: string): string[][] {
  const lines = section.split('\n').filter((line) => line.startsWith('| '));
  return lines.slice(2).map((line) => line.slice(2, -2).split(' | '));
}

export function codeOf(cell: string): string {
  return /`(.*?)`/.exec(cell)![1];
}
