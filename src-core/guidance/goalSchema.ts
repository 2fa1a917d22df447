import { z } from 'zod';
import { bodyAxis, direction, field, nonNegative } from '../input/fields.ts';
import { attitudeSchema } from '../spacecraft/attitudeSchema.ts';

const opposite = field(z.boolean().default(false), 'Opposite', 'Take the direction away from the target.');

const target = <Type extends string, Shape extends z.ZodRawShape>(
  type: Type,
  title: string,
  help: string,
  shape: Shape,
): z.ZodObject<{ type: z.ZodLiteral<Type> } & Shape & { opposite: typeof opposite }, z.core.$strict> =>
  field(z.strictObject({ type: z.literal(type), ...shape, opposite }), title, help);

const degrees = { unit: '°' };
const latitude = z.number().min(-90).max(90);
const longitude = z.number().min(-360).max(360);

export const targetSchema = z.discriminatedUnion('type', [
  target('direction', 'Fixed direction', 'A direction that stays put in inertial space.', {
    vector: field(direction, 'Direction', 'In GCRF; its length does not matter.', { editor: 'vector' }),
  }),
  target('star', 'Star', 'A point on the celestial sphere (ICRS).', {
    ra_deg: field(longitude, 'Right ascension', 'East of the equinox, in degrees, not hours.', degrees),
    dec_deg: field(latitude, 'Declination', 'North of the celestial equator.', degrees),
  }),
  target('ground', 'Ground site', 'A place on the turning Earth.', {
    latitude_deg: field(latitude, 'Latitude', 'Geodetic (WGS-84), positive to the north.', degrees),
    longitude_deg: field(longitude, 'Longitude', 'Positive to the east.', degrees),
    altitude_m: field(z.number().min(-12e3).max(1e8).default(0), 'Altitude', 'Above the WGS-84 ellipsoid.', {
      unit: 'm',
    }),
  }),
  target('nadir', 'Nadir', "Towards the Earth's centre.", {}),
  target('sun', 'Sun', 'Towards the Sun, in eclipse too.', {}),
  target('moon', 'Moon', 'Towards the Moon.', {}),
  target('velocity', 'Velocity', 'Along the inertial velocity.', {}),
  target('orbit_normal', 'Orbit normal', 'Along position × velocity.', {}),
  target('magnetic_field', 'Magnetic field', 'Along the modelled field at the spacecraft.', {}),
]);

const from_s = field(nonNegative.default(0), 'From', 'The goal holds from this time until the next goal.', {
  unit: 's',
});
const body_offset = field(
  attitudeSchema.optional(),
  'Body offset',
  "The attitude, relative to the body, of a frame to drive to the reference in the body's place: an instrument's, say.",
  { editor: 'attitude' },
);
const aim = {
  axis: field(bodyAxis, 'Axis', "The name of one of the spacecraft's axes, or a vector in body axes.", {
    editor: 'bodyAxis',
  }),
  target: field(targetSchema, 'Target', 'Where that axis should point.'),
};

export const goalSchema = z.discriminatedUnion('type', [
  field(
    z.strictObject({
      type: z.literal('point'),
      from_s,
      ...aim,
      secondary: field(
        z.strictObject(aim).optional(),
        'Secondary',
        'Fixes the roll: a second axis is brought as near to its target as the first allows.',
      ),
    }),
    'Point an axis',
    'Point a body axis at a target. The roll about it is free unless there is a secondary.',
  ),
  field(
    z.strictObject({
      type: z.literal('attitude'),
      from_s,
      attitude: field(attitudeSchema, 'Attitude', 'Of the body, relative to the frame.', { editor: 'attitude' }),
      frame: field(
        z.enum(['inertial', 'orbit']).default('inertial'),
        'Frame',
        'The orbit (Hill) frame has x radial and z along position × velocity.',
        { choices: { inertial: 'Inertial (GCRF)', orbit: 'Orbit (Hill)' } },
      ),
      body_offset,
    }),
    'Hold an attitude',
    'Reach and hold a full attitude, fixed in inertial space or turning with the orbit.',
  ),
  field(
    z.strictObject({
      type: z.literal('history'),
      from_s,
      name: field(z.string(), 'Attitude history', "The name of one of the scenario's imported attitude histories."),
      body_offset,
    }),
    'Follow a history',
    'Track an imported attitude history.',
  ),
  field(z.strictObject({ type: z.literal('free'), from_s }), 'Free', 'Only damp the rate and unload the wheels.'),
]);

export type TargetSettings = z.output<typeof targetSchema>;
export type GoalSettings = z.output<typeof goalSchema>;
