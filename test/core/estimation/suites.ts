import { Random } from '../../../src-core/math/Random.ts';
import { cubesat, XYZ } from '../simulation/flying.ts';

export const MEMS_GYRO = { type: 'gyro', noise_deg_sqrt_s: 0.01, bias_deg_s: 0.5, bias_walk_deg_s_sqrt_s: 2e-4 };
export const GOOD_GYRO = { type: 'gyro', noise_deg_sqrt_s: 0.001, bias_deg_s: 0.005, bias_walk_deg_s_sqrt_s: 5e-6 };
export const MAGNETOMETER = { type: 'magnetometer', noise_T: 2e-7, bias_T: 1e-6, bias_walk_T_sqrt_s: 1e-9 };
export const CELLS = XYZ.flatMap((axis) =>
  [1, -1].map((sign) => ({ type: 'sun_cell', axis: axis.map((part) => sign * part), noise: 0.01, albedo: 0.3 })),
);
export const TRACKER = {
  type: 'star_tracker',
  axis: [0, 0.6, 0.8],
  cross_noise_arcsec: 6,
  roll_noise_arcsec: 40,
  sun_exclusion_deg: 35,
  earth_exclusion_deg: 20,
  max_rate_deg_s: 1.5,
};

export const COARSE = [MEMS_GYRO, MAGNETOMETER, ...CELLS];
export const NO_GYRO = [MAGNETOMETER, ...CELLS];
export const FINE = [GOOD_GYRO, TRACKER, MAGNETOMETER, ...CELLS];

/** Where the run begins on a polar orbit whose eclipse lasts from 112° to 248°. */
export const ANOMALY = { sunlit: 280, dusk: 80, eclipse: 150 };

interface Choices {
  readonly seed?: number;
  readonly anomaly?: number;
  readonly tumble?: number;
  readonly duration_s?: number;
  readonly simulation?: object;
  readonly spacecraft?: object;
  readonly true_values?: object;
}

/** A 6U CubeSat with these sensors and an MEKF, from a random attitude and a tumble of so many °/s. */
export function sensing(
  sensors: readonly object[],
  { seed = 1, anomaly = ANOMALY.sunlit, tumble = 0.5, simulation, spacecraft, ...more }: Choices = {},
) {
  const random = new Random(seed, 'first attitude');
  return cubesat({
    start: '2026-03-20T12:00:00Z',
    duration_s: 600,
    orbit: {
      type: 'elements',
      semi_major_axis_km: 6878,
      eccentricity: 0.001,
      inclination_deg: 97.4,
      raan_deg: 0,
      argument_of_perigee_deg: 0,
      true_anomaly_deg: anomaly,
    },
    spacecraft: { sensors, ...spacecraft },
    initial: {
      attitude: { quaternion_wxyz: random.attitude() },
      rate_deg_s: random.direction().map((part) => tumble * part),
    },
    simulation: {
      seed,
      controller: { type: 'none' },
      estimator: { type: 'mekf' },
      disturbances: { gravity_gradient: true },
      ...simulation,
    },
    ...more,
  });
}

export const mean = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const rms = (values: readonly number[]) => Math.sqrt(mean(values.map((value) => value * value)));
