import type { Orbit } from '../../environment/Orbit.ts';
import { attitudeOn } from '../../guidance/attitudeOn.ts';
import type { Goal, Reference } from '../../guidance/Goal.ts';
import { transform, transpose } from '../../math/mat3.ts';
import {
  conjugate,
  fromAxisAngle,
  fromMatrix,
  multiply,
  quaternionAt,
  rotateBack,
  type Quaternion,
} from '../../math/quaternion.ts';
import { add, cross, norm, subtract, unit, vec3At, type Vec3 } from '../../math/vec3.ts';
import { buildLimits } from '../../requirements/limits/buildLimits.ts';
import { WHEEL_OFFSET } from '../../spacecraft/Spacecraft.ts';
import { referenceOfGoal } from '../problem/Miss.ts';
import type { Timeline } from './Timeline.ts';
import { PIECES } from './tuning.ts';
import { totalMomentum } from './wheelSpins.ts';

/** The rolls that are tried, nearest first, in twelfths of a turn. */
const ROLLS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6];
/** A waypoint keeps this far inside every limit. */
const CLEARANCE = 0.05;
/** Radians per second. A goal that moves faster than this is taken to move with the orbit. */
const STILL = 1e-5;

/**
 * A state on a goal that can be told without planning what comes before it: the roll is that nearest to the initial
 * attitude, and the wheels are unloaded to their bias. Undefined if there is none within the limits.
 */
export function waypointAt(timeline: Timeline, goal: Goal, t: number): Float64Array | undefined {
  const { mission, settings, agility } = timeline;
  const reference = referenceOfGoal(goal, t);
  const rate = vec3At(reference.rate);
  const failsOnTheWay = mission.spacecraft.wheels.some(({ failsAt }) => failsAt > 0 && failsAt < mission.duration);
  if (!agility.isFullyActuated || failsOnTheWay || reference.kind === 'free' || goal.requirement) return undefined;
  if (norm(rate) > PIECES.fastestWaypoint * agility.cruiseRate) return undefined;

  const limits = buildLimits({ ...mission, goals: [goal] }, settings.constraints).filter((limit) => limit.applies(t));
  for (const attitude of rollsFrom(reference, anchorAt(timeline, t, norm(rate) > STILL))) {
    const bodyRate = rotateBack(attitude, rate);
    const state = Float64Array.from([...attitude, ...bodyRate, ...momentaAt(timeline, attitude, bodyRate)]);
    if (limits.every((limit) => limit.value(t, state) < -CLEARANCE)) return state;
  }
  return undefined;
}

function rollsFrom(reference: Reference, anchor: Quaternion): Quaternion[] {
  const nearest = attitudeOn(reference, anchor);
  if (reference.kind === 'attitude') return [nearest];
  return ROLLS.map((roll) => multiply(nearest, fromAxisAngle(vec3At(reference.axis), (roll * Math.PI) / 6)));
}

function anchorAt({ mission: { initialState, orbit } }: Timeline, t: number, movesWithOrbit: boolean): Quaternion {
  const initial = quaternionAt(initialState);
  return movesWithOrbit ? multiply(multiply(orbitFrame(orbit, t), conjugate(orbitFrame(orbit, 0))), initial) : initial;
}

function orbitFrame(orbit: Orbit, t: number): Quaternion {
  const vectors = new Float64Array(6);
  orbit.position(t, vectors);
  orbit.velocity(t, vectors, 3);
  const radial = unit(vec3At(vectors));
  const normal = unit(cross(radial, vec3At(vectors, 3)));
  return fromMatrix(transpose([radial, cross(normal, radial), normal]));
}

/** With nothing but wheels, the spacecraft keeps the momentum that it began with. */
function momentaAt(timeline: Timeline, attitude: Quaternion, bodyRate: Vec3): number[] {
  const { mission, wheels, bias } = timeline;
  const { spacecraft, initialState } = mission;
  const resting = bias.map((momentum, i) =>
    spacecraft.wheels[i].failsAt === 0 ? initialState[WHEEL_OFFSET + i] : momentum,
  );
  if (spacecraft.rods.length + spacecraft.torquers.length > 0) return resting;
  const held = add(transform(spacecraft.inertia, bodyRate), wheels.total(resting));
  const left = subtract(rotateBack(attitude, totalMomentum(timeline, initialState)), held);
  return wheels.share(left).map((momentum, i) => momentum + resting[i]);
}
