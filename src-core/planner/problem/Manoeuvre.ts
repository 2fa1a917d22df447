import type { Mission } from '../../guidance/Mission.ts';
import type { Dynamics } from '../../spacecraft/Dynamics.ts';
import { InputError } from '../../input/InputError.ts';
import { ActuatorLayout } from '../../spacecraft/ActuatorLayout.ts';
import { believedDynamics } from './believedModel.ts';
import { MAX_KNOTS, type PlannerSettings } from '../plannerSchema.ts';
import { buildLimits, type KindedLimit } from '../../requirements/limits/buildLimits.ts';
import { UNLIMITED_ACCELERATION } from './tuning.ts';
import type { Shaping } from './Shaping.ts';
import { tabulateField, type FieldTable } from './FieldTable.ts';

/** What every pass of a plan has in common: the mission as the planner believes it, and its limits. */
export interface Manoeuvre {
  readonly mission: Mission;
  readonly settings: PlannerSettings;
  readonly shaping: Shaping;
  readonly layout: ActuatorLayout;
  readonly dynamics: Dynamics;
  readonly field: FieldTable;
  readonly limits: readonly KindedLimit[];
  /** The largest command that the plan may give each actuator; Infinity if it has no limit. */
  readonly maxCommands: Float64Array;
  /** The solver's unit for each command: its limit where it has one. */
  readonly commandScale: Float64Array;
}

export function buildManoeuvre(mission: Mission, settings: PlannerSettings, shaping: Shaping = {}): Manoeuvre {
  const { constraints } = settings;
  const dynamics = believedDynamics(mission, settings.disturbances);
  const layout = new ActuatorLayout(mission.spacecraft);
  const maxCommands = layout.maxCommands.map(
    (limit, i) => (constraints.u_max?.[i] ?? limit) * constraints.control_limit_scale,
  );
  const unlimitedScale = UNLIMITED_ACCELERATION * Math.max(...dynamics.inertia);
  return {
    mission,
    settings,
    shaping,
    layout,
    dynamics,
    field: tabulateField(mission),
    limits: [...buildLimits(mission, constraints), ...(shaping.limits ?? [])],
    maxCommands,
    commandScale: maxCommands.map((limit) => (limit > 0 && limit < Infinity ? limit : unlimitedScale)),
  };
}

/** Knots at whole steps from 0, and one at the end. */
export function knotTimes(duration: number, dt: number): Float64Array {
  const intervals = Math.max(1, Math.ceil(duration / dt - 1e-6));
  if (intervals > MAX_KNOTS) {
    const message = `A step of ${dt} s makes ${intervals} knots in one piece, over the limit of ${MAX_KNOTS}. Use a longer step.`;
    throw new InputError({ path: ['planner'], message });
  }
  const times = new Float64Array(intervals + 1);
  for (let k = 1; k <= intervals; k++) times[k] = k < intervals ? k * dt : duration;
  return times;
}
