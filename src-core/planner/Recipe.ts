import { clamp } from '../math/units.ts';
import type { Agility } from './Agility.ts';
import { choosePasses } from './automaticPasses.ts';
import type { PassSettings } from './settings/passSchema.ts';
import type { PlannerSettings } from './plannerSchema.ts';
import type { Motion } from './problem/Motion.ts';
import type { Task } from './problem/Task.ts';
import type { Style } from './Style.ts';

/** How to solve a task, with nothing left to choose. */
export interface Recipe {
  readonly passes: readonly PassSettings[];
  readonly starts: number;
  /** A motion to start from, in the place of the first warm start. */
  readonly guide?: Motion;
}

/** What the settings give, and the style's choice for the rest. */
export function chooseRecipe(task: Task, agility: Agility, style: Style): Recipe {
  const { settings } = task;
  const passes = settings.passes.length > 0 ? settings.passes : choosePasses(task, agility, style);
  return { passes, starts: settings.starts ?? countStarts(task, agility, style, passes[0]), guide: guideOf(settings) };
}

export function guideOf({ init_traj: { plan } }: PlannerSettings): Motion | undefined {
  return (
    plan && {
      t: Float64Array.from(plan.t_s),
      states: Float64Array.from(plan.states.flat()),
      commands: Float64Array.from(plan.commands.flat()),
    }
  );
}

export function countStarts(
  { settings, mission, limits }: Task,
  agility: Agility,
  style: Style,
  first: PassSettings,
): number {
  const { initcontroller, plan } = settings.init_traj;
  if (plan || (initcontroller !== 'automatic' && settings.num_passes === 0)) return 1;
  // With torque about every axis and nothing in the way, there is only one way round worth finding.
  const isPlain = agility.isFullyActuated && !limits.some((limit) => limit.watchesAttitude);
  // A start costs in proportion to its knots.
  const affordable = (style.draftKnots * first.dt) / mission.duration;
  return isPlain
    ? Math.ceil(style.starts / 16)
    : clamp(Math.round(Math.sqrt(affordable) * style.starts), 1, style.starts);
}
