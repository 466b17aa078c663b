import { ts } from 'ts-morph';
import { parametersRead } from '../../analysis/facts/callbacks';
import { NULLISH } from '../../analysis/facts/kinds';
import { quoteCode } from '../../review/differences';
import { isAccess, methodNameOf, unwrap, wrapped } from '../../support/syntax';
import type { Argument, Call } from './call';

/** A method that takes nothing, and does the same on any items. */
export function sameWithoutArguments(call: Call): void {
  call.takes(0);
}

/** A method that takes one function or class, and uses it alike. */
export function sameWithFunction(call: Call): void {
  if (call.takes(1)) call.needFunction(call.args[0]);
}

export function dump(call: Call): void {
  if (call.takes(0)) call.differ('printed-form', { subject: call.node });
}

export function dumpAndDie(call: Call): void {
  if (call.takes(0)) call.differ('process-exit', { subject: call.node });
}

const isUnused = ({ node }: Call): boolean => ts.isExpressionStatement(wrapped(node).parent);

const readsCondition = ({ shape }: Argument): boolean => (parametersRead(shape) ?? Infinity) > 1;

const TEST_METHOD = /^((is|has)([A-Z]\w*)?|contains|includes|some|every|startsWith|endsWith)$/;

/** Whether a method of an unknown value is named like one that gives a boolean, and the user has accepted that it does. */
function isTakenForTest(call: Call, { node, shape }: Argument): boolean {
  const inner = unwrap(node);
  const isNamedAsTest = ts.isCallExpression(inner) && TEST_METHOD.test(methodNameOf(inner) ?? '');
  return isNamedAsTest && !shape.isSometimes('function', 'array', 'plain') && call.isAccepted('argument-type');
}

/** Here a condition that is a function is called, and an empty array or object is false. */
function checkCondition(call: Call, condition: Argument, isPassedOn: boolean): void {
  if (!condition.shape.mayBe('function', 'array', 'plain')) return;
  if (isPassedOn || isTakenForTest(call, condition))
    return call.differ('argument-type', {
      question: `Can ${quoteCode(condition.node)} be a function, or an empty array or object here?`,
    });
  call.edit.surround(condition.node, `${call.global('Boolean')}(`, ')');
}

/** Here every callback of `when` and its kin gets the condition too. */
function checkBranches(call: Call, branches: readonly Argument[], getCondition: boolean): void {
  for (const branch of branches) {
    call.needFunction(branch);
    call.assume(getCondition || !readsCondition(branch), 'callback-arguments', {
      question: `Would ${quoteCode(branch.node)} do something else if it were given a second argument?`,
    });
  }
}

/** Here the result is the receiver if the callback gives nothing. */
function checkBranchResults(call: Call, branches: readonly Argument[]): void {
  const { parent } = wrapped(call.node);
  const wouldThrow = isAccess(parent) && parent.expression === wrapped(call.node) && !parent.questionDotToken;
  if (isUnused(call) || wouldThrow) return;
  for (const branch of branches)
    call.assume(!call.returned(branch).mayBe(NULLISH), 'callback-result', {
      question: `Can ${quoteCode(branch.node)} return null or nothing?`,
    });
}

export function when(call: Call): void {
  if (!call.takes(2, 3)) return;
  const [condition, ...branches] = call.args;
  checkCondition(call, condition, branches.some(readsCondition));
  checkBranches(call, branches, true);
  checkBranchResults(call, branches);
}

/** `whenEmpty`, `whenNotEmpty` and their opposites. */
export function whenEmptyOrNot(call: Call): void {
  if (!call.takes(1, 2)) return;
  checkBranches(call, call.args, false);
  checkBranchResults(call, call.args);
}

export function unless(call: Call): void {
  if (!call.takes(2, 3)) return;
  const [condition, ...branches] = call.args;
  checkCondition(call, condition, false);
  checkBranches(call, branches, false);
  if (isUnused(call)) return;
  if (ts.isOptionalChain(call.node) || isAccess(wrapped(call.node).parent))
    return call.refuse('gives undefined in collect.js');
  call.differ('callback-result', {
    message: 'unless() gives the result of its callback, not undefined',
    question: `Does the code rely on ${quoteCode(call.node)} giving undefined?`,
  });
}
