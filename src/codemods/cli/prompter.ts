import type { Writable } from 'node:stream';
import { isCancel, selectKey, settings } from '@clack/prompts';
import { obstacleNames } from '../plan/forecast';
import { colorsFor } from '../report/colors';
import { createExcerpter } from '../report/excerpt';
import type { Progress } from '../report/progress';
import { excerptOfSite } from '../report/reasons';
import { formatPlace } from '../report/report';
import { Interrupted } from '../write/write-files';
import type { Environment } from './call';
import type { Choice, Prompter, Question } from './interview';
import { heightOf, screensOf, type Room } from './screens';

interface Option {
  readonly value: string;
  readonly label: string;
}

const CHOICES: Record<string, Choice> = { y: 'yes', n: 'no', a: 'all', q: 'quit' };

/** For a terminal that does not tell its size. */
const USUAL = { rows: 40, columns: 100 };
const FEWEST_ROWS = 10;
/** The prompt's own lines: a bar, the message and its end, and the line of the cursor. */
const PROMPT_FRAME = 4;
/** What stands before a label: a bar and the key. */
const LABEL_MARGIN = 8;

function optionsFor({ sites }: Question): Option[] {
  const names = new Intl.ListFormat('en-GB').format(new Set(sites.flatMap(obstacleNames)));
  return [
    { value: 'y', label: sites.length > 1 ? 'yes, move them' : 'yes, move it' },
    { value: 'n', label: sites.length > 1 ? 'no, keep them' : 'no, keep it' },
    { value: 'a', label: `yes, and accept ${names} at all the remaining sites` },
    { value: 'q', label: 'quit, keeping the answers so far (Ctrl-C drops them)' },
  ];
}

function moreOption(page: number, pages: number): Option[] {
  if (pages === 0) return [];
  const label = page === pages ? 'back to the overview' : `more: the whole diff and every place (${page + 1}/${pages})`;
  return [{ value: 'm', label }];
}

function roomBeside(options: readonly Option[], stdout: Environment['stdout']): Room {
  const columns = stdout.columns || USUAL.columns;
  const labels = [...options, ...moreOption(0, 1)].map(({ label }) => label);
  const prompt = PROMPT_FRAME + heightOf(labels, { columns: Math.max(1, columns - LABEL_MARGIN) });
  return { rows: Math.max(FEWEST_ROWS, (stdout.rows || USUAL.rows) - prompt), columns };
}

/** Asks on the terminal, one key for each answer. Ctrl-C throws `Interrupted`. */
export function createTerminalPrompter({ cwd, stdin, stdout, env }: Environment, progress: Progress): Prompter {
  const view = { colors: colorsFor(stdout, env), excerptOf: createExcerpter(cwd) };
  // A stray Escape must not throw away a long run of answers.
  settings.aliases.delete('escape');
  // Ctrl-D would end the input, and with it the process, without a word.
  settings.aliases.set('\u0004', 'cancel');
  return {
    async ask(question) {
      progress.clear();
      const options = optionsFor(question);
      const screens = screensOf(question, cwd, view, roomBeside(options, stdout));
      let page = 0;
      const show = (): unknown => stdout.write(`${screens[page].join('\n')}\n`);
      show();
      for (;;) {
        const key = await selectKey({
          message: 'Is all that the move assumes true?',
          options: [...options, ...moreOption(page, screens.length - 1)],
          input: stdin,
          output: stdout as Writable,
        });
        if (isCancel(key)) throw new Interrupted('SIGINT');
        // Enter ends the prompt without a key, and is no answer.
        if (key in CHOICES) return CHOICES[key]!;
        if (key !== 'm') continue;
        page = (page + 1) % screens.length;
        show();
      }
    },
    passOver(site) {
      progress.clear();
      const place = formatPlace(excerptOfSite(site, view));
      stdout.write(view.colors.dim(`\n${place} is kept, as it only moves with another site that is kept.\n`));
    },
  };
}
