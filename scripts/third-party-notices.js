import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const PACKAGE_DIRECTORY = /^\0?(.*\/node_modules\/)((?:@[^/]+\/)?[^/]+)\//;
const NOTICE_FILE = /^(?:licen[cs]e|copying|notice|thirdpartynotice)/i;

/** Packages that carry another's code without its notices. */
const EMBEDDED = { '@ts-morph/common': ['typescript'] };

function noticeOf(directory) {
  const { name, license } = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
  const files = readdirSync(directory).filter((file) => NOTICE_FILE.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file to pass on.`);
  const texts = files.sort().map((file) => readFileSync(join(directory, file), 'utf8').trim());
  return [`${'='.repeat(80)}\n${name} (${license})`, ...texts].join('\n\n');
}

/** A bundler plugin that writes the licences of every package that ends up in the builds that share it. */
export function thirdPartyNotices(file) {
  const directories = new Set();
  return {
    name: 'third-party-notices',
    writeBundle(_options, bundle) {
      for (const id of Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? [])) {
        const [, modules, name] = PACKAGE_DIRECTORY.exec(id.replaceAll('\\', '/')) ?? [];
        if (name) for (const each of [name, ...(EMBEDDED[name] ?? [])]) directories.add(modules + each);
      }
      const heading =
        'The command, the transforms and the ESLint plugin contain these packages. The runtime contains none.';
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, `${[heading, ...[...directories].sort().map(noticeOf)].join('\n\n')}\n`);
    },
  };
}
