import { attitudeOn } from '../../guidance/attitudeOn.ts';
import {
  conjugate,
  fromRotationVector,
  multiply,
  quaternionAt,
  rotateBack,
  toRotationVector,
  type Quaternion,
} from '../../math/quaternion.ts';
import { add, dot, norm, scale, subtract, vec3At, ZERO, type Vec3 } from '../../math/vec3.ts';
import type { Limit } from '../../requirements/limits/Limit.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import { referenceOfGoal } from '../problem/Miss.ts';
import type { Trajectory } from '../problem/Trajectory.ts';
import { commandsFor } from './commandsFor.ts';
import type { Step } from './layOutSteps.ts';
import type { Timeline } from './Timeline.ts';
import { SKETCH } from './tuning.ts';
import { poseOf, slownessIn, totalMomentum, type Pose } from './wheelSpins.ts';

/**
 * A warm start for a spacecraft that can turn about any axis: each turn goes about one axis at a steady rate, and each goal
 * is then followed exactly. A free roll is chosen to keep the cones and the wheels' speeds. A feedback law would lag, and leave the solver to mend that in every window.
 */
export function sketchMotion(
  timeline: Timeline,
  manoeuvre: Manoeuvre,
  steps: readonly Step[],
  t: Float64Array,
  waypoint?: Float64Array,
): Trajectory {
  const { initialState } = manoeuvre.mission;
  const cones = manoeuvre.limits.filter(({ kind }) => kind === 'cone');
  const storesMomentum = manoeuvre.settings.constraints.min_wheel_rpm > 0 && !timeline.nullBias.some(Boolean);
  const poses = [poseOf(initialState)];
  for (const step of steps) {
    const first = poses.length - 1;
    const times = Array.from(t.subarray(first)).filter((time, i) => i === 0 || time <= step.end);
    const opens = step.goal.requirement?.from ?? Infinity;
    let best = { poses: [] as Pose[], fault: Infinity };
    for (const roll of SKETCH.rolls) {
      const rolled = posesOf(timeline, step, poses[first], times, roll, step === steps.at(-1) ? waypoint : undefined);
      const inWindow = storesMomentum ? rolled.filter((_, k) => times[k] >= opens) : [];
      const fault =
        depthInCones(cones, times, rolled) + slownessIn(timeline, inWindow, totalMomentum(timeline, initialState));
      if (fault < best.fault) best = { poses: rolled, fault };
      if (fault === 0) break;
    }
    poses.push(...best.poses.slice(1));
  }
  return commandsFor(timeline, manoeuvre, t, poses);
}

function depthInCones(cones: readonly Limit[], times: readonly number[], poses: readonly Pose[]): number {
  const state = new Float64Array(4);
  let depth = 0;
  for (let k = 1; k < poses.length; k++) {
    state.set(poses[k].attitude);
    for (const cone of cones)
      if (cone.applies(times[k])) depth += Math.max(0, cone.value(times[k], state) + SKETCH.clearance);
  }
  return depth;
}

/** `roll` is added to the least turn, where the goal leaves the roll free. */
function posesOf(
  { agility, turns }: Timeline,
  step: Step,
  start: Pose,
  times: readonly number[],
  roll: number,
  waypoint?: Float64Array,
): Pose[] {
  const { goal } = step;
  const [begin, end] = [times[0], times[times.length - 1]];
  const poseAt = (time: number, near: Quaternion, rolled = 0, rollRate = 0): Pose => {
    const reference = referenceOfGoal(goal, time);
    const axis = reference.kind === 'direction' ? vec3At(reference.axis) : ZERO;
    const attitude = multiply(attitudeOn(reference, near), fromRotationVector(scale(axis, rolled)));
    return { attitude, rate: add(rotateBack(attitude, vec3At(reference.rate)), scale(axis, rollRate)) };
  };
  const turnTo = ({ attitude }: Pose): Vec3 => toRotationVector(multiply(conjugate(start.attitude), attitude));

  const planned = Math.max(step.arrival - begin, 0);
  const least = turns.ofAngle(norm(turnTo(poseAt(Math.min(begin + planned, end), start.attitude, roll))));
  const span = Math.max(planned, least + norm(start.rate) / agility.acceleration);
  const arrived = poseAt(Math.min(begin + span, end), start.attitude, roll);
  const ramp = Math.min(span / 2, (SKETCH.ramp * agility.cruiseRate) / agility.acceleration);
  const cruise = scale(subtract(turnTo(arrived), scale(add(start.rate, arrived.rate), ramp / 2)), 1 / (span - ramp));
  const inTurn = (time: number): Pose => {
    const [rising, falling] = [Math.min(time, ramp), Math.max(0, time - span + ramp)];
    const [up, down] = [scale(subtract(cruise, start.rate), 1 / ramp), scale(subtract(arrived.rate, cruise), 1 / ramp)];
    const turned = add(
      scale(start.rate, time),
      add(scale(up, rising * (time - rising / 2)), scale(down, falling ** 2 / 2)),
    );
    return {
      attitude: multiply(start.attitude, fromRotationVector(turned)),
      rate: add(start.rate, add(scale(up, rising), scale(down, falling))),
    };
  };

  const last = referenceOfGoal(goal, end);
  const toWaypoint =
    waypoint && toRotationVector(multiply(conjugate(attitudeOn(last, arrived.attitude)), quaternionAt(waypoint)));
  const rollRate = toWaypoint && end > begin + span ? dot(toWaypoint, vec3At(last.axis)) / (end - begin - span) : 0;
  let held = { time: begin + span, attitude: arrived.attitude };
  return times.map((time, k) => {
    if (k === 0) return start;
    if (time < begin + span) return inTurn(time - begin);
    const pose = poseAt(time, held.attitude, rollRate * (time - held.time), time < end ? rollRate : 0);
    held = { time, attitude: pose.attitude };
    return pose;
  });
}
