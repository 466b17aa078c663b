import { RuleTester } from 'eslint';
import { describe, expect, it } from 'vitest';
import plugin from '../../../src/eslint-plugin';
import { register, typedParser, typeErrorsIn, untypedParser } from './program';
import { outputOf } from './run';

RuleTester.describe = describe;
RuleTester.it = it;

/** Goes before every case that has no import of its own. */
const PRELUDE = `import { collect, Collection, ListCollection, listOf } from 'list-collection';
export { collect, Collection, ListCollection };
declare function show(...values: unknown[]): void;
interface Row { id: number; kind: string }
const rows: Row[] = [{ id: 3, kind: 'a' }, { id: 1, kind: 'b' }, { id: 2, kind: 'a' }];
export const list = listOf(3, 1, 2), people = listOf(rows), flag = rows.length > 2;
`;

interface Invalid {
  code: string;
  /** The message id of each report, or its text. */
  errors: (string | RegExp)[];
  /** The autofixed code. It is also run, and must show what the original does. */
  output?: string;
  /** One report's suggestions, by message id. The other reports must have none. */
  suggest?: Record<string, string>;
  /** Which report that is, if not the first. */
  suggestAt?: number;
}

interface Hazard {
  /** Set if the cases need type information. The rest are run both with it and without. */
  typed?: boolean;
  options?: object;
  valid?: string[];
  invalid?: Invalid[];
}

function complete({ code, errors, output, suggest, suggestAt = 0 }: Invalid) {
  const prelude = /list-collection|\.\/lookalikes/.test(code) ? '' : PRELUDE;
  const suggestions = Object.entries(suggest ?? {}).map(([messageId, text]) => ({ messageId, output: prelude + text }));
  return {
    name: code,
    code: prelude + code,
    output: output === undefined ? null : prelude + output,
    errors: errors.map((error, at) => ({
      ...(typeof error === 'string' ? { messageId: error } : { message: error }),
      suggestions: at === suggestAt ? suggestions : [],
    })),
  };
}

export function testRule(name: keyof typeof plugin.rules, hazards: Record<string, Hazard>): void {
  for (const [hazard, cases] of Object.entries(hazards)) {
    const options = cases.options ? [cases.options] : [];
    const valid = (cases.valid ?? []).map((code) => ({
      name: code,
      code: complete({ code, errors: [] }).code,
      options,
    }));
    const invalid = (cases.invalid ?? []).map((each) => ({ ...complete(each), options }));
    register(...valid.map(({ code }) => code));
    for (const { code, output, errors } of invalid) {
      register(
        code,
        output ?? code,
        ...errors.flatMap(({ suggestions }) => suggestions).map((suggestion) => suggestion.output),
      );
    }

    describe(hazard, () => {
      const parsers = cases.typed
        ? { 'with types': typedParser }
        : { 'with types': typedParser, without: untypedParser };
      for (const [mode, parser] of Object.entries(parsers)) {
        new RuleTester({ languageOptions: { parser } }).run(
          mode,
          plugin.rules[name],
          structuredClone({ valid, invalid }),
        );
      }
      for (const { name, code, output } of invalid) {
        if (output === null) continue;
        it(`does the same once fixed: ${name}`, () => {
          const before = outputOf(code);
          expect(before.join()).toMatch(/^\[/);
          expect(outputOf(output)).toEqual(before);
          expect(typeErrorsIn(output).length).toBeLessThanOrEqual(typeErrorsIn(code).length);
        });
      }
    });
  }
}
