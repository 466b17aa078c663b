import type { ts } from 'ts-morph';

/** The kinds of step that matter here, by the compiler's own flags. */
export const Step = { start: 2, assignment: 16, whenTrue: 32, whenFalse: 64 } as const;

/**
 * A step of the control flow that the compiler builds when it binds a file, for its own narrowing. It does not
 * declare these, but it is bundled, so they cannot change unnoticed.
 */
export interface ControlStep {
  readonly flags: number;
  /** What is assigned to, the condition, or the function expression that starts. */
  readonly node?: ts.Node;
  readonly antecedent?: ControlStep | readonly ControlStep[];
}

/** The last step before an identifier is read, or before a function expression is made. */
export function stepBefore(node: ts.Node): ControlStep | undefined {
  return (node as { flowNode?: ControlStep }).flowNode;
}

export function stepsBefore({ antecedent }: ControlStep): readonly ControlStep[] {
  return antecedent === undefined ? [] : 'flags' in antecedent ? [antecedent] : antecedent;
}
