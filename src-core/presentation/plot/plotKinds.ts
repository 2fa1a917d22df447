import type { Samples } from '../../history/decimate.ts';
import type { History } from '../../history/History.ts';
import { componentNames, SIGNALS, type SignalId } from '../../history/signals.ts';
import { DEGREE } from '../../math/units.ts';
import {
  angleFrom,
  bodyFieldOf,
  componentsOf,
  coneMargins,
  differenceOf,
  eulerAnglesOf,
  magnitudeOf,
} from './derivedSignals.ts';
import type { Stroke, Unit } from './Plot.ts';
import type { Trace } from './Trace.ts';

export interface Component {
  readonly name: string;
  readonly samples: Samples;
  /** It sums up the others, as a vector's length does. */
  readonly total?: boolean;
}

/** One entry of the plot picker: what to draw of a trace. */
export interface PlotKind {
  readonly id: string;
  readonly title: string;
  readonly group: string;
  readonly unit: Unit;
  readonly log?: boolean;
  readonly decades?: number;
  readonly held?: boolean;
  /** Cheap, unlike `components`, which may have to derive a signal. */
  has(trace: Trace, all: readonly Trace[]): boolean;
  components(trace: Trace, all: readonly Trace[]): readonly Component[];
  /** What is drawn beside each component when a trace is alone. */
  readonly companion?: Omit<Stroke, 'colour'> & {
    readonly role: string;
    samples(trace: Trace): readonly Samples[];
  };
}

const DEGREES = { unit: '°', size: DEGREE };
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

function signal(id: SignalId, group: string, changes: Partial<PlotKind> = {}): PlotKind {
  const { label, unit, shown = { unit, size: 1 }, held } = SIGNALS[id];
  return {
    id,
    title: label,
    group,
    unit: shown,
    held,
    has: recorded(id),
    components: ({ history }) => {
      const list = componentsOf(history, id);
      return named(componentNames(id, list.length), list);
    },
    companion: plannedAs((history) => componentsOf(history, id)),
    ...changes,
  };
}

/** An error, which is NaN throughout where a run has no goal. */
function error(id: SignalId, changes: Partial<PlotKind> = {}): PlotKind {
  const has = ({ history }: Trace): boolean => history.signals[id]?.some((value) => !Number.isNaN(value)) ?? false;
  return signal(id, 'Pointing', { has, ...changes });
}

function estimate(id: SignalId, truth: SignalId, title: string): PlotKind {
  return signal(truth, 'Navigation', {
    id,
    title,
    has: recorded(id),
    companion: { role: 'estimated', faint: true, samples: ({ history }) => componentsOf(history, id) },
  });
}

/** For estimates whose error would be lost beside the truth. */
function estimateError(id: SignalId, truth: SignalId, title: string, unit: Unit): PlotKind {
  return signal(truth, 'Navigation', {
    id: `${id}Error`,
    title,
    unit,
    has: recorded(id),
    components: ({ history }) => named(componentNames(truth, 3), differenceOf(history, id, truth)),
    companion: undefined,
  });
}

/** Every plot, in the order in which they stack. */
export const PLOT_KINDS: readonly PlotKind[] = [
  error('error', { log: true, decades: 7 }),
  signal('trackingError', 'Pointing', { log: true, decades: 5 }),
  {
    id: 'angleFromFirst',
    title: 'Attitude apart from the first',
    group: 'Pointing',
    unit: DEGREES,
    log: false,
    has: (trace, all) => trace !== all[0] && [trace, all[0]].every(recorded('attitude')),
    components: ({ history }, [first]) => named([''], angleFrom(first.history, history)),
  },
  error('errorMrp'),
  error('rateError'),
  {
    id: 'cones',
    title: 'Cone clearance',
    group: 'Pointing',
    unit: DEGREES,
    has: (trace) => Boolean(trace.bounds?.cones.length) && recorded('attitude')(trace),
    components: ({ history, bounds }) =>
      (bounds?.cones ?? []).map((cone) => ({ name: cone.label, samples: coneMargins(history, cone) })),
  },

  signal('rate', 'Motion', {
    id: 'rateSize',
    title: 'Body rate |ω|',
    log: false,
    components: ({ history }) => named([''], magnitudeOf(history, 'rate')),
    companion: plannedAs((history) => magnitudeOf(history, 'rate')),
  }),
  signal('rate', 'Motion', {
    components: ({ history }, all) => [
      ...named(componentNames('rate', 3), componentsOf(history, 'rate')),
      // The rate limit bounds the length, so the length is drawn with it.
      ...(all.length > 1 ? [] : magnitudeOf(history, 'rate')).map((samples) => ({ name: '|ω|', samples, total: true })),
    ],
  }),
  signal('attitude', 'Motion'),
  signal('attitude', 'Motion', {
    id: 'euler',
    title: 'Euler angles 3-2-1 (GCRF)',
    unit: DEGREES,
    components: ({ history }) => named(['yaw', 'pitch', 'roll'], eulerAnglesOf(history)),
    companion: plannedAs(eulerAnglesOf),
  }),

  signal('rodCommand', 'Actuators'),
  signal('wheelCommand', 'Actuators'),
  signal('torquerCommand', 'Actuators'),
  signal('wheelMomentum', 'Actuators'),
  signal('wheelSpeed', 'Actuators'),
  signal('wheelVoltage', 'Actuators'),
  signal('appliedTorque', 'Actuators', {
    companion: {
      role: 'requested',
      dash: 'dashed',
      samples: ({ history }) => componentsOf(history, 'requestedTorque'),
    },
  }),
  signal('requestedTorque', 'Actuators'),
  signal('allocationShare', 'Actuators', { log: false }),

  signal('knowledgeError', 'Navigation', { log: false }),
  estimate('estimatedAttitude', 'attitude', 'Attitude, true and estimated'),
  estimate('estimatedRate', 'rate', 'Body rate, true and estimated'),
  signal('estimatedField', 'Navigation', {
    title: 'Field (body), true and measured',
    components: ({ history }) => named(componentNames('field', 3), bodyFieldOf(history)),
    companion: { role: 'measured', faint: true, samples: ({ history }) => componentsOf(history, 'estimatedField') },
  }),
  estimate('estimatedSun', 'sun', 'Sun direction, true and estimated'),
  estimateError('estimatedRate', 'rate', 'Rate knowledge error', { unit: '°/s', size: DEGREE }),
  estimateError('estimatedPosition', 'position', 'Position knowledge error', { unit: 'm', size: 1 }),
  estimateError('estimatedVelocity', 'velocity', 'Velocity knowledge error', { unit: 'm/s', size: 1 }),
  signal('estimatedDeltaV', 'Navigation'),

  {
    id: 'disturbances',
    title: 'Disturbance torques',
    group: 'Disturbances',
    unit: { unit: SIGNALS.dragTorque.unit, size: 1 },
    log: true,
    has: (trace) => DISTURBANCE_IDS.some((id) => recorded(id)(trace)),
    components: ({ history }) => DISTURBANCE_IDS.flatMap((id) => named([DISTURBANCES[id]], magnitudeOf(history, id))),
  },
  ...DISTURBANCE_IDS.map((id) => signal(id, 'Disturbances', { companion: undefined })),

  ...(['field', 'sun', 'illumination', 'position', 'velocity'] as const).map((id) =>
    signal(id, 'Orbit', { companion: undefined }),
  ),
];

const ACTUATORS = ['rodCommand', 'wheelCommand', 'torquerCommand', 'wheelMomentum'];
const OF_A_FLIGHT = [
  'trackingError',
  'appliedTorque',
  'wheelVoltage',
  'allocationShare',
  'knowledgeError',
  'disturbances',
];

/** The ids of the kinds that are shown unless the user chooses others. */
export const USUAL_KINDS: Readonly<Record<'alone' | 'overlaid', readonly string[]>> = {
  alone: ['error', 'cones', 'rate', ...ACTUATORS, ...OF_A_FLIGHT],
  overlaid: ['error', 'cones', 'rateSize', ...ACTUATORS],
};
