import {
  clearance,
  compliance,
  determinant,
  field,
  held,
  inertia,
  largestCompliance,
  largestPhase,
  mostSubsteps,
  shortestHold,
  state,
  vectors,
  wheelAxes,
  wheelCount,
} from './host';
import { dot, larger, RATE, rotateBack, WHEELS } from './vectors';

/**
 * How many RK4 steps an interval needs, from `state` under the held commands, to be right to `tolerance` radians; more
 * than `mostSubsteps` if it is hopeless. A motion of amplitude w and frequency λ is off by about w dt (λ dt)⁵ / 120 s⁴
 * after s steps; λ counts the body's turn, the wheels' nutation and the rods' swing about the field.
 *
 * No step turns the body by more than `turnPerStep`. With `watchesLimits`, an interval near a limit takes at least two.
 * `clearance` says how far from that the nearest is: of the limits on the attitude, then of the others.
 */
// prettier-ignore
export function countSubsteps(dt: f64, tolerance: f64, turnPerStep: f64, watchesLimits: bool): i32 {
  const C = compliance, u = held, w = state.from(RATE), b = vectors;
  rotateBack(state, field.from(6), b);
  const tx = u[6] + u[1] * b[2] - u[2] * b[1], ty = u[7] + u[2] * b[0] - u[0] * b[2], tz = u[8] + u[0] * b[1] - u[1] * b[0];
  const ax = C[0] * tx + C[1] * ty + C[2] * tz, ay = C[3] * tx + C[4] * ty + C[5] * tz, az = C[6] * tx + C[7] * ty + C[8] * tz;
  const x = w[0] + ax * dt, y = w[1] + ay * dt, z = w[2] + az * dt;
  const rate = sqrt(larger(dot(w, w), x * x + y * y + z * z));
  const pull = sqrt(dot(u, u) * dot(b, b)) * largestCompliance;
  let frequency = rate + sqrt(pull + sqrt(ax * ax + ay * ay + az * az));

  if (wheelCount > 0) {
    let hx = 0.0, hy = 0.0, hz = 0.0;
    for (let i = 0, a = wheelAxes; i < wheelCount; i++, a = a.from(3)) {
      hx += state[WHEELS + i] * a[0]; hy += state[WHEELS + i] * a[1]; hz += state[WHEELS + i] * a[2];
    }
    const nutation = larger(nutationSquared(hx, hy, hz), nutationSquared(hx - u[3] * dt, hy - u[4] * dt, hz - u[5] * dt));
    frequency = sqrt(frequency * frequency + nutation);
  }

  const phase = frequency * dt;
  const error = rate * larger(dt, shortestHold) * phase * (1 / (120 * tolerance));
  const turn = rate * dt;
  let count = watchesLimits && (clearance[0] < turn || clearance[1] < 0) ? 2 : 1;
  // Counting up spares the processor two more square roots, and lets it guess the answer and go on.
  const fourthPower = error * (phase * phase) * (phase * phase);
  for (; count <= mostSubsteps; count++) {
    const s = f64(count);
    const isSampled = s * turnPerStep >= turn || count === mostSubsteps;
    if (s * largestPhase >= phase && s * s * (s * s) >= fourthPower && isSampled) break;
  }
  return count;
}

/** hᵀJh / det J */
function nutationSquared(x: f64, y: f64, z: f64): f64 {
  const J = inertia;
  return (x * (J[0] * x + 2 * (J[1] * y + J[2] * z)) + y * (J[4] * y + 2 * J[5] * z) + J[8] * z * z) / determinant;
}
