import { z } from 'zod';
import { direction, field } from '../input/fields.ts';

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

export const latitude_deg = field(
  latitude,
  'Latitude',
  'The geodetic latitude (WGS-84), positive to the north.',
  degrees,
);
export const longitude_deg = field(longitude, 'Longitude', 'The longitude, positive to the east.', degrees);
export const altitude_m = field(
  z.number().min(-12e3).max(1e8).default(0),
  'Altitude',
  'The height above the WGS-84 ellipsoid.',
  { unit: 'm' },
);

export const targetSchema = z.discriminatedUnion('type', [
  target('direction', 'Fixed direction', 'A direction that stays put in inertial space.', {
    vector: field(direction, 'Direction', 'In GCRF; its length does not matter.', { editor: 'vector' }),
  }),
  target('star', 'Star', 'A point on the celestial sphere (ICRS).', {
    ra_deg: field(longitude, 'Right ascension', 'East of the equinox, in degrees, not hours.', degrees),
    dec_deg: field(latitude, 'Declination', 'North of the celestial equator.', degrees),
  }),
  target('ground', 'Ground site', 'A place on the turning Earth.', {
    latitude_deg,
    longitude_deg,
    altitude_m,
  }),
  target('nadir', 'Nadir', "Towards the Earth's centre.", {}),
  target('sun', 'Sun', 'Towards the Sun, in eclipse too.', {}),
  target('moon', 'Moon', 'Towards the Moon.', {}),
  target('velocity', 'Velocity', 'Along the inertial velocity.', {}),
  target('orbit_normal', 'Orbit normal', 'Along position × velocity.', {}),
  target('magnetic_field', 'Magnetic field', 'Along the modelled field at the spacecraft.', {}),
]);

export type TargetSettings = z.output<typeof targetSchema>;
