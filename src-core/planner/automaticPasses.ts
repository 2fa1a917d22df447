import { norm, vec3At } from '../math/vec3.ts';
import { RATE_OFFSET } from '../spacecraft/Spacecraft.ts';
import type { Agility } from './Agility.ts';
import { passSchema, type CostSettings, type PassSettings } from './settings/passSchema.ts';
import type { Task } from './problem/Task.ts';
import { PRESET_STYLES, type Style } from './Style.ts';

/** The cost of being a radian off for one slew time. Costs of a few thousand suit the solver's default tolerances. */
const COST_SCALE = 1000;
/** With less weight on the rate, strong actuators overshoot the goal and then ring from knot to knot. */
const DAMPING = 0.05;
const KNOTS_PER_SLEW = 6;
/** Radians. A rod's command is held in body axes, so it does little in an interval in which the body turns far. */
const TUMBLE_PER_KNOT = 2;
const MOST_DRAFT_KNOTS = 2500;

/** The draft's wide angle cost lets it change course; the fine pass's narrow one pins it to the goal. */
const STAGES = [
  { huberDelta: 0.15, outerIterations: 3, constraintTolerance: 0.05 },
  { huberDelta: 0.01, outerIterations: 10, constraintTolerance: 0.002 },
];

/** Chosen values are shown to the user, and two digits are all that they mean. */
const round = (value: number): number => Number(value.toPrecision(2));

/** A coarse draft, in which the warm starts race, and a fine pass. Every weight is scaled by the spacecraft's agility. */
export function choosePasses(task: Task, agility: Agility, style: Style): PassSettings[] {
  const { duration } = task.mission;
  const { slewTime, usefulCommands, isFullyActuated } = agility;
  const rate = Math.max(style.rate, isFullyActuated ? DAMPING : 0);
  return STAGES.map(({ huberDelta, outerIterations, constraintTolerance }, i) => {
    const dt = duration / (draftKnots(task, agility, style) * (i === 0 ? 1 : style.refinement));
    const weight = (COST_SCALE * dt) / slewTime;
    const finalWeight = COST_SCALE * style.finalWeight[i];
    return passSchema.parse({
      dt,
      cost: {
        ang_cost_func_type: 5,
        ang_cost_huber_delta: huberDelta,
        angle: round((2 * weight) / huberDelta),
        angle_N: round((2 * finalWeight) / huberDelta),
        ang_vel: round(weight * rate * slewTime ** 2),
        ang_vel_N: round(finalWeight * style.finalRate * slewTime ** 2),
        ...effortWeights(task, usefulCommands, weight * style.effort),
        rw_AM_weight: round(weight * 0.01),
        rw_stic_weight: 0,
      },
      auglag: {
        penalty_init: round(weight * style.draftPenalty * (i === 0 ? 1 : 5)),
        max_outer_iters: outerIterations,
        total_cost_tol: 1e5,
        constraint_tol: constraintTolerance,
      },
      ilqr: { max_iters: style.iterations[i], cost_tol: style.costTolerance[i], z_count_lim: 3, grad_tol: 1e-6 },
      reg: { reg_init: 10, reg_min: 1e-4, reg_min_cond: 1, reg_bump: 30 },
      linesearch: { max_iters: 8, beta1: 1e-4 },
    });
  });
}

/** The weights that make each kind of actuator's largest `useful` command cost ½ `cost`. */
export function effortWeights({ mission }: Task, useful: Float64Array, cost: number): Partial<CostSettings> {
  const { rods, wheels, torquers } = mission.spacecraft;
  const weightOf = (first: number, count: number): number =>
    count === 0 ? 0 : round(cost / Math.max(...useful.subarray(first, first + count)) ** 2);
  return {
    mtq_control_weight: weightOf(0, rods.length),
    rw_control_weight: weightOf(rods.length, wheels.length),
    magic_control_weight: weightOf(rods.length + wheels.length, torquers.length),
  };
}

export function draftKnots({ mission }: Task, { slewTime, isFullyActuated }: Agility, style: Style): number {
  const { duration, initialState } = mission;
  const tumble = isFullyActuated ? 0 : norm(vec3At(initialState, RATE_OFFSET)) * duration;
  const needed =
    Math.max((KNOTS_PER_SLEW * duration) / slewTime, tumble / TUMBLE_PER_KNOT) *
    (style.draftKnots / PRESET_STYLES.automatic.draftKnots);
  return Math.min(MOST_DRAFT_KNOTS, Math.max(style.draftKnots, Math.ceil(needed)));
}
