import { draftKnots, effortWeights } from '../automatic/choosePasses.ts';
import type { Preset } from '../automatic/presets.ts';
import { STEP_CONTROL } from '../automatic/tuning.ts';
import type { Agility } from '../problem/Agility.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import { passSchema, type PassSettings } from '../settings/passSchema.ts';
import { allowedMiss } from './arrival.ts';
import { PROBE_COSTS, PROBE_STAGES } from './tuning.ts';

/** A draft and a fine pass that ask only whether the goal can be reached at the end. The allowed miss costs about 1. */
export function probePasses(manoeuvre: Manoeuvre, agility: Agility, preset: Preset): PassSettings[] {
  const { mission, commandScale } = manoeuvre;
  const allowed = allowedMiss(mission, mission.duration);
  return PROBE_STAGES.map(({ stiffness, outerIterations, constraintTolerance }, i) => {
    const knots = draftKnots(manoeuvre, agility, preset) * (i === 0 ? 1 : preset.refinement);
    return passSchema.parse({
      dt: mission.duration / knots,
      cost: {
        ang_cost_func_type: 3,
        angle: 0,
        ang_vel: 0,
        angle_N: (8 * stiffness) / allowed.angle ** 2,
        ang_vel_N: (2 * stiffness) / allowed.rate ** 2,
        ...effortWeights(manoeuvre, commandScale, 1 / knots),
        rw_AM_weight: 0,
        rw_stic_weight: 0,
      },
      auglag: {
        penalty_init: (PROBE_COSTS.penalty * stiffness) / knots,
        max_outer_iters: outerIterations,
        total_cost_tol: 1e9,
        constraint_tol: constraintTolerance,
      },
      ...STEP_CONTROL,
      ilqr: { ...STEP_CONTROL.ilqr, max_iters: preset.iterations[i], cost_tol: PROBE_COSTS.tolerance },
    });
  });
}
