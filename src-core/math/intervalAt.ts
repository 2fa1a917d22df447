/** The i for which edges[i] ≤ value < edges[i + 1], among two or more rising edges; the first or last if it is outside. */
export function intervalAt(edges: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = edges.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (edges[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}
