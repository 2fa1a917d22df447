import type { Mission } from '../../guidance/Mission.ts';
import type { Dynamics } from '../../spacecraft/Dynamics.ts';
import { actuatorsOf } from '../../spacecraft/Spacecraft.ts';
import { believedDynamics } from '../believedModel.ts';
import type { PlannerSettings } from '../plannerSchema.ts';
import { buildLimits, type KindedLimit } from '../../requirements/limits/buildLimits.ts';

/** What every pass of a plan has in common: the mission as the planner believes it, and its limits. */
export interface Task {
  readonly mission: Mission;
  readonly settings: PlannerSettings;
  readonly dynamics: Dynamics;
  readonly limits: readonly KindedLimit[];
  /** The largest command that the plan may give each actuator; Infinity if it has no limit. */
  readonly maxCommands: Float64Array;
  /** The solver's unit for each command: its limit where it has one. */
  readonly commandScale: Float64Array;
}

/** An unlimited torquer is scaled by the torque that gives this acceleration, in rad/s². */
const BRISK = 0.01;

export function buildTask(mission: Mission, settings: PlannerSettings): Task {
  const { constraints } = settings;
  const dynamics = believedDynamics(mission, settings.disturbances);
  const maxCommands = Float64Array.from(
    actuatorsOf(mission.spacecraft),
    ({ maxCommand }, i) => (constraints.u_max?.[i] ?? maxCommand) * constraints.control_limit_scale,
  );
  const briskTorque = BRISK * Math.max(...dynamics.inertia);
  return {
    mission,
    settings,
    dynamics,
    limits: buildLimits(mission, constraints),
    maxCommands,
    commandScale: maxCommands.map((limit) => (limit > 0 && limit < Infinity ? limit : briskTorque)),
  };
}

/** Knots at whole steps from 0, and one at the end. */
export function knotTimes(duration: number, dt: number): Float64Array {
  const intervals = Math.max(1, Math.ceil(duration / dt - 1e-6));
  const times = new Float64Array(intervals + 1);
  for (let k = 1; k <= intervals; k++) times[k] = k < intervals ? k * dt : duration;
  return times;
}
