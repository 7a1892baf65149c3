/** The middle value; `NaN` if there is none. */
export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

/** One figure, round by round, of the result that has all the properties in `wanted`. Empty if it did not run. */
export function series(results, wanted, figure) {
  const result = results.find((each) => Object.entries(wanted).every(([key, value]) => each[key] === value));
  return result?.rounds.map((figures) => figures[figure]) ?? [];
}

/** The median, lowest and highest ratio of two series within a round. Nothing if either is empty. */
export function compare(ours, theirs) {
  if (ours.length === 0 || theirs.length === 0) return undefined;
  const byRound = ours.map((value, round) => value / theirs[round]);
  return { ratio: median(byRound), low: Math.min(...byRound), high: Math.max(...byRound) };
}
