import { DEGREE } from '../../math/units.ts';
import type { Agility } from '../problem/Agility.ts';
import { draftKnots, effortWeights } from '../automatic/choosePasses.ts';
import { missOf, referenceAt, type Miss } from '../problem/Miss.ts';
import { passSchema, type PassSettings } from '../settings/passSchema.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import type { Preset } from '../automatic/presets.ts';

/** The share of a manoeuvre that may be left undone. It shortens the time found by about as much. */
const SLACK = 0.002;
const WIDEST_ANGLE = 0.05 * DEGREE;
const NARROWEST_ANGLE = 1e-6;

/** How near the end must come to the goal and its rate. */
export function allowedMiss({ mission }: Manoeuvre): Miss {
  const { goals, duration, initialState, tolerance } = mission;
  const { angle, rate } = missOf(referenceAt(goals, duration), initialState);
  const turn = Math.max(angle, (rate * duration) / 2, NARROWEST_ANGLE / SLACK);
  return { angle: Math.min(SLACK * turn, WIDEST_ANGLE, tolerance / 2), rate: (SLACK * turn) / duration };
}

/** A draft and a fine pass that ask only whether the goal can be reached at the end. The allowed miss costs about 1. */
export function probePasses(manoeuvre: Manoeuvre, agility: Agility, preset: Preset): PassSettings[] {
  const allowed = allowedMiss(manoeuvre);
  const drafts = draftKnots(manoeuvre, agility, preset);
  return [drafts, drafts * preset.refinement].map((knots, i) => {
    // The draft has further to go, and a stiff cost would cut its steps short.
    const scale = i === 0 ? 0.01 : 1;
    return passSchema.parse({
      dt: manoeuvre.mission.duration / knots,
      cost: {
        ang_cost_func_type: 3,
        angle: 0,
        ang_vel: 0,
        angle_N: (8 * scale) / allowed.angle ** 2,
        ang_vel_N: (2 * scale) / allowed.rate ** 2,
        ...effortWeights(manoeuvre, manoeuvre.commandScale, 1 / knots),
        rw_AM_weight: 0,
        rw_stic_weight: 0,
      },
      auglag: {
        penalty_init: (1e6 * scale) / knots,
        max_outer_iters: i === 0 ? 3 : 6,
        total_cost_tol: 1e9,
        constraint_tol: i === 0 ? 0.02 : 0.002,
      },
      ilqr: { max_iters: preset.iterations[i], cost_tol: 0.01, z_count_lim: 3, grad_tol: 1e-7 },
      reg: { reg_init: 10, reg_min: 1e-4, reg_min_cond: 1, reg_bump: 30 },
      linesearch: { max_iters: 10, beta1: 1e-4 },
    });
  });
}
