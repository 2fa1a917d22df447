import { inverse, Matrix } from 'ml-matrix';
import { median } from '../math/median.ts';
import { dot } from '../math/vec3.ts';
import type { Wheel } from '../spacecraft/Spacecraft.ts';
import { windowsOf, type Drive, type DriveRow } from '../telemetry/Drive.ts';

export interface FrictionFit {
  /** Coulomb in N·m, then viscous in N·m·s. */
  readonly values: readonly number[];
  readonly sigmas: readonly number[];
}

const FEWEST_SPANS = 6;
/** Commands that explain the speeds this much better when they are held, were held. */
const HELD_FITS_BETTER = 0.7;
const ROUNDS = 8;
/** As shares of the largest momentum. Below the first a wheel may stick, and above the second it takes no command. */
const SPINNING = [0.002, 0.98];

/** The momentum that the wheel lost beyond its commands, and the integrals of the sign and of the speed. */
function spanOf(
  rows: readonly DriveRow[],
  wheel: Wheel,
  index: number,
  commandAt: (row: number) => number,
): number[] | undefined {
  const shares = rows.map(({ momenta }) => (momenta[index] / wheel.maxMomentum) * Math.sign(rows[0].momenta[index]));
  if (shares.some((share) => share < SPINNING[0] || share > SPINNING[1])) return undefined;
  const inertial = ({ momenta, rate }: DriveRow): number => momenta[index] + wheel.inertia * dot(wheel.axis, rate);
  const span = [inertial(rows[0]) - inertial(rows[rows.length - 1]), 0, 0];
  rows.slice(1).forEach((next, i) => {
    const [row, step] = [rows[i], next.t - rows[i].t];
    span[0] -= commandAt(row.index) * step;
    span[1] += Math.sign(row.momenta[index]) * step;
    span[2] += ((row.momenta[index] + next.momenta[index]) / (2 * wheel.inertia)) * step;
  });
  return span.every(Number.isFinite) ? span : undefined;
}

function fitWith(
  drive: Drive,
  wheel: Wheel,
  index: number,
  commandAt: (row: number) => number,
): FrictionFit | undefined {
  const spans = windowsOf(drive, 0)
    .map((rows) => spanOf(rows, wheel, index, commandAt))
    .filter((span) => span !== undefined);
  if (spans.length < FEWEST_SPANS) return undefined;

  // Scaled so that 1 is friction that takes all of the wheel's torque.
  const sizes = [wheel.maxCommand, (wheel.maxCommand * wheel.inertia) / wheel.maxMomentum];
  const slopes = new Matrix(spans.map((span) => sizes.map((size, k) => span[k + 1] * size)));
  const lost = Matrix.columnVector(spans.map(([loss]) => loss));
  let misses = lost.to1DArray().map(() => 1);
  let [solution, covariance] = [Matrix.zeros(2, 1), Matrix.eye(2)];
  for (let round = 0; round < ROUNDS; round++) {
    const spread = Math.max(1.4826 * median(misses.map(Math.abs)), 1e-9 * wheel.maxMomentum);
    const weighted = slopes.transpose().mulRowVector(misses.map((miss) => 1 / (spread ** 2 + (miss / 3) ** 2)));
    covariance = inverse(weighted.mmul(slopes).add(Matrix.eye(2).mul(round === 0 ? 1e-12 : 1)), true);
    solution = covariance.mmul(weighted).mmul(lost);
    misses = lost.clone().sub(slopes.mmul(solution)).to1DArray();
  }
  // The spread itself is uncertain where the spans are few.
  const widening = 1 + 4 / (spans.length - 2);
  return {
    values: sizes.map((size, k) => size * solution.get(k, 0)),
    sigmas: sizes.map((size, k) => size * widening * Math.sqrt(covariance.get(k, k))),
  };
}

/** A wheel's friction, from its commanded torque and its speed. Undefined if it spun too little to tell. */
export function fitFriction(
  drive: Drive,
  commands: Float64Array,
  wheels: readonly Wheel[],
  index: number,
): FrictionFit | undefined {
  const commandAt = (row: number): number => commands[row * wheels.length + index];
  const held = fitWith(drive, wheels[index], index, commandAt);
  // A command may have changed between two rows. What that would do to the fit is a part of its uncertainty.
  const ramped = fitWith(drive, wheels[index], index, (row) => (commandAt(row) + commandAt(row + 1)) / 2);
  if (!held || !ramped) return undefined;
  const wasHeld = held.sigmas[0] < HELD_FITS_BETTER * ramped.sigmas[0];
  return wasHeld
    ? held
    : { ...held, sigmas: held.sigmas.map((sigma, k) => Math.hypot(sigma, (held.values[k] - ramped.values[k]) / 2)) };
}
