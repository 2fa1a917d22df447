import { diagonal } from '../math/mat3.ts';
import { DEGREE } from '../math/units.ts';
import { dot, norm, subtract, vec3At, ZERO } from '../math/vec3.ts';
import { Dynamics } from '../spacecraft/Dynamics.ts';
import { RATE_OFFSET, type Spacecraft } from '../spacecraft/Spacecraft.ts';
import { torqueBetween, windowsOf, type Drive, type DriveRow } from './Drive.ts';

/** Unknown torques add up, so the model starts again from the flown rate this often. */
export const REPLAY_SECONDS = 30;
const LONGEST_TURN = 10 * DEGREE;
const MOST_SUBSTEPS = 50;

export interface Replay {
  /** For each row of the history; NaN where it was not replayed. */
  readonly rates: Float64Array;
  /** The root mean square of the predicted less the flown rate, in rad/s. Null if no row was replayed. */
  readonly error: number | null;
}

/** The wheels' momenta at `time`, held beyond the rows. */
function momentaAt(rows: readonly DriveRow[], near: number, time: number): readonly number[] {
  let i = Math.min(near, rows.length - 2);
  while (i > 0 && rows[i].t > time) i--;
  while (i < rows.length - 2 && rows[i + 1].t < time) i++;
  const share = Math.min(1, Math.max(0, (time - rows[i].t) / (rows[i + 1].t - rows[i].t)));
  return rows[i].momenta.map((value, k) => value + share * (rows[i + 1].momenta[k] - value));
}

/** The drive with each row's wheel momenta taken from `offset` seconds later. */
export function withWheelsShifted(drive: Drive, offset: number): Drive {
  if (offset === 0) return drive;
  const stretches = drive.stretches
    .map((rows) =>
      rows.flatMap((row, i) => {
        const time = row.t + offset;
        return rows.length > 1 && time >= rows[0].t && time <= rows[rows.length - 1].t
          ? [{ ...row, momenta: momentaAt(rows, i, time) }]
          : [];
      }),
    )
    .filter(({ length }) => length > 0);
  return { ...drive, stretches };
}

/** Flies the model with the wheels made to follow their recorded speeds, and the other torques as they were recorded. */
export function replay(drive: Drive, spacecraft: Spacecraft, rowCount: number): Replay {
  // With no rotor inertia, a wheel's command is exactly the change of its momentum relative to the body.
  const wheels = spacecraft.wheels.map((wheel) => ({ ...wheel, inertia: 0, coulombFriction: 0, viscousFriction: 0 }));
  const torquers = diagonal([1, 1, 1]).map((axis) => ({ axis, maxCommand: Infinity }));
  const dynamics = new Dynamics({ ...spacecraft, rods: [], wheels, torquers }, { field: (_, out) => out.set(ZERO) });
  const rates = new Float64Array(3 * rowCount).fill(NaN);
  let [sum, count] = [0, 0];
  for (const rows of windowsOf(drive, REPLAY_SECONDS)) {
    const state = Float64Array.of(1, 0, 0, 0, ...rows[0].rate, ...rows[0].momenta);
    rates.set(rows[0].rate, 3 * rows[0].index);
    rows.slice(1).forEach((next, i) => {
      const row = rows[i];
      const step = next.t - row.t;
      const wheelTorques = row.momenta.map((momentum, k) => (momentum - next.momenta[k]) / step);
      dynamics.hold(Float64Array.of(...wheelTorques, ...torqueBetween(row, next, spacecraft.residualDipole)));
      const substeps = Math.min(MOST_SUBSTEPS, Math.ceil(Math.max(step, (step * norm(row.rate)) / LONGEST_TURN)));
      for (let k = 0; k < substeps; k++) dynamics.advance(state, row.t, step / substeps);
      const miss = subtract(vec3At(state, RATE_OFFSET), next.rate);
      rates.set(vec3At(state, RATE_OFFSET), 3 * next.index);
      sum += dot(miss, miss);
      count++;
    });
  }
  return { rates, error: count > 0 && Number.isFinite(sum) ? Math.sqrt(sum / count) : null };
}
