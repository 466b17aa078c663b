import type { Evidence } from '../analysis/facts/evidence';
import type { Details, Difference } from './differences';

/** What a translation says of one way in which its place may behave differently once it has moved. */
export interface Statement extends Details {
  readonly name: Difference;
  readonly evidence: Evidence;
  /**
   * The weakest flag that drops the exact form, `accept` by default. Ordinary data needs the rounding of a sum, so
   * only `plain` drops that. `whereStrict` reads as well as `where`, so `nothing` does.
   */
  readonly guardYieldsTo?: 'accept' | 'plain' | 'nothing';
  /** The opposite assumption. Who accepts that inputs are arrays, and that they are objects, has said neither. */
  readonly opposite?: Difference;
}

/** What the user's flags and answers say for one site. */
export interface Wishes {
  readonly isPlain: boolean;
  accepts(name: Difference): boolean;
  guards(name: Difference): boolean;
}

export interface Verdict {
  /** `guarded`: the exact form is written. `taken`: the plain form is, and the place is listed. `asked`: the site is kept. */
  readonly outcome: 'ruled-out' | 'guarded' | 'taken' | 'asked';
  /** In words for the user. */
  readonly why: string;
}

const guarded = (why: string): Verdict => ({ outcome: 'guarded', why });
const taken = (why: string): Verdict => ({ outcome: 'taken', why });
const asked = (why: string): Verdict => ({ outcome: 'asked', why });

function chooseForm({ name, evidence, guardYieldsTo = 'accept', opposite }: Statement, wishes: Wishes): Verdict {
  if (guardYieldsTo === 'nothing') return guarded('the exact form is no longer than the plain one');
  if (evidence.level === 'seen') return guarded('the code shows it, so no flag drops the exact form');
  if (wishes.guards(name)) return guarded('--guard names it');
  if (wishes.isPlain) return taken('it is only possible, and --plain takes those');
  if (!wishes.accepts(name)) return guarded('it is possible, and the default is exact');
  if (guardYieldsTo === 'plain') return guarded('ordinary data meets it, so only --plain drops the exact form');
  return opposite && wishes.accepts(opposite) ? guarded(`${opposite} is accepted too`) : taken('it is accepted');
}

function takeOrAsk({ name, evidence }: Statement, wishes: Wishes): Verdict {
  if (wishes.accepts(name)) return taken('it is accepted');
  if (evidence.level === 'seen') return asked('the code shows it, and there is no exact form');
  if (wishes.guards(name)) return asked('--guard names it, and there is no exact form');
  if (wishes.isPlain) return taken('it is only possible, and --plain takes those');
  return asked('it is possible, and there is no exact form');
}

/** The one place that chooses between guarding a difference, taking it and asking about it. */
export function decide(statement: Statement, hasExactForm: boolean, wishes: Wishes): Verdict {
  if (statement.evidence.level === 'ruled-out') return { outcome: 'ruled-out', why: 'the code rules it out' };
  return hasExactForm ? chooseForm(statement, wishes) : takeOrAsk(statement, wishes);
}
