import type { Mission } from '../guidance/Mission.ts';
import { resolveAxis } from '../guidance/resolveAxis.ts';
import { buildTarget, formatDirection } from '../guidance/Target.ts';
import { formatAngle } from '../math/formatQuantity.ts';
import { dot3 } from '../math/inPlace.ts';
import { rotate, type Quaternion } from '../math/quaternion.ts';
import { DEGREE } from '../math/units.ts';
import { angleBetween, vec3At, type Vec3 } from '../math/vec3.ts';
import { EARTH_RADIUS } from '../orbit/constants.ts';
import type { ConstraintSettings } from '../planner/plannerSchema.ts';

export interface Cone {
  /** "keep-out cone of camera about the Sun" */
  readonly label: string;
  /** In body axes. */
  readonly axis: Vec3;
  readonly keepOut: boolean;
  /** The centre of the cone, in GCRF. */
  direction(t: number, out: Float64Array, offset?: number): void;
  halfAngle(t: number): number;
  applies(t: number): boolean;
}

/** The `cones` in order, then the one that `sun_limit_angle` makes. */
export function buildCones(
  { spacecraft, orbit }: Pick<Mission, 'spacecraft' | 'orbit'>,
  { cones, sun_limit_angle, sun_limit_axis }: ConstraintSettings,
): Cone[] {
  const all = [...cones];
  if (sun_limit_angle > 0) {
    const target = { type: 'sun', opposite: false } as const;
    all.push({ type: 'keep_out', axis: sun_limit_axis, target, half_angle_deg: sun_limit_angle / DEGREE });
  }
  const position = new Float64Array(3);
  const earthRadiusAt = (t: number): number => {
    orbit.position(t, position);
    return Math.asin(Math.min(1, EARTH_RADIUS / Math.sqrt(dot3(position, position))));
  };
  const nameOf = (axis: Vec3): string =>
    [...spacecraft.axes].find(([, named]) => angleBetween(named, axis) < 1e-9)?.[0] ?? formatDirection(axis);
  const built = all.map(({ type, axis, target, half_angle_deg }, i): Cone => {
    const isLimb = target.type === 'earth_limb';
    const centre = buildTarget(isLimb ? { type: 'nadir', opposite: false } : target, orbit);
    const keepOut = type === 'keep_out';
    const lapses = keepOut && target.type === 'sun' && !target.opposite;
    const name = typeof axis === 'string' ? axis : nameOf(axis);
    return {
      label: `${keepOut ? 'keep-out' : 'keep-in'} cone of ${name} about ${isLimb ? 'the Earth’s limb' : centre.label}`,
      axis: resolveAxis(spacecraft, axis, ['planner', 'constraints', 'cones', i, 'axis']),
      keepOut,
      direction: centre.direction,
      halfAngle: (t) => Math.min(Math.PI, half_angle_deg * DEGREE + (isLimb ? earthRadiusAt(t) : 0)),
      applies: (t) => !lapses || orbit.illumination(t) > 0,
    };
  });
  const isAmbiguous = ({ label }: Cone): boolean => built.filter((cone) => cone.label === label).length > 1;
  return built.map((cone, i) => (isAmbiguous(cone) ? { ...cone, label: `${cone.label} (cone ${i + 1})` } : cone));
}

/** The angle by which an attitude is on the wrong side of a cone's edge. */
export function trespass(cone: Cone, t: number, attitude: Quaternion): number {
  const centre = new Float64Array(3);
  cone.direction(t, centre);
  return (cone.keepOut ? 1 : -1) * (cone.halfAngle(t) - angleBetween(rotate(attitude, cone.axis), vec3At(centre)));
}

/** "12° inside the keep-out cone of…" */
export function describeTrespass({ keepOut, label }: Cone, angle: number): string {
  return `${formatAngle(angle)} ${keepOut ? 'inside' : 'outside'} the ${label}`;
}
