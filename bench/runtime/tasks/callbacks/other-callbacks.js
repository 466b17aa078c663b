/** Callbacks on a field of other rows. Each is compiled from its own text, since the engine takes closures for one. */
export const callbacksOn = (name) => ({
  read: new Function('row', `return row.${name}`),
  test: new Function('row', `return row.${name} > 3`),
  fold: new Function('count', 'row', `return count + (row.${name} ? 1 : 0)`),
});
