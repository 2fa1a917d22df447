import type { Site } from '../environment/Horizon.ts';
import type { Orbit } from '../environment/Orbit.ts';
import { copyInto, rotateBackInto } from '../math/inPlace.ts';
import { clamp, DEGREE } from '../math/units.ts';
import { unit, type Vec3 } from '../math/vec3.ts';
import type { TargetSettings } from './goalSchema.ts';
import { GroundSite } from './GroundSite.ts';
import { MovingVector } from './MovingVector.ts';
import type { NavigationOffsets } from './NavigationOffsets.ts';

/** Something to point at, seen from the spacecraft in inertial axes. Neither method allocates. */
export interface Target {
  readonly label: string;
  /** The unit vector towards it. */
  direction(t: number, out: Float64Array, offset?: number): void;
  /** The unit vector with its derivatives. */
  motion(t: number, out: MovingVector, offsets?: NavigationOffsets): void;
}

/** Writes a vector of any length; its derivatives may be left stale unless they are asked for. */
type Sight = (t: number, out: MovingVector, derivatives: boolean, offsets?: NavigationOffsets) => void;

/** Seconds between the samples from which a quantity with no known derivative is differenced. */
const DIFFERENCE_STEP = 0.25;

export function buildTarget(settings: TargetSettings, orbit: Orbit): Target {
  const sight = sightOf(settings, orbit);
  const label = settings.opposite ? `the opposite of ${labelOf(settings)}` : labelOf(settings);
  const sign = settings.opposite ? -1 : 1;
  const seen = new MovingVector();
  return {
    label,
    direction(t, out, offset = 0) {
      sight(t, seen, false);
      const v = seen.value;
      const factor = sign / Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
      for (let i = 0; i < 3; i++) out[offset + i] = factor * v[i];
    },
    motion(t, out, offsets) {
      sight(t, out, true, offsets);
      out.normalise();
      if (sign < 0) out.negate();
    },
  };
}

/** The unit vector towards a target that does not move. */
function fixedDirectionOf(settings: Extract<TargetSettings, { type: 'direction' | 'star' }>): Vec3 {
  if (settings.type === 'direction') return unit(settings.vector);
  const [ra, dec] = [settings.ra_deg * DEGREE, settings.dec_deg * DEGREE];
  return [Math.cos(dec) * Math.cos(ra), Math.cos(dec) * Math.sin(ra), Math.sin(dec)];
}

export function formatDirection(v: Vec3): string {
  return `[${v.map((component) => Number(component.toPrecision(3))).join(', ')}]`;
}

const rounded = (degrees: number): string => `${Number(degrees.toFixed(2))}°`;

export function placeLabel({ latitude_deg: north, longitude_deg: east }: Site): string {
  return `${rounded(Math.abs(north))}${north < 0 ? 'S' : 'N'} ${rounded(Math.abs(east))}${east < 0 ? 'W' : 'E'}`;
}

function labelOf(settings: TargetSettings): string {
  switch (settings.type) {
    case 'direction':
      return formatDirection(settings.vector);
    case 'star':
      return `RA ${rounded(settings.ra_deg)}, Dec ${rounded(settings.dec_deg)}`;
    case 'ground':
      return placeLabel(settings);
    default:
      return PLAIN_LABELS[settings.type];
  }
}

const PLAIN_LABELS = {
  nadir: 'nadir',
  sun: 'the Sun',
  moon: 'the Moon',
  velocity: 'the velocity',
  orbit_normal: 'the orbit normal',
  magnetic_field: 'the magnetic field',
};

function sightOf(settings: TargetSettings, orbit: Orbit): Sight {
  switch (settings.type) {
    case 'direction':
    case 'star': {
      const fixed = Float64Array.from(fixedDirectionOf(settings));
      return (_t, out) => {
        copyInto(fixed, 0, 3, out.value, 0);
        for (let i = 0; i < 3; i++) out.rate[i] = out.acceleration[i] = 0;
      };
    }
    case 'ground':
      return groundSight(new GroundSite(settings, orbit), orbit);
    case 'nadir':
      return (t, out, derivatives, offsets) => {
        positionOf(orbit, t, out, derivatives, offsets);
        out.negate();
      };
    case 'velocity':
      return velocitySight(orbit);
    case 'orbit_normal':
      return normalSight(orbit);
    case 'sun':
      return sunSight(orbit);
    case 'moon':
      return differenced(orbit, (t, out) => orbit.moon(t, out));
    case 'magnetic_field':
      return differenced(orbit, (t, out) => orbit.field(t, out));
  }
}

export function positionOf(
  orbit: Orbit,
  t: number,
  out: MovingVector,
  derivatives: boolean,
  by?: NavigationOffsets,
): void {
  orbit.position(t, out.value);
  if (!derivatives) return;
  orbit.velocity(t, out.rate);
  orbit.acceleration(t, out.acceleration);
  if (!by) return;
  for (let i = 0; i < 3; i++) {
    out.value[i] += by.position[i];
    out.rate[i] += by.velocity[i];
  }
}

function groundSight(site: GroundSite, orbit: Orbit): Sight {
  const spacecraft = new MovingVector();
  return (t, out, derivatives, offsets) => {
    site.position(t, out);
    positionOf(orbit, t, spacecraft, derivatives, offsets);
    out.subtract(spacecraft);
  };
}

export function velocitySight(orbit: Orbit): Sight {
  const pull = new MovingVector();
  const pullSight = differenced(orbit, (t, out) => orbit.acceleration(t, out));
  return (t, out, derivatives, offsets) => {
    orbit.velocity(t, out.value);
    if (!derivatives) return;
    pullSight(t, pull, true);
    copyInto(pull.value, 0, 3, out.rate, 0);
    copyInto(pull.rate, 0, 3, out.acceleration, 0);
    if (offsets) for (let i = 0; i < 3; i++) out.value[i] += offsets.velocity[i];
  };
}

function normalSight(orbit: Orbit): Sight {
  const [position, velocity] = [new MovingVector(), new MovingVector()];
  const velocityOf = velocitySight(orbit);
  return (t, out, derivatives, offsets) => {
    positionOf(orbit, t, position, derivatives, offsets);
    velocityOf(t, velocity, derivatives, offsets);
    out.setCross(position, velocity);
  };
}

function sunSight(orbit: Orbit): Sight {
  const truly = differenced(orbit, (t, out) => orbit.sun(t, out));
  return (t, out, derivatives, offsets) => {
    truly(t, out, derivatives);
    if (offsets) rotateBackInto(offsets.sunCorrection, out.value, out.value);
  };
}

/** Takes the derivatives from a parabola through three samples, which move inwards at the ends of the orbit. */
function differenced(orbit: Orbit, sample: (t: number, out: Float64Array) => void): Sight {
  const step = Math.min(DIFFERENCE_STEP, orbit.duration / 4);
  const [before, middle, after] = [new Float64Array(3), new Float64Array(3), new Float64Array(3)];
  return (t, out, derivatives) => {
    sample(t, out.value);
    if (!derivatives) return;
    const centre = clamp(t, step, orbit.duration - step);
    sample(centre - step, before);
    sample(centre + step, after);
    if (centre === t) copyInto(out.value, 0, 3, middle, 0);
    else sample(centre, middle);
    for (let i = 0; i < 3; i++) {
      out.acceleration[i] = (after[i] - 2 * middle[i] + before[i]) / (step * step);
      out.rate[i] = (after[i] - before[i]) / (2 * step) + out.acceleration[i] * (t - centre);
    }
  };
}
