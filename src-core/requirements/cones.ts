import type { z } from 'zod';
import { conesSchema, type ConeSettings } from '../guidance/coneSchema.ts';
import { goalName } from '../guidance/Goal.ts';
import type { Mission } from '../guidance/Mission.ts';
import { resolveAxis } from '../spacecraft/resolveAxis.ts';
import { buildTarget, formatDirection } from '../guidance/Target.ts';
import { bodyAxis, field, nonNegative } from '../input/fields.ts';
import type { FieldPath } from '../input/InputError.ts';
import { formatAngle } from '../math/formatQuantity.ts';
import { dot3 } from '../math/inPlace.ts';
import { DEGREE } from '../math/units.ts';
import { angleBetween, type Vec3 } from '../math/vec3.ts';
import { EARTH_RADIUS } from '../orbit/constants.ts';
import { CONSTRAINTS_PATH } from './limits/Limit.ts';

export const CONE_FIELDS = {
  sun_limit_angle: field(
    nonNegative.max(Math.PI, 'is over π: it is in radians, so 20° is 0.349').default(0),
    'Sun keep-out angle',
    'The Sun keep-out axis stays at least this far from the Sun, except in the umbra. At 0 there is no such cone.',
    { unit: 'rad' },
  ),
  sun_limit_axis: field(bodyAxis.default([1, 0, 0]), 'Sun keep-out axis', 'A named axis, or a vector in body axes.'),
  cones: field(conesSchema.default([]), 'Cones', 'Directions that a body axis must avoid, or stay near.'),
};

export interface Cone {
  /** "keep-out cone of camera about the Sun" */
  readonly label: string;
  readonly field: FieldPath;
  /** In body axes. */
  readonly axis: Vec3;
  readonly keepOut: boolean;
  /** The half-angle that the user gave. About the Earth's limb, `halfAngle` adds the Earth's radius to it. */
  readonly statedAngle: number;
  /** It can apply only between these times: for a goal's own cone, those of the goal. */
  readonly from: number;
  readonly until: number;
  /** The centre of the cone, in GCRF. */
  direction(t: number, out: Float64Array, offset?: number): void;
  halfAngle(t: number): number;
  applies(t: number): boolean;
}

type Setting = Pick<Mission, 'spacecraft' | 'orbit'> & Partial<Pick<Mission, 'goals' | 'cones'>>;
type Placement = Pick<Cone, 'field' | 'from' | 'until'>;

/** The `cones` in order, then the one that `sun_limit_angle` makes, then those of the sensors and of the goals. */
export function buildCones(
  mission: Setting,
  { cones, sun_limit_angle, sun_limit_axis }: z.output<z.ZodObject<typeof CONE_FIELDS>>,
): Cone[] {
  const always = (...path: FieldPath): Placement => ({
    field: [...CONSTRAINTS_PATH, ...path],
    from: -Infinity,
    until: Infinity,
  });
  const built = cones.map((cone, i) => buildCone(mission, cone, always('cones', i)));
  if (sun_limit_angle > 0) {
    const target = { type: 'sun', opposite: false } as const;
    const cone = { type: 'keep_out', axis: sun_limit_axis, target, half_angle_deg: sun_limit_angle / DEGREE } as const;
    built.push(buildCone(mission, cone, always('sun_limit_angle')));
  }
  for (const cone of mission.cones ?? [])
    built.push(buildCone(mission, cone, { ...always(), field: ['spacecraft', 'sensors'] }));
  mission.goals?.forEach((goal, index, goals) => {
    goal.cones?.forEach((settings, i) => {
      const place = { field: ['goals', index, 'cones', i], from: goal.from, until: goals[index + 1]?.from ?? Infinity };
      const cone = buildCone(mission, settings, place);
      built.push({ ...cone, label: `${cone.label} during ${goalName(goal, index)}` });
    });
  });
  const uses = new Map<string, number>();
  for (const { label } of built) uses.set(label, (uses.get(label) ?? 0) + 1);
  return built.map((cone, i) =>
    uses.get(cone.label) === 1 ? cone : { ...cone, label: `${cone.label} (cone ${i + 1})` },
  );
}

function buildCone(
  { spacecraft, orbit }: Setting,
  { type, axis, target, half_angle_deg }: ConeSettings,
  place: Placement,
): Cone {
  const position = new Float64Array(3);
  const earthRadiusAt = (t: number): number => {
    orbit.position(t, position);
    return Math.asin(Math.min(1, EARTH_RADIUS / Math.sqrt(dot3(position, position))));
  };
  const nameOf = (vector: Vec3): string =>
    [...spacecraft.axes].find(([, named]) => angleBetween(named, vector) < 1e-9)?.[0] ?? formatDirection(vector);
  const isLimb = target.type === 'earth_limb';
  const centre = buildTarget(isLimb ? { type: 'nadir', opposite: false } : target, orbit);
  const keepOut = type === 'keep_out';
  const lapses = keepOut && target.type === 'sun' && !target.opposite;
  const name = typeof axis === 'string' ? axis : nameOf(axis);
  const statedAngle = half_angle_deg * DEGREE;
  const { from, until } = place;
  return {
    ...place,
    label: `${keepOut ? 'keep-out' : 'keep-in'} cone of ${name} about ${isLimb ? 'the Earth’s limb' : centre.label}`,
    axis: resolveAxis(spacecraft, axis, [...place.field, 'axis']),
    keepOut,
    statedAngle,
    direction: centre.direction,
    halfAngle: (t) => Math.min(Math.PI, statedAngle + (isLimb ? earthRadiusAt(t) : 0)),
    applies: (t) => t >= from && t <= until && (!lapses || orbit.illumination(t) > 0),
  };
}

/** "12° inside the keep-out cone of…" */
export function describeConeDepth({ keepOut, label }: Cone, angle: number): string {
  return `${formatAngle(angle)} ${keepOut ? 'inside' : 'outside'} the ${label}`;
}
