import { ts } from 'ts-morph';
import { beforeAll, describe, expect, it } from 'vitest';
import { Analysis } from '../../../src/codemods/analysis/analysis';
import { descend } from '../../../src/codemods/support/syntax';
import { documentOf, memoryWorkspace } from '../support/memory-workspace';

const read = [
  'try { fail(); } catch (error) { show(error.message); }',
  'try { fail(); } catch ({ name }) {}',
  'const find = () => fail(); const outer = () => find(); try { outer(); } catch (error) { show(error); }',
  'try { try { fail(); } catch (error) { throw error; } } catch (error) { show(error); }',
  'try { try { fail(); } finally {} } catch (error) { show(error); }',
  'try { try {} catch { fail(); } } catch (error) { show(error); }',
  'try { [1].map(() => fail()); } catch (error) { show(error); }',
  'async function find() { fail(); } try { await find(); } catch (error) { show(error); }',
  'async function find() { fail(); } find().then(show).catch((error) => show(error));',
  'async function find() { fail(); } const outer = () => find(); outer().then(() => {}, (error) => show(error));',
  'async function find() { fail(); } const later = find(); show(later);',
  'show(await Promise.allSettled([1].map(async () => fail())));',
  'Promise.resolve().then(() => fail()).catch(show);',
  'new Promise(() => fail()).catch((error) => show(error));',
  "import assert from 'node:assert'; assert.throws(() => fail(), /not found/);",
  "app.get('/', () => { fail(); });",
  'export function find() { fail(); }',
  'const user = { get name() { return fail(); } }; try { user.name; } catch (error) { show(error); }',
  'function* all() { yield fail(); } const steps = all(); try { [...steps]; } catch (error) { show(error); }',
  'class User { constructor() { fail(); } } try { new User(); } catch (error) { show(error); }',
];
const unread = [
  'fail();',
  'const find = () => fail(); find();',
  'try { fail(); } catch { show(); }',
  'try { fail(); } catch (error) { show(); }',
  'try { try { fail(); } catch {} } catch (error) { show(error); }',
  'try { fail(); } catch (error) { throw error; }',
  'try {} catch (error) { show(error); fail(); }',
  'async function find() { fail(); } await find();',
  'async function find() { fail(); } find().catch(() => null);',
  'unknownRows.forEach(() => fail());',
];

describe('an error that is thrown', () => {
  const programs = [...read, ...unread];
  let isRead: (program: string) => boolean;

  beforeAll(() => {
    const workspace = memoryWorkspace(Object.fromEntries(programs.map((text, index) => [`${index}.mjs`, text])));
    const analysis = new Analysis(workspace);
    isRead = (program) => {
      const calls: ts.Node[] = [];
      descend(analysis.compilation.sourceFile(documentOf(workspace, `${programs.indexOf(program)}.mjs`)), (node) => {
        if (ts.isCallExpression(node) && node.getText() === 'fail()') calls.push(node);
      });
      return analysis.errors.readerOf(calls[0]) !== undefined;
    };
  });

  it.each(read)('may be read in %s', (program) => expect(isRead(program)).toBe(true));
  it.each(unread)('is never read in %s', (program) => expect(isRead(program)).toBe(false));
});
