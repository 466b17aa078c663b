import { anyOf, evidenceOf, evidenceOfOther, seenIf, unlessProven } from '../../../analysis/facts/evidence';
import { OBJECTS, PRIMITIVES, STRINGS } from '../../../analysis/facts/kinds';
import { quoteCode } from '../../../review/differences';
import type { Argument, Call } from '../calls/call';
import { Path } from '../calls/paths';
import { describeValues } from '../calls/questions';

/** In list-collection the items decide whether the first argument is a key or the glue. `join` always takes the glue. */
export function implode(call: Call): void {
  if (!call.takes(0, 2)) return;
  const [first, glue] = call.args;
  call.failOnObject();
  call.edit.dropTypeArguments();
  if (glue) return implodeField(call, first, glue);
  if (!first) {
    call.edit.rename('join');
    return giveDefaultGlue(call);
  }
  call.state('nested-items', anyOf(evidenceOfOther(first.shape, STRINGS), evidenceOfOther(call.items, PRIMITIVES)), {
    message: 'implode() takes its one argument for a key if the items are objects',
    question: `Can ${describeValues(call)} be an object or an array here?`,
    guardYieldsTo: 'plain',
    exact: () => call.edit.rename('join'),
  });
}

function giveDefaultGlue({ edit }: Call): void {
  edit.appendArgument(edit.change.style.string(','));
}

function implodeField(call: Call, key: Argument, glue: Argument): void {
  const path = new Path(call, key);
  call.state('argument-type', evidenceOf(glue.shape, 'undefined'), {
    question: `Can ${quoteCode(glue.node)} be undefined here?`,
  });
  if (path.isSelf) return path.refuse();
  const mayReadStrings = call.items.mayBe(STRINGS) && key.node.getText().includes('length');
  const exact = (): void => pluckAndJoin(call, path, glue);
  if (!path.isNative || mayReadStrings || glue.shape.isSometimes('null')) return exact();
  call.state('nested-items', evidenceOfOther(call.items, OBJECTS, 'array'), {
    question: `Can ${describeValues(call)} be anything other than an object or an array here?`,
    exact,
  });
}

function pluckAndJoin(call: Call, path: Path, glue: Argument): void {
  const { edit } = call;
  const key = path.argument!;
  if (edit.change.hasComment(key.node.end, glue.node.getStart())) return call.refuse('would lose a comment');
  path.keepOrSpellOut();
  edit.rename('pluck');
  edit.change.replaceRange(key.node.end, glue.node.getStart(), `)${edit.change.linkBreak(call.node)}.join(`);
}

export function join(call: Call): void {
  if (!call.takes(0, 2)) return;
  const [glue, lastGlue] = call.args;
  call.showKeyOrder();
  if (!glue) return giveDefaultGlue(call);
  if (glue.shape.isSometimes('collection')) return call.refuse('turns a collection into text');
  if (!lastGlue) return;
  // collect.js gives a lone item as it is, and takes an empty last glue at its word.
  call.state('nested-items', evidenceOfOther(call.items, STRINGS), {
    message: 'join() with a last glue always gives text, in which null is empty',
    question: `Can ${describeValues(call)} be anything other than text here?`,
  });
  const isNeverEmpty = lastGlue.shape.is('word') || call.analysis.shapes.constantStrings(lastGlue.node)?.every(Boolean);
  call.state('argument-type', unlessProven(isNeverEmpty ?? false, seenIf(isNeverEmpty === false)), {
    question: `Can ${quoteCode(lastGlue.node)} be empty, or anything other than text here?`,
  });
}
