import type { Goal, Requirement } from '../../guidance/Goal.ts';
import type { Mission } from '../../guidance/Mission.ts';
import { componentNames, type SignalId } from '../../history/signals.ts';
import type { ConstraintSettings } from '../../planner/plannerSchema.ts';
import { buildLimits, type ConstraintKind } from '../../requirements/limits/buildLimits.ts';
import type { Subject } from '../../requirements/limits/Limit.ts';
import { ActuatorLayout } from '../../spacecraft/ActuatorLayout.ts';
import type { Bounds, ComponentLevel } from './Bounds.ts';
import type { Band } from './Plot.ts';

const HARDWARE = { label: 'Limit', mirrored: true };
const PLANNED = { label: 'Plan’s limit', mirrored: true, soft: true };
const LEAST = { label: 'Least', mirrored: true, soft: true };

/** A level for each component of a signal that has a finite one. */
function each(
  id: SignalId,
  style: Omit<ComponentLevel, 'value'>,
  values: readonly (number | undefined)[],
): ComponentLevel[] {
  return componentNames(id, values.length).flatMap((component, i) => {
    const value = values[i] ?? Infinity;
    return Number.isFinite(value) ? [{ ...style, value, component }] : [];
  });
}

function bandsOf({ goals, duration }: Mission, read: (requirement: Requirement) => number | undefined): Band[] {
  return goals.flatMap(({ requirement }, i) => {
    const value = requirement && read(requirement);
    const until = goals[i + 1]?.from ?? duration;
    return requirement && value !== undefined ? [{ from: requirement.from, until, value }] : [];
  });
}

const markerOf = ({ from, name, label }: Goal): { at: number; label: string } => ({ at: from, label: name || label });

/** The limits, requirements and goal changes of a mission. The shares that a plan may use are drawn if there is a plan. */
export function boundsOf(mission: Mission, settings: ConstraintSettings, subject: Subject): Bounds {
  const { spacecraft, goals, tolerance } = mission;
  const { wheels, power } = spacecraft;
  const limits = buildLimits(mission, settings, subject);
  const ofPlan = subject === 'flight' ? [] : buildLimits(mission, settings, 'plan');
  const boundsIn = (list: typeof limits, wanted: ConstraintKind): number[] =>
    list.filter(({ kind }) => kind === wanted).map(({ bound }) => bound);

  const commands = new ActuatorLayout(spacecraft).groups.map(({ signal, actuators, offset }) => {
    const hardware = actuators.map(({ maxCommand }) => maxCommand);
    const planned = hardware.map(
      (limit, i) => settings.control_limit_scale * Math.min(settings.u_max?.[offset + i] ?? Infinity, limit),
    );
    return [
      signal,
      [...each(signal, HARDWARE, hardware), ...each(signal, PLANNED, subject === 'flight' ? [] : planned)],
    ] as const;
  });
  const stored = (id: SignalId, perMomentum: (wheel: number) => number): ComponentLevel[] => [
    ...each(
      id,
      HARDWARE,
      wheels.map(({ maxMomentum }, i) => maxMomentum * perMomentum(i)),
    ),
    ...each(
      id,
      PLANNED,
      boundsIn(ofPlan, 'momentum').map((bound, i) => bound * perMomentum(i)),
    ),
  ];
  const rate = boundsIn(limits, 'rate').map((value) => ({ label: 'Limit', value }));
  const rateBands = bandsOf(mission, (requirement) => requirement.rate);

  return {
    levels: {
      error: [{ label: 'Tolerance', value: tolerance, soft: true, alwaysShown: true }],
      rate: rate.map((level) => ({ ...level, component: '|ω|' })),
      rateSize: rate,
      ...Object.fromEntries(commands),
      wheelMomentum: stored('wheelMomentum', () => 1),
      wheelSpeed: [
        ...stored('wheelSpeed', (i) => 1 / wheels[i].inertia),
        ...each('wheelSpeed', LEAST, boundsIn(limits, 'wheel_speed')),
      ],
      wheelVoltage: each(
        'wheelVoltage',
        HARDWARE,
        wheels.map(({ voltage }) => voltage?.max),
      ),
      battery: power && [
        { label: 'Least charge', value: power.leastCharge, alwaysShown: true },
        { label: 'Full', value: power.capacity, soft: true, alwaysShown: true },
      ],
    },
    bands: {
      error: bandsOf(mission, ({ error }) => error),
      rateErrorSize: bandsOf(mission, ({ rateError }) => rateError),
      rateSize: rateBands,
    },
    goalChanges: goals.length > 1 || goals[0]?.from > 0 ? goals.map(markerOf) : [],
    limits,
  };
}
