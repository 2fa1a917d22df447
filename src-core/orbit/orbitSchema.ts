import { z } from 'zod';
import { field, nonNegative, positive, vector } from '../input/fields.ts';
import { instantSchema } from '../time/instantSchema.ts';
import { segmentsSchema } from '../time/Segments.ts';

const angle = (title: string, help: string): z.ZodNumber => field(z.number(), title, help, { unit: '°' });

const name = field(z.string().optional(), 'Object', 'The name of the satellite.', { descriptive: true });
const inclination = field(z.number().min(0).max(180), 'Inclination', 'Of the plane to the equator.', { unit: '°' });
const raan = angle('Ascending node', 'The right ascension at which the orbit crosses the equator northwards.');
const argumentOfPerigee = angle('Argument of perigee', 'From the ascending node to the perigee.');

const propagation = {
  propagator: field(
    z.enum(['j2', 'kepler']).default('j2'),
    'Propagator',
    "With the Earth's equatorial bulge, or a point mass alone.",
    { choices: { j2: 'J2', kepler: 'Kepler' } },
  ),
  epoch: field(instantSchema.optional(), 'Epoch', "When these values hold; the scenario's start if left out.", {
    editor: 'time',
  }),
};

const stateOrbit = z.strictObject({
  type: z.literal('state'),
  position_km: field(vector, 'Position', "From the Earth's centre, in GCRF.", { unit: 'km', editor: 'vector' }),
  velocity_km_s: field(vector, 'Velocity', 'In GCRF.', { unit: 'km/s', editor: 'vector' }),
  ...propagation,
});

const elementsOrbit = z.strictObject({
  type: z.literal('elements'),
  semi_major_axis_km: field(z.number(), 'Semi-major axis', "From the Earth's centre; negative for a hyperbola.", {
    unit: 'km',
  }),
  eccentricity: field(nonNegative, 'Eccentricity', '0 for a circle.'),
  inclination_deg: inclination,
  raan_deg: raan,
  argument_of_perigee_deg: argumentOfPerigee,
  true_anomaly_deg: angle('True anomaly', 'From the perigee to the spacecraft.'),
  ...propagation,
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
  epoch: field(instantSchema, 'Epoch', 'When the elements hold.', { editor: 'time' }),
  mean_motion_rev_day: field(positive.max(20), 'Mean motion', 'As in a two-line set.', { unit: 'rev/day' }),
  eccentricity: field(nonNegative.lt(1), 'Eccentricity', '0 for a circle.'),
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
export type MeanElements = z.output<typeof ommOrbit>;
export type TableOrbitSettings = z.output<typeof tableOrbit>;
