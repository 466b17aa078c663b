// V8 inlines a callback into a loop only if it first inlines that loop into the caller, and it inlines no more than
// some 900 bytes of bytecode into any one function. So a method that calls back is a small loop, and what comes before
// and after the loop is kept out of line.

/** The same function of up to four parameters, but one that the engine calls and does not inline. */
/* @__NO_SIDE_EFFECTS__ */
export function outOfLine<F extends (...args: never[]) => unknown>(operation: F): F {
  // The engine takes a variable for a constant, but not an array's element.
  const holder = [operation as unknown as (...args: unknown[]) => unknown];
  return ((a: unknown, b: unknown, c: unknown, d: unknown) => holder[0](a, b, c, d)) as unknown as F;
}
