import { describe, expect, it } from 'vitest';
import { chooseOrbit } from '../../../src-core/readers/chooseOrbit.ts';
import { AttitudeHistory } from '../../../src-core/guidance/AttitudeHistory.ts';
import { attitudeHistorySchema } from '../../../src-core/guidance/attitudeHistorySchema.ts';
import { transform, type Mat3 } from '../../../src-core/math/mat3.ts';
import { rotate } from '../../../src-core/math/quaternion.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { norm, subtract, type Vec3 } from '../../../src-core/math/vec3.ts';
import { EARTH_RATE } from '../../../src-core/orbit/constants.ts';
import { Instant } from '../../../src-core/time/Instant.ts';
import reference from '../../fixtures/reference/environment.json' with { type: 'json' };
import {
  AEM_FRAMES,
  elements,
  flightData,
  keywords,
  kvn,
  OBJECT,
  positionKm,
  QUATERNION_ROWS,
  segment,
  START,
  STATE_ROWS,
  xml,
} from './samples.ts';

const distance = (a: Vec3, b: Vec3) => norm(subtract(a, b));
const orbitIn = (text: string) => chooseOrbit(flightData(text).orbits);
const STATE = { X: 7000, Y: 0, Z: 0, X_DOT: 0, Y_DOT: 4.7, Z_DOT: 5.9 };
const opm = (change: Record<string, string | number>) =>
  kvn('OPM', '2.0', keywords({ ...OBJECT, REF_FRAME: 'GCRF', EPOCH: '2026-03-01T12:00:00', ...STATE, ...change }));
const oem = (...segments: string[]) => kvn('OEM', '2.0', segments.join(''));
const GCRF = { REF_FRAME: 'GCRF' };

describe('OPM', () => {
  const known = reference.frames.cases[3];

  it.each([
    ['ITRF2014', known.earth_fixed_to_gcrf],
    ['TEME', known.teme_to_gcrf],
  ])('turns %s into GCRF as ERFA does', (frame, rotation) => {
    const { orbit } = orbitIn(opm({ REF_FRAME: frame, EPOCH: known.utc }));
    const expected = transform(rotation as unknown as Mat3, [7000, 0, 0]);
    expect(distance(positionKm(orbit, Instant.parse(known.utc)), expected)).toBeLessThan(0.005);
  });

  it.each(['tai', 'tt', 'gps', 'tdb'] as const)('turns %s into UTC', (scale) => {
    const times = reference.time.cases[3];
    const { epoch } = orbitIn(opm({ TIME_SYSTEM: scale, EPOCH: times[scale] }));
    expect(Math.abs(Instant.parse(epoch).secondsSince(Instant.parse(times.utc)))).toBeLessThan(2e-5);
  });

  it('freezes a frame of date at its own epoch, warns of manoeuvres, and names a wrong unit', () => {
    const frozen = orbitIn(opm({ REF_FRAME: 'TOD', REF_FRAME_EPOCH: '2000-01-01T12:00:00' }));
    expect(distance(positionKm(frozen.orbit, START), [7000, 0, 0])).toBeLessThan(1);
    expect(distance(positionKm(orbitIn(opm({ REF_FRAME: 'TOD' })).orbit, START), [7000, 0, 0])).toBeGreaterThan(40);
    expect(orbitIn(opm({ MAN_EPOCH_IGNITION: '2026-03-02T00:00:00' })).warnings[0].message).toMatch(/not flown/);
    expect(() => flightData(opm({ X: 7e6 }))).toThrow(/line 8: .*looks like metres/);
  });
});

describe('OEM', () => {
  it('reads KVN and XML alike', () => {
    const states = STATE_ROWS.map((row) => {
      const words = row.split(' ');
      return `<stateVector>${elements(Object.fromEntries(['EPOCH', ...Object.keys(STATE)].map((name, i) => [name, words[i]])))}</stateVector>`;
    });
    const { orbit } = orbitIn(oem(segment(GCRF, STATE_ROWS)));
    expect(orbitIn(xml('oem', '2.0', elements({ ...OBJECT, ...GCRF }), states.join(''))).orbit).toEqual(orbit);
    expect(distance(positionKm(orbit, START.plus(30)), [6996.335, 140.975, 176.969])).toBeLessThan(0.005);
  });

  it('keeps segments apart, and objects', () => {
    const later = STATE_ROWS.map((row) => row.replace('T12:0', 'T12:1'));
    const { orbits } = flightData(
      oem(segment(GCRF, STATE_ROWS), segment({ ...GCRF, OBJECT_NAME: 'B' }, later), segment(GCRF, later)),
    );
    expect(orbits.map(({ name }) => name)).toEqual(['EXAMPLESAT-1', 'B']);
    expect(positionKm(orbits[0].orbit, START.plus(600))).toEqual([7000, 0, 0]);
    expect(() => positionKm(orbits[0].orbit, START.plus(300))).toThrow(/gap between segments/);
  });

  it('uses only the usable times', () => {
    const { orbit, epoch } = orbitIn(oem(segment({ ...GCRF, USEABLE_START_TIME: '2026-03-01T12:00:20' }, STATE_ROWS)));
    expect(epoch).toBe('2026-03-01T12:00:20Z');
    expect(() => positionKm(orbit, START)).toThrow(/runs from 2026-03-01T12:00:20Z/);
  });

  it.each([
    [oem(segment(GCRF, STATE_ROWS.toReversed())), /line 10: .*must rise/],
    [
      oem(segment({ ...GCRF, CENTER_NAME: 'MARS' }, [STATE_ROWS[0], '2026-03-01T12:01:00 1 2 3'])),
      /line 10: has 3 numbers/,
    ],
    [oem(segment({ REF_FRAME: 'MCI', CENTER_NAME: 'MARS' }, STATE_ROWS)), /frame "MCI".*\n.*centre is "MARS"/],
    [oem(segment(GCRF, [STATE_ROWS[0]])), /two times or more/],
    [oem(segment(GCRF, STATE_ROWS).replace('META_STOP', '')), /line 2: META_START has no META_STOP/],
    [kvn('CDM', '1.0', ''), /a CCSDS CDM cannot be imported/],
    ['\n<oem version="2.0">\n<body></oem>', /line 3: the XML is broken/],
    ['<!DOCTYPE a [<!ENTITY e "x">]>\n<oem version="2.0">&e;</oem>', /line 2: the XML is broken: undefined entity/],
  ])('refuses %#', (text, cause) => expect(() => flightData(text)).toThrow(cause));
});

describe('AEM', () => {
  const aem = (version: string, metadata: Record<string, string | undefined>, values: string[]) =>
    kvn(
      'AEM',
      version,
      segment({ ...AEM_FRAMES, ...metadata }, [
        'DATA_START',
        ...values.map((row, i) => `2026-03-01T12:00:0${i} ${row}`),
        'DATA_STOP',
      ]),
    );
  const sampleOf = (text: string) =>
    new AttitudeHistory(attitudeHistorySchema.parse(flightData(text).attitude?.history), START).at(0);
  const [H, Q] = [Math.SQRT1_2, 'QUATERNION'];
  const SWAPPED = { REF_FRAME_A: 'SC_BODY_1', REF_FRAME_B: 'GCRF' };

  it.each([
    ['2.0', { ATTITUDE_TYPE: Q }, `0 0 ${H} ${H}`],
    ['2.0', { ATTITUDE_TYPE: Q, ...SWAPPED }, `0 0 -${H} ${H}`],
    ['1.0', { ATTITUDE_TYPE: Q, ATTITUDE_DIR: 'A2B', QUATERNION_TYPE: 'FIRST' }, `${H} 0 0 ${H}`],
    ['1.0', { ATTITUDE_TYPE: Q, ATTITUDE_DIR: 'B2A', QUATERNION_TYPE: 'LAST' }, `0 0 -${H} ${H}`],
    ['1.0', { ATTITUDE_TYPE: Q, ATTITUDE_DIR: 'B2A', QUATERNION_TYPE: 'LAST', ...SWAPPED }, `0 0 ${H} ${H}`],
    ['1.0', { ATTITUDE_TYPE: 'EULER_ANGLE', ATTITUDE_DIR: 'A2B', EULER_ROT_SEQ: '312' }, '90 0 0'],
    ['2.0', { ATTITUDE_TYPE: 'EULER_ANGLE', EULER_ROT_SEQ: 'XYX' }, '90 90 -90'],
    ['2.0', { ATTITUDE_TYPE: 'SPIN' }, '-60 90 60 0'],
  ])('finds a quarter turn about z in version %s with %j', (version, metadata, row) => {
    const { attitude } = sampleOf(aem(version, metadata, [row, row]));
    expect(distance(rotate(attitude, [1, 2, 3]), [-2, 1, 3])).toBeLessThan(1e-12);
  });

  // A quarter turn about z, and then a roll that starts at 1°/s and has reached 1.2° a second later.
  const [c, s] = [H * Math.cos(0.6 * DEGREE), H * Math.sin(0.6 * DEGREE)];
  const rolling = (rate: string, sign = 1) => [
    `0 0 ${sign * H} ${H} ${rate}`,
    `${sign * s} ${sign * s} ${sign * c} ${c} ${rate}`,
  ];
  it.each([
    [{ ATTITUDE_TYPE: 'QUATERNION/ANGVEL', ANGVEL_FRAME: 'SC_BODY_1' }, rolling('1 0 0')],
    [{ ATTITUDE_TYPE: 'QUATERNION/ANGVEL', ANGVEL_FRAME: 'REF_FRAME_A' }, rolling('0 1 0')],
    [{ ATTITUDE_TYPE: 'QUATERNION/ANGVEL', ANGVEL_FRAME: 'SC_BODY_1', ...SWAPPED }, rolling('-1 0 0', -1)],
    [{ ATTITUDE_TYPE: 'QUATERNION/DERIVATIVE' }, rolling(`${(H * DEGREE) / 2} ${(H * DEGREE) / 2} 0 0`)],
    [{ ATTITUDE_TYPE: 'EULER_ANGLE/DERIVATIVE', EULER_ROT_SEQ: 'ZYX' }, ['90 0 0 0 0 1', '90 0 1.2 0 0 1']],
  ])('takes the body rate from %j', (metadata, rows) => {
    expect(distance(sampleOf(aem('2.0', metadata, rows)).rate, [DEGREE, 0, 0])).toBeLessThan(1e-12);
  });

  it('sets aside rates that contradict the attitudes', () => {
    const text = aem('2.0', { ATTITUDE_TYPE: 'QUATERNION/ANGVEL', ANGVEL_FRAME: 'SC_BODY_1' }, rolling('0.01745 0 0'));
    expect(flightData(text).attitude?.warnings[0].message).toMatch(/rates do not agree/);
    expect(sampleOf(text).rate[0] / DEGREE).toBeCloseTo(1.2, 9);
  });

  it('turns with the Earth in an Earth-fixed frame', () => {
    const still = '0 0 0 1 0 0 0';
    const { rate } = sampleOf(
      aem('2.0', { REF_FRAME_A: 'ITRF', ATTITUDE_TYPE: 'QUATERNION/ANGVEL', ANGVEL_FRAME: 'ITRF' }, [still, still]),
    );
    expect(distance(rate, [0, 0, EARTH_RATE])).toBeLessThan(1e-12);
  });

  it('goes by the names in XML, not by their order', () => {
    const states = QUATERNION_ROWS.map((row) => {
      const [EPOCH, Q1, Q2, Q3, QC] = row.split(' ');
      return `<attitudeState><quaternionEphemeris>${elements({ EPOCH })}<quaternion>${elements({ QC, Q3, Q1, Q2 })}</quaternion></quaternionEphemeris></attitudeState>`;
    });
    const metadata = { ...AEM_FRAMES, ATTITUDE_TYPE: Q };
    const fromXml = flightData(xml('aem', '2.0', elements({ ...OBJECT, ...metadata }), states.join('')));
    expect(fromXml.attitude).toEqual(flightData(kvn('AEM', '2.0', segment(metadata, QUATERNION_ROWS))).attitude);
  });

  it.each([
    ['1.0', { ATTITUDE_DIR: 'A2B' }, '0 0 0 1', /QUATERNION_TYPE is missing/],
    ['1.0', { QUATERNION_TYPE: 'LAST' }, '0 0 0 1', /ATTITUDE_DIR is missing/],
    ['2.0', { REF_FRAME_A: 'LVLH' }, '0 0 0 1', /line 7: the frame "LVLH" is not supported/],
    ['2.0', { REF_FRAME_B: 'ITRF' }, '0 0 0 1', /line 8: .*not one of the spacecraft/],
    ['2.0', {}, '0 0 0 2', /line 12: the quaternion's length is 2/],
  ])('refuses version %s with %j', (version, metadata, row, cause) => {
    expect(() => flightData(aem(version, { ATTITUDE_TYPE: Q, ...metadata }, [row, row]))).toThrow(cause);
  });
});
