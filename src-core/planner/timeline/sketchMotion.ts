import { Matrix, pseudoInverse } from 'ml-matrix';
import { attitudeOn } from '../../guidance/attitudeOn.ts';
import { transform } from '../../math/mat3.ts';
import {
  conjugate,
  fromRotationVector,
  multiply,
  quaternionAt,
  rotateBack,
  toRotationVector,
  type Quaternion,
} from '../../math/quaternion.ts';
import { add, cross, dot, norm, scale, subtract, vec3At, ZERO, type Vec3 } from '../../math/vec3.ts';
import { RATE_OFFSET, WHEEL_OFFSET } from '../../spacecraft/Spacecraft.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import { referenceOfGoal } from '../problem/Miss.ts';
import type { Trajectory } from '../problem/Trajectory.ts';
import type { Step } from './layOutSteps.ts';
import type { Timeline } from './Timeline.ts';
import { SKETCH } from './tuning.ts';

/** The rate is in body axes. */
interface Pose {
  readonly attitude: Quaternion;
  readonly rate: Vec3;
}

/**
 * A warm start for a spacecraft that can turn about any axis: each turn goes about one axis at a steady rate, and each goal
 * is then followed exactly. A feedback law would lag, and leave the solver to mend that in every window.
 */
export function sketchMotion(
  timeline: Timeline,
  manoeuvre: Manoeuvre,
  steps: readonly Step[],
  t: Float64Array,
  waypoint?: Float64Array,
): Trajectory {
  const { initialState } = manoeuvre.mission;
  const poses: Pose[] = [{ attitude: quaternionAt(initialState), rate: vec3At(initialState, RATE_OFFSET) }];
  for (const step of steps) {
    const first = poses.length - 1;
    const times = Array.from(t.subarray(first)).filter((time, i) => i === 0 || time <= step.end);
    const sketches = SKETCH.rolls.map(
      (roll) => () => posesOf(timeline, step, poses[first], times, roll, step === steps.at(-1) ? waypoint : undefined),
    );
    poses.push(...clearestOf(manoeuvre, times, sketches).slice(1));
  }
  return flown(manoeuvre, t, poses);
}

/** The first that keeps the cones, or else the one that is least deep in them. */
function clearestOf({ limits }: Manoeuvre, times: readonly number[], sketches: readonly (() => Pose[])[]): Pose[] {
  const cones = limits.filter(({ kind }) => kind === 'cone');
  const state = new Float64Array(4);
  let best = { poses: [] as Pose[], depth: Infinity };
  for (const sketch of sketches) {
    const poses = sketch();
    let depth = 0;
    poses.forEach(({ attitude }, k) => {
      state.set(attitude);
      for (const cone of cones)
        if (k > 0 && cone.applies(times[k])) depth += Math.max(0, cone.value(times[k], state) + SKETCH.clearance);
    });
    if (depth < best.depth) best = { poses, depth };
    if (depth === 0) break;
  }
  return best.poses;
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

/** The commands of the wheels and torquers that give each change of rate, and the momenta that they lead to. */
function flown(
  { mission, layout, dynamics, commandScale, maxCommands }: Manoeuvre,
  t: Float64Array,
  poses: readonly Pose[],
): Trajectory {
  const { inertia, wheels } = dynamics.spacecraft;
  const scales = layout.actuators.map((_, i) => {
    const isOut = maxCommands[i] === 0 || (wheels[i - layout.wheels.offset]?.failsAt ?? Infinity) < mission.duration;
    return isOut || layout.groupOf(i).kind === 'rod' ? 0 : commandScale[i];
  });
  const shares = pseudoInverse(
    new Matrix(layout.actuators.map(({ axis }, i) => [...scale(axis, scales[i])])).transpose(),
  ).to2DArray();
  const size = mission.initialState.length;
  const states = new Float64Array(t.length * size);
  const commands = new Float64Array(t.length * layout.count);
  const momenta = mission.initialState.slice(WHEEL_OFFSET);
  poses.forEach(({ attitude, rate }, k) => {
    states.set([...attitude, ...rate, ...momenta], k * size);
    if (k + 1 === poses.length) return;
    const [next, dt] = [poses[k + 1].rate, t[k + 1] - t[k]];
    const total = wheels.reduce((sum, { axis }, i) => add(sum, scale(axis, momenta[i])), transform(inertia, rate));
    const torque = add(
      transform(inertia, scale(subtract(next, rate), 1 / dt)),
      cross(scale(add(rate, next), 0.5), total),
    );
    shares.forEach((row, i) => (commands[k * layout.count + i] = scales[i] * dot(vec3At(row), torque)));
    wheels.forEach((_, i) => (momenta[i] -= commands[k * layout.count + layout.wheels.offset + i] * dt));
  });
  return { t, states, commands };
}
