import { e_tilt, Rotation_EQD_EQJ, SiderealTime } from 'astronomy-engine';
import { gstime } from 'satellite.js';
import { matrixProduct, transform, transpose, type Mat3 } from '../math/mat3.ts';
import { fromAxisAngle, fromRotationVector, multiply, toMatrix } from '../math/quaternion.ts';
import { DEGREE } from '../math/units.ts';
import { add, cross, scale, vec3At, type Vec3 } from '../math/vec3.ts';
import type { Instant } from '../time/Instant.ts';
import { DAY } from '../time/timeScales.ts';
import { astronomyTime } from './astronomyTime.ts';
import { EARTH_RATE } from './constants.ts';
import type { Frame } from './Frame.ts';
import type { StateVector } from './Propagator.ts';

export type { Frame };

const MILLIARCSECOND = DEGREE / 3.6e6;
/** The frame bias of the IERS Conventions. */
const EME2000_TO_GCRF = toMatrix(fromRotationVector(scale([6.8192, -16.617, -14.6], MILLIARCSECOND)));
/** The obliquity of 1976, by which Horizons and GMAT tilt their ecliptic. */
const ECLIPTIC_TO_GCRF = toMatrix(fromAxisAngle([1, 0, 0], 84_381_448 * MILLIARCSECOND));
/** Of the Earth rotation angle, in turns for each day of UT1, less one. */
const EXTRA_TURNS_PER_DAY = 0.00273781191135448;

export function turnAboutZ(angle: number): Mat3 {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [
    [cos, -sin, 0],
    [sin, cos, 0],
    [0, 0, 1],
  ];
}

export function earthRotationAngle(ut1SecondsSinceJ2000: number): number {
  const days = ut1SecondsSinceJ2000 / DAY;
  return 2 * Math.PI * (((ut1SecondsSinceJ2000 % DAY) / DAY + 0.779057273264 + EXTRA_TURNS_PER_DAY * days) % 1);
}

/**
 * astronomy-engine reuses its last nutation for any time within 0.09 s, which would make a result depend on the call
 * before it. Whole seconds are never that close, and the axis moves by 2 µas in one.
 */
function wholeTtSeconds(instant: Instant): number {
  return Math.round(instant.secondsSinceJ2000('TT'));
}

function trueOfDateToGcrf(instant: Instant): Mat3 {
  const [x, y, z] = Rotation_EQD_EQJ(astronomyTime(wholeTtSeconds(instant))).rot;
  return matrixProduct(EME2000_TO_GCRF, transpose([vec3At(x), vec3At(y), vec3At(z)]));
}

/** Nutation is a turn about the pole of the ecliptic, and a change in the tilt to it. */
function meanOfDateToGcrf(instant: Instant): Mat3 {
  const { dpsi, mobl, tobl } = e_tilt(astronomyTime(wholeTtSeconds(instant)));
  const nutation = [
    fromAxisAngle([1, 0, 0], tobl * DEGREE),
    fromAxisAngle([0, 0, 1], 1000 * dpsi * MILLIARCSECOND),
    fromAxisAngle([1, 0, 0], -mobl * DEGREE),
  ].reduce(multiply);
  return matrixProduct(trueOfDateToGcrf(instant), toMatrix(nutation));
}

/** Precession and nutation alone: what is left of Earth-fixed to GCRF without the Earth rotation angle. */
export function intermediateToGcrf(instant: Instant): Mat3 {
  const seconds = wholeTtSeconds(instant);
  const equinoxToOrigin = SiderealTime(astronomyTime(seconds)) * 15 * DEGREE - earthRotationAngle(seconds);
  return matrixProduct(trueOfDateToGcrf(instant), turnAboutZ(equinoxToOrigin));
}

/** The rotation that turns a vector's components in a frame into those in GCRF. */
export function toGcrf(frame: Frame, instant: Instant): Mat3 {
  switch (frame) {
    case 'GCRF':
      return turnAboutZ(0);
    case 'EME2000':
      return EME2000_TO_GCRF;
    case 'ECLIPTIC':
      return ECLIPTIC_TO_GCRF;
    case 'MOD':
      return meanOfDateToGcrf(instant);
    case 'CIRF':
      return intermediateToGcrf(instant);
    case 'TOD':
      return trueOfDateToGcrf(instant);
    case 'ITRF':
      return matrixProduct(
        intermediateToGcrf(instant),
        turnAboutZ(earthRotationAngle(instant.secondsSinceJ2000('UT1'))),
      );
    case 'TEME': {
      // TEME lies the mean sidereal time of 1982 behind Earth-fixed. Both angles are taken at a whole day, which a
      // Julian date holds exactly; their difference grows steadily with precession.
      const days = instant.secondsSinceJ2000('UT1') / DAY;
      const lagAt = (day: number): number => earthRotationAngle(day * DAY) - gstime(2451545 + day);
      const day = Math.floor(days);
      const growth = Math.asin(Math.sin(lagAt(day + 1) - lagAt(day)));
      return matrixProduct(intermediateToGcrf(instant), turnAboutZ(lagAt(day) + growth * (days - day)));
    }
  }
}

/** `axesDate` freezes the axes of a frame of date at another time than the state's. */
export function stateToGcrf(frame: Frame, instant: Instant, state: StateVector, axesDate = instant): StateVector {
  const rotation = toGcrf(frame, frame === 'ITRF' ? instant : axesDate);
  const velocity = frame === 'ITRF' ? add(state.velocity, cross([0, 0, EARTH_RATE], state.position)) : state.velocity;
  return { position: transform(rotation, state.position), velocity: transform(rotation, velocity) };
}

/** The Earth's axis of date, in GCRF. */
export function earthAxis(instant: Instant): Vec3 {
  return transpose(trueOfDateToGcrf(instant))[2];
}
