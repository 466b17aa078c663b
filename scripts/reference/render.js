import { SHARED_PAGE } from './read-api.js';

const NOTICE = '<!-- Generated from the hover text by `npm run docs:reference`. Edit the source, not this page. -->';

const fileOf = ({ name }) => `${name.replace(/\B[A-Z]/g, '-$&').toLowerCase()}.md`;
const hasPage = ({ statics, members }) => statics.length + members.length > 2;
const anchorOf = (heading) => heading.toLowerCase().replace(/[^\w-]/g, '');
const page = (...blocks) => `${blocks.flat(Infinity).filter(Boolean).join('\n\n')}\n`;

function body({ text, examples, signatures, aliases = [] }, callee) {
  const others = aliases.filter((alias) => !text.includes(`\`${alias}\``));
  return [
    signatures.map((parameters) => `\`${callee}(${parameters})\``).join(' · '),
    text + (others.length > 0 ? ` It is also exported as \`${others.join('`, `')}\`.` : ''),
    examples.map((example) => `\`\`\`ts\n${example}\n\`\`\``),
  ];
}

function entriesOf({ name, statics, members }) {
  return [
    ...statics.map((member) => [`${name}.${member.name}`, member]),
    ...members.map((member) => [member.name, member]),
  ];
}

function sharedLinks({ shared }) {
  const links = shared.map((name) => `[${name}](${fileOf({ name: SHARED_PAGE })}#${anchorOf(name)})`);
  return links.length > 0 && [`It shares these with \`${SHARED_PAGE}\`:`, links.join(' ·\n')];
}

function classPage(exported) {
  const entries = entriesOf(exported);
  return page(
    `# ${exported.name}`,
    NOTICE,
    body(exported, exported.name),
    entries.map(([heading]) => `[${heading}](#${anchorOf(heading)})`).join(' ·\n'),
    sharedLinks(exported),
    entries.map(([heading, member]) => [`## ${heading}`, body(member, heading)]),
  );
}

function indexPage(api) {
  return page(
    '# Reference',
    NOTICE,
    'A class lists the members that it adds or overrides. Your editor shows the exact types, and every example runs as a test.',
    api
      .filter(hasPage)
      .map((exported) => `- [${exported.name}](${fileOf(exported)})`)
      .join('\n'),
    api
      .filter((exported) => !hasPage(exported))
      .map((exported) => [
        `## ${exported.name}`,
        body(exported, exported.name),
        entriesOf(exported).map(([heading, member]) => [`### ${heading}`, body(member, heading)]),
      ]),
  );
}

/** The pages of the reference, by file name. */
export function renderReference(api) {
  return Object.fromEntries([
    ['README.md', indexPage(api)],
    ...api.filter(hasPage).map((exported) => [fileOf(exported), classPage(exported)]),
  ]);
}
