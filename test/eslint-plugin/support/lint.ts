import { Linter } from 'eslint';
import plugin from '../../../src/eslint-plugin';

const linter = new Linter();

function configWith(parser: object | undefined, extra: Linter.Config = {}): Linter.Config[] {
  const languageOptions = parser ? { parser } : {};
  return [plugin.configs.strict, { files: ['**/*.{js,cjs,mjs,ts,vue}'], languageOptions }, extra];
}

export function lint(code: string, parser?: object, filename = 'file.ts', extra?: Linter.Config): Linter.LintMessage[] {
  const messages = linter.verify(code, configWith(parser, extra), filename);
  const fatal = messages.find((message) => message.fatal);
  if (fatal) throw new Error(`${fatal.message}\n${code}`);
  return messages;
}

export function fix(code: string, parser?: object, filename = 'file.ts', extra?: Linter.Config): string {
  return linter.verifyAndFix(code, configWith(parser, extra), filename).output;
}

export function rulesIn(messages: Linter.LintMessage[]): string[] {
  return messages.map(({ ruleId }) => ruleId!.replace('list-collection/', ''));
}

export function applyEdit(code: string, { range, text }: { range: [number, number]; text: string }): string {
  return code.slice(0, range[0]) + text + code.slice(range[1]);
}
