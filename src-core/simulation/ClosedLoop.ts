import type { Controller, OnboardMission } from '../control/Controller.ts';
import { FlightSoftware } from '../control/FlightSoftware.ts';
import { ReferenceTrack } from '../control/ReferenceTrack.ts';
import type { Estimator } from '../estimation/Estimator.ts';
import type { Mission } from '../guidance/Mission.ts';
import { TrackingError } from '../guidance/TrackingError.ts';
import type { Sample } from '../history/FigureTally.ts';
import { angleProbe, scalarProbe, type Probe } from '../history/Probe.ts';
import { motionProbes, type Probes, type SignalId } from '../history/signals.ts';
import type { Navigation } from '../navigation/Navigation.ts';
import { PerturbedTruth } from '../navigation/PerturbedTruth.ts';
import { SensedNavigation } from '../navigation/SensedNavigation.ts';
import type { Sensor } from '../sensors/Sensor.ts';
import { SensorSuite } from '../sensors/SensorSuite.ts';
import type { Disturbance } from '../spacecraft/disturbances.ts';
import { Dynamics } from '../spacecraft/Dynamics.ts';
import { copyMotionInto, squaredRateOf, WHEEL_OFFSET } from '../spacecraft/Spacecraft.ts';
import { Actuators } from './Actuators.ts';
import { buildDisturbances, disturbanceProbes } from './buildDisturbances.ts';
import type { SimulationSettings } from './simulationSchema.ts';

/** Past half a turn per step, samples of the attitude no longer say which way the spacecraft went. */
export const LARGEST_TURN_PER_STEP = Math.PI;

/** Motion that has died down to this is taken as none, before it decays into subnormal numbers, which are slow. */
const NEGLIGIBLE = 1e-70;
/** Steps between the looks for such motion, less one. */
const FLUSH_MASK = 31;

/** What is on board besides the actuators. */
export interface Equipment {
  readonly controller: Controller;
  /** The controller is the user's own, so it is not trusted to leave its input alone. */
  readonly isForeign: boolean;
  readonly estimator?: Estimator;
  /** As flight software knows them, and as they are. */
  readonly sensors: readonly Sensor[];
  readonly trueSensors: readonly Sensor[];
}

/** The true spacecraft, its navigation, its controller and its actuators, at one time. */
export class ClosedLoop implements Sample {
  /** Fields, since a number that is passed as an argument is boxed on the heap unless the call is inlined. */
  t = 0;
  nextTime = NaN;
  errorAngle = NaN;
  readonly commands: Float64Array;
  readonly believedAttitude: Float64Array;
  readonly truth: Mission;
  readonly state: Float64Array;
  /** Of the true state from the true goal. */
  readonly error: TrackingError;
  readonly navigation: Navigation;
  readonly sensors?: SensorSuite;
  readonly software: FlightSoftware;
  readonly actuators: Actuators;
  /** Where the latest step led, even if `advance` refused it. */
  readonly next: Float64Array;
  private readonly disturbances: ReadonlyMap<SignalId, Disturbance>;
  private readonly dynamics: Dynamics;
  private readonly track: ReferenceTrack;
  private readonly largestSquaredRate: number;
  private steps = 0;

  constructor(nominal: OnboardMission, truth: Mission, settings: SimulationSettings, equipment: Equipment) {
    const { step_s: step, seed } = settings;
    const { controller, estimator, trueSensors } = equipment;
    this.truth = truth;
    this.state = truth.initialState.slice();
    this.next = truth.initialState.slice();
    this.actuators = new Actuators(truth, nominal.spacecraft, step, settings.command_delay_steps);
    this.sensors = trueSensors.length > 0 ? new SensorSuite(trueSensors, truth, step, seed) : undefined;
    const context = { truth, nominal: nominal.spacecraft, step, seed, needsField: controller.usesField };
    const telemetry = {
      sensors: equipment.sensors,
      readings: this.sensors?.readings ?? [],
      commands: this.actuators.sent,
    };
    this.navigation = estimator
      ? new SensedNavigation(estimator, telemetry, context)
      : new PerturbedTruth(settings.navigation, context);
    this.believedAttitude = this.navigation.solution.state;
    this.software = new FlightSoftware(nominal, this.navigation.solution, controller, step);
    this.track = new ReferenceTrack(truth, step);
    this.commands = this.actuators.applied;
    this.disturbances = buildDisturbances(settings.disturbances, truth);
    this.dynamics = new Dynamics(truth.spacecraft, truth.orbit, [...this.disturbances.values()]);
    this.largestSquaredRate = (LARGEST_TURN_PER_STEP / Math.min(step, truth.duration)) ** 2;
    // Where the belief is right, its error is the true one too. The truth may read the belief, never the reverse.
    const isRight = this.navigation.exact && nominal.goals === truth.goals && !equipment.isForeign;
    this.error = isRight ? this.software.error : new TrackingError();
  }

  /** Senses, decides and sets the actuators for the step that starts at `t`. */
  control(): void {
    const { error, software, sensors } = this;
    sensors?.update(this);
    this.navigation.update(this);
    software.command(this, this.actuators.nextCommands());
    this.actuators.apply(this);
    if (sensors) this.actuators.applyDuty(sensors);
    if (error !== software.error) {
      this.track.update(this);
      error.update(this.track.reference, this.state);
    }
    this.errorAngle = error.angle;
  }

  /** Steps to `nextTime`. Returns false, and leaves the time and the state as they were, if the step diverges. */
  advance(): boolean {
    const { state, next } = this;
    this.dynamics.step(next, this.commands, this.t, this.nextTime - this.t);
    if (!(squaredRateOf(next) <= this.largestSquaredRate && Number.isFinite(next[0]))) return false;
    if ((++this.steps & FLUSH_MASK) === 0) {
      for (let i = 0; i < next.length; i++) if (Math.abs(next[i]) < NEGLIGIBLE) next[i] = 0;
    }
    copyMotionInto(next, state);
    for (let i = WHEEL_OFFSET; i < next.length; i++) state[i] = next[i];
    if (this.sensors) this.dynamics.addTurn(this.sensors.turned);
    this.t = this.nextTime;
    return true;
  }

  /** Every signal that the loop and its components offer. */
  probes(): Probes {
    const { state, commands, error, truth } = this;
    const { plannedAttitude } = this.software.controller;
    const unlessFree = (source: Float64Array): Probe => ({
      width: 3,
      read(_t, out, at) {
        for (let k = 0; k < 3; k++) out[at + k] = error.free ? NaN : source[k];
      },
    });
    return {
      ...this.software.probes(),
      ...motionProbes({ mission: truth, state, commands }),
      ...disturbanceProbes(this.disturbances, state),
      ...this.sensors?.probes(),
      ...this.navigation.probes(this),
      ...this.actuators.probes(truth, state),
      ...(plannedAttitude && { trackingError: angleProbe(plannedAttitude, state) }),
      error: scalarProbe(() => this.errorAngle),
      errorMrp: unlessFree(error.mrp),
      rateError: unlessFree(error.rateError),
    };
  }
}
