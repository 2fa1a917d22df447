import { describe, expect, it } from 'vitest';
import { checkImport } from '../../../src-core/readers/checkImport.ts';
import { describeAttitude, describeOrbit } from '../../../src-core/readers/describeEntry.ts';
import { recogniseFile } from '../../../src-core/readers/recogniseFile.ts';
import { attitudeHistorySchema } from '../../../src-core/guidance/attitudeHistorySchema.ts';
import { InputError } from '../../../src-core/input/InputError.ts';
import { Random } from '../../../src-core/math/Random.ts';
import { orbitSchema } from '../../../src-core/orbit/orbitSchema.ts';
import { checkScenario } from '../../../src-core/scenario/checkScenario.ts';
import { withSites } from '../../../src-core/readers/readSites.ts';
import { mergeTelemetry } from '../../../src-core/telemetry/mergeTelemetry.ts';
import { OVERSIZED_FILES } from './largeFiles.ts';
import {
  AEM_FRAMES,
  elements,
  fixture,
  keywords,
  kvn,
  OBJECT,
  OMM,
  QUATERNION_ROWS,
  segment,
  START,
  STATE_ROWS,
  xml,
} from './samples.ts';

const ROUNDS = Number(process.env.SLEWBENCH_FUZZ_ROUNDS ?? 400);
const STATE = { EPOCH: '2026-03-01T12:00:00', X: 7000, Y: 0, Z: 0, X_DOT: 0, Y_DOT: 4.7, Z_DOT: 5.9 };
const TLE = fixture('cases/orbits/two-objects.txt').toString();
const OEM = kvn('OEM', '2.0', segment({ REF_FRAME: 'ITRF', USEABLE_STOP_TIME: '2026-03-01T12:00:50' }, STATE_ROWS));

/** With the lines to keep of each, which make the search quick. */
const OTHER_PROGRAMS = [
  ['stk-fixed.e', 19],
  ['stk-with-rates.a', 18],
  ['horizons-labelled.txt', 27],
  ['horizons-csv.txt', 22],
  ['modified-itc.txt', 12],
  ['precise-positions.sp3', 34],
  ['gmat-modjulian.txt', 3],
  ['gps-week.csv', 4],
  ['two-objects.csv', 5],
  ['cad-positive.txt', 40],
] as const;

function shortened(name: string, count: number): string {
  const lines = fixture(`cases/tables/${name}`).toString().split('\n');
  return [...lines.slice(0, count), ...lines.slice(count).filter((line) => /^(END|EOF|\$\$EOE)/.test(line))].join('\n');
}

const SEEDS = {
  TLE,
  'TLE without checksums': fixture('cases/orbits/no-checksum.tle').toString(),
  'OMM as KVN': kvn('OMM', '2.0', keywords(OMM)),
  'OMM as XML': xml('omm', '2.0', elements(OMM), ''),
  'OMM as JSON': JSON.stringify([OMM], null, 1),
  'OMM as CSV': fixture('cases/orbits/long-catalogue-number.csv').toString(),
  OPM: kvn('OPM', '2.0', keywords({ ...OBJECT, REF_FRAME: 'TOD', ...STATE })),
  OEM,
  'OEM as XML': xml(
    'oem',
    '2.0',
    elements({ ...OBJECT, REF_FRAME: 'TEME' }),
    ['00', '01']
      .map((minute) => `<stateVector>${elements({ ...STATE, EPOCH: `2026-03-01T12:${minute}:00` })}</stateVector>`)
      .join(''),
  ),
  AEM: kvn(
    'AEM',
    '2.0',
    segment(
      { ...AEM_FRAMES, ATTITUDE_TYPE: 'QUATERNION/ANGVEL', ANGVEL_FRAME: 'GCRF' },
      QUATERNION_ROWS.map((row) => `${row} 0 0 7.4`),
    ),
  ),
  history:
    't_s;qw;qx;qy;qz;x_km;y_km;z_km;vx_km_s;vy_km_s;vz_km_s\n0;1;0;0;0;7000;0;0;0;7,5;0\n1;0,8;0;0;0,6;7000;7,5;0;0;7,5;0\n',
  ...Object.fromEntries(OTHER_PROGRAMS.map(([name, lines]) => [name, shortened(name, lines)])),
  telemetry: 'Time,X,Y,Z,rw1_rpm\n2026-03-01 12:00:00,1 °/s,2 °/s,0 °/s,5\n2026-03-01 12:00:02,1 °/s,2.5 °/s,0 °/s,6\n',
  sites: 'name,lat,lon,value\nRome,41.9,12.5,5\nLima,12°03′S,77.04 W,\n',
  CZML: '[{"id":"document"},\n{"id":"a","orientation":{"epoch":"2026-03-01T12:00:00Z",\n"unitQuaternion":[0,0,0,0,1,\n9,0,0,0.6,0.8]}}]',
  scenario: fixture('cases/plan/sun-keep-out.json').toString(),
};
const TOKENS = [
  ...'\n\t ,;"=[]{}<>#-.:\\\0é',
  '',
  '0',
  '-1',
  '9999',
  '1e308',
  '1e-320',
  'NaN',
  '__proto__',
  'constructor',
  'META_START',
];

function mutate(text: string, random: Random): string {
  const below = (count: number) => Math.floor(random.uniform() * count);
  const at = below(text.length);
  const token = TOKENS[below(TOKENS.length)];
  const lines = text.split('\n');
  const mutations = [
    () => text.slice(0, at),
    () => text.slice(0, at) + token + text.slice(at + below(3)),
    () => text.slice(0, at) + text.slice(at).replace(/\d/, String(below(10))),
    () => text.slice(0, at) + text.slice(at).replace(/[\d.]+/, token),
    () => text.slice(0, at) + text.slice(at).replace(/\w+/, token),
    () => lines.toSpliced(below(lines.length), 1).join('\n'),
    () => lines.toSpliced(below(lines.length), 0, lines[below(lines.length)]).join('\n'),
  ];
  return mutations[below(mutations.length)]();
}

/** Whatever is accepted must be fit to store, to describe and to check. */
function importFully(text: string): void {
  const found = recogniseFile(Buffer.from(text), 'fuzz', START);
  if (found.kind === 'scenario') checkScenario(found.file.document).errors.forEach(found.file.locate);
  if (found.kind === 'sites') withSites({ spacecraft: { axes: { camera: [1, 0, 0] } } }, found.sites);
  if (found.kind === 'telemetry') expect(mergeTelemetry([found]).t.every(Number.isFinite)).toBe(true);
  if (found.kind !== 'flightData') return;
  const document = { start: START.toIso(), duration_s: 5 };
  for (const entry of found.orbits.filter((each) => each.orbit !== undefined)) {
    orbitSchema.parse(entry.orbit);
    expect(describeOrbit(entry).join()).not.toMatch(/NaN/);
    for (const moveStart of [false, true]) checkImport(document, { orbit: entry, moveStart });
  }
  if (!found.attitude) return;
  attitudeHistorySchema.parse(found.attitude.history);
  describeAttitude(found.attitude);
  checkImport(document, { attitude: found.attitude, moveStart: true });
}

describe('seeded fuzzing', () => {
  it.each(Object.entries(SEEDS))('%s is read or refused, and never crashes', { timeout: 100 * ROUNDS }, (_, seed) => {
    const random = new Random(seed.length);
    let refused = 0;
    importFully(seed);
    for (let round = 0; round < ROUNDS; round++) {
      let text = seed;
      for (let i = 0; i <= round % 3; i++) text = mutate(text, random);
      try {
        importFully(text);
      } catch (error) {
        if (!(error instanceof InputError)) throw new Error(`It crashed on ${JSON.stringify(text)}`, { cause: error });
        refused++;
      }
    }
    expect(refused).toBeGreaterThan(0);
    expect(refused).toBeLessThan(ROUNDS);
  });
});

it.each(OVERSIZED_FILES)('refuses a file past the limit of %s', (_, make, cause) =>
  expect(() => recogniseFile(Buffer.from(make()), 'large')).toThrow(cause),
);
