const MOST_NEAR_MISSES = 3;

/** How many letters must be added, dropped or changed to turn one word into the other. */
function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let line = 0; line < a.length; line++) {
    const above = row;
    row = [line + 1];
    for (let column = 0; column < b.length; column++)
      row.push(Math.min(row[column] + 1, above[column + 1] + 1, above[column] + (a[line] === b[column] ? 0 : 1)));
  }
  return row[b.length];
}

/** The names that `wanted` may be a misspelling of, the nearest first. */
export function nearMisses(wanted: string, names: readonly string[]): string[] {
  const limit = Math.min(wanted.length > 3 ? 2 : 1, wanted.length - 1);
  return names
    .filter((name) => name !== wanted && Math.abs(name.length - wanted.length) <= limit)
    .map((name) => ({ name, distance: editDistance(wanted.toLowerCase(), name.toLowerCase()) }))
    .filter(({ distance }) => distance <= limit)
    .sort((a, b) => a.distance - b.distance)
    .slice(0, MOST_NEAR_MISSES)
    .map(({ name }) => name);
}
