import type { Template } from './template';

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** The content of a top-level `<script>`. */
export interface Script extends Range {
  readonly attributes: Readonly<Record<string, string | undefined>>;
}

/** What a framework's parser finds in a component. */
export interface Blocks {
  readonly scripts: readonly Script[];
  readonly template: Template;
}

export class ComponentError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

export const blank = (text: string): string => text.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));
