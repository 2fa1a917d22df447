/** Up to here, the series below is exact to the last digit. */
const SMALL = 0.04;

/** `Math.atan`, but several times quicker for the small angles at which a flight spends most of its time. */
export function arcTangent(x: number): number {
  if (!(x < SMALL && x > -SMALL)) return Math.atan(x);
  const s = x * x;
  return x - x * s * (1 / 3 - s * (1 / 5 - s * (1 / 7 - s * (1 / 9 - s / 11))));
}
