import { OBJECTS, PRIMITIVES, STRINGS } from '../../analysis/facts/kinds';
import { quoteCode } from '../../review/differences';
import type { Argument, Call } from './call';
import { needsGuard } from './comparing';
import { Path } from './paths';
import { describeValues } from './questions';

/** Here the items decide whether the first argument is a key or the glue. `join` always takes the glue. */
export function implode(call: Call): void {
  if (!call.takes(0, 2)) return;
  const [first, glue] = call.args;
  call.failOnObject();
  call.edit.dropTypeArguments();
  if (glue) return implodeField(call, first, glue);
  if (first?.shape.is(STRINGS) && call.items.is(PRIMITIVES)) return;
  call.edit.rename('join');
  if (!first) giveDefaultGlue(call);
}

function giveDefaultGlue({ edit }: Call): void {
  edit.appendArgument(edit.change.style.string(','));
}

function implodeField(call: Call, key: Argument, glue: Argument): void {
  const { edit } = call;
  const path = new Path(call, key);
  call.assume(!glue.shape.mayBe('undefined'), 'argument-type', {
    question: `Can ${quoteCode(glue.node)} be undefined here?`,
  });
  if (path.isSelf) return path.refuse();
  const mayReadStrings = call.items.mayBe(STRINGS) && key.node.getText().includes('length');
  const mustPluck =
    !path.isNative ||
    mayReadStrings ||
    glue.shape.isSometimes('null') ||
    needsGuard(call, 'nested-items', {
      values: call.items,
      areSafe: (items) => items.is(OBJECTS, 'array'),
      question: `Can ${describeValues(call)} be anything other than an object or an array here?`,
    });
  if (!mustPluck) return;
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
  call.assume(call.items.is(STRINGS), 'nested-items', {
    message: 'join() with a last glue always gives text, in which null is empty',
    question: `Can ${describeValues(call)} be anything other than text here?`,
  });
  const isNeverEmpty = lastGlue.shape.is('word') || call.analysis.shapes.constantStrings(lastGlue.node)?.every(Boolean);
  call.assume(isNeverEmpty ?? false, 'argument-type', {
    question: `Can ${quoteCode(lastGlue.node)} be empty, or anything other than text here?`,
  });
}
