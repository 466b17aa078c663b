/** The subject of a question ends at the first of these verbs. */
const VERBS =
  'be|have|hold|return|run|find|meet|catch|change|lead|call|read|rely|compare|seed|matter|look|do|show|give|get|need|use|come|contain|reach|throw|differ|equal|start';
const QUESTION = new RegExp(`^(Can|Does|Do|Would|Is) (.+?) (${VERBS}|a(?= mistake)|changed)\\b(.*)$`, 'i');
const NEGATIONS: Record<string, string> = {
  can: 'cannot',
  does: 'does not',
  do: 'do not',
  would: 'would not',
  is: 'is not',
};

/** Double negatives, and what is said in their place. */
const PLAINER: readonly (readonly [RegExp, string])[] = [
  [/cannot (be|return) anything other than (?!.*such as a dot)/, 'can only $1 '],
  [/cannot find nothing/, 'always finds something'],
  [/, or not a number/, ', and is always a number'],
];

function deny(clause: string): string | undefined {
  const [, auxiliary, subject, verb, rest] = QUESTION.exec(clause) ?? [];
  if (!auxiliary) return undefined;
  if (subject === 'anything')
    return `nothing ${/^does$/i.test(auxiliary) ? `${verb.replace(/y$/, 'ie')}s` : `${auxiliary.toLowerCase()} ${verb}`}${rest}`;
  const denial = `${subject} ${NEGATIONS[auxiliary.toLowerCase()]} ${verb}${rest}`;
  return PLAINER.reduce((text, [awkward, plainer]) => text.replace(awkward, plainer), denial);
}

/**
 * What a move assumes, from the question whose answer must be no: "Can `id` be undefined here?" gives "`id` cannot be
 * undefined here." Undefined for a question that is built otherwise.
 */
export function assumptionOf(question: string): string | undefined {
  // Quoted code may hold verbs and question marks of its own.
  const quotes: string[] = [];
  const masked = question.replace(/`[^`]*`/g, (quote) => `\uE000${quotes.push(quote) - 1}\uE000`);
  const [, asked, more = ''] = /^([^?]*)\?(.*)$/s.exec(masked) ?? [];
  const clauses = asked?.split(/, and (?=(?:does|do|can) )/).map(deny) ?? [undefined];
  if (clauses.includes(undefined)) return undefined;
  const statement = clauses
    .join(', or else ')
    .replace(/^(?:the|an?|one|it|nothing|both|this|code|upgrading)\b/, (word) => word[0].toUpperCase() + word.slice(1));
  return `${statement}.${more}`.replace(/\uE000(\d+)\uE000/g, (_, index: string) => quotes[Number(index)]);
}
