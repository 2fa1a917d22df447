import { norm, vec3At } from '../../math/vec3.ts';
import { RATE_OFFSET } from '../../spacecraft/Spacecraft.ts';
import type { Agility } from '../problem/Agility.ts';
import { EFFORT_WEIGHTS, passWith, type CostSettings, type PassSettings } from '../settings/passSchema.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import { PRESETS, type Preset } from './presets.ts';
import {
  COST_SCALE,
  DAMPING,
  DRAFT_KNOTS,
  FREE,
  HOLD,
  MOMENTUM_WEIGHT,
  MOST_TOLERANCE_FACTOR,
  RODS_HUBER_DELTA,
  STAGES,
  STEP_CONTROL,
} from './tuning.ts';
import { referenceAt } from '../problem/Miss.ts';

/** Chosen values are shown to the user, and two digits are all that they mean. */
const round = (value: number): number => Number(value.toPrecision(2));

/** A coarse draft, in which the warm starts race, and a fine pass. Every weight is scaled by the spacecraft's agility. */
export function choosePasses(manoeuvre: Manoeuvre, agility: Agility, preset: Preset): PassSettings[] {
  const { duration, goals } = manoeuvre.mission;
  const { slewTime, usefulCommands, isFullyActuated, hasOnlyRods } = agility;
  const endsFree = referenceAt(goals, duration).kind === 'free';
  const rate = Math.max(preset.rate, isFullyActuated ? DAMPING : 0, endsFree ? FREE.rate : 0);
  const finalRate = endsFree ? FREE.finalRate : preset.finalRate;
  const looseness = Math.min(duration / slewTime, MOST_TOLERANCE_FACTOR);
  return STAGES.map((stage, i) => {
    const { outerIterations, constraintTolerance, penaltyFactor, firstRho, rhoScale } = stage;
    const huberDelta = Math.min(stage.huberDelta, hasOnlyRods ? RODS_HUBER_DELTA : Infinity);
    const dt = duration / (draftKnots(manoeuvre, agility, preset) * (i === 0 ? 1 : preset.refinement));
    const weight = (COST_SCALE * dt) / slewTime;
    const finalWeight = COST_SCALE * preset.finalWeight[i];
    return passWith(dt, {
      cost: {
        ang_cost_func_type: 5,
        ang_cost_huber_delta: huberDelta,
        angle: round((2 * weight) / huberDelta),
        angle_N: round((2 * finalWeight) / huberDelta),
        angle_hold: round((2 * COST_SCALE * preset.holdWeight[i]) / huberDelta),
        hold_share: HOLD.share,
        ang_vel: round(weight * rate * slewTime ** 2),
        ang_vel_N: round(finalWeight * finalRate * slewTime ** 2),
        ...effortWeights(manoeuvre, usefulCommands, weight * preset.effort),
        rw_AM_weight: round(weight * MOMENTUM_WEIGHT),
        rw_stic_weight: 0,
      },
      auglag: {
        penalty_init: round(weight * preset.draftPenalty * penaltyFactor),
        max_outer_iters: outerIterations,
        total_cost_tol: 1e5,
        constraint_tol: constraintTolerance,
      },
      ...STEP_CONTROL,
      reg: { ...STEP_CONTROL.reg, reg_init: firstRho, reg_scale: rhoScale },
      ilqr: {
        ...STEP_CONTROL.ilqr,
        max_iters: preset.iterations[i],
        cost_tol: round(preset.costTolerance[i] * looseness),
      },
    });
  });
}

/** A pass to follow the fine one where that does not hold the goal. */
export function firmerHold(fine: PassSettings): PassSettings {
  const { angle_hold, angle_N } = fine.cost;
  const cost = { ...fine.cost, angle_hold: round(HOLD.firmer * angle_hold), angle_N: round(HOLD.firmerEnd * angle_N) };
  return { ...fine, cost };
}

/** The weights that make each kind of actuator's largest `useful` command cost ½ `cost`. */
export function effortWeights({ layout }: Manoeuvre, useful: Float64Array, cost: number): Partial<CostSettings> {
  return Object.fromEntries(
    layout.groups.map(({ kind, offset, count }) => [
      EFFORT_WEIGHTS[kind],
      count === 0 ? 0 : round(cost / Math.max(...useful.subarray(offset, offset + count)) ** 2),
    ]),
  );
}

export function draftKnots({ mission }: Manoeuvre, { slewTime, isFullyActuated }: Agility, preset: Preset): number {
  const { duration, initialState } = mission;
  const tumble = isFullyActuated ? 0 : norm(vec3At(initialState, RATE_OFFSET)) * duration;
  const needed =
    Math.max((DRAFT_KNOTS.perSlew * duration) / slewTime, tumble / DRAFT_KNOTS.tumblePerKnot) *
    (preset.draftKnots / PRESETS.automatic.draftKnots);
  return Math.min(DRAFT_KNOTS.most, Math.max(preset.draftKnots, Math.ceil(needed)));
}
