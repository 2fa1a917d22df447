import { clamp } from '../math/units.ts';
import type { Vec3 } from '../math/vec3.ts';
import { IGRF_COEFFICIENTS } from './igrfCoefficients.ts';

export const IGRF_FIRST_YEAR = 1955;
export const IGRF_LAST_YEAR = 2030;
export const IGRF_DEGREE = 13;

const YEARS_PER_MODEL = 5;
const REFERENCE_RADIUS = 6371200;
const NANOTESLA = 1e-9;
/** Degree n and order m are at n · STRIDE + m. The gradient needs one degree more than the model has. */
const STRIDE = IGRF_DEGREE + 2;

/** IGRF-14 at one date, up to a degree: 1 is the tilted dipole. Past 2030 the last secular variation carries on. */
export class GeomagneticField {
  private readonly degree: number;
  /** Gauss coefficients in tesla, without normalisation. */
  private readonly g = new Float64Array(STRIDE * STRIDE);
  private readonly h = new Float64Array(STRIDE * STRIDE);
  /** Solid harmonics: (a/r)ⁿ⁺¹ Pₙₘ(sin φ) times cos mλ and sin mλ. */
  private readonly v = new Float64Array(STRIDE * STRIDE);
  private readonly w = new Float64Array(STRIDE * STRIDE);

  constructor(decimalYear: number, degree = IGRF_DEGREE) {
    this.degree = degree;
    const models = (decimalYear - IGRF_FIRST_YEAR) / YEARS_PER_MODEL;
    const model = clamp(Math.floor(models), 0, IGRF_COEFFICIENTS[0].length - 2);
    let row = 0;
    const next = (): number => {
      const series = IGRF_COEFFICIENTS[row++];
      return NANOTESLA * (series[model] + (models - model) * (series[model + 1] - series[model]));
    };
    for (let n = 1; n <= degree; n++) {
      this.g[n * STRIDE] = next();
      // Schmidt's factor, √(2 (n − m)! / (n + m)!)
      let factor = Math.SQRT2;
      for (let m = 1; m <= n; m++) {
        factor /= Math.sqrt((n + m) * (n - m + 1));
        this.g[n * STRIDE + m] = factor * next();
        this.h[n * STRIDE + m] = factor * next();
      }
    }
  }

  /** Tesla, from metres, both Earth-fixed. Cunningham's recursion is Cartesian, so the poles are ordinary points. */
  at(position: Vec3): Vec3 {
    this.fillHarmonics(position);
    const { g, h, v, w } = this;
    let x = 0;
    let y = 0;
    let z = 0;
    for (let n = 1; n <= this.degree; n++) {
      const zonal = n * STRIDE;
      x += g[zonal] * v[zonal + STRIDE + 1];
      y += g[zonal] * w[zonal + STRIDE + 1];
      z += (n + 1) * g[zonal] * v[zonal + STRIDE];
      for (let m = 1; m <= n; m++) {
        const c = g[zonal + m];
        const s = h[zonal + m];
        const i = zonal + STRIDE + m;
        const lower = (n - m + 2) * (n - m + 1);
        x += 0.5 * (c * v[i + 1] + s * w[i + 1] - lower * (c * v[i - 1] + s * w[i - 1]));
        y += 0.5 * (c * w[i + 1] - s * v[i + 1] + lower * (c * w[i - 1] - s * v[i - 1]));
        z += (n - m + 1) * (c * v[i] + s * w[i]);
      }
    }
    return [x, y, z];
  }

  private fillHarmonics(position: Vec3): void {
    const { v, w } = this;
    const k = REFERENCE_RADIUS / (position[0] ** 2 + position[1] ** 2 + position[2] ** 2);
    const x = k * position[0];
    const y = k * position[1];
    const z = k * position[2];
    const ratioSquared = k * REFERENCE_RADIUS;
    v[0] = Math.sqrt(ratioSquared);
    for (let m = 0; m <= this.degree + 1; m++) {
      const diagonal = m * STRIDE + m;
      if (m > 0) {
        const previous = diagonal - STRIDE - 1;
        v[diagonal] = (2 * m - 1) * (x * v[previous] - y * w[previous]);
        w[diagonal] = (2 * m - 1) * (x * w[previous] + y * v[previous]);
      }
      for (let n = m + 1; n <= this.degree + 1; n++) {
        const i = n * STRIDE + m;
        const one = ((2 * n - 1) * z) / (n - m);
        v[i] = one * v[i - STRIDE];
        w[i] = one * w[i - STRIDE];
        if (n === m + 1) continue;
        const two = ((n + m - 1) * ratioSquared) / (n - m);
        v[i] -= two * v[i - 2 * STRIDE];
        w[i] -= two * w[i - 2 * STRIDE];
      }
    }
  }
}
