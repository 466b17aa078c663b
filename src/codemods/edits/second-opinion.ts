import javaScriptParser from 'jscodeshift/parser/babylon.js';
import typeScriptParser from 'jscodeshift/parser/ts.js';
import tsxParser from 'jscodeshift/parser/tsx.js';
import { causeOf } from '../support/user-error';
import { parseComponent } from '../workspace/components/component';
import { parseTemplate } from '../workspace/components/template-file';
import { isComponentPath, languageOf } from '../workspace/files/language';

const PARSERS = { js: javaScriptParser, ts: typeScriptParser, tsx: tsxParser };

function syntaxErrorIn(path: string, text: string): string | undefined {
  try {
    const component = isComponentPath(path) ? parseComponent(path, text) : undefined;
    const parser = PARSERS[component?.language ?? languageOf(path)];
    for (const { start, end } of component?.scripts ?? [{ start: 0, end: text.length }])
      parser().parse(text.slice(start, end));
    return component && parseTemplate(path, text, component.template).unread.find(({ isError }) => isError)?.reason;
  } catch (error) {
    return causeOf(error);
  }
}

/**
 * The syntax error that a rewrite brings in, according to jscodeshift's Babel parser. The compiler that planned it
 * lets some mistakes pass, such as a name declared twice in JavaScript. Of a file that Babel could not read before,
 * it has no opinion.
 */
export function newSyntaxError(path: string, before: string, after: string): string | undefined {
  const error = syntaxErrorIn(path, after);
  return error !== undefined && syntaxErrorIn(path, before) === undefined ? error : undefined;
}
