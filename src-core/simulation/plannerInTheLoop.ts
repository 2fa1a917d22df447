import { controllerProblem, type ControlContext, type PlanToTrack } from '../control/Controller.ts';
import type { Mission } from '../guidance/Mission.ts';
import type { History } from '../history/History.ts';
import type { Host } from '../history/Host.ts';
import { motionRows } from '../history/motionRows.ts';
import type { Problem } from '../input/InputError.ts';
import { formatAngle, formatSeconds } from '../math/formatQuantity.ts';
import { assessAgility } from '../planner/problem/Agility.ts';
import type { Plan, PlanProgress, TrackingGains } from '../planner/Plan.ts';
import { stretchOf } from '../planner/timeline/stretchOf.ts';
import { planManoeuvre, type PlanOptions } from '../planner/planManoeuvre.ts';
import type { PlannerSettings } from '../planner/plannerSchema.ts';
import { buildManoeuvre } from '../planner/problem/Manoeuvre.ts';
import { trackingGains } from '../planner/tracking/trackingGains.ts';
import type { FlightProgress } from './Flight.ts';

/** The planner as plan-and-track calls it. Each plan after the first is warm-started from the one before. */
export function plannerInTheLoop(
  { mission, step, delay }: ControlContext,
  settings: PlannerSettings,
  host: Host<FlightProgress>,
  asWritten: { readonly initialState: Float64Array; readonly options?: PlanOptions },
): NonNullable<ControlContext['planFrom']> {
  let earlier: { start: number; plan: Plan } | undefined;
  return (start, state): PlanToTrack => {
    const rest = stretchOf(mission, start, mission.duration, state.slice());
    const label = earlier ? `Replanning at ${formatSeconds(start)}` : 'Planning';
    const planHost: Host<PlanProgress> = {
      now: () => host.now(),
      cancelled: () => host.cancelled(),
      report: () => host.report?.({ label, fraction: start / mission.duration }),
    };
    const plan = planManoeuvre(
      rest,
      earlier ? startingFrom(settings, earlier.plan, start - earlier.start) : settings,
      planHost,
      start === 0 && state.every((value, i) => value === asWritten.initialState[i]) ? asWritten.options : undefined,
    );
    const warnings = [...(earlier ? [] : plan.warnings), ...planWarnings(plan, !earlier)];
    earlier = { start, plan };
    return { history: plan.history, gains: gainsFor(plan, rest, step + delay), warnings };
  };
}

function startingFrom(settings: PlannerSettings, { history }: Plan, elapsed: number): PlannerSettings {
  const plan = { name: '', t_s: Array.from(history.t, (t) => t - elapsed), ...motionRows(history) };
  return { ...settings, init_traj: { ...settings.init_traj, plan } };
}

/** Gains for a step shorter than the loop's latency can be unstable in it, so automatic ones are made again for that. */
function gainsFor({ gains, settings, history, summary }: Plan, mission: Mission, latency: number): TrackingGains {
  if (settings.tvlqr.dt_tvlqr > 0 || summary.stages[summary.stages.length - 1].dt >= latency) return gains;
  const manoeuvre = buildManoeuvre(mission, { ...settings, tvlqr: { ...settings.tvlqr, dt_tvlqr: latency } });
  const { states, commands } = motionRows(history);
  const trajectory = {
    t: history.t,
    states: Float64Array.from(states.flat()),
    commands: Float64Array.from(commands.flat()),
  };
  return trackingGains(manoeuvre, assessAgility(manoeuvre), trajectory);
}

/** For a flight that ended off target: if its plan did not, what would let it follow one. */
export function strayWarnings({ signals: { error } }: History, tolerance: number): Problem[] {
  if (!error || !(error[error.length - 1] < tolerance)) return [];
  const cure =
    'replan more often, tell the planner of the disturbances, or let the plan use a smaller share of the actuator limits';
  return [controllerProblem(`the plan ends on target, but the flight could not keep to it; ${cure}`)];
}

function planWarnings({ summary }: Plan, isFirst: boolean): Problem[] {
  const { worstConstraint, stopReason, finalError, onTarget } = summary;
  const which = isFirst ? 'the plan' : 'a later plan';
  const messages = [
    worstConstraint && `${which} is not feasible, but was flown; it breaks this limit most: ${worstConstraint.label}`,
    stopReason === 'time_limit' && `${which} met time_limit_s, so this run may not repeat bit for bit`,
    isFirst &&
      finalError !== null &&
      !onTarget &&
      `the plan itself ends ${formatAngle(finalError)} off target; plan the scenario to see why`,
  ];
  return messages.flatMap((message) => (message ? [{ path: ['planner'], message }] : []));
}
