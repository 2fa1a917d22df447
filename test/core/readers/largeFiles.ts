import { MAX_FILE_BYTES, MAX_LINES, MAX_SAMPLES } from '../../../src-core/input/limits.ts';
import { AEM_FRAMES, elements, fixture, kvn, OBJECT, OMM, segment, xml } from './samples.ts';

const STEP_S = 10;
const RADIUS_KM = 7000;
const MEAN_MOTION = Math.sqrt(398600.4418 / RADIUS_KM ** 3);
const STATE = ['X', 'Y', 'Z', 'X_DOT', 'Y_DOT', 'Z_DOT'];

const times = (count: number) => Array.from({ length: count }, (_, i) => i * STEP_S);
const dateAt = (t: number) => new Date(Date.UTC(2026, 2, 1) + 1000 * t).toISOString().slice(0, 19);

function stateAt(t: number): string[] {
  const [x, y] = [RADIUS_KM * Math.cos(MEAN_MOTION * t), RADIUS_KM * Math.sin(MEAN_MOTION * t)];
  return [x, 0, y, -MEAN_MOTION * y, 0, MEAN_MOTION * x].map((value) => value.toFixed(6));
}

const quaternionAt = (t: number) => [0, 0, Math.sin(t / 400), Math.cos(t / 400)].map((value) => value.toFixed(8));
const dated = (count: number, valuesAt: (t: number) => string[], separator = ' ') =>
  times(count).map((t) => [dateAt(t), ...valuesAt(t)].join(separator));
const oem = (frame: string, count: number) => kvn('OEM', '2.0', segment({ REF_FRAME: frame }, dated(count, stateAt)));

/** A file of each kind with so many rows or objects. The tables start on 1 March 2026, with a row every 10 s. */
export const LARGE_FILES = {
  OEM: (count: number) => oem('GCRF', count),
  'OEM in ITRF': (count: number) => oem('ITRF', count),
  'OEM as XML': (count: number) => {
    const vectors = times(count).map((t) => {
      const state = Object.fromEntries(stateAt(t).map((value, i) => [STATE[i], value]));
      return `<stateVector>${elements({ EPOCH: dateAt(t), ...state })}</stateVector>`;
    });
    return xml('oem', '2.0', elements({ ...OBJECT, REF_FRAME: 'GCRF' }), vectors.join(''));
  },
  AEM: (count: number) =>
    kvn('AEM', '2.0', segment({ ...AEM_FRAMES, ATTITUDE_TYPE: 'QUATERNION' }, dated(count, quaternionAt))),
  CSV: (count: number) => ['utc,qx,qy,qz,qw', ...dated(count, quaternionAt, ',')].join('\n'),
  TLE: (count: number) => String(fixture('cases/orbits/clean.tle')).repeat(count),
  'OMM as JSON': (count: number) => JSON.stringify(Array.from({ length: count }, () => OMM)),
};

const OVER = MAX_SAMPLES + 1;

/** For each limit, a file just past it and what its refusal says. */
export const OVERSIZED_FILES: [limit: string, make: () => string, cause: RegExp][] = [
  ['size', () => ' '.repeat(MAX_FILE_BYTES + 1), /limit of 32 MiB/],
  ['lines', () => '\n'.repeat(MAX_LINES + 1), /more lines than the limit/],
  ['JSON nesting', () => `{"a":${'['.repeat(1e5)}`, /limit of 32 levels/],
  ['XML nesting', () => `<oem>${'<a>'.repeat(1e5)}`, /limit of 32 levels/],
  ['a JSON list', () => `{"a":[${'1,'.repeat(OVER)}1]}`, /limit of 200000/],
  ['rows', () => `t_s,qw\n${'1,2\n'.repeat(OVER)}`, /more rows than the limit/],
  ['columns', () => `${'a,'.repeat(1001)}a\n${'1,'.repeat(1001)}1`, /more columns than the limit/],
  ['states in KVN', () => LARGE_FILES.OEM(OVER), /more states than the limit/],
  ['states in XML', () => `<oem>${'<EPOCH></EPOCH>'.repeat(OVER)}`, /more states than the limit/],
  ['element sets', () => LARGE_FILES.TLE(OVER), /more element sets than the limit/],
];
