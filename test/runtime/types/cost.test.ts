import { expect, it } from 'vitest';
import { LIBRARIES, sourceOf, typicalChains, WIDENING } from '../../../bench/types/chains.js';
import { check } from '../../../bench/types/check.js';

// Unlike times, counts of instantiations are the same on every machine.

it.each(['ListCollection', 'Collection'] as const)('checks 200 chains on a %s within the budget', (name) => {
  const { errors, instantiations } = check(sourceOf(LIBRARIES[name], typicalChains(200)));
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThan(73_000);
});

it("assigns a list to a Collection without comparing their methods' results in turn", () => {
  const { errors, instantiations } = check(WIDENING);
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThan(17_500);
});
