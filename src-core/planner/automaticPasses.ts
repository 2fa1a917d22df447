import type { Agility } from './Agility.ts';
import { passSchema, type PassSettings } from './passSchema.ts';
import type { PlannerSettings } from './plannerSchema.ts';
import type { Task } from './problem/Task.ts';

export const T: Record<string, number> = {
  draft: 25,
  fine: 100,
  rate: 0.003,
  effort: 0.003,
  h0: 0.15,
  h1: 0.01,
  it0: 30,
  it1: 60,
  tol0: 0.5,
  tol1: 0.05,
  end: 3,
  end0: 0.5,
  endRate: 0.1,
  starts: 16,
  r0: 5,
  r1: 4,
  keep: 2,
  reg: 0.01,
};

/** The cost of being a radian off for one slew time. Costs of a few thousand suit the solver's default tolerances. */
const COST_SCALE = 1000;

const round = (value: number): number => Number(value.toPrecision(2));

export function choosePasses(task: Task, agility: Agility, preset: PlannerSettings['preset']): PassSettings[] {
  const { duration, spacecraft } = task.mission;
  const { slewTime, usefulCommands } = agility;
  const refinement = Math.round(T.fine / T.draft);
  const drafts = Math.min(250, Math.max(T.draft, Math.ceil((6 * duration) / slewTime)));
  const effortOf = (first: number, count: number): number =>
    count === 0 ? 0 : T.effort / Math.max(...usefulCommands.subarray(first, first + count)) ** 2;
  const { rods, wheels, torquers } = spacecraft;
  const pass = (
    knots: number,
    delta: number,
    end: number,
    iterations: number,
    tolerance: number,
    isLast: boolean,
  ): PassSettings => {
    const dt = duration / knots;
    const weight = (COST_SCALE * dt) / slewTime;
    return passSchema.parse({
      dt,
      cost: {
        ang_cost_func_type: 5,
        ang_cost_huber_delta: delta,
        angle: round((2 * weight) / delta),
        angle_N: round((2 * COST_SCALE * end) / delta),
        ang_vel: round(weight * T.rate * slewTime ** 2),
        ang_vel_N: round(COST_SCALE * end * T.endRate * slewTime ** 2),
        mtq_control_weight: round(weight * effortOf(0, rods.length)),
        rw_control_weight: round(weight * effortOf(rods.length, wheels.length)),
        magic_control_weight: round(weight * effortOf(rods.length + wheels.length, torquers.length)),
        rw_AM_weight: round(weight * 0.01),
        rw_stic_weight: 0,
      },
      auglag: {
        penalty_init: round(weight * (isLast ? 100 : 10)),
        max_outer_iters: isLast ? 10 : 2,
        total_cost_tol: 1e5,
        constraint_tol: isLast ? 0.002 : 0.05,
      },
      ilqr: { max_iters: iterations, cost_tol: tolerance, z_count_lim: 3, grad_tol: 1e-6 },
      reg: { reg_init: T.reg, reg_min: 1e-4, reg_min_cond: 1, reg_bump: 30 },
      linesearch: { max_iters: 8, beta1: 1e-4 },
    });
  };
  void preset;
  return [
    pass(drafts, T.h0, T.end0, T.it0, T.tol0, false),
    pass(drafts * refinement, T.h1, T.end, T.it1, T.tol1, true),
  ];
}
