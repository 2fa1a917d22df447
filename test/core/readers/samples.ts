import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildOrbit } from '../../../src-core/environment/buildOrbit.ts';
import { environmentSchema } from '../../../src-core/environment/environmentSchema.ts';
import { recogniseFile } from '../../../src-core/readers/recogniseFile.ts';
import { scale, vec3At, type Vec3 } from '../../../src-core/math/vec3.ts';
import { orbitSchema, type OrbitSettings } from '../../../src-core/orbit/orbitSchema.ts';
import { Instant } from '../../../src-core/time/Instant.ts';

export const START = Instant.parse('2026-03-01T12:00:00Z');

export const fixture = (path: string) => readFileSync(join(import.meta.dirname, '../../fixtures', path));

export function flightData(content: string | Uint8Array) {
  const found = recogniseFile(typeof content === 'string' ? Buffer.from(content) : content, 'sample.txt', START);
  if (found.kind !== 'flightData') throw new Error(`It was taken for a ${found.kind}`);
  return found;
}

/** Through the schema, as a stored orbit goes. */
export function positionKm(orbit: OrbitSettings | undefined, time: Instant): Vec3 {
  const position = new Float64Array(3);
  buildOrbit(orbitSchema.parse(orbit), environmentSchema.parse({}), time, 1).position(0, position);
  return scale(vec3At(position), 1e-3);
}

export const keywords = (entries: Record<string, string | number | undefined>) =>
  Object.entries(entries)
    .flatMap(([keyword, value]) => (value === undefined ? [] : [`${keyword} = ${value}\n`]))
    .join('');

export const elements = (entries: Record<string, string | number | undefined>) =>
  Object.entries(entries)
    .map(([name, value]) => `<${name}>${value}</${name}>\n`)
    .join('');

export const OBJECT = { OBJECT_NAME: 'EXAMPLESAT-1', OBJECT_ID: '2026-014C', CENTER_NAME: 'EARTH', TIME_SYSTEM: 'UTC' };

/** The elements of clean.tle. */
export const OMM = {
  ...OBJECT,
  REF_FRAME: 'TEME',
  MEAN_ELEMENT_THEORY: 'SGP4',
  EPOCH: '2026-03-01T10:00:00.000288',
  MEAN_MOTION: 15.17204411,
  ECCENTRICITY: 0.0012443,
  INCLINATION: 97.441,
  RA_OF_ASC_NODE: 131.2086,
  ARG_OF_PERICENTER: 204.775,
  MEAN_ANOMALY: 155.2886,
  NORAD_CAT_ID: 99017,
  BSTAR: 0.000184,
};

export const kvn = (kind: string, version: string, body: string) => `CCSDS_${kind}_VERS = ${version}\n${body}`;

export const segment = (metadata: Record<string, string | undefined>, rows: readonly string[]) =>
  `META_START\n${keywords({ ...OBJECT, ...metadata })}META_STOP\n${rows.join('\n')}\n`;

export const xml = (kind: string, version: string, metadata: string, data: string) =>
  `<?xml version="1.0"?>\n<${kind} version="${version}"><header/><body><segment>\n<metadata>${metadata}</metadata>\n<data>${data}</data></segment></body></${kind}>`;

export const STATE_ROWS = [
  '2026-03-01T12:00:00 7000 0 0 0 4.7 5.9',
  '2026-03-01T12:01:00 6985.343 281.803 353.752 -0.48839 4.69016 5.88762',
];
export const AEM_FRAMES = { REF_FRAME_A: 'GCRF', REF_FRAME_B: 'SC_BODY_1' };
export const QUATERNION_ROWS = ['2026-03-01T12:00:00 0 0 0 1', '2026-03-01T12:00:10 0 0 0.6 0.8'];
