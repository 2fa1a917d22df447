import { describe, expect, it } from 'vitest';
import type { Orbit } from '../../../src-core/environment/Orbit.ts';
import { fromMrp } from '../../../src-core/math/quaternion.ts';
import { Random } from '../../../src-core/math/Random.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { unit, vec3At } from '../../../src-core/math/vec3.ts';
import { SensorErrors } from '../../../src-core/sensors/SensorErrors.ts';
import { buildSensors, sensorsSchema } from '../../../src-core/sensors/sensorTypes.ts';
import { Sky } from '../../../src-core/sensors/Sky.ts';
import readings from '../../fixtures/reference/sensors.json' with { type: 'json' };
import views from '../../fixtures/reference/views.json' with { type: 'json' };
import { cubesat, largestGap, missionOf } from '../simulation/flying.ts';

type Place = Record<'mrp' | 'position_m' | 'sun', number[]> &
  Partial<Record<'velocity_m_s' | 'field_T' | 'rate_rad_s', number[]>>;

const { spacecraft } = missionOf(cubesat());

/** A faultless sensor at one place, in full sunlight. */
function sensorAt(place: Place, settings: object) {
  const constant =
    (vector: readonly number[] = []) =>
    (_t: number, out: Float64Array, offset = 0) =>
      out.set(vector, offset);
  const orbit = {
    position: constant(place.position_m),
    velocity: constant(place.velocity_m_s),
    field: constant(place.field_T),
    sun: constant(unit(vec3At(place.sun))),
    illumination: () => 1,
  };
  const sky = new Sky(orbit as unknown as Orbit);
  const attitude = Float64Array.from(fromMrp(vec3At(place.mrp)));
  const rate = Float64Array.from(place.rate_rad_s ?? [0, 0, 0]);
  const [sensor] = buildSensors(sensorsSchema.parse([settings]), spacecraft);
  const reading = new Float64Array(sensor.columns.length);
  const scene = { attitude, rate, meanRate: rate, elapsed: 1, dipole: new Float64Array(3), sky };
  sensor.read(scene, new SensorErrors(sensor.errors, new Random(0)), reading);
  return { reading, sees: sensor.sees?.(attitude, rate, sky, 0) };
}

it.each(readings.map((known, i) => [i + 1, known] as const))(
  'reads as Basilisk’s models do, in case %d',
  (_, known) => {
    for (const [type, theirs] of Object.entries(known.readings)) {
      const { reading } = sensorAt(known, { type, ...(/sun|star/.test(type) && { axis: known.axis }) });
      expect(largestGap(reading, theirs), type).toBeLessThanOrEqual(1e-9 * Math.hypot(...theirs));
    }
  },
);

describe.each(views.map((known, i) => [i + 1, known] as const))('in Basilisk’s view %d', (_, known) => {
  const { axis, axis_to_nadir_rad: toNadir, axis_to_sun_rad: toSun } = known;
  const toLimb = toNadir - known.nadir_to_limb_rad;
  /** Whether it sees, with this field set just under an angle and just over it. */
  const seesAround = (type: string, field: string, angle: number) =>
    [-1e-8, 1e-8].map((by) => sensorAt(known, { type, axis, [field]: Math.max(0, angle + by) / DEGREE }).sees);

  it('the horizon sensor reads the same nadir', () => {
    expect(largestGap(sensorAt(known, { type: 'horizon', axis }).reading, known.nadir)).toBeLessThan(1e-9);
  });

  it('the nadir and the Sun leave a field of view at the same angle', () => {
    expect(seesAround('horizon', 'half_angle_deg', toNadir)).toEqual([false, true]);
    expect(seesAround('sun_sensor', 'half_angle_deg', toSun)).toEqual([false, true]);
  });

  it('the limb and the Sun blind a tracker at the same angle, and the Earth’s disc always does', () => {
    expect(seesAround('star_tracker', 'earth_exclusion_deg', toLimb)).toEqual([toLimb > 0, false]);
    expect(seesAround('star_tracker', 'sun_exclusion_deg', toSun)).toEqual([toLimb > 0, false]);
  });

  // Basilisk sums the light of the whole visible Earth. Ours all comes from the nadir, so it falls off sooner with tilt.
  it('Earthshine is nearly the same on a cell that faces the Earth, and too faint on one that faces the horizon', () => {
    for (const { axis, tilt_deg, earthshine } of known.cells) {
      const [lit, dark] = [0.3, 0].map((albedo) => sensorAt(known, { type: 'sun_cell', axis, albedo }).reading[0]);
      const bound = tilt_deg <= 30 ? 0.01 : tilt_deg === 90 ? 0.085 : tilt_deg < 180 ? 0.03 : 1e-9;
      expect(Math.abs(lit - dark - earthshine), `${tilt_deg}°`).toBeLessThan(bound);
    }
  });
});
