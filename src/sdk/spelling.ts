/** The number of letters to add, drop or change to turn one word into the other. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (const letter of from) {
    const above = row;
    row = [];
    for (const [index, cost] of above.entries()) {
      const changed = (above[index - 1] ?? Infinity) + (letter === to[index - 1] ? 0 : 1);
      row.push(Math.min(cost + 1, (row[index - 1] ?? Infinity) + 1, changed));
    }
  }
  return row[to.length] ?? 0;
}

/** The name that was probably meant, if one is close. */
export function closestName(typed: string, names: string[]): string | undefined {
  let best: string | undefined;
  let limit = Math.min(typed.length / 3, 3) + 0.5;
  for (const name of names) {
    const steps = distance(typed.toLowerCase(), name.toLowerCase());
    if (steps < limit) [best, limit] = [name, steps];
  }
  return best;
}
