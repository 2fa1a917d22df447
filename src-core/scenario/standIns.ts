import type { FieldPath, Problem } from '../input/InputError.ts';
import { isJsonObject, valueAt, withValueAt, type Json } from '../input/json.ts';

/** Each round gets past one stage of the checks, or replaces a larger part. */
const MAX_ROUNDS = 8;

const AXIS = [0, 0, 1];
const HUGE = 1e9;
const INERTIA = [0, 1, 2].map((row) => [0, 1, 2].map((column) => (row === column ? HUGE : 0)));

/**
 * Sound values that take the place of wrong ones, so generous that no other field fails because of them. A wrong field
 * that is not listed is left out, or else the group that holds it is.
 */
const STAND_INS: Readonly<Record<string, Json>> = {
  start: '2026-01-01T00:00:00Z',
  duration_s: 1,
  orbit: { type: 'state', position_km: [7000, 0, 0], velocity_km_s: [0, 5.4, 5.4] },
  'orbit.eccentricity': 0,
  'orbit.inclination_deg': 45,
  'orbit.raan_deg': 0,
  'orbit.argument_of_perigee_deg': 0,
  'orbit.true_anomaly_deg': 0,
  spacecraft: { inertia_kg_m2: INERTIA },
  'spacecraft.inertia_kg_m2': INERTIA,
  'spacecraft.axes.*': AXIS,
  'spacecraft.magnetorquers[]': { axis: AXIS, max_dipole_A_m2: HUGE },
  'spacecraft.wheels[]': { axis: AXIS, max_torque_N_m: HUGE, max_momentum_N_m_s: HUGE, inertia_kg_m2: 1e-15 },
  'spacecraft.ideal_torquers[]': { axis: AXIS },
  'spacecraft.sensors[]': { type: 'star_tracker', axis: AXIS },
  'goals[]': { type: 'free' },
  'goals[].target': { type: 'direction', vector: [3, 5, 8] },
  'activities[]': { window: { type: 'sunlight' }, goal: { type: 'free' } },
  'planner.constraints.cones[].half_angle_deg': 1,
  'planner.passes[]': {},
};

const NAMES_AXES = ['spacecraft.sensors', 'spacecraft.power', 'goals', 'activities', 'planner', 'simulation'];
const COUNTS_ACTUATORS = ['initial.wheel_speeds_rpm', 'planner', 'simulation'];

/** Where an error may be the doing of a stand-in, by the part that was replaced. */
const DEPENDENTS: Readonly<Record<string, readonly string[]>> = {
  start: ['orbit.epoch', 'orbit.lines', 'orbit.segments', 'goals[].name', 'activities[].window'],
  duration_s: ['goals[].require', 'goals[].name', 'activities', 'planner.passes', 'planner.init_traj'],
  spacecraft: [...NAMES_AXES, ...COUNTS_ACTUATORS],
  'spacecraft.axes': NAMES_AXES,
  'spacecraft.axes.*': ['goals[].secondary', 'activities[].goal.secondary'],
  'spacecraft.magnetorquers': COUNTS_ACTUATORS,
  'spacecraft.wheels': COUNTS_ACTUATORS,
  'spacecraft.ideal_torquers': COUNTS_ACTUATORS,
  'spacecraft.magnetorquers[]': ['simulation.controller'],
  'spacecraft.wheels[]': ['simulation.controller', 'planner.constraints.min_wheel_rpm'],
  'spacecraft.ideal_torquers[]': ['simulation.controller'],
  'spacecraft.sensors': ['simulation'],
  'spacecraft.sensors[]': ['simulation.estimator'],
  attitude_histories: ['goals'],
  goals: ['initial', 'simulation.controller'],
  'goals[]': ['initial', 'goals[].require', 'goals[].from_s'],
  'goals[].from_s': ['goals[].require'],
};

/** A path with its indices, and the names that are the user's own, taken out. */
function patternOf(path: FieldPath): string {
  const keys = path.map((key, i) => (typeof key === 'number' ? '[]' : path[i - 1] === 'axes' ? '.*' : `.${key}`));
  return keys.join('').slice(1);
}

function entryAt<Entry>(table: Readonly<Record<string, Entry>>, path: FieldPath): Entry | undefined {
  return valueAt(table, [patternOf(path)]) as Entry | undefined;
}

function mayFollowFrom(path: FieldPath, doubted: FieldPath): boolean {
  const overlaps = path.every((key, i) => i >= doubted.length || key === doubted[i]);
  const groups = entryAt(DEPENDENTS, doubted) ?? [];
  return overlaps || path.some((_, i) => groups.includes(patternOf(path.slice(0, i + 1))));
}

/** The smallest part around a fault that can be replaced or left out, and has not been already. */
function partToReplace(document: unknown, fault: FieldPath): FieldPath | undefined {
  const parts = fault.map((_, i) => fault.slice(0, fault.length - i));
  return parts.find((path) => {
    const [value, standIn] = [valueAt(document, path), entryAt(STAND_INS, path)];
    return standIn === undefined ? value !== undefined && typeof path.at(-1) === 'string' : value !== standIn;
  });
}

/**
 * The checks stop at the first stage that fails, since later stages build on it. This finds what those would say, by
 * checking again with stand-ins for the wrong parts. Errors that a stand-in may have caused are dropped.
 */
export function hiddenErrors(
  document: unknown,
  known: readonly Problem[],
  errorsOf: (document: unknown) => readonly Problem[],
): Problem[] {
  if (!isJsonObject(document)) return [];
  const found: Problem[] = [];
  const doubted: FieldPath[] = [];
  let [patched, errors] = [document, known];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const parts = errors.map(({ path = [] }) => partToReplace(patched, path)).filter((path) => path !== undefined);
    if (parts.length === 0) break;
    doubted.push(...parts, ...errors.flatMap(({ seeAlso = [] }) => seeAlso));
    // The larger parts go last, so that nothing is written into a stand-in.
    for (const path of parts.toSorted((a, b) => b.length - a.length)) {
      patched = withValueAt(patched, path, entryAt(STAND_INS, path));
    }
    errors = errorsOf(patched);
    found.push(...errors.filter(({ path = [] }) => !doubted.some((part) => mayFollowFrom(path, part))));
  }
  return found;
}
