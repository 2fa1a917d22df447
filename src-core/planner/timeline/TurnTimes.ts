import type { Reference } from '../../guidance/Goal.ts';
import { quaternionAt, rotate, rotationAngle } from '../../math/quaternion.ts';
import { angleBetween, cross, dot, norm, vec3At, type Vec3 } from '../../math/vec3.ts';
import type { Cone } from '../../requirements/cones.ts';
import type { Agility } from '../problem/Agility.ts';
import { TURN_ALLOWANCE } from './tuning.ts';

const PARALLEL = 1e-6;

/**
 * How long a turn takes from one reference, as it is left, to another, as it is joined. It plans nothing, so a scheduler
 * can ask about every pair of activities.
 */
export class TurnTimes {
  /** A turn should end this long before a required window opens. */
  readonly settling: number;
  private readonly agility: Agility;
  private readonly cones: readonly Cone[];
  private readonly centre = new Float64Array(3);

  constructor(agility: Agility, cones: readonly Cone[]) {
    this.agility = agility;
    this.cones = cones.filter(({ until }) => until === Infinity);
    this.settling = TURN_ALLOWANCE.settling * agility.slewTime;
  }

  /** Seconds in which the planner can be relied on, whatever the free rolls are. `t` places the cones. */
  safe(from: Reference, to: Reference, t: number): number {
    const { cruiseRate, acceleration, slewTime, isFullyActuated } = this.agility;
    const angle = this.roundCones(angleRange(from, to).most, from, to, t);
    const rates = norm(vec3At(from.rate)) + norm(vec3At(to.rate));
    const weak = TURN_ALLOWANCE.acceleration * acceleration;
    const time = restToRest(angle, TURN_ALLOWANCE.rate * cruiseRate, weak) + rates / weak;
    return this.settling + (isFullyActuated ? time : TURN_ALLOWANCE.waitingForField * Math.max(time, slewTime / 2));
  }

  /** About the seconds that it takes at every limit, with the best rolls and nothing in the way. */
  brisk(from: Reference, to: Reference): number {
    return this.ofAngle(angleRange(from, to).least);
  }

  ofAngle(angle: number): number {
    return restToRest(angle, this.agility.cruiseRate, this.agility.acceleration);
  }

  /** A cone on the pointed axis lengthens the way if it lies across it. One on another axis may need a roll as well. */
  private roundCones(angle: number, from: Reference, to: Reference, t: number): number {
    let detour = 0;
    let roll = 0;
    for (const cone of this.cones) {
      const [start, end] = [from, to].map((reference) => directionOf(cone.axis, reference));
      if (!cone.keepOut || !start || !end) {
        roll = Math.max(roll, 2 * (cone.keepOut ? cone.halfAngle(t) : Math.PI - cone.halfAngle(t)));
        continue;
      }
      cone.direction(t, this.centre);
      const depth = cone.halfAngle(t) - distanceToArc(vec3At(this.centre), start, end);
      detour += TURN_ALLOWANCE.detour * Math.max(0, depth);
    }
    return Math.hypot(angle + detour, Math.min(angle, roll));
  }
}

function restToRest(angle: number, rate: number, acceleration: number): number {
  return rate ** 2 > angle * acceleration ? 2 * Math.sqrt(angle / acceleration) : angle / rate + rate / acceleration;
}

/** The angle of the turn, over all the rolls at which `from` may be left. */
export function angleRange(from: Reference, to: Reference): { least: number; most: number } {
  const exactly = (angle: number): { least: number; most: number } => ({ least: angle, most: angle });
  if (to.kind === 'free') return exactly(0);
  if (from.kind === 'free') return { least: 0, most: Math.PI };
  if (from.kind === 'attitude') {
    const attitude = quaternionAt(from.attitude);
    if (to.kind === 'attitude') return exactly(rotationAngle(attitude, quaternionAt(to.attitude)));
    return exactly(angleBetween(rotate(attitude, vec3At(to.axis)), vec3At(to.direction)));
  }
  if (to.kind === 'attitude') return { least: angleRange(to, from).least, most: Math.PI };
  const inBody = angleBetween(vec3At(from.axis), vec3At(to.axis));
  const inSpace = angleBetween(vec3At(from.direction), vec3At(to.direction));
  return { least: Math.abs(inBody - inSpace), most: Math.PI - Math.abs(Math.PI - inBody - inSpace) };
}

/** Where a body axis points; undefined if that depends on a free roll. */
function directionOf(axis: Vec3, reference: Reference): Vec3 | undefined {
  if (reference.kind === 'attitude') return rotate(quaternionAt(reference.attitude), axis);
  const along = reference.kind === 'free' ? 0 : dot(axis, vec3At(reference.axis));
  return Math.abs(along) > 1 - PARALLEL ? vec3At(reference.direction.map((value) => value * along)) : undefined;
}

function distanceToArc(point: Vec3, start: Vec3, end: Vec3): number {
  const normal = cross(start, end);
  const isBeside = dot(cross(start, point), normal) > 0 && dot(cross(point, end), normal) > 0;
  return isBeside
    ? Math.abs(Math.PI / 2 - angleBetween(point, normal))
    : Math.min(angleBetween(point, start), angleBetween(point, end));
}
