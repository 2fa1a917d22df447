import { clamp } from '../../math/units.ts';
import type { Agility } from '../problem/Agility.ts';
import { choosePasses } from './choosePasses.ts';
import type { PassSettings } from '../settings/passSchema.ts';
import type { PlannerSettings } from '../plannerSchema.ts';
import type { Trajectory } from '../problem/Trajectory.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import type { Preset } from './presets.ts';
import type { PassSequence } from '../passes/PassSequence.ts';
import { POINTING_STARTS, STARTS_FOR_ONE_PLAIN } from './tuning.ts';
import { referenceAt } from '../problem/Miss.ts';

/** What the settings give, and the preset's choice for the rest. */
export function chooseSequence(manoeuvre: Manoeuvre, agility: Agility, preset: Preset): PassSequence {
  const { settings } = manoeuvre;
  const passes = settings.passes.length > 0 ? settings.passes : choosePasses(manoeuvre, agility, preset);
  return {
    passes,
    starts: settings.starts ?? countStarts(manoeuvre, agility, preset, passes[0]),
    guide: guideOf(settings),
  };
}

export function guideOf({ init_traj: { plan } }: PlannerSettings): Trajectory | undefined {
  return (
    plan && {
      t: Float64Array.from(plan.t_s),
      states: Float64Array.from(plan.states.flat()),
      commands: Float64Array.from(plan.commands.flat()),
    }
  );
}

export function countStarts(
  { settings, mission, limits }: Manoeuvre,
  agility: Agility,
  preset: Preset,
  first: PassSettings,
): number {
  const { initcontroller, plan } = settings.init_traj;
  if (plan || (initcontroller !== 'automatic' && settings.num_passes === 0)) return 1;
  // With torque about every axis and nothing in the way, there is only one way round worth finding.
  const isPlain = agility.isFullyActuated && !limits.some((limit) => limit.watchesAttitude);
  // A start costs in proportion to its knots.
  const affordable = (preset.draftKnots * first.dt) / mission.duration;
  if (isPlain) return Math.ceil(preset.starts / STARTS_FOR_ONE_PLAIN);
  const isPointing =
    limits.every((limit) => !limit.watchesAttitude) &&
    mission.goals.every((goal) => referenceAt([goal], goal.from).kind !== 'attitude');
  const most = Math.ceil(preset.starts * (isPointing ? POINTING_STARTS : 1));
  return clamp(Math.round(Math.sqrt(affordable) * most), 1, most);
}
