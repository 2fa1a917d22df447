import type { Orbit } from '../environment/Orbit.ts';
import { widthOf, type History } from '../history/History.ts';
import { median } from '../math/median.ts';
import { quaternionAt, rotateBack, type Quaternion } from '../math/quaternion.ts';
import { add, cross, scale, vec3At, ZERO, type Vec3 } from '../math/vec3.ts';
import { buildDisturbances } from '../simulation/buildDisturbances.ts';
import type { DisturbanceSettings } from '../simulation/simulationSchema.ts';
import { disturbanceTorque } from '../spacecraft/disturbances.ts';
import type { Actuator, Spacecraft } from '../spacecraft/Spacecraft.ts';
import { GAP_STEPS, usualStep } from './mergeTelemetry.ts';

/** One row of telemetry that the model can be driven by. All is in body axes. */
export interface DriveRow {
  /** Of the history. */
  readonly index: number;
  readonly t: number;
  readonly attitude?: Quaternion;
  readonly rate: Vec3;
  readonly momenta: readonly number[];
  /** Commands, held until the next row. */
  readonly dipole: Vec3;
  readonly torque: Vec3;
  /** Those that the scenario switches on, but for the residual dipole's. */
  readonly disturbance: Vec3;
  /** Zero where it is not known. */
  readonly field: Vec3;
}

/** What acts on the body, as far as the telemetry shows it. */
export interface Drive {
  /** Each is without gaps. */
  readonly stretches: readonly (readonly DriveRow[])[];
  readonly step: number;
  readonly spikes: number;
  readonly hasField: boolean;
}

/** Where the spacecraft was, at the history's times. */
export interface Surroundings {
  readonly orbit: Orbit;
  readonly disturbances: DisturbanceSettings;
}

/** A spike leaves its neighbours and comes back, by several times any step near it and far more than the usual one. */
const SPIKE = { neighbours: 3, overLocal: 3, overUsual: 8 };

function findSpikes(values: readonly number[]): number[] {
  const steps = values.slice(1).map((value, i) => value - values[i]);
  const usual = median(steps.map(Math.abs));
  return [...steps.keys()].filter((i) => {
    const size = Math.min(Math.abs(steps[i - 1]), Math.abs(steps[i]));
    if (!(steps[i - 1] * steps[i] < 0) || size <= SPIKE.overUsual * usual) return false;
    const near = [
      ...steps.slice(Math.max(0, i - 1 - SPIKE.neighbours), i - 1),
      ...steps.slice(i + 1, i + 1 + SPIKE.neighbours),
    ];
    return size > SPIKE.overLocal * Math.max(...near.map(Math.abs));
  });
}

function totalOf(actuators: readonly Actuator[], commands: Float64Array | undefined, row: number): Vec3 {
  return actuators.reduce(
    (sum, { axis }, i) => add(sum, scale(axis, commands?.[row * actuators.length + i] || 0)),
    ZERO,
  );
}

/** The torque from outside between two rows, with the field taken midway. */
export function torqueBetween(row: DriveRow, next: DriveRow, residualDipole: Vec3): Vec3 {
  const magnetic = cross(add(row.dipole, residualDipole), scale(add(row.field, next.field), 0.5));
  return add(add(row.torque, magnetic), scale(add(row.disturbance, next.disturbance), 0.5));
}

/** Needs the rates, and the wheels' momenta if there are wheels. The field is the model's, or else the measured one. */
export function driveOf(history: History, spacecraft: Spacecraft, surroundings?: Surroundings): Drive {
  const { t, signals } = history;
  const { rate, attitude, wheelMomentum, estimatedField } = signals;
  const count = spacecraft.wheels.length;
  if (!rate || widthOf(history, 'wheelMomentum') !== count)
    return { stretches: [], step: 0, spikes: 0, hasField: false };
  const place = attitude && surroundings;
  const disturbances = place
    ? [
        ...buildDisturbances(
          { ...place.disturbances, residual_dipole: false },
          { spacecraft, orbit: place.orbit },
        ).values(),
      ]
    : [];
  const [scratch, out] = [new Float64Array(3), new Float64Array(3)];

  const all = Array.from(t, (time, index): DriveRow => {
    const state = attitude?.subarray(4 * index, 4 * index + 4) ?? scratch;
    let disturbance = ZERO;
    for (const each of disturbances) {
      disturbanceTorque(each, time, state, scratch, out);
      disturbance = add(disturbance, vec3At(out));
    }
    place?.orbit.field(time, out);
    return {
      index,
      t: time,
      attitude: attitude && !Number.isNaN(state[0]) ? quaternionAt(state) : undefined,
      rate: vec3At(rate, 3 * index),
      momenta: [...(wheelMomentum?.subarray(count * index, count * (index + 1)) ?? [])],
      dipole: totalOf(spacecraft.rods, signals.rodCommand, index),
      torque: totalOf(spacecraft.torquers, signals.torquerCommand, index),
      disturbance,
      field: place
        ? rotateBack(quaternionAt(state), vec3At(out))
        : estimatedField
          ? vec3At(estimatedField, 3 * index)
          : ZERO,
    };
  }).filter((row) => [...row.rate, ...row.momenta, ...row.field, ...row.disturbance].every(Number.isFinite));

  const columns = Array.from({ length: 3 + count }, (_, i) =>
    all.map((row) => (i < 3 ? row.rate[i] : row.momenta[i - 3])),
  );
  const spikes = new Set(columns.flatMap(findSpikes));
  const rows = all.filter((_, i) => !spikes.has(i));
  const step = usualStep(rows.map((row) => row.t));
  const stretches: DriveRow[][] = [];
  rows.forEach((row, i) =>
    i > 0 && row.t - rows[i - 1].t < GAP_STEPS * step
      ? stretches[stretches.length - 1].push(row)
      : stretches.push([row]),
  );
  return { stretches, step, spikes: spikes.size, hasField: Boolean(place ?? estimatedField) };
}

const FEWEST_ROWS = 4;
/** A window has this many rows, unless a gap cuts it short. */
const USUAL_ROWS = 12;

/** Cuts each stretch into equal windows of about that many seconds. */
export function windowsOf({ stretches, step }: Drive, seconds: number): (readonly DriveRow[])[] {
  return stretches.flatMap((rows) => {
    const count = Math.max(1, Math.round((rows[rows.length - 1].t - rows[0].t) / Math.max(seconds, USUAL_ROWS * step)));
    const edge = (i: number): number => Math.round((i * rows.length) / count);
    return Array.from({ length: count }, (_, i) => rows.slice(edge(i), edge(i + 1))).filter(
      ({ length }) => length >= FEWEST_ROWS,
    );
  });
}
