export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** It leaves out the ratios that could not be measured. */
export function geometricMean(ratios) {
  const known = ratios.filter(Number.isFinite);
  return Math.exp(known.reduce((total, ratio) => total + Math.log(ratio), 0) / known.length);
}
