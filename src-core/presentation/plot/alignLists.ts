/**
 * For each item of the longer list, the index of its counterpart in the shorter one, or undefined if it was inserted.
 * Of the ways that keep the order, it takes the one of least total `distance`; in a tie, the last items are the new ones.
 */
export function alignLists<Item>(
  longer: readonly Item[],
  shorter: readonly Item[],
  distance: (a: Item, b: Item) => number,
): (number | undefined)[] {
  const spare = longer.length - shorter.length;
  if (spare === 0) return [...longer.keys()];
  // least[i][k]: the cost of pairing the first i items of the shorter list, with k of the longer passed over.
  const least = [Array<number>(spare + 1).fill(0)];
  shorter.forEach((item, i) => {
    const row: number[] = [];
    for (let k = 0; k <= spare; k++) {
      row.push(Math.min(least[i][k] + distance(longer[i + k], item), row[k - 1] ?? Infinity));
    }
    least.push(row);
  });
  const counterparts = Array<number | undefined>(longer.length).fill(undefined);
  for (let i = shorter.length, k = spare; i > 0; i--) {
    while (k > 0 && least[i][k - 1] === least[i][k]) k--;
    counterparts[i - 1 + k] = i - 1;
  }
  return counterparts;
}
