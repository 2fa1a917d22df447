import type { Mission } from '../../guidance/Mission.ts';
import { componentNames, type SignalId } from '../../history/signals.ts';
import { buildCones } from '../../requirements/cones.ts';
import type { ConstraintSettings } from '../../planner/plannerSchema.ts';
import { actuatorsOf, type Actuator } from '../../spacecraft/Spacecraft.ts';
import type { Bounds, ComponentLimit } from './Bounds.ts';

/**
 * The limits and goal changes of a mission. The planner's margins and rate limit count only if the run was `planned`;
 * the cones always do, since a blinded tracker is blinded whatever turned it.
 */
export function boundsOf(mission: Mission, settings: ConstraintSettings, planned: boolean): Bounds {
  const constraints = planned ? settings : undefined;
  const { spacecraft, goals, tolerance } = mission;
  const { rods, wheels, torquers } = spacecraft;

  const each = (id: SignalId, values: readonly (number | undefined)[], soft = false): ComponentLimit[] =>
    componentNames(id, values.length).flatMap((component, i) => {
      const value = values[i] ?? Infinity;
      return Number.isFinite(value)
        ? [{ label: soft ? 'Plan’s limit' : 'Limit', value, mirrored: true, soft, component }]
        : [];
    });
  const plansLimit = (actuator: Actuator): number | undefined =>
    constraints &&
    constraints.control_limit_scale *
      Math.min(constraints.u_max?.[actuatorsOf(spacecraft).indexOf(actuator)] ?? Infinity, actuator.maxCommand);
  const commands = (id: SignalId, actuators: readonly Actuator[]): ComponentLimit[] => [
    ...each(
      id,
      actuators.map(({ maxCommand }) => maxCommand),
    ),
    ...each(id, actuators.map(plansLimit), true),
  ];
  const stored = (id: SignalId, values: readonly number[]): ComponentLimit[] => [
    ...each(id, values),
    ...each(
      id,
      values.map((value) => constraints && value * constraints.rw_momentum_limit_scale),
      true,
    ),
  ];
  const rate = constraints ? [{ label: 'Limit', value: constraints.wmax }] : [];

  return {
    limits: {
      error: [{ label: 'Tolerance', value: tolerance, soft: true, alwaysShown: true }],
      cones: [{ label: 'Edge of the cone', value: 0, alwaysShown: true }],
      rate: rate.map((limit) => ({ ...limit, component: '|ω|' })),
      rateSize: rate,
      rodCommand: commands('rodCommand', rods),
      wheelCommand: commands('wheelCommand', wheels),
      torquerCommand: commands('torquerCommand', torquers),
      wheelMomentum: stored(
        'wheelMomentum',
        wheels.map(({ maxMomentum }) => maxMomentum),
      ),
      wheelSpeed: stored(
        'wheelSpeed',
        wheels.map(({ maxMomentum, inertia }) => maxMomentum / inertia),
      ),
      wheelVoltage: each(
        'wheelVoltage',
        wheels.map(({ voltage }) => voltage?.max),
      ),
    },
    goalChanges: goals.length > 1 || goals[0]?.from > 0 ? goals.map(({ from, label }) => ({ at: from, label })) : [],
    cones: buildCones(mission, settings),
  };
}
