import type { Colors } from './colors';
import type { ReportedSkip } from './report';
import { counted, groupBy } from './wording';

/** A vendored library can hold hundreds of bundles. */
const NAMED_PER_REASON = 5;

/** Names the files that were left alone: an error if the run needed one, else a warning. */
export function formatSkipped(skipped: readonly ReportedSkip[], colors: Colors): string {
  const describe = ({ file, line, reason, needed }: ReportedSkip): string =>
    `${needed ? colors.red('error') : colors.yellow('warning')}: ${file}${line === null ? '' : `:${line}`} was left alone: ${reason}\n`;
  const isRoutine = ({ needed, line }: ReportedSkip): boolean => !needed && line === null;
  const routine = groupBy(skipped.filter(isRoutine), ({ reason }) => reason).flatMap((group) => {
    const unnamed = group.length - NAMED_PER_REASON;
    const rest = `${colors.yellow('warning')}: the same goes for ${counted(unnamed, 'more file')}, which --report lists\n`;
    return [...group.slice(0, NAMED_PER_REASON).map(describe), ...(unnamed > 0 ? [rest] : [])];
  });
  return [...routine, ...skipped.filter((file) => !isRoutine(file)).map(describe)].join('');
}
