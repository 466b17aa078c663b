import type { Writable } from 'node:stream';
import { isCancel, selectKey, settings } from '@clack/prompts';
import { obstacleNames } from '../plan/forecast';
import { colorsFor } from '../report/colors';
import { formatDiff } from '../report/diff';
import { createExcerpter } from '../report/excerpt';
import type { Progress } from '../report/progress';
import { excerptOfSite, formatHeading, formatOccurrence, indented, reasonsOf, type View } from '../report/reasons';
import { formatPlace } from '../report/report';
import { Interrupted } from '../write/write-files';
import type { Environment } from './call';
import type { Choice, Prompter, Question } from './interview';

const CHOICES: Record<string, Choice> = { y: 'yes', n: 'no', a: 'all', q: 'quit' };

function formatQuestion({ sites, rewrites, done, total }: Question, cwd: string, view: View): string {
  const places = sites.map((site) => formatPlace(excerptOfSite(site, view))).join(', ');
  const position = sites.length > 1 ? `Sites ${done + 1}-${done + sites.length}` : `Site ${done + 1}`;
  const title = `${position} of ${total}${sites.length > 1 ? ', which only move together' : ''}: ${places}`;
  const questions = reasonsOf(sites).flatMap((reason) => [
    formatHeading(reason, view, sites.length > 1),
    ...indented(
      reason.occurrences.flatMap((each) => formatOccurrence(each, view, { hasFrame: true, namesAllSites: false })),
    ),
  ]);
  const diff = rewrites.map((rewrite) => formatDiff(rewrite, cwd, view.colors)).join('');
  return `\n${view.colors.bold(title)}\n\n${diff}\n${questions.join('\n')}\n`;
}

function optionsFor({ sites }: Question): { value: string; label: string }[] {
  const names = new Intl.ListFormat('en-GB').format(new Set(sites.flatMap(obstacleNames)));
  return [
    { value: 'y', label: 'yes, move' },
    { value: 'n', label: 'no, keep' },
    { value: 'a', label: `yes, and accept ${names} at all the remaining sites` },
    { value: 'q', label: 'quit, keeping the answers so far (Ctrl-C drops them)' },
  ];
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
      stdout.write(formatQuestion(question, cwd, view));
      const subject = question.sites.length > 1 ? 'these sites' : 'this site';
      for (;;) {
        const key = await selectKey({
          message: `Move ${subject}? That is safe if each answer above is no.`,
          options: optionsFor(question),
          input: stdin,
          output: stdout as Writable,
        });
        if (isCancel(key)) throw new Interrupted('SIGINT');
        // Enter ends the prompt without a key, and is no answer.
        if (key in CHOICES) return CHOICES[key]!;
      }
    },
    passOver(site) {
      progress.clear();
      const place = formatPlace(excerptOfSite(site, view));
      stdout.write(view.colors.dim(`\n${place} stays, as it cannot move without another site that stays.\n`));
    },
  };
}
