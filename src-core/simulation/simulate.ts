import type { Highs } from 'highs';
import { adoptController, type OwnController } from '../control/adoptController.ts';
import { adoptEstimator } from '../estimation/adoptEstimator.ts';
import { createEstimator } from '../estimation/createEstimator.ts';
import type { EstimatorFactory } from '../estimation/Estimator.ts';
import { inWholeSteps } from '../sensors/SensorSuite.ts';
import { buildSensors, type SensorSettings } from '../sensors/sensorTypes.ts';
import { modelledDisturbances } from './buildDisturbances.ts';
import { navigationWarnings } from './navigationWarnings.ts';
import { onboard, type ControlContext, type OnboardMission, type PlanToTrack } from '../control/Controller.ts';
import { createController } from '../control/controlLaws.ts';
import type { Mission } from '../guidance/Mission.ts';
import { FigureTally } from '../history/FigureTally.ts';
import type { Host } from '../history/Host.ts';
import { SIGNAL_IDS, type Probes, type SignalId } from '../history/signals.ts';
import { quaternionAt, rotationAngle } from '../math/quaternion.ts';
import { scalarProbe } from '../history/Probe.ts';
import type { Battery } from '../spacecraft/Battery.ts';
import type { PlanOptions } from '../planner/planManoeuvre.ts';
import type { PlannerSettings } from '../planner/plannerSchema.ts';
import { surroundingsWarnings } from './checkSimulationSettings.ts';
import { ClosedLoop, type Equipment } from './ClosedLoop.ts';
import type { Flight, FlightProgress, FlightSummary } from './Flight.ts';
import { Judge } from '../requirements/Judge.ts';
import { breachesOf, breachWarning } from './breaches.ts';
import { controlContextOf } from './controlContextOf.ts';
import { failureCauses } from './failureCauses.ts';
import { plannerInTheLoop, strayWarnings } from './plannerInTheLoop.ts';
import { Recorder } from '../history/Recorder.ts';
import { Schedule } from './Schedule.ts';
import type { SimulationSettings } from './simulationSchema.ts';
import { coarseStepWarnings, divergenceCure, divergenceReason, overshootWarnings } from './stepAdvice.ts';

/** The user's own flight software, in place of what the scenario names. */
export interface FlightCode {
  readonly createController?: (context: ControlContext) => OwnController;
  readonly createEstimator?: EstimatorFactory;
}

export interface SimulateOptions {
  readonly code?: FlightCode;
  /** Those of the mission and of the truth. None by default. */
  readonly sensors?: readonly SensorSettings[];
  readonly trueSensors?: readonly SensorSettings[];
  /** What is really flown, where it differs from the mission that the controller knows. It has the same actuators. */
  readonly truth?: Mission;
  /** For plan-and-track. Its limits are judged under any controller. */
  readonly planner: PlannerSettings;
  /** For the first plan, if that begins from the mission's own initial state. */
  readonly planning?: PlanOptions;
  /** Those to record, of the ones that apply; all by default. The figures do not depend on it. */
  readonly signals?: readonly SignalId[];
  /** The loaded solver; needed only if the `lp` controller's `solver` is `highs`. */
  readonly highs?: Highs;
  /** For plan-and-track to follow, in place of planning. */
  readonly storedPlan?: PlanToTrack;
  /** That plan is a shortest manoeuvre, which need only end on its goal. */
  readonly shortest?: boolean;
}

/** Steps between looks at the host, less one: a power of two, so that the test is a mask. */
const POLL_MASK = 511;

/** Flies the mission in closed loop. A run that diverges or is cancelled is returned as far as it got. */
export function simulate(
  mission: Mission,
  settings: SimulationSettings,
  host: Host<FlightProgress>,
  options: SimulateOptions,
): Flight {
  const { truth = mission, signals = SIGNAL_IDS, highs, storedPlan, shortest } = options;
  const { step_s: step } = settings;
  const schedule = new Schedule(truth.duration, settings);
  const nominal = knowingFailures(mission, truth);
  const context = {
    ...controlContextOf(nominal, settings, options.planner.constraints.min_wheel_rpm),
    highs,
    storedPlan,
  };
  const planFrom = plannerInTheLoop(context, options.planner, host, {
    initialState: mission.initialState,
    options: options.planning,
  });
  const own = options.code?.createController;
  const controller = own
    ? adoptController(own, { ...context, planFrom }, settings.controller)
    : createController(settings.controller, { ...context, planFrom });
  try {
    const sensing = sensingOf(nominal, truth, settings, options);
    const loop = new ClosedLoop(nominal, truth, settings, { controller, isForeign: own !== undefined, ...sensing });
    const tally = new FigureTally(truth.spacecraft, truth.tolerance);
    const followsPlan = controller.planned !== undefined;
    const judge = new Judge(truth, options.planner.constraints, followsPlan ? 'tracked' : 'flight', { shortest });
    const recorder = new Recorder({ ...loop.probes(), ...batteryProbes(judge.battery) }, signals, schedule.rows);
    const kind = fly(loop, schedule, { recorder, tally, judge }, host);
    recorder.record(loop.t);
    const reason = kind === 'diverged' ? divergenceReason(loop, step) : 'it was cancelled';
    const failure = kind && { kind, time: loop.t, reason };

    const figures = tally.figures();
    const onTarget = !failure && figures.settleTime !== null;
    const planned = controller.planned?.();
    const missed = !failure && !onTarget && figures.finalError !== null;
    const { recordEvery } = schedule;
    const assessment = judge.assessment();
    const suggestions =
      kind === 'cancelled'
        ? []
        : kind === 'diverged'
          ? divergenceCure(loop)
          : failureCauses(loop, settings, assessment, figures.peakRate);
    const breaches = breachesOf(assessment);
    const breach = breaches.length > 0 && { breach: breaches[0] };
    return {
      summary: {
        ...figures,
        settleTime: onTarget ? figures.settleTime : null,
        onTarget,
        failure,
        ...breach,
        assessment,
        suggestions,
      },
      history: recorder.history(),
      ...(planned && signals.length > 0 && { planned }),
      settings: { ...settings, ...(recordEvery && { record_every_s: recordEvery }), controller: controller.settings },
      warnings: [
        ...controller.warnings,
        ...surroundingsWarnings(settings, truth),
        ...navigationWarnings(
          settings,
          buildSensors(options.sensors ?? [], mission.spacecraft, step),
          controller,
          sensing.estimator !== undefined,
        ),
        ...(sensing.estimator?.warnings?.() ?? []),
        ...schedule.warnings,
        ...(planned && missed && hasStrayed(loop) ? strayWarnings(planned, truth.tolerance) : []),
        ...breaches.map((breach) => breachWarning(breach, followsPlan)),
        ...overshootWarnings(figures.peakMomentumShare),
        ...(failure ? [] : coarseStepWarnings(loop, figures.peakRate, Math.min(step, truth.duration))),
      ],
    };
  } finally {
    controller.close?.();
  }
}

function sensingOf(
  nominal: OnboardMission,
  truth: Mission,
  { step_s: step, estimator: settings, disturbances }: SimulationSettings,
  { sensors: stated = [], trueSensors = stated, code }: SimulateOptions,
): Pick<Equipment, 'sensors' | 'trueSensors' | 'estimator'> {
  const { spacecraft, orbit } = nominal;
  const sensors = buildSensors(stated, spacecraft, step).map((sensor) => inWholeSteps(sensor, step));
  const context = { spacecraft, orbit, sensors, step, disturbances: modelledDisturbances(disturbances, nominal) };
  const estimator = code?.createEstimator
    ? adoptEstimator(code.createEstimator, context)
    : settings && createEstimator(settings, context);
  return { sensors, trueSensors: buildSensors(trueSensors, truth.spacecraft, step), estimator };
}

type FailureKind = NonNullable<FlightSummary['failure']>['kind'];

/** The loop in which a run spends its time. Returns null if it reaches the end. */
function fly(
  loop: ClosedLoop,
  schedule: Schedule,
  { recorder, tally, judge }: { recorder: Recorder; tally: FigureTally; judge: Judge },
  host: Host<FlightProgress>,
): FailureKind | null {
  const { steps, stride } = schedule;
  // A plan that a cancel has cut short must not be flown, not even for a step.
  const plans = loop.software.controller.planned !== undefined;
  for (let step = 0, nextRow = 0; ; step++) {
    loop.control();
    tally.add(loop);
    judge.add(loop);
    if (step === nextRow) {
      recorder.record(loop.t);
      nextRow += stride;
    }
    if (step === steps) return null;

    const polled = (step & POLL_MASK) === 0;
    if (polled) host.report?.({ label: 'Simulating', fraction: step / steps });
    if ((polled || plans) && host.cancelled()) return 'cancelled';
    loop.nextTime = schedule.timeOf(step + 1);
    if (!loop.advance()) return 'diverged';
  }
}

/** A stored plan may have been made for another goal, and then a flight can miss while it keeps to it. */
function hasStrayed({ software, state, truth }: ClosedLoop): boolean {
  const { plannedAttitude = state } = software.controller;
  return rotationAngle(quaternionAt(plannedAttitude), quaternionAt(state)) > truth.tolerance / 2;
}

function batteryProbes(battery: Battery | undefined): Probes {
  if (!battery) return {};
  return {
    battery: scalarProbe(() => battery.charge),
    generatedPower: scalarProbe(() => battery.generated),
    drawnPower: scalarProbe(() => battery.load),
  };
}

/** A failed wheel reports itself, so of all the truth the controller does know that. */
function knowingFailures(mission: Mission, truth: Mission): OnboardMission {
  const wheels = mission.spacecraft.wheels.map((wheel, i) => ({
    ...wheel,
    failsAt: truth.spacecraft.wheels[i].failsAt,
  }));
  return onboard({ ...mission, spacecraft: { ...mission.spacecraft, wheels } });
}
