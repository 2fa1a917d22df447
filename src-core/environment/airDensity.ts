import { intervalAt } from '../math/intervalAt.ts';
import { KM } from '../orbit/constants.ts';

/** The exponential atmosphere of Vallado's Fundamentals of Astrodynamics: km, and kg/m³ at moderate solar activity. */
// prettier-ignore
const TABLE = [
  [0, 1.225], [25, 3.899e-2], [30, 1.774e-2], [40, 3.972e-3], [50, 1.057e-3], [60, 3.206e-4], [70, 8.77e-5],
  [80, 1.905e-5], [90, 3.396e-6], [100, 5.297e-7], [110, 9.661e-8], [120, 2.438e-8], [130, 8.484e-9],
  [140, 3.845e-9], [150, 2.07e-9], [180, 5.464e-10], [200, 2.789e-10], [250, 7.248e-11], [300, 2.418e-11],
  [350, 9.518e-12], [400, 3.725e-12], [450, 1.585e-12], [500, 6.967e-13], [600, 1.454e-13], [700, 3.614e-14],
  [800, 1.17e-14], [900, 5.245e-15], [1000, 3.019e-15],
  // The table's last scale height, 268 km, holds for everything above it.
  [1268, 3.019e-15 / Math.E],
];
const ALTITUDES = Float64Array.from(TABLE, ([altitude]) => altitude * KM);
const LOGARITHMS = Float64Array.from(TABLE, ([, density]) => Math.log(density));

/** kg/m³, at metres above the ellipsoid. */
export function airDensity(altitude: number): number {
  const i = intervalAt(ALTITUDES, altitude);
  const share = (altitude - ALTITUDES[i]) / (ALTITUDES[i + 1] - ALTITUDES[i]);
  return Math.exp(LOGARITHMS[i] + share * (LOGARITHMS[i + 1] - LOGARITHMS[i]));
}
