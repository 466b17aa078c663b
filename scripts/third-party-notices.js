import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const PACKAGE_DIRECTORY = /^\0?(.*\/node_modules\/)((?:@[^/]+\/)?[^/]+)\//;
const NOTICE_FILE = /^(?:licen[cs]e|copying|notice|thirdpartynotice)/i;

/** Packages that carry another's code without its notices. */
const EMBEDDED = {
  '@ts-morph/common': ['typescript'],
  svelte: `@jridgewell/remapping @jridgewell/sourcemap-codec @jridgewell/gen-mapping @jridgewell/trace-mapping
    @jridgewell/resolve-uri @sveltejs/acorn-typescript acorn aria-query axobject-query esrap is-reference locate-character
    magic-string zimmerframe`.split(/\s+/),
};
/** Packages that name their licence and author in package.json alone. */
const WITHOUT_FILE = ['is-reference', 'locate-character'];

function noticeOf(directory) {
  const { name, license, author } = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
  const files = readdirSync(directory).filter((file) => NOTICE_FILE.test(file));
  if (files.length === 0 && !WITHOUT_FILE.includes(name))
    throw new Error(`${name} is bundled, but has no licence file to pass on.`);
  const texts = files.sort().map((file) => readFileSync(join(directory, file), 'utf8').trim());
  return [`${'='.repeat(80)}\n${name} (${license})`, ...(texts.length > 0 ? texts : [`By ${author}.`])].join('\n\n');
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
