import type { MigratedFiles } from '../support/migrate-files';
import { runProgram, type Outcome } from '../support/run-program';
import type { Sample } from './read-samples';

function fenced(name: string, code: string): string {
  return `\`\`\`${/ts$/.test(name) ? 'ts' : 'js'}\n${code.replaceAll('\r', '').trimEnd()}\n\`\`\``;
}

const describeOutcome = ({ lines, error }: Outcome) => [...lines, ...(error ? [error] : [])].join(' ');

function describeRun({ name, source }: Sample, { files, sites }: MigratedFiles, printed?: Outcome): string {
  const reasons = sites
    .filter(({ file }) => file === name)
    .flatMap(({ place, status, record }) => [`- ${place} ${status}`, ...record.map((line) => `  - ${line}`)]);
  const [before, after] = printed ? [printed, runProgram(files, name)].map(describeOutcome) : [];
  return [
    files[name] === source ? 'Unchanged.' : fenced(name, files[name]),
    reasons.join('\n'),
    before === after ? '' : `It printed \`${before}\`, and now prints \`${after}\`.`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** A sample's input, and the code and the reasons after each mode. `printed` is what the input prints, if it is run. */
export function storedResult(sample: Sample, runs: Record<string, MigratedFiles>, printed?: Outcome): string {
  const described = Object.entries(runs).map(([mode, run]) => ({ mode, text: describeRun(sample, run, printed) }));
  const sections = described.map((each) => {
    const first = described.find(({ text }) => text === each.text)!;
    return `## ${each.mode}\n\n${first === each ? each.text : `As under ${first.mode}.`}`;
  });
  return `${[`# ${sample.name}`, fenced(sample.name, sample.source), ...sections].join('\n\n')}\n`;
}
