import { ts } from 'ts-morph';
import { expect, it } from 'vitest';
import { Cell } from '../../../src/codemods/analysis/flow/cell';
import { Flow } from '../../../src/codemods/analysis/flow/flow';
import { UNKNOWN } from '../../../src/codemods/analysis/flow/values';

/** Has each of many places call one function 30 times, and gives what the last call may return. */
function lastResultAmong(places: number) {
  const flow = new Flow();
  const [callee] = flow.calls.wrapper(ts.factory.createIdentifier('mixin'), () => {}).values;
  let result = new Cell();
  for (let place = 0; place < places; place++) {
    const node = ts.factory.createIdentifier('call');
    result = new Cell();
    for (let turn = 0; turn < 30; turn++) flow.calls.invokeValue(callee, { node, args: [], result });
    flow.graph.solve();
  }
  return result.values;
}

// Among hundreds of mixins no one place passes its own limit, but all of them together would fill the heap.
it('takes repeated calls for unseen code once the whole project has made too many', () => {
  expect(lastResultAmong(100)).toEqual([]);
  expect(lastResultAmong(7000)).toEqual([UNKNOWN]);
});
