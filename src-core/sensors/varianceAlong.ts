/** vᵀ P v, for a symmetric 3×3 covariance. */
export function varianceAlong(v: Float64Array, p: Float64Array): number {
  return (
    v[0] * (p[0] * v[0] + 2 * (p[1] * v[1] + p[2] * v[2])) + v[1] * (p[4] * v[1] + 2 * p[5] * v[2]) + v[2] * p[8] * v[2]
  );
}
