import { readdirSync, readFileSync } from 'node:fs';
import type { Files } from '../support/migrate-files';

/**
 * A sample starts with `//// name flags` in a file of programs/.
 *
 * One flag says how many of its sites move by default: all (`moves`), some (`partly`) or none (`stays`). `gone` and
 * `list` say more than `moves`: that it no longer loads collect.js, and that it is wholly on ListCollection.
 * `module` marks one that is only imported. A line with the word "keep" must survive byte for byte.
 *
 * Under `--plain`, a `same-chain` sample must move with its chains as they are, and print the same. One that is `shown`
 * has a difference that its code shows, so it must print the same too.
 */
export interface Sample {
  name: string;
  topic: string;
  flags: string[];
  source: string;
}

const PROGRAMS = new URL('programs/', import.meta.url);

export const allSamples: Sample[] = readdirSync(PROGRAMS).flatMap((file) =>
  readFileSync(new URL(file, PROGRAMS), 'utf8')
    .split(/^\/\/\/\/ /m)
    .slice(1)
    .map((block) => {
      const [heading, ...lines] = block.split('\n');
      const [name, ...flags] = heading.split(' ');
      return {
        name,
        topic: file.replace('.txt', ''),
        flags,
        source: lines.join(flags.includes('crlf') ? '\r\n' : '\n'),
      };
    }),
);

const stemOf = (name: string) => name.replace(/\.\w+$/, '');
const imports = (importer: Sample, imported: Sample) =>
  [imported.name, stemOf(imported.name)].some((name) => importer.source.includes(`'./${name}'`));

/** The sample of that name, or those of that topic. */
export function samplesNamed(wanted: string): Sample[] {
  const chosen = allSamples.filter(({ name, topic }) => [name, stemOf(name), topic].includes(wanted));
  if (chosen.length === 0) throw new Error(`No sample or topic is named "${wanted}".`);
  return chosen;
}

export function filesOf(samples: Iterable<Sample>): Files {
  return Object.fromEntries([...samples].map(({ name, source }) => [name, source]));
}

/** A sample with those that it imports, and those that import it. */
export function projectOf(sample: Sample): Files {
  const reached = new Set([sample]);
  for (const each of reached)
    for (const other of allSamples) if (imports(each, other) || imports(other, each)) reached.add(other);
  return filesOf(reached);
}
