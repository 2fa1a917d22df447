import type { ControlInput, Controller } from '../control/Controller.ts';
import { goalAt, Reference } from '../guidance/Goal.ts';
import type { Mission } from '../guidance/Mission.ts';
import { TrackingError } from '../guidance/TrackingError.ts';
import type { Sample } from '../history/FigureTally.ts';
import type { SignalId } from '../history/signals.ts';
import { Navigation } from '../navigation/Navigation.ts';
import type { Disturbance } from '../spacecraft/disturbances.ts';
import { Dynamics } from '../spacecraft/Dynamics.ts';
import { RATE_OFFSET, WHEEL_OFFSET } from '../spacecraft/Spacecraft.ts';
import { Actuators } from './Actuators.ts';
import { buildDisturbances } from './buildDisturbances.ts';
import type { SimulationSettings } from './simulationSchema.ts';

/** Past half a turn per step, samples of the attitude no longer say which way the spacecraft went. */
export const LARGEST_TURN_PER_STEP = Math.PI;

/** Motion that has died down to this is taken as none, before it decays into subnormal numbers, which are slow. */
const NEGLIGIBLE = 1e-70;

/** The true spacecraft, its navigation, its controller and its actuators, at one time. */
export class ClosedLoop implements Sample {
  /** Fields, since a number that is passed as an argument is boxed on the heap unless the call is inlined. */
  t = 0;
  nextTime = NaN;
  errorAngle = NaN;
  readonly commands: Float64Array;
  readonly truth: Mission;
  readonly state: Float64Array;
  /** Of the true state from the true goal. */
  readonly error = new TrackingError();
  readonly navigation: Navigation;
  readonly controller: Controller;
  readonly actuators: Actuators;
  readonly disturbances: ReadonlyMap<SignalId, Disturbance>;
  /** Where the latest step led, even if `advance` refused it. */
  readonly next: Float64Array;
  private readonly input: { -readonly [Key in keyof ControlInput]: ControlInput[Key] };
  private readonly believedGoals: Mission['goals'];
  private readonly dynamics: Dynamics;
  private readonly reference = new Reference();
  private readonly largestSquaredRate: number;

  constructor(nominal: Mission, truth: Mission, settings: SimulationSettings, controller: Controller) {
    this.truth = truth;
    this.state = truth.initialState.slice();
    this.next = truth.initialState.slice();
    this.navigation = new Navigation(settings.navigation, truth, nominal.spacecraft, settings.step_s, settings.seed);
    this.controller = controller;
    this.actuators = new Actuators(truth.spacecraft, nominal.spacecraft, settings.command_delay_steps);
    this.commands = this.actuators.applied;
    this.disturbances = buildDisturbances(settings.disturbances, truth);
    this.dynamics = new Dynamics(truth.spacecraft, truth.orbit, [...this.disturbances.values()]);
    this.believedGoals = nominal.goals;
    this.largestSquaredRate = (LARGEST_TURN_PER_STEP / Math.min(settings.step_s, truth.duration)) ** 2;

    // A controller that would work out the very same error is given the one that there is.
    const { state, field, errors } = this.navigation;
    const alike = errors.active.size === 0 && nominal.goals === truth.goals;
    this.input = { t: 0, state, field, error: alike ? this.error : new TrackingError() };
  }

  /** Senses, decides and sets the actuators for the step that starts at `t`. */
  control(): void {
    const { t, input, navigation, reference, state } = this;
    goalAt(this.truth.goals, t).reference(t, reference);
    this.error.update(reference, state);
    this.errorAngle = this.error.angle;

    input.t = t;
    navigation.update(state);
    if (this.controller.usesField) navigation.measureField(t, state);
    if (input.error !== this.error) {
      goalAt(this.believedGoals, t).reference(t, reference, navigation.offsets);
      input.error.update(reference, navigation.state);
    }
    this.controller.command(input, this.actuators.nextCommands());
    this.actuators.apply(this);
  }

  /** Steps to `nextTime`. Returns false, and leaves the time and the state as they were, if the step diverges. */
  advance(): boolean {
    const { state, next } = this;
    this.dynamics.step(next, this.commands, this.t, this.nextTime - this.t);
    let squaredRate = 0;
    for (let i = RATE_OFFSET; i < WHEEL_OFFSET; i++) squaredRate += next[i] * next[i];
    if (!(squaredRate <= this.largestSquaredRate && Number.isFinite(next[0]))) return false;
    for (let i = 0; i < next.length; i++) state[i] = next[i] = Math.abs(next[i]) < NEGLIGIBLE ? 0 : next[i];
    this.t = this.nextTime;
    return true;
  }
}
