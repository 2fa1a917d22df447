import { InputError } from '../input/InputError.ts';
import { parsePath, valueAt, withValueAt } from '../input/json.ts';
import { toEuler321, toMrp, toRotationVector, type Quaternion } from '../math/quaternion.ts';
import { DEGREE } from '../math/units.ts';
import { norm, scale, unit } from '../math/vec3.ts';
import type { Scenario } from '../scenario/scenarioSchema.ts';
import { findField, nominalAt } from './findField.ts';

// A column is the path of one number of the scenario. Draws and tables both come down to values for columns.

/** The one column that is not a path: seconds after the nominal start. */
export const START_COLUMN = 'start_offset_s';
export const SEED_COLUMN = 'simulation.seed';

export const ELEMENT_COLUMNS = [
  'semi_major_axis_km',
  'eccentricity',
  'inclination_deg',
  'raan_deg',
  'argument_of_perigee_deg',
  'true_anomaly_deg',
].map((name) => `orbit.${name}`);

const STATE_COLUMNS = ['position_km', 'velocity_km_s'].flatMap((name) => [0, 1, 2].map((i) => `orbit.${name}[${i}]`));

const ATTITUDE_COLUMN = /^(.*(?:attitude|body_offset))\.(quaternion_wxyz|mrp|euler_321_deg|axis|angle_deg)(?:\[\d\])?$/;

/** The field that a column is part of where columns cannot be mixed freely: its attitude, or itself. */
export function ownerOf(column: string): string {
  const mirrored = column.replace(/(inertia_kg_m2)\[(\d)\]\[(\d)\]$/, (_, name: string, i: number, j: number) =>
    i > j ? `${name}[${j}][${i}]` : `${name}[${i}][${j}]`,
  );
  return ATTITUDE_COLUMN.exec(column)?.[1] ?? mirrored;
}

function inForm(attitude: Quaternion, form: string): object {
  if (form === 'quaternion_wxyz') return { quaternion_wxyz: attitude };
  if (form === 'mrp') return { mrp: toMrp(attitude) };
  if (form === 'euler_321_deg') return { euler_321_deg: scale(toEuler321(attitude), 1 / DEGREE) };
  const turn = toRotationVector(attitude);
  return { axis: norm(turn) > 0 ? unit(turn) : [0, 0, 1], angle_deg: norm(turn) / DEGREE };
}

function withOrbitForm(scenario: Scenario, columns: readonly string[]): Scenario {
  const setsAll = (names: readonly string[]): boolean => names.every((name) => columns.includes(name));
  const type = setsAll(ELEMENT_COLUMNS) ? 'elements' : setsAll(STATE_COLUMNS) ? 'state' : scenario.orbit.type;
  if (type === scenario.orbit.type) return scenario;
  const propagator = valueAt(scenario.orbit, ['propagator']) === 'kepler' ? 'kepler' : 'j2';
  // Zeros hold the places: every run sets them all.
  const blank = withValueAt(scenario, ['orbit'], { type, propagator });
  const places = type === 'elements' ? ELEMENT_COLUMNS : STATE_COLUMNS;
  return places.reduce((result, column) => withValueAt(result, parsePath(column), 0), blank);
}

function withPlaceFor(scenario: Scenario, column: string, columns: readonly string[]): Scenario {
  const [, owner, form] = ATTITUDE_COLUMN.exec(column) ?? [];
  if (owner !== undefined) {
    const field = findField(scenario, owner);
    if (field.kind === 'attitude' && valueAt(scenario, [...parsePath(owner), form]) === undefined) {
      const inUse = columns.find((other) => ownerOf(other) === owner) ?? column;
      if (inUse !== column) throw new InputError(`${column} and ${inUse} give ${owner} in two forms; keep one`);
      scenario = withValueAt(scenario, parsePath(owner), inForm(field.nominal, form));
    }
  }
  const path = parsePath(column);
  if (typeof valueAt(scenario, path) === 'number') return scenario;
  const field = findField(scenario, column);
  if (field.kind === 'attitude' || field.leaves[0].path !== field.path) {
    const example = field.kind === 'attitude' ? `${column}.quaternion_wxyz[0]` : field.leaves[0].path;
    throw new InputError(`${column} is more than one number; give a column for each, such as ${example}`);
  }
  const parent = path.slice(0, -1);
  return typeof path.at(-1) === 'number' ? withValueAt(scenario, parent, nominalAt(scenario, parent)) : scenario;
}

/** The scenario with each attitude and the orbit in the form that the columns speak of, and omitted vectors written out. */
export function shapeForColumns(scenario: Scenario, columns: readonly string[]): Scenario {
  return columns
    .filter((column) => column !== START_COLUMN)
    .reduce((result, column) => withPlaceFor(result, column, columns), withOrbitForm(scenario, columns));
}
