import { z } from 'zod';
import { field, nonNegative, positive, vector } from '../input/fields.ts';
import { instantSchema } from '../time/instantSchema.ts';
import { segmentsSchema } from '../time/Segments.ts';

const angle = (title: string, help: string): z.ZodNumber => field(z.number(), title, help, { unit: '°' });

const name = field(z.string().optional(), 'Object', 'The name of the satellite.', { descriptive: true });
const inclination = field(
  z.number().min(0).max(180),
  'Inclination',
  'The angle between the orbit’s plane and the equator.',
  { unit: '°' },
);
const raan = angle('Ascending node', 'The right ascension at which the orbit crosses the equator northwards.');
const argumentOfPerigee = angle('Argument of perigee', 'The angle from the ascending node to the perigee.');

const propagation = {
  propagator: field(
    z.enum(['j2', 'kepler']).default('j2'),
    'Propagator',
    "J2 includes the Earth's equatorial bulge. Kepler treats the Earth as a point mass.",
    { choices: { j2: 'J2', kepler: 'Kepler' } },
  ),
  epoch: field(
    instantSchema.optional(),
    'Epoch',
    "The time at which these values hold. If it is left out, they hold at the scenario's start.",
    {
      editor: 'time',
      ifLeftOut: 'the start',
    },
  ),
};

const stateOrbit = z.strictObject({
  type: z.literal('state'),
  position_km: field(vector, 'Position', "The position from the Earth's centre, in GCRF.", {
    unit: 'km',
    editor: 'vector',
  }),
  velocity_km_s: field(vector, 'Velocity', 'The inertial velocity, in GCRF.', { unit: 'km/s', editor: 'vector' }),
  ...propagation,
});

const elementsOrbit = z.strictObject({
  type: z.literal('elements'),
  semi_major_axis_km: field(
    z.number(),
    'Semi-major axis',
    "It is measured from the Earth's centre, so it is not an altitude. It is negative for a hyperbola.",
    {
      unit: 'km',
    },
  ),
  eccentricity: field(nonNegative, 'Eccentricity', 'It is 0 for a circular orbit.'),
  inclination_deg: inclination,
  raan_deg: raan,
  argument_of_perigee_deg: argumentOfPerigee,
  true_anomaly_deg: angle('True anomaly', 'The angle from the perigee to the spacecraft.'),
  ...propagation,
});

const sunSynchronousOrbit = z.strictObject({
  type: z.literal('sun_synchronous'),
  altitude_km: field(
    z
      .number()
      .min(150)
      .max(5900, 'is over 5900 km, above which no circular orbit is Sun-synchronous; is it in metres?'),
    'Altitude',
    "The mean semi-major axis, less the Earth's equatorial radius. It sets the inclination.",
    { unit: 'km', typical: 550 },
  ),
  local_time_h: field(
    z.number().min(0).max(24),
    'Local time',
    'The mean local solar time at the node, in hours. Write 10:30 as 10.5.',
    { unit: 'h', typical: 10.5 },
  ),
  node: field(
    z.enum(['ascending', 'descending']).default('ascending'),
    'Node',
    'The crossing of the equator that has this local time.',
    { choices: { ascending: 'Ascending (LTAN)', descending: 'Descending (LTDN)' } },
  ),
  argument_of_latitude_deg: field(
    z.number().default(0),
    'Argument of latitude',
    'The angle from the ascending node to the spacecraft.',
    { unit: '°' },
  ),
  epoch: propagation.epoch,
});

const tleOrbit = z.strictObject({
  type: z.literal('tle'),
  lines: field(
    z.array(z.string().max(200)).min(2).max(3),
    'Lines',
    'The two lines, after a name line if there is one.',
    {
      editor: 'lines',
    },
  ),
});

const ommOrbit = z.strictObject({
  type: z.literal('omm'),
  name,
  catalogue_number: field(z.int().nonnegative().optional(), 'Catalogue number', 'The NORAD number of the satellite.', {
    descriptive: true,
  }),
  epoch: field(instantSchema, 'Epoch', 'The time at which the elements hold.', { editor: 'time' }),
  mean_motion_rev_day: field(
    positive.max(20),
    'Mean motion',
    'Revolutions per day, as a two-line element set gives them.',
    { unit: 'rev/day' },
  ),
  eccentricity: field(nonNegative.lt(1), 'Eccentricity', 'It is 0 for a circular orbit.'),
  inclination_deg: inclination,
  raan_deg: raan,
  argument_of_perigee_deg: argumentOfPerigee,
  mean_anomaly_deg: angle('Mean anomaly', 'The share of a period since the perigee, as an angle.'),
  bstar_per_earth_radius: field(z.number().default(0), 'Drag term B*', "SGP4's measure of drag.", { unit: '1/R⊕' }),
});

const tableOrbit = z.strictObject({
  type: z.literal('table'),
  name,
  epoch: field(instantSchema, 'Epoch', "The time from which the rows' seconds count.", { editor: 'time' }),
  segments: segmentsSchema([7], 'seconds from the epoch, then position in km and velocity in km/s, in GCRF'),
});

const fileOrbit = z.strictObject({
  type: z.literal('file'),
  path: field(z.string().min(1), 'Path', 'A TLE, OMM, OPM, OEM or CSV file, relative to the scenario file.'),
  object: field(
    z.union([z.string(), z.number()]).optional(),
    'Object',
    'A name or a catalogue number, if the file holds several.',
  ),
});

export const orbitSchema = field(
  z.discriminatedUnion('type', [
    field(elementsOrbit, 'Orbital elements', 'Osculating elements in GCRF.'),
    field(stateOrbit, 'Position and velocity', 'A state vector in GCRF.'),
    field(sunSynchronousOrbit, 'Sun-synchronous', 'A circular orbit whose plane turns with the mean Sun, under J2.'),
    field(tleOrbit, 'Two-line elements', 'Propagated with SGP4.'),
    field(ommOrbit, 'Mean elements (OMM)', 'Mean elements in TEME, propagated with SGP4.'),
    field(tableOrbit, 'Table of states', 'An imported ephemeris.', { editor: 'hidden' }),
    field(fileOrbit, 'File', "Replaced by the file's data when the scenario is loaded.", { editor: 'hidden' }),
  ]),
  'Orbit',
  'Where the spacecraft is. The attitude does not act on it.',
);

export type OrbitSettings = z.output<typeof orbitSchema>;
export type OsculatingOrbitSettings = z.output<typeof stateOrbit | typeof elementsOrbit>;
export type SunSynchronousSettings = z.output<typeof sunSynchronousOrbit>;
export type MeanElements = z.output<typeof ommOrbit>;
export type TableOrbitSettings = z.output<typeof tableOrbit>;
