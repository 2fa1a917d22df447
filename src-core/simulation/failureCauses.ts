import { offersFrictionCompensation, type ControllerSettings } from '../control/controlLaws.ts';
import { statedFriction } from '../control/FrictionCompensator.ts';
import { formatAngle, formatQuantity, formatRate, formatSeconds } from '../math/formatQuantity.ts';
import { DEGREE } from '../math/units.ts';
import type { Advice } from '../planner/advice/Advice.ts';
import type { Assessment } from '../requirements/Assessment.ts';
import type { ClosedLoop } from './ClosedLoop.ts';
import type { SimulationSettings } from './simulationSchema.ts';

/** A turn of the body between a reading and its command that costs a law much of its effect. */
const LATE_TURN = 45 * DEGREE;
/** An actuator is at its limit at the start of most slews; for longer than this share of the time, it is too weak. */
const SATURATED_SHARE = 0.2;
/** Seconds before a missed goal in which the slew to it is taken to happen. */
const APPROACH = 60;

interface Miss {
  readonly from: number;
  readonly to: number;
  readonly goal?: number;
}

/** The likely causes of a flight's first miss, the most basic first. None if it passed, or if none shows. */
export function failureCauses(
  loop: ClosedLoop,
  settings: SimulationSettings,
  assessment: Assessment,
  peakRate: number,
): Advice[] {
  const miss = firstMiss(assessment);
  if (!miss) return [];
  const causes = [
    ...lateCommands(loop, settings, peakRate),
    ...fullWheels(loop, miss),
    ...saturation(loop, miss),
    ...blindSensors(loop, miss),
    ...(miss.goal === undefined ? [] : wheelFriction(loop)),
  ];
  return miss.goal === undefined ? causes : causes.map((cause) => ({ ...cause, goal: miss.goal }));
}

function firstMiss({ goals, limits }: Assessment): Miss | undefined {
  // No actuator is to blame for a site under the horizon, or for a flat battery.
  const misses: Miss[] = [
    ...goals.flatMap(({ fault, from, index }) =>
      fault && fault.kind !== 'under_horizon'
        ? [{ from: Math.max(0, from - APPROACH), to: fault.time, goal: index }]
        : [],
    ),
    ...limits.flatMap(({ met, kind, time }) =>
      met || time === null || kind === 'battery'
        ? []
        : [{ from: kind === 'spin_up' ? 0 : Math.max(0, time - APPROACH), to: time }],
    ),
  ];
  return misses.sort((a, b) => a.to - b.to)[0];
}

function lateCommands({ software }: ClosedLoop, settings: SimulationSettings, peakRate: number): Advice[] {
  const { step_s: step, command_delay_steps: steps } = settings;
  const latency = (steps + 1) * step;
  const { controller } = software;
  const path = ['simulation', steps > 0 ? 'command_delay_steps' : 'step_s'];
  const cure = steps > 0 ? 'Shorten the command delay or the step.' : 'Shorten the step.';
  const late = `The commands come too late: each acts until ${formatSeconds(latency)} after its readings`;
  // The tracker predicts across its delay.
  if (!controller.planned && peakRate * latency > LATE_TURN) {
    return [
      {
        message: `${late}, and at ${formatRate(peakRate)} the body turns ${formatAngle(peakRate * latency)} in that time. ${cure}`,
        path,
      },
    ];
  }
  const { bearableLatency = Infinity } = controller;
  if (latency <= bearableLatency) return [];
  return [
    {
      message: `${late}, and the gains suit no more than about ${formatQuantity(bearableLatency, 's', 2)}. ${cure}`,
      path,
    },
  ];
}

const during = ({ from, to }: Miss): string => `between ${formatSeconds(from)} and ${formatSeconds(to)}`;
const percent = (share: number): string => formatQuantity(100 * share, '%', 2);

/** The one of `count` with the largest share. */
function worstOf(count: number, shareOf: (index: number) => number): { index: number; share: number } {
  const shares = Array.from({ length: count }, (_, index) => shareOf(index));
  const share = Math.max(0, ...shares);
  return { index: shares.indexOf(share), share };
}

function fullWheels({ actuators: { layout, full } }: ClosedLoop, miss: Miss): Advice[] {
  const { index, share } = worstOf(layout.wheels.count, (i) => full.shareOf(i, miss.from, miss.to));
  if (share === 0) return [];
  const message = `Wheel ${index + 1} is full for ${percent(share)} of the time ${during(miss)}, and can then give torque in one direction only. Use a larger wheel, turn more slowly, or unload it first.`;
  return [{ message, path: ['spacecraft', 'wheels', index, 'max_momentum_N_m_s'] }];
}

function saturation({ actuators: { layout, saturated } }: ClosedLoop, miss: Miss): Advice[] {
  return layout.groups.flatMap(({ kind, name, field, quantity, offset, count }) => {
    const { index, share } = worstOf(count, (i) => saturated.shareOf(offset + i, miss.from, miss.to));
    if (share < SATURATED_SHARE) return [];
    const message = `The ${quantity} of ${name} ${index + 1} is saturated for ${percent(share)} of the time ${during(miss)}. Use a stronger ${name}, or allow more time.`;
    return [{ message, path: ['spacecraft', field, index, kind === 'rod' ? 'max_dipole_A_m2' : 'max_torque_N_m'] }];
  });
}

function wheelFriction({ truth, software: { controller } }: ClosedLoop): Advice[] {
  const settings = controller.settings as ControllerSettings;
  const friction = statedFriction(truth.spacecraft);
  if (friction === 0 || !offersFrictionCompensation(settings) || settings.friction_compensation) return [];
  const message = `Wheel friction of up to ${formatQuantity(friction, 'N·m')} is not compensated, and leaves a steady error. State it for each wheel, and switch on Compensate friction.`;
  return [{ message, path: ['simulation', 'controller', 'friction_compensation'] }];
}

function blindSensors({ sensors, navigation }: ClosedLoop, miss: Miss): Advice[] {
  if (!sensors || !navigation.readsSensors) return [];
  return sensors.sensors.flatMap(({ label, index }) => {
    const share = sensors.blind.shareOf(index, miss.from, miss.to);
    const message = `For ${percent(share)} of the time ${during(miss)}, ${label} is blind or has failed. See whether the knowledge error grows then.`;
    return share > 0 ? [{ message, path: ['spacecraft', 'sensors', index] }] : [];
  });
}
