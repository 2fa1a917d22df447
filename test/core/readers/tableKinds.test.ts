import { describe, expect, it } from 'vitest';
import { AttitudeHistory } from '../../../src-core/guidance/AttitudeHistory.ts';
import { parseFields } from '../../../src-core/input/parseFields.ts';
import { transform, transpose } from '../../../src-core/math/mat3.ts';
import { conjugate, fromEuler321, rotationAngle, toMrp, type Quaternion } from '../../../src-core/math/quaternion.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { angleBetween, norm, scale, subtract, vec3At } from '../../../src-core/math/vec3.ts';
import { toGcrf } from '../../../src-core/orbit/frames.ts';
import { chooseOrbit } from '../../../src-core/readers/chooseOrbit.ts';
import { inertiaOf, readMassProperties } from '../../../src-core/readers/readMassProperties.ts';
import { withSites } from '../../../src-core/readers/readSites.ts';
import { recogniseFile, type ReadOptions } from '../../../src-core/readers/recogniseFile.ts';
import { activitiesSchema } from '../../../src-core/schedule/activitySchema.ts';
import { Instant } from '../../../src-core/time/Instant.ts';
import { fixture, positionKm, START } from './samples.ts';

const tableCase = (name: string) => fixture(`cases/tables/${name}`).toString();
const recognise = (text: string, options?: ReadOptions) =>
  recogniseFile(Buffer.from(text), 'table.csv', START, options);

function read(text: string, options?: ReadOptions) {
  const found = recognise(text, options);
  if (found.kind !== 'flightData') throw new Error(`It was taken for ${found.kind}`);
  return found;
}

const firstTime = (text: string, options?: ReadOptions) =>
  Instant.parse(read(text, options).attitude!.history.epoch).toIso(3);

describe('the times of a table', () => {
  const table = (heading: string, first: string, second: string) =>
    `${heading},qw,qx,qy,qz\n${first},1,0,0,0\n${second},0.8,0,0,0.6`;

  it.each<[string, string, string, ReadOptions?]>([
    ['Time (UTCG)', '1 Mar 2026 12:00:00.000', '1 Mar 2026 12:00:10.000'],
    ['time_tai', '2026-03-01T12:00:37', '2026-03-01T12:00:47'],
    ['Epoch [TT]', '2026-060T12:01:09.184', '2026-060T12:01:19'],
    ['GPS time', '2026-03-01 12:00:18', '2026-03-01 12:00:28'],
    ['# Times are in TAI\ntime', '2026-03-01 12:00:37', '2026-03-01 12:00:47'],
    ['# TIME_SYSTEM = TT\nepoch', '2026-03-01 12:01:09.184', '2026-03-01 12:01:19'],
    ['# Time scale: GPS\ntimestamp', '2026-03-01 12:00:18', '2026-03-01 12:00:28'],
    ['# GPS receiver log, saved 2026-03-02 09:00:00 CET\ntime', '2026-03-01 12:00:00', '2026-03-01 12:00:10'],
    ['time,time_system', '2026-03-01 12:00:37,TAI', '2026-03-01 12:00:47,TAI'],
    ['Time (UTC+1)', '2026-03-01 13:00:00', '2026-03-01 13:00:10'],
    ['Local time', '2026-03-01 06:30:00', '2026-03-01 06:30:10', { timeZone: '-05:30' }],
    ['time', '03/01/2026 12:00', '03/13/2026 12:00'],
    ['time', '01/03/2026 12:00', '01/03/2026 12:01', { dateOrder: 'day-first' }],
    ['unix_ms', '1772366400000', '1772366410000'],
    ['posix_time', '1772366400', '1772366410'],
    ['epoch_s', '1772366400', '1772366410'],
    ['time', '1772366400000000000', '1772366410000000000'],
    ['timestamp_us', '1772366400000000', '1772366410000000'],
    ['gps_time_s', '1456401618', '1456401628'],
    ['GPS Week,GPS Seconds', '2408,43218', '2408,43228'],
    ['week,tow_ms', '2408,43218000', '2408,43228000'],
    ['MJD', '61100.5', '61100.6'],
    ['MJD (TAI)', '61100.50042824074', '61100.6'],
    ['jd_utc', '2461101.0', '2461101.1'],
    ['Julian Date', '2461101.0', '2461101.1'],
    ['JDTT', '2461101.000800741', '2461101.1'],
    ['seconds_since_j2000', '825638469.184', '825638479'],
    ['time', '46082.5', '46082.6', { timeCount: 'spreadsheet' }],
    ['year,doy,hour,min,sec', '2026,60,12,0,0', '2026,60,12,0,5.5'],
    ['date,time_utc', '2026-03-01,12:00:00', '2026-03-01,12:00:10'],
    ['date,time_s', '2026-03-01,43200', '2026-03-01,43210.5'],
    ['utc_date,utc_time', '01.03.2026,12:00:00', '01.03.2026,12:00:10'],
    ['uptime_s,Time [ms]', '5,0', '6,500'],
  ])('are read under %j from %s', (heading, first, second, options) => {
    expect(firstTime(table(heading, first, second), options)).toBe('2026-03-01T12:00:00.000Z');
  });

  it.each([
    ['time', '46082.5', '46082.6', /nothing says what it counts/],
    ['# Time system: GPS\ntimestamp', '1456401618', '1456401628', /nothing says what it counts/],
    ['# Time system: MET\ntime', '2026-03-01 12:00', '2026-03-01 12:01', /"MET" is not known/],
    ['Time (CET)', '2026-03-01 12:00', '2026-03-01 12:01', /zone "CET"/],
  ])('are not guessed under %j', (heading, first, second, cause) =>
    expect(() => read(table(heading, first, second))).toThrow(cause),
  );
});

describe('the attitude of a table', () => {
  const q = fromEuler321(scale([70, 20, -30], DEGREE));
  const last = ([w, ...axis]: Quaternion) => [...axis, w];
  const table = (heading: string, values: readonly number[]) =>
    `${heading.replace(/(^|\n)(?!#)/, '$1t_s,')}\n0,${values}\n10,${values}`;

  it.each<[string, readonly number[], ReadOptions?]>([
    ['q_w,q_x,q_y,q_z', q],
    ['qx,qy,qz,qs', last(q)],
    ['q1,q2,q3,qc', last(q)],
    ['q1,q2,q3,q0', last(q)],
    ['q[0],q[1],q[2],q[3]', q],
    ['QuatX,QuatY,QuatZ,QuatW', last(q)],
    ['orientation.x,orientation.y,orientation.z,orientation.w', last(q)],
    ['att_r,att_i,att_j,att_k', q],
    ['quat_scalar,quat_i,quat_j,quat_k', q],
    ['est_q_w,est_q_x,est_q_y,est_q_z,target_qw,target_qx,target_qy,target_qz', [...q, 1, 0, 0, 0]],
    ['# q1 is the scalar\nq1,q2,q3,q4', q],
    ['# Quaternion convention: scalar-first\nq1,q2,q3,q4', q],
    ['# Quaternion order: x, y, z, w\nq0,q1,q2,q3', last(q)],
    ['q1,q2,q3,q4', last(q), { scalar: 'last' }],
    ['qw,qx,qy,qz', conjugate(q), { rotation: 'frame-to-body' }],
    ['a,b,e,f', q, { columns: { a: 'qw', b: 'qx', e: 'qy', f: 'qz' } }],
    ['sigma_BN_1,sigma_BN_2,sigma_BN_3', toMrp(q)],
    ['# Attitude relative to GCRF\nroll_deg,pitch_deg,yaw_deg', [-30, 20, 70]],
  ])('is read from %j', (heading, values, options) => {
    const { attitude } = new AttitudeHistory(read(table(heading, values), options).attitude!.history, START).at(0);
    expect(rotationAngle(attitude, q)).toBeLessThan(1e-9);
  });

  it.each<[string, readonly number[], RegExp]>([
    ['roll,pitch,yaw', [0.1, 0.2, 0.3], /orbit frame[^]*degrees or in radians/],
    ['q_lvlh_w,q_lvlh_x,q_lvlh_y,q_lvlh_z', q, /orbit frame/],
    ['# Reference frame: RTN\nqw,qx,qy,qz', q, /orbit frame/],
    ['# Frame: SUN_POINTING\nqw,qx,qy,qz', q, /"SUN_POINTING", which is not supported/],
    ['q_eci2body_0,q_eci2body_1,q_eci2body_2,q_eci2body_3', q, /axes or the vectors/],
    ['st1_qw,st1_qx,st1_qy,st1_qz,st2_qw,st2_qx,st2_qy,st2_qz', [...q, ...q], /both .* could be the quaternion/],
    ['qw,qx,qy', q.slice(0, 3), /a column of the quaternion is missing/],
  ])('is not guessed from %j', (heading, values, cause) => expect(() => read(table(heading, values))).toThrow(cause));

  it('is never dropped in silence beside an orbit', () => {
    const found = read(tableCase('clean-table.csv').replace('qw,qx,qy,qz', 'roll,pitch,yaw,mode'));
    expect([found.attitude, found.warnings[0].message, found.leftOut]).toEqual([
      undefined,
      expect.stringMatching(/yaw, pitch, roll are left out/),
      ['the columns roll, pitch, yaw, mode'],
    ]);
  });
});

describe('the orbit of a table', () => {
  const text = tableCase('earth-fixed-note.csv');
  const when = Instant.parse('2026-11-25T05:04:15Z');
  const placeIn = (table: string, options?: ReadOptions) =>
    positionKm(chooseOrbit(read(table, options).orbits).orbit, when);
  const rows = text.split('\n').slice(2).join('\n');

  it.each<[string, ReadOptions?]>([
    ['# Coordinates are Earth-fixed (WGS 84)\nutc,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s'],
    ['Reference frame,ECEF\nutc,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s'],
    ['# REF_FRAME = ITRF-93\nutc,x,y,z,xdot,ydot,zdot'],
    ['utc,ECEF_X,ECEF_Y,ECEF_Z,ECEF_VX,ECEF_VY,ECEF_VZ'],
    ['utc,X (ITRF) [km],Y (ITRF) [km],Z (ITRF) [km],VX (ITRF) [km/s],VY (ITRF) [km/s],VZ (ITRF) [km/s]'],
    ['utc,r_ecef_1,r_ecef_2,r_ecef_3,v_ecef_1,v_ecef_2,v_ecef_3\n,km,km,km,km/s,km/s,km/s'],
    ['utc,posEcefX_km,posEcefY_km,posEcefZ_km,a,b,e'],
    ['utc,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s', { frame: 'ITRF' }],
  ])('is Earth-fixed under %j', (heading, options) => {
    expect(norm(subtract(placeIn(`${heading}\n${rows}`, options), placeIn(text)))).toBeLessThan(0.002);
  });

  it.each([
    ['utc,x_km,y_km,z_km,a,b,e', /only if they are Earth-fixed/],
    [
      '# Frame: J2000\nutc,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s',
      /Earth-fixed \(ITRF\), but they are said to be in EME2000/,
    ],
    ['# Frame: B1950\nutc,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s', /"B1950", which is not supported/],
  ])('is not guessed under %j', (heading, cause) => expect(() => read(`${heading}\n${rows}`)).toThrow(cause));

  it('is that of the chosen object', () => {
    expect(read(tableCase('two-objects.csv'), { object: 'examplesat-2' }).orbits.map(({ name }) => name)).toEqual([
      'EXAMPLESAT-2',
    ]);
  });

  it('gets a warning where one row has a wrong time', () => {
    const [entry] = read(text.replace('04:58:00', '05:10:30')).orbits;
    expect(entry.orbit && entry.warnings).toEqual([
      expect.objectContaining({ message: expect.stringMatching(/does not follow from the row before/) }),
    ]);
  });

  it('in mean of date has only the precession of the IAU 2006 series', () => {
    const instant = Instant.parse('2026-01-01T00:00:00', 'TT');
    const centuries = instant.julianCenturies();
    const pole = vec3At(transpose(toGcrf('MOD', instant))[2]);
    const [x, y] = [
      -0.016617 + 2004.191898 * centuries - 0.4297829 * centuries ** 2,
      -0.006951 - 22.4072747 * centuries ** 2,
    ];
    expect((angleBetween(pole, [(x * DEGREE) / 3600, (y * DEGREE) / 3600, pole[2]]) / DEGREE) * 3600).toBeLessThan(
      0.05,
    );
    const equinox = transform(toGcrf('MOD', instant), [1, 0, 0]);
    expect((-Math.atan2(equinox[1], equinox[0]) / DEGREE) * 3600).toBeCloseTo(
      4612.16 * centuries + 1.39 * centuries ** 2,
      0,
    );
  });
});

describe('a mass-properties report', () => {
  const TENSOR = [0.04, -0.001, 0.002, -0.001, 0.03, 0.003, 0.002, 0.003, 0.02];
  const block = (values: number[]) =>
    ['xx', 'xy', 'xz', 'yx', 'yy', 'yz', 'zx', 'zy', 'zz']
      .map((pair, i) => `\tI${pair}\t${values[i].toExponential(4)}`)
      .join('\n');
  const central = `Moment of Inertia at Center of Mass   (g mm^2)\n${block(TENSOR.map((value) => value * 1e9))}`;
  const shift = [0.52, -0.08, -0.12, -0.08, 0.4, -0.24, -0.12, -0.24, 0.2];

  it.each([
    [
      'whose moments about the origin show the sign',
      `Mass\t4000 g\nCenter of Mass\t100 mm, 200 mm, 300 mm\n${central}\nMoment of Inertia at Origin   (g mm^2)\n${block(TENSOR.map((value, i) => (value + shift[i]) * 1e9))}`,
    ],
    [
      'that calls itself a tensor',
      'MASS = 4.0e+00 KILOGRAM\nINERTIA at CENTER OF GRAVITY with respect to CS0 coordinate frame: (KILOGRAM * MM^2)\nINERTIA TENSOR:\nIxx Ixy Ixz 4.0e+04 -1.0e+03 2.0e+03\nIyx Iyy Iyz -1.0e+03 3.0e+04 3.0e+03\nIzx Izy Izz 2.0e+03 3.0e+03 2.0e+04',
    ],
    [
      'with decimal commas',
      'Mass = 4,0 kilograms\nMoments of inertia: ( kilograms * square centimeters )\nTaken at the center of mass. (Using positive tensor notation.)\nLxx = 400,0 Lxy = 10,0 Lxz = -20,0\nLyx = 10,0 Lyy = 300,0 Lyz = -30,0\nLzx = -20,0 Lzy = -30,0 Lzz = 200,0',
    ],
  ])('%s gives the tensor and the mass', (_, report) => {
    const found = recognise(report);
    expect(found.kind === 'massProperties' && [found.report.mass, inertiaOf(found.report).flat()]).toEqual([4, TENSOR]);
  });

  it('with no word on its sign is read from its moments about the origin, or else asked about', () => {
    const silent = readMassProperties(
      tableCase('cad-positive.txt').replaceAll(' (Using positive tensor notation.)', ''),
    );
    expect(silent.products).toBe('integrals');
    expect(() => inertiaOf(readMassProperties(central))).toThrow(/which sign/);
    expect(() => readMassProperties(central.replace('(g mm^2)', ''))).toThrow(/unit of these moments is not stated/);
    expect(() => readMassProperties(central.replace('Center of Mass', 'Origin'))).toThrow(/about the centre of mass/);
  });
});

describe('a list of sites', () => {
  const document = { spacecraft: { axes: { camera: [1, 0, 0], antenna: [0, 0, 1] } } };
  const sitesIn = (text: string) => {
    const found = recognise(text);
    if (found.kind !== 'sites') throw new Error(`It was taken for ${found.kind}`);
    return found.sites;
  };

  it('becomes an activity for each, and replaces them when it is imported again', () => {
    const sites = sitesIn(
      'Name;Lat;Lon;Value;axis\nRome;41,9;12,5;5;\nLima;12°03′S;77,04 W;;antenna\nHilo;19,7;204,9;2;\nTotal;49,55;140,36;7;',
    );
    const { activities } = withSites(withSites(document, sites), sites, { duration_s: 15, min_elevation_deg: 45 });
    expect(parseFields(activitiesSchema, activities)).toMatchObject([
      {
        name: 'Rome',
        value: 5,
        duration_s: 15,
        window: { min_elevation_deg: 45 },
        goal: { axis: 'camera', target: { latitude_deg: 41.9, longitude_deg: 12.5 } },
      },
      { name: 'Lima', value: 1, goal: { axis: 'antenna', target: { latitude_deg: -12.05, longitude_deg: -77.04 } } },
      { goal: { target: { longitude_deg: -155.1 } } },
    ]);
  });

  it.each([
    ['name,lat,lon\nTokyo,139.7,35.7', /line 2: lat: .*swapped/],
    ['name,lat,lon\nRome,41.9,12.5\nLima,77W,12S', /line 3: .*swapped/],
    ['name,lat,lon,count\nRome,41.9,12.5,1.5', /line 2: count: 1.5 is not a whole number/],
    ['utc,lat,lon\n2026-03-01T00:00:00,1,2\n2026-03-01T00:01:00,2,3', /no column is known/],
  ])('refuses %j', (text, cause) => expect(() => sitesIn(text)).toThrow(cause));
});
