import type { FieldPath, Problem } from '../input/InputError.ts';
import { formatNumber, formatQuantity } from '../math/formatQuantity.ts';
import { RPM } from '../math/units.ts';
import { norm } from '../math/vec3.ts';
import type { SpacecraftSettings } from '../spacecraft/spacecraftSchema.ts';
import type { Scenario } from './scenarioSchema.ts';

// Each bound lies well beyond any spacecraft flown, bar a space station, and short of a slip by a factor of 1000.
/** Metres. */
export const LONGEST_SIDE = 50;
const [LEAST_GYRATION_RADIUS, MOST_GYRATION_RADIUS] = [0.005, 20];
const FASTEST_WHEEL_RPM = 100_000;
/** Seconds from rest to the momentum limit. */
const QUICKEST_SPIN_UP = 0.05;
/** Of the body at full command, in rad/s². */
const LEAST_ACCELERATION = 2e-7;
/** Tesla, in low orbit. */
const TYPICAL_FIELD = 3e-5;
/** A·m² of one rod for each kilogram of the spacecraft. */
const MOST_DIPOLE_PER_KG = 10;
/** Rounding to one digit changes a quaternion's length by less. */
const QUATERNION_SLACK = 0.1;

const warnIf = (isOdd: boolean, path: FieldPath, message: string): Problem[] => (isOdd ? [{ path, message }] : []);

function inertiaWarnings({ inertia_kg_m2, mass_kg, magnetorquers, wheels }: SpacecraftSettings): Problem[] {
  const largest = Math.max(...inertia_kg_m2.map((row, i) => row[i]));
  const path = ['spacecraft', 'inertia_kg_m2'];
  const units = 'the unit is kg·m², not kg·mm² or g·mm²';
  if (mass_kg !== undefined) {
    const radius = Math.sqrt(largest / mass_kg);
    const fact = `gives a radius of gyration of ${formatQuantity(radius, 'm', 2)}`;
    return [
      ...warnIf(radius > MOST_GYRATION_RADIUS, path, `with a mass of ${mass_kg} kg this ${fact}; ${units}`),
      ...warnIf(
        radius < LEAST_GYRATION_RADIUS,
        ['spacecraft', 'mass_kg'],
        `with this inertia it ${fact}; the unit is kg, not g`,
      ),
    ];
  }
  const torque = Math.max(
    0,
    ...wheels.map((wheel) => wheel.max_torque_N_m),
    ...magnetorquers.map((rod) => rod.max_dipole_A_m2 * TYPICAL_FIELD),
  );
  const isImmovable = torque > 0 && torque / largest < LEAST_ACCELERATION;
  return warnIf(isImmovable, path, `is far too large for these actuators to turn; ${units}`);
}

function wheelWarnings({ wheels }: SpacecraftSettings): Problem[] {
  return wheels.flatMap(({ max_momentum_N_m_s: momentum, max_torque_N_m: torque, inertia_kg_m2: inertia }, i) => {
    const rpm = momentum / inertia / RPM;
    return [
      ...warnIf(
        rpm > FASTEST_WHEEL_RPM,
        ['spacecraft', 'wheels', i, 'max_momentum_N_m_s'],
        `would spin this rotor at ${formatQuantity(rpm, 'rpm', 2)}; the unit is N·m·s, not mN·m·s`,
      ),
      ...warnIf(
        momentum / torque < QUICKEST_SPIN_UP,
        ['spacecraft', 'wheels', i, 'max_torque_N_m'],
        `would fill the wheel in ${formatQuantity(momentum / torque, 's', 2)}; the unit is N·m, not mN·m`,
      ),
    ];
  });
}

function rodWarnings({ magnetorquers, mass_kg = Infinity }: SpacecraftSettings): Problem[] {
  return magnetorquers.flatMap((rod, i) =>
    warnIf(
      rod.max_dipole_A_m2 > MOST_DIPOLE_PER_KG * mass_kg,
      ['spacecraft', 'magnetorquers', i, 'max_dipole_A_m2'],
      `is far too strong for a spacecraft of ${mass_kg} kg; the unit is A·m², not mA·m²`,
    ),
  );
}

/** One warning serves all the faces, since they were most likely made together. */
function faceWarnings({ faces }: SpacecraftSettings): Problem[] {
  const index = faces.findIndex(
    ({ area_m2, center_m }) => Math.max(Math.sqrt(area_m2), 2 * norm(center_m)) > LONGEST_SIDE,
  );
  const message = `makes the spacecraft over ${LONGEST_SIDE} m across; the units are m and m², not mm and mm²`;
  return warnIf(index >= 0, ['spacecraft', 'faces', index], message);
}

function quaternionWarnings(value: unknown, path: FieldPath): Problem[] {
  if (typeof value !== 'object' || value === null) return [];
  if (path.at(-1) === 'quaternion_wxyz') {
    const length = Math.hypot(...(value as number[]));
    const message = `has a length of ${formatNumber(length)}, not 1, and is normalised; check that all four numbers are right`;
    return warnIf(Math.abs(length - 1) > QUATERNION_SLACK, path, message);
  }
  const entries: [string | number, unknown][] = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  return entries.flatMap(([key, item]) => quaternionWarnings(item, [...path, key]));
}

/** Warns of values that are possible, but far more likely to be in the wrong unit. */
export function unitWarnings(scenario: Scenario): Problem[] {
  const { spacecraft, initial, goals, activities } = scenario;
  return [
    ...[inertiaWarnings, wheelWarnings, rodWarnings, faceWarnings].flatMap((check) => check(spacecraft)),
    ...quaternionWarnings({ initial, goals, activities }, []),
  ];
}
