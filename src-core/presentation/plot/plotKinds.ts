import type { Samples } from '../../history/decimate.ts';
import type { History } from '../../history/History.ts';
import { componentNames, SIGNAL_IDS, SIGNALS, type SignalId } from '../../history/signals.ts';
import { groupBy } from '../../math/groupBy.ts';
import { IN_DEGREES, IN_DEGREES_PER_SECOND } from '../../math/units.ts';
import { ACTUATOR_KINDS } from '../../spacecraft/ActuatorLayout.ts';
import {
  angleFrom,
  bodyFieldOf,
  componentsOf,
  differenceOf,
  eulerAnglesOf,
  magnitudeOf,
  rootMeanSquareOf,
  scaled,
} from './derivedSignals.ts';
import { MARGIN_KINDS } from './marginKinds.ts';
import type { Unit } from './Plot.ts';
import type { Component, Layout, PlotKind } from './PlotKind.ts';
import type { Trace } from './Trace.ts';

const DISTURBANCES = {
  gravityGradientTorque: 'gravity',
  dragTorque: 'drag',
  solarTorque: 'solar',
  residualDipoleTorque: 'dipole',
  constantTorque: 'constant',
} as const;
const DISTURBANCE_IDS = Object.keys(DISTURBANCES) as (keyof typeof DISTURBANCES)[];

const named = (names: readonly string[], list: readonly Samples[]): Component[] =>
  list.map((samples, i) => ({ name: names[i], samples }));

const recorded =
  (id: SignalId) =>
  ({ history }: Trace): boolean =>
    Boolean(history.signals[id]?.length);

const plannedAs = (read: (history: History) => Samples[]): PlotKind['companion'] => ({
  role: 'planned',
  dash: 'dashed',
  samples: ({ planned }) => (planned ? read(planned) : []),
});

const always = (): boolean => true;
const never = (): boolean => false;
const whenAlone = (layout: Layout): boolean => layout === 'alone';
const isRequired = (id: string, { bounds }: Trace): boolean => Boolean(bounds?.bands[id]?.length);

/** The plot that any signal gets. */
function signal(id: SignalId, changes: Partial<PlotKind> = {}): PlotKind {
  const { label, unit, shown = { unit, size: 1 }, held, group, usual, sparse } = SIGNALS[id];
  return {
    id,
    title: label,
    group,
    held,
    sparse,
    unit: () => shown,
    has: recorded(id),
    isUsual: usual ? whenAlone : never,
    components: ({ history, sensorNames }) => {
      const list = componentsOf(history, id);
      return named((SIGNALS[id].components === 'sensor' && sensorNames) || componentNames(id, list.length), list);
    },
    // A plan follows the same orbit, so its curve would lie on the flown one.
    companion: group === 'Orbit' ? undefined : plannedAs((history) => componentsOf(history, id)),
    ...changes,
  };
}

/** An error, which is NaN throughout where a run has no goal. */
function error(id: SignalId, changes: Partial<PlotKind> = {}): PlotKind {
  const has = ({ history }: Trace): boolean => history.signals[id]?.some((value) => !Number.isNaN(value)) ?? false;
  return signal(id, { has, ...changes });
}

function sizeOf(id: SignalId): Pick<PlotKind, 'components' | 'companion'> {
  return {
    components: ({ history }) => named([''], magnitudeOf(history, id)),
    companion: plannedAs((history) => magnitudeOf(history, id)),
  };
}

function estimate(id: SignalId, truth: SignalId, title: string): PlotKind {
  return signal(truth, {
    id,
    title,
    group: SIGNALS[id].group,
    has: (trace) => recorded(id)(trace) && recorded(truth)(trace),
    isUsual: never,
    companion: { role: 'estimated', faint: true, samples: ({ history }) => componentsOf(history, id) },
  });
}

/** For estimates whose error would be lost beside the truth. */
function estimateError(id: SignalId, truth: SignalId, title: string, unit: Unit): PlotKind {
  return {
    ...estimate(id, truth, title),
    id: `${id}Error`,
    unit: () => unit,
    components: ({ history }) => named(componentNames(truth, 3), differenceOf(history, id, truth)),
    companion: undefined,
  };
}

function estimatedBias(id: SignalId, truth: SignalId): PlotKind {
  return signal(id, {
    isUsual: whenAlone,
    clipsPeaks: true,
    companion: { role: 'true', dash: 'dashed', samples: ({ history }) => componentsOf(history, truth) },
  });
}

/** The plots that have a set place in the stack, or that show more than one signal as it is. */
const TAILORED: readonly PlotKind[] = [
  error('error', { log: true, decades: 7, isUsual: always }),
  signal('trackingError', { log: true, decades: 5 }),
  {
    id: 'angleFromFirst',
    title: 'Attitude apart from the first',
    group: 'Pointing',
    log: false,
    unit: () => IN_DEGREES,
    has: (trace, all) => trace !== all[0] && [trace, all[0]].every(recorded('attitude')),
    isUsual: never,
    components: ({ history }, [first]) => named([''], angleFrom(first.history, history)),
  },
  error('errorMrp'),
  error('rateError'),
  error('rateError', {
    id: 'rateErrorSize',
    title: 'Size of the rate error',
    log: true,
    decades: 6,
    isUsual: (_, trace) => isRequired('rateErrorSize', trace),
    ...sizeOf('rateError'),
  }),
  ...MARGIN_KINDS,

  signal('battery', { isUsual: always }),
  signal('generatedPower', {
    id: 'power',
    title: 'Power',
    isUsual: whenAlone,
    components: ({ history }) => [
      ...named(['from the panels'], componentsOf(history, 'generatedPower')),
      ...named(['drawn'], componentsOf(history, 'drawnPower')),
    ],
    companion: undefined,
  }),

  signal('rate', {
    id: 'rateSize',
    title: 'Body rate |ω|',
    log: false,
    isUsual: (layout, trace) => layout === 'overlaid' || isRequired('rateSize', trace),
    ...sizeOf('rate'),
  }),
  signal('rate', {
    isUsual: (layout, trace) => layout === 'alone' && !recorded('predictedRate')(trace),
    components: ({ history }, all) => [
      ...named(componentNames('rate', 3), componentsOf(history, 'rate')),
      // The rate limit bounds the length, so the length is drawn with it.
      ...(all.length > 1 ? [] : magnitudeOf(history, 'rate')).map((samples) => ({ name: '|ω|', samples, total: true })),
    ],
  }),
  signal('rate', {
    id: 'predictedRate',
    title: 'Body rate, flown and replayed',
    has: recorded('predictedRate'),
    companion: { role: 'replayed', dash: 'dashed', samples: ({ history }) => componentsOf(history, 'predictedRate') },
  }),
  signal('attitude'),
  signal('attitude', {
    id: 'euler',
    title: 'Euler angles 3-2-1 (GCRF)',
    unit: () => IN_DEGREES,
    components: ({ history }) => named(['yaw', 'pitch', 'roll'], eulerAnglesOf(history)),
    companion: plannedAs(eulerAnglesOf),
  }),

  ...ACTUATOR_KINDS.map((kind) => signal(kind.signal, { isUsual: always })),
  signal('wheelCommand', {
    id: 'commandedWheelTorque',
    title: 'Wheel torque, applied and commanded',
    has: recorded('commandedWheelTorque'),
    isUsual: never,
    companion: {
      role: 'commanded',
      dash: 'dashed',
      samples: ({ history }) => componentsOf(history, 'commandedWheelTorque'),
    },
  }),
  signal('wheelMomentum', { isUsual: always }),
  signal('wheelSpeed', {
    isUsual: (_, { bounds, isSparse }) =>
      Boolean(isSparse || bounds?.limits.some(({ kind }) => kind === 'wheel_speed')),
  }),
  signal('appliedTorque', {
    companion: {
      role: 'requested',
      dash: 'dashed',
      samples: ({ history }) => componentsOf(history, 'requestedTorque'),
    },
  }),
  signal('allocationShare', { log: false }),

  signal('knowledgeError', { log: false }),
  signal('knowledgeErrorAxes', {
    clipsPeaks: true,
    companion: {
      role: '±3σ',
      dash: 'dashed',
      mirrored: true,
      samples: ({ history }) => componentsOf(history, 'attitudeSigma').map((sigma) => scaled(sigma, 3)),
    },
  }),
  // A log has no truth to judge the estimate by, so there the filter's own uncertainty is all that can be shown.
  signal('attitudeSigma', { log: true, isUsual: (_, trace) => !recorded('knowledgeErrorAxes')(trace) }),
  // Single readings scatter so widely that several sensors in one plot hide each other.
  signal('sensorResidual', {
    id: 'sensorResidualRms',
    title: 'Sensor residual, RMS in sigmas',
    isUsual: whenAlone,
    clipsPeaks: true,
    components: (trace, all) =>
      signal('sensorResidual')
        .components(trace, all)
        .map(({ name, samples }) => ({ name, samples: rootMeanSquareOf(samples) })),
  }),
  signal('sensorResidual', { clipsPeaks: true }),
  estimatedBias('estimatedGyroBias', 'gyroBias'),
  estimatedBias('estimatedMagnetometerBias', 'magnetometerBias'),
  estimate('estimatedAttitude', 'attitude', 'Attitude, true and estimated'),
  estimate('estimatedRate', 'rate', 'Body rate, true and estimated'),
  signal('estimatedField', {
    title: 'Field (body), true and measured',
    components: ({ history }) => named(componentNames('field', 3), bodyFieldOf(history)),
    companion: { role: 'measured', faint: true, samples: ({ history }) => componentsOf(history, 'estimatedField') },
  }),
  estimate('estimatedSun', 'sun', 'Sun direction, true and estimated'),
  estimateError('estimatedRate', 'rate', 'Rate knowledge error', IN_DEGREES_PER_SECOND),
  estimateError('estimatedPosition', 'position', 'Position knowledge error', { unit: 'm', size: 1 }),
  estimateError('estimatedVelocity', 'velocity', 'Velocity knowledge error', { unit: 'm/s', size: 1 }),

  signal('dragTorque', {
    id: 'disturbances',
    title: 'Disturbance torques',
    log: true,
    has: (trace) => DISTURBANCE_IDS.some((id) => recorded(id)(trace)),
    isUsual: whenAlone,
    components: ({ history }) => DISTURBANCE_IDS.flatMap((id) => named([DISTURBANCES[id]], magnitudeOf(history, id))),
    companion: undefined,
  }),
];

const PLAIN = SIGNAL_IDS.filter((id) => !TAILORED.some((kind) => kind.id === id)).map((id) => signal(id));

/** Every plot, group by group, in the order in which they stack. A new signal or limit gets its own by itself. */
export const PLOT_KINDS: readonly PlotKind[] = [
  ...groupBy([...TAILORED, ...PLAIN], ({ group }) => group).values(),
].flat();

/** The plots that can be drawn of these traces, in the order in which they stack. */
export function plotKindsOf(traces: readonly Trace[]): PlotKind[] {
  const leads = ({ group }: PlotKind): number => Number(traces.every((trace) => trace.leadingGroup === group));
  const offered = PLOT_KINDS.filter((kind) => traces.some((trace) => kind.has(trace, traces)));
  return offered.sort((a, b) => leads(b) - leads(a));
}

/** Whether a kind of plot is shown of these traces unless the user chooses otherwise. */
export function isUsual(kind: PlotKind, layout: Layout, traces: readonly Trace[]): boolean {
  return traces.some((trace) => kind.has(trace, traces) && kind.isUsual(layout, trace));
}
