import { ts } from 'ts-morph';
import { evidenceOf, POSSIBLE, RULED_OUT, SEEN } from '../../../analysis/facts/evidence';
import { NULLISH } from '../../../analysis/facts/kinds';
import { quoteCode } from '../../../review/differences';
import { isAccess, methodNameOf, unwrap, wrapped } from '../../../support/syntax';
import type { Argument, Call } from '../calls/call';
import { mayReadKey, readsArgument } from '../calls/callbacks';

/** A method that takes nothing, and does the same on any items. */
export function sameWithoutArguments(call: Call): void {
  call.takes(0);
}

/** A method that takes one function or class, and uses it alike. */
export function sameWithFunction(call: Call): void {
  if (call.takes(1)) call.needFunction(call.args[0]);
}

export function dump(call: Call): void {
  if (call.takes(0)) call.state('printed-form', POSSIBLE, { subject: call.node });
}

export function dumpAndDie(call: Call): void {
  if (call.takes(0)) call.state('process-exit', SEEN, { subject: call.node });
}

const isUnused = ({ node }: Call): boolean => ts.isExpressionStatement(wrapped(node).parent);

const TEST_METHOD = /^((is|has)([A-Z]\w*)?|contains|includes|some|every|startsWith|endsWith)$/;

/** Whether it is a call of a method that is named like one that gives a boolean, as in `tags.isEmpty()`. */
function isNamedAsTest({ node }: Argument): boolean {
  const inner = unwrap(node);
  return ts.isCallExpression(inner) && TEST_METHOD.test(methodNameOf(inner) ?? '');
}

/** list-collection calls a condition that is a function, and takes an empty array or object for false. */
function checkCondition(call: Call, condition: Argument, isPassedOn: boolean): void {
  call.state('argument-type', evidenceOf(condition.shape, 'function', 'array', 'plain'), {
    question: `Can ${quoteCode(condition.node)} be a function, or an empty array or object here?`,
    guardYieldsTo: isNamedAsTest(condition) ? 'accept' : 'plain',
    exact: !isPassedOn && (() => call.edit.surround(condition.node, `${call.global('Boolean')}(`, ')')),
  });
}

/** In list-collection every callback of `when` and its kin gets the condition too. */
function checkBranches(call: Call, branches: readonly Argument[], getCondition: boolean): void {
  for (const branch of branches) {
    call.needFunction(branch);
    call.state('callback-arguments', getCondition ? RULED_OUT : readsArgument(branch, 1), {
      question: `Would ${quoteCode(branch.node)} do something else if it were given a second argument?`,
    });
  }
}

/** list-collection gives the receiver if the callback gives nothing. */
function checkBranchResults(call: Call, branches: readonly Argument[]): void {
  const { parent } = wrapped(call.node);
  const wouldThrow = isAccess(parent) && parent.expression === wrapped(call.node) && !parent.questionDotToken;
  if (isUnused(call) || wouldThrow) return;
  for (const branch of branches)
    call.state('callback-result', evidenceOf(call.returned(branch), NULLISH), {
      question: `Can ${quoteCode(branch.node)} return null or nothing?`,
    });
}

export function when(call: Call): void {
  if (!call.takes(2, 3)) return;
  const [condition, ...branches] = call.args;
  checkCondition(
    call,
    condition,
    branches.some((branch) => mayReadKey(branch)),
  );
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
  call.state('callback-result', SEEN, {
    message: 'unless() gives the result of its callback, not undefined',
    question: `Does the code rely on ${quoteCode(call.node)} giving undefined?`,
  });
}
