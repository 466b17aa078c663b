import { PACKAGE_NAME } from '../../catalog';
import type { Site } from '../plan/plan';
import { locator } from '../support/position';
import type { Document, SkippedFile } from '../workspace/workspace';

/** What becomes of one file. */
export interface Outcome {
  readonly source?: string;
  readonly reports: readonly string[];
  /** It makes jscodeshift count an error. */
  readonly error?: string;
}

export const USE_THE_COMMAND = `run \`${PACKAGE_NAME} migrate\` instead`;

/** A document as jscodeshift reads it, which leaves the byte-order mark in. */
export function asSource({ encoding }: Pick<Document, 'encoding'>, text: string): string {
  return encoding.bom ? `\uFEFF${text}` : text;
}

export function leftAlone({ line, reason, needed }: Omit<SkippedFile, 'path' | 'given'>): Outcome {
  const message = `left alone: ${reason}${line === undefined ? '' : ` (line ${line})`}`;
  return needed ? { reports: [], error: message } : { reports: [message] };
}

export function reasonsOf({ obstacles }: Site): string {
  return [...new Set(obstacles.map(({ name, message }) => `${name}: ${message}`))].join('; ');
}

export function reportKept({ document, offset }: Site, reasons: string): string {
  const { line, column } = locator(document.text)(offset);
  return `${line}:${column} kept: ${reasons}`;
}
