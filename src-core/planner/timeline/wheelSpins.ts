import { ROUNDING } from '../../guidance/Goal.ts';
import { Random } from '../../math/Random.ts';
import { transform } from '../../math/mat3.ts';
import { quaternionAt, rotate, rotateBack, type Quaternion } from '../../math/quaternion.ts';
import { RPM } from '../../math/units.ts';
import { add, scale, subtract, vec3At, ZERO, type Vec3 } from '../../math/vec3.ts';
import type { KindedLimit } from '../../requirements/limits/buildLimits.ts';
import { RATE_OFFSET, WHEEL_OFFSET } from '../../spacecraft/Spacecraft.ts';
import type { Trajectory } from '../problem/Trajectory.ts';
import { stateAtKnot } from '../problem/trajectoryRows.ts';
import type { Step } from './layOutSteps.ts';
import type { Timeline } from './Timeline.ts';
import { SPINS } from './tuning.ts';

/** The rate is in body axes. */
export interface Pose {
  readonly attitude: Quaternion;
  readonly rate: Vec3;
}

export function poseOf(state: Float64Array): Pose {
  return { attitude: quaternionAt(state), rate: vec3At(state, RATE_OFFSET) };
}

/** Of the body and the wheels together, in inertial axes. */
export function totalMomentum({ mission, wheels }: Timeline, state: Float64Array): Vec3 {
  const { attitude, rate } = poseOf(state);
  return rotate(attitude, add(transform(mission.spacecraft.inertia, rate), wheels.total(state.subarray(WHEEL_OFFSET))));
}

/** What the wheels hold in a pose, for a total momentum and a multiple of the bias that adds up to nothing. */
function momentaIn(
  { mission, wheels, nullBias }: Timeline,
  { attitude, rate }: Pose,
  total: Vec3,
  factor: number,
): number[] {
  const stored = subtract(rotateBack(attitude, total), transform(mission.spacecraft.inertia, rate));
  return wheels.share(stored).map((momentum, i) => momentum + factor * nullBias[i]);
}

/** How far the wheels would fall short of their least speed in a window, or pass their limit: 0 if not at all. */
export function slownessIn(timeline: Timeline, poses: readonly Pose[], total: Vec3, factor = 1): number {
  const { wheels } = timeline.mission.spacecraft;
  const least = SPINS.room * timeline.settings.constraints.min_wheel_rpm * RPM;
  const rows = poses.map((pose) => momentaIn(timeline, pose, total, factor));
  return wheels.reduce((sum, { inertia, maxMomentum, failsAt }, i) => {
    if (failsAt < timeline.mission.duration || rows.length === 0) return sum;
    const [low, high] = [Math.min(...rows.map((row) => row[i])), Math.max(...rows.map((row) => row[i]))];
    const short = Math.max(0, least * inertia - Math.max(low, -high), Math.max(high, -low) - maxMomentum);
    return sum + short / maxMomentum;
  }, 0);
}

/**
 * A least speed allows either way round, and a solver stays with the way that its first guess happens to have. So the way
 * is chosen here for each window, as the one that needs the least change of momentum, and the limit holds that way only.
 */
export function withSpinsChosen(
  timeline: Timeline,
  limits: readonly KindedLimit[],
  steps: readonly Step[],
  sketch: Trajectory,
): readonly KindedLimit[] {
  const speeds = limits.filter(({ kind }) => kind === 'wheel_speed');
  if (speeds.length === 0) return limits;
  const windows = steps.flatMap(({ goal: { requirement }, end }) => {
    const knots = [...sketch.t.keys()].filter(
      (k) => requirement && sketch.t[k] >= requirement.from && sketch.t[k] <= end,
    );
    return knots.length > 0
      ? [
          {
            end,
            signs: chooseSigns(
              timeline,
              knots.map((k) => stateAtKnot(sketch, k)),
            ),
          },
        ]
      : [];
  });
  return limits.map((limit) => {
    const i = speeds.indexOf(limit);
    if (i < 0) return limit;
    const isReversed = (t: number, state: Float64Array): boolean => {
      let window = 0;
      while (window < windows.length - 1 && t > windows[window].end + ROUNDING) window++;
      return windows.length > 0 && windows[window].signs[i] !== (state[WHEEL_OFFSET + i] < 0 ? -1 : 1);
    };
    return {
      ...limit,
      norm: undefined,
      value: (t, state) => (isReversed(t, state) ? 2 - limit.value(t, state) : limit.value(t, state)),
      gradient(t, state, out) {
        limit.gradient(t, state, out);
        if (isReversed(t, state)) for (let j = 0; j < out.length; j++) out[j] = -out[j];
      },
      margin: (t, state) => limit.margin(t, state),
      applies: (t) => limit.applies(t),
      explainStart: (state) => limit.explainStart(state),
    };
  });
}

function chooseSigns(timeline: Timeline, states: readonly Float64Array[]): number[] {
  const { wheels } = timeline.mission.spacecraft;
  const stride = Math.ceil(states.length / SPINS.poses);
  const poses = states.filter((_, k) => k % stride === 0 || k === states.length - 1).map(poseOf);
  const middle = states[states.length >> 1];
  const given = totalMomentum(timeline, middle);
  let best = { cost: Infinity, total: given, factor: 1 };
  for (const { change, share } of changesOfMomentum(timeline)) {
    if (SPINS.costOfChange * share >= best.cost) break;
    for (const factor of timeline.nullBias.some(Boolean) ? SPINS.biasFactors : [1]) {
      const total = add(given, change);
      const cost = slownessIn(timeline, poses, total, factor) + SPINS.costOfChange * share;
      if (cost < best.cost) best = { cost, total, factor };
    }
  }
  return momentaIn(timeline, poseOf(middle), best.total, best.factor).map((momentum, i) =>
    (wheels[i].failsAt < timeline.mission.duration ? middle[WHEEL_OFFSET + i] : momentum) < 0 ? -1 : 1,
  );
}

/** The smallest first, each with its size as a share of a wheel's momentum. Wheels alone can make none. */
function* changesOfMomentum({ mission: { spacecraft } }: Timeline): Generator<{ change: Vec3; share: number }> {
  yield { change: ZERO, share: 0 };
  if (spacecraft.rods.length + spacecraft.torquers.length === 0) return;
  const capacity = Math.min(...spacecraft.wheels.map(({ maxMomentum }) => maxMomentum));
  const random = new Random('wheel spins', 0);
  for (let i = 1; i <= SPINS.changes; i++) {
    const share = i / SPINS.changes;
    yield { change: scale(random.direction(), share * capacity), share };
  }
}
