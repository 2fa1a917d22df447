import type { Orbit } from '../environment/Orbit.ts';
import { goalAt, Reference } from '../guidance/Goal.ts';
import type { Mission } from '../guidance/Mission.ts';
import { TrackingError } from '../guidance/TrackingError.ts';
import { copyInto } from '../math/inPlace.ts';
import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import { RATE_OFFSET, WHEEL_OFFSET } from '../spacecraft/Spacecraft.ts';
import type { History } from './History.ts';
import { motionProbes, SIGNAL_IDS } from './signals.ts';

type Signals = History['signals'];

/** The spacecraft's signals and its errors, from a row of states and a row of SI commands for each time. */
export function describeMotion(
  { spacecraft, goals }: Pick<Mission, 'spacecraft' | 'goals'>,
  t: Float64Array,
  states: Float64Array,
  commands: Float64Array,
): History {
  const { wheels } = spacecraft;
  const stateSize = WHEEL_OFFSET + wheels.length;
  const layout = new ActuatorLayout(spacecraft);
  const columns = (rows: Float64Array, stride: number, first: number, width: number): Float64Array => {
    const out = new Float64Array(t.length * width);
    for (let i = 0; i < t.length; i++) copyInto(rows, i * stride + first, width, out, i * width);
    return out;
  };

  const error = new Float64Array(t.length);
  const errorMrp = new Float64Array(3 * t.length);
  const rateError = new Float64Array(3 * t.length);
  const state = new Float64Array(stateSize);
  const reference = new Reference();
  const tracking = new TrackingError();
  for (let i = 0; i < t.length; i++) {
    copyInto(states, i * stateSize, stateSize, state, 0);
    goalAt(goals, t[i]).reference(t[i], reference);
    tracking.update(reference, state);
    const isFree = reference.kind === 'free';
    error[i] = tracking.angle;
    for (let axis = 0; axis < 3; axis++) {
      errorMrp[3 * i + axis] = isFree ? NaN : tracking.mrp[axis];
      rateError[3 * i + axis] = isFree ? NaN : tracking.rateError[axis];
    }
  }

  const signals: Signals = {
    attitude: columns(states, stateSize, 0, 4),
    rate: columns(states, stateSize, RATE_OFFSET, 3),
    wheelMomentum: columns(states, stateSize, WHEEL_OFFSET, wheels.length),
    ...Object.fromEntries(
      layout.groups.map(({ signal, offset, count }) => [signal, columns(commands, layout.count, offset, count)]),
    ),
    error,
    errorMrp,
    rateError,
  };
  return { t, signals: Object.fromEntries(Object.entries(signals).filter(([, values]) => values.length > 0)) };
}

/** Adds every signal that follows from the motion alone and is not there yet, such as those of the orbit. */
export function withProbedSignals(
  mission: Mission,
  history: History,
  states: Float64Array,
  commands: Float64Array,
): History {
  const { t } = history;
  const live = { mission, state: mission.initialState.slice(), commands: new Float64Array(commands.length / t.length) };
  const missing = SIGNAL_IDS.filter((id) => !history.signals[id]);
  const added = Object.entries(motionProbes(live, missing))
    .filter(([, { width }]) => width > 0)
    .map(([id, probe]) => ({ id, probe, values: new Float64Array(t.length * probe.width) }));
  t.forEach((time, row) => {
    copyInto(states, row * live.state.length, live.state.length, live.state, 0);
    copyInto(commands, row * live.commands.length, live.commands.length, live.commands, 0);
    for (const { probe, values } of added) probe.read(time, values, row * probe.width);
  });
  return { t, signals: { ...history.signals, ...Object.fromEntries(added.map(({ id, values }) => [id, values])) } };
}

export function orbitSignals(orbit: Orbit, t: Float64Array): Signals {
  const sample = (quantity: 'position' | 'velocity' | 'field' | 'sun'): Float64Array => {
    const out = new Float64Array(3 * t.length);
    for (let i = 0; i < t.length; i++) orbit[quantity](t[i], out, 3 * i);
    return out;
  };
  return {
    position: sample('position'),
    velocity: sample('velocity'),
    field: sample('field'),
    sun: sample('sun'),
    illumination: t.map((time) => orbit.illumination(time)),
  };
}
