import { describe, expect, it } from 'vitest';
import type { History } from '../../../src-core/history/History.ts';
import type { SignalId } from '../../../src-core/history/signals.ts';
import {
  conjugate,
  multiply,
  quaternionAt,
  rotate,
  rotateBack,
  toRotationVector,
} from '../../../src-core/math/quaternion.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { add, angleBetween, dot, norm, scale, unit, vec3At } from '../../../src-core/math/vec3.ts';
import { EARTH_RADIUS } from '../../../src-core/orbit/constants.ts';
import { checkScenario } from '../../../src-core/scenario/checkScenario.ts';
import { buildSensors, SENSOR_PRESETS, sensorsSchema } from '../../../src-core/sensors/sensorTypes.ts';
import { Sky } from '../../../src-core/sensors/Sky.ts';
import { COARSE, mean, rms, sensing, TRACKER } from '../estimation/suites.ts';
import { columnOf, fly, largestGap, messagesOf, missionOf, rowOf } from '../simulation/flying.ts';

const ARCSECOND = DEGREE / 3600;

/** A flight whose sensors are only recorded. */
const record = (sensors: object[], { simulation = {}, ...choices }: Parameters<typeof sensing>[1] = {}) =>
  fly(sensing(sensors, { ...choices, simulation: { estimator: undefined, disturbances: {}, ...simulation } })).history;

const rowsOf = (history: History) => [...history.t.keys()];
const inBody = (history: History, id: SignalId, row: number) =>
  rotateBack(quaternionAt(rowOf(history, 'attitude', row)), vec3At(rowOf(history, id, row)));
const nadirOf = (history: History, row: number) => scale(unit(inBody(history, 'position', row)), -1);

describe('a gyro', () => {
  it('has the Allan deviation of its angle random walk and its bias walk', () => {
    const [walk, drift, step] = [0.01, 2e-3, 0.5];
    const gyro = { type: 'gyro', noise_deg_sqrt_s: walk, bias_deg_s: 0.5, bias_walk_deg_s_sqrt_s: drift };
    const rates = record([gyro], { tumble: 0, duration_s: 20_000, simulation: { step_s: step } }).signals.gyroReading!;
    for (const tau of [0.5, 2, 10, 50]) {
      const count = tau / step;
      const changes = [0, 1, 2].flatMap((axis) => {
        const means = Array.from({ length: 20_000 / tau }, (_, i) =>
          mean(Array.from({ length: count }, (_, k) => rates[3 * (i * count + k) + axis])),
        );
        return means.slice(1).map((value, i) => value - means[i]);
      });
      expect(
        rms(changes) / Math.SQRT2 / DEGREE / Math.sqrt(walk ** 2 / tau + (drift ** 2 * tau) / 3),
        `${tau} s`,
      ).toBeCloseTo(1, 1);
    }
  });

  it('reads the mean rate since its last reading, late by its delay, until it fails', () => {
    const simulation = { controller: { type: 'none' }, disturbances: { constant_torque_N_m: [0, 0, 5e-5] } };
    const spacecraft = {
      inertia_kg_m2: [
        [0.1, 0, 0],
        [0, 0.1, 0],
        [0, 0, 0.05],
      ],
      wheels: [],
    };
    const readings = columnOf(
      record([{ type: 'gyro', every_s: 4, delay_s: 1, fails_at_s: 10 }], {
        tumble: 0,
        duration_s: 15,
        simulation,
        spacecraft,
      }),
      'gyroReading',
      2,
    );
    expect(readings.flatMap((value, t) => (Number.isNaN(value) ? [] : [[t, Number(value.toFixed(12))]]))).toEqual([
      [1, 0],
      [5, 0.002],
      [9, 0.006],
    ]);
  });

  it('keeps to its range and its resolution', () => {
    const readings = [
      ...record([{ type: 'gyro', range_deg_s: 2, resolution_deg_s: 0.25 }], { tumble: 4, duration_s: 50 }).signals
        .gyroReading!,
    ].map((rate) => rate / DEGREE);
    expect(Math.max(...readings.map(Math.abs))).toBeCloseTo(2, 12);
    expect(
      largestGap(
        readings,
        readings.map((rate) => Math.round(4 * rate) / 4),
      ),
    ).toBeLessThan(1e-12);
  });
});

describe('each sensor scatters as stated', () => {
  const everywhere = { axis: [0, 0, 1], half_angle_deg: 180 };
  const history = record(
    [
      { type: 'magnetometer', noise_T: 2e-7 },
      { type: 'sun_cell', axis: [1, 0, 0], noise: 0.02, albedo: 0.3 },
      { type: 'sun_sensor', ...everywhere, noise_deg: 0.1 },
      { type: 'horizon', ...everywhere, noise_deg: 0.3 },
      { type: 'gps', position_noise_m: 10, velocity_noise_m_s: 0.1 },
      { ...TRACKER, axis: [0, 0, 1] },
    ],
    { duration_s: 5600 },
  );
  const scatter = (error: (row: number) => number) => rms(rowsOf(history).map(error).filter(Number.isFinite));
  const reading = (id: SignalId, row: number) => rowOf(history, id, row);
  const trackerError = (row: number) =>
    toRotationVector(
      multiply(conjugate(quaternionAt(reading('attitude', row))), quaternionAt(reading('starTrackerReading', row))),
    );
  const light = (row: number) => {
    const [sun, nadir] = [inBody(history, 'sun', row), nadirOf(history, row)];
    const earthshine =
      0.3 * (EARTH_RADIUS / norm(vec3At(reading('position', row)))) ** 2 * Math.max(0, -dot(nadir, sun));
    return reading('illumination', row)[0] * Math.max(0, sun[0]) + earthshine * Math.max(0, nadir[0]);
  };

  it.each([
    ['magnetometer', 2e-7, (row: number) => reading('magnetometerReading', row)[1] - inBody(history, 'field', row)[1]],
    ['Sun cell, about sunlight and Earthshine', 0.02, (row: number) => reading('sunCellReading', row)[0] - light(row)],
    [
      'Sun sensor',
      0.1 * DEGREE * Math.SQRT2,
      (row: number) => angleBetween(vec3At(reading('sunSensorReading', row)), inBody(history, 'sun', row)),
    ],
    [
      'horizon sensor',
      0.3 * DEGREE * Math.SQRT2,
      (row: number) => angleBetween(vec3At(reading('horizonReading', row)), nadirOf(history, row)),
    ],
    ['GPS position', 10, (row: number) => reading('gpsReading', row)[0] - reading('position', row)[0]],
    ['GPS velocity', 0.1, (row: number) => reading('gpsReading', row)[5] - reading('velocity', row)[2]],
    ['star tracker, across its axis', 6 * ARCSECOND, (row: number) => trackerError(row)[0]],
    ['star tracker, about its axis', 40 * ARCSECOND, (row: number) => trackerError(row)[2]],
  ])('%s', (_, sigma, error) => expect(scatter(error) / sigma).toBeCloseTo(1, 1));

  it('and the tracker is blind just when the Sun or the Earth is near its axis', () => {
    const blind = rowsOf(history).map((row) => {
      const limb =
        angleBetween([0, 0, 1], nadirOf(history, row)) -
        Math.asin(EARTH_RADIUS / norm(vec3At(reading('position', row))));
      return (
        limb < 20 * DEGREE ||
        (reading('illumination', row)[0] > 0 && angleBetween([0, 0, 1], inBody(history, 'sun', row)) < 35 * DEGREE)
      );
    });
    expect(columnOf(history, 'starTrackerReading').map(Number.isNaN)).toEqual(blind);
    expect(columnOf(history, 'sensorBlind', 5)).toEqual(blind.map(Number));
    expect(new Set(blind).size).toBe(2);
  });
});

it('sees the Sun or the nadir only in its field of view, and loses the stars in a fast turn', () => {
  const view = { axis: [1, 0, 0], half_angle_deg: 70 };
  const history = record([{ type: 'sun_sensor', ...view }, { type: 'horizon', ...view }, TRACKER], {
    tumble: 3,
    duration_s: 1500,
    anomaly: 80,
  });
  const sees = (id: SignalId) => columnOf(history, id).map(Number.isFinite);
  const inView = ([x]: readonly number[]) => x >= Math.cos(70 * DEGREE);
  expect(sees('sunSensorReading')).toEqual(
    rowsOf(history).map((row) => inView(inBody(history, 'sun', row)) && history.signals.illumination![row] >= 0.5),
  );
  expect(sees('horizonReading')).toEqual(rowsOf(history).map((row) => inView(nadirOf(history, row))));
  expect(sees('starTrackerReading')).not.toContain(true);
});

it('draws its bias, scale error and misalignment once for each run, with the stated spread', () => {
  const sensors = [
    { type: 'magnetometer', bias_T: 1e-6 },
    { type: 'magnetometer', scale_error: 0.02 },
    { type: 'magnetometer', misalignment_deg: 1 },
  ];
  const draws = Array.from({ length: 150 }, (_, seed) => {
    const history = record(sensors, { seed, duration_s: 1 });
    const [read, field] = [rowOf(history, 'magnetometerReading', 1), inBody(history, 'field', 1)];
    return [
      (read[0] - field[0]) / 1e-6,
      (read[3] / field[0] - 1) / 0.02,
      angleBetween(vec3At(read, 6), field) / (Math.SQRT2 * DEGREE),
    ];
  });
  for (const k of [0, 1, 2]) expect(Math.abs(rms(draws.map((draw) => draw[k])) - 1)).toBeLessThan(0.2);
});

it('feels the rods at the magnetometer, unless they are off while it reads, which weakens them', () => {
  const [always, cycled] = [0, 0.25].map((rods_off_s) =>
    record([{ type: 'magnetometer', rod_field_T_per_A_m2: 1e-5, rods_off_s }], {
      duration_s: 3,
      tumble: 5,
      simulation: { controller: { type: 'bdot', source: 'gyro' } },
    }),
  );
  const offset = (history: History) => rowOf(history, 'magnetometerReading', 1)[0] - inBody(history, 'field', 1)[0];
  expect(offset(always) / rowOf(always, 'rodCommand', 0)[0]).toBeCloseTo(1e-5, 12);
  expect(offset(cycled)).toBeCloseTo(0, 15);
  expect(rowOf(cycled, 'rodCommand', 0)[0] / rowOf(always, 'rodCommand', 0)[0]).toBeCloseTo(0.75, 12);
});

it('takes a true value, as a campaign draws it, without telling the estimator', () => {
  const { history } = fly(
    sensing([TRACKER, { type: 'sun_cell', axis: [1, 0, 0] }], {
      duration_s: 1,
      true_values: { 'spacecraft.sensors[1].axis[1]': 0.5 },
    }),
  );
  const lit = dot(rotate(quaternionAt(history.signals.attitude!), unit([1, 0.5, 0])), vec3At(history.signals.sun!));
  expect(history.signals.sunCellReading![0]).toBeCloseTo(Math.max(0, lit), 12);
});

it('offers only presets that are valid', () => {
  for (const { sensors } of SENSOR_PRESETS)
    expect(checkScenario(sensing([...COARSE, ...sensors]))).toMatchObject({ errors: [], warnings: [] });
});

it.each([
  [/no axis named "trakcer"/, [{ ...TRACKER, axis: 'trakcer' }], {}],
  [/needs a sensor that says something of the attitude/, [{ type: 'gyro' }], {}],
  [/200 nT is 2e-7/, [{ type: 'magnetometer', noise_T: 200 }], {}],
  [/the magnetorquers are never on/, [{ type: 'magnetometer', rods_off_s: 1 }], {}],
  [/a simulation uses 3 s/, [{ type: 'magnetometer', every_s: 2.6 }], {}],
  [/only recorded/, [TRACKER], { estimator: undefined }],
  [/has no effect, because the estimator/, [TRACKER], { navigation: { attitude: { noise_deg: 1 } } }],
])('says %s', (message, sensors, simulation) => {
  const { errors, warnings } = checkScenario(sensing(sensors, { simulation }));
  expect(messagesOf([...errors, ...warnings])).toMatch(message);
});

it('lets a tracker look towards the Sun from the umbra, but never counts on that', () => {
  const { spacecraft, orbit } = missionOf(sensing([TRACKER], { anomaly: 118 }));
  const sky = new Sky(orbit).look();
  const axis = unit(add(vec3At(sky.sun), scale(vec3At(sky.nadir), -0.6)));
  const [tracker] = buildSensors(sensorsSchema.parse([{ ...TRACKER, axis, sun_exclusion_deg: 50 }]), spacecraft);
  const sees = (margin: number) => tracker.sees?.(Float64Array.of(1, 0, 0, 0), new Float64Array(3), sky, margin);
  expect([sky.illumination, sees(0), sees(1e-6)]).toEqual([0, true, false]);
});
