import type { Goal, Reference } from '../../guidance/Goal.ts';
import { copyInto } from '../../math/inPlace.ts';
import { COST_TERMS } from '../Plan.ts';
import type { PassSettings } from '../settings/passSchema.ts';
import { Path, type ControlProblem } from '../solver/ControlProblem.ts';
import { LimitSampler } from './LimitSampler.ts';
import { loadCosts } from './loadCosts.ts';
import { knotTimes, type Manoeuvre } from './Manoeuvre.ts';
import { referenceAt } from './Miss.ts';
import { SecondDerivatives } from './SecondDerivatives.ts';
import { slewWorkspace, startSlewKernel, type SlewKernel, type SlewWorkspace } from './SlewKernel.ts';
import { LIMIT_SAMPLING } from './tuning.ts';

/** Writes the scaled commands of interval k, within their bounds, into its row of `commands`. */
export type ControlLaw = (k: number, state: Float64Array, commands: Float64Array) => void;

/**
 * One pass's optimal-control problem: the spacecraft, its goals and its limits on that pass's knots. The kernel flies
 * and differentiates each interval, and works out its cost and its constraints.
 */
export class SlewProblem implements ControlProblem {
  readonly manoeuvre: Manoeuvre;
  readonly times: Float64Array;
  /** Of the mission's goals at each knot, and of what the cost tracks there. */
  readonly references: readonly Reference[];
  readonly tracked: readonly Reference[];
  /** How far inside each limit the constraints are drawn, besides the limit's own clearance. */
  readonly margin: number;
  readonly intervals: number;
  readonly stateSize: number;
  readonly errorSize: number;
  readonly commandSize: number;
  readonly constraintCount: number;
  readonly termCount = COST_TERMS.length;
  readonly workspace: SlewWorkspace;
  readonly kernel: SlewKernel;
  /** For each interval and command, the bound on its size. */
  readonly bounds: Float64Array;

  private readonly sampler: LimitSampler;
  private readonly secondDerivatives?: SecondDerivatives;
  private readonly state: Float64Array;

  /** `accuracy` is the error allowed in flying one interval, in radians. */
  constructor(manoeuvre: Manoeuvre, pass: PassSettings, accuracy: number) {
    const { mission, shaping, layout, limits } = manoeuvre;
    const times = shaping.knots?.(pass.dt) ?? knotTimes(mission.duration, pass.dt);
    const referencesOf = (goals: readonly Goal[]): Reference[] => Array.from(times, (t) => referenceAt(goals, t));
    this.manoeuvre = manoeuvre;
    this.times = times;
    this.references = referencesOf(mission.goals);
    this.tracked = shaping.goals ? referencesOf(shaping.goals) : this.references;
    this.margin = Math.min(pass.auglag.constraint_tol / 2, LIMIT_SAMPLING.margin);
    this.intervals = times.length - 1;
    this.stateSize = mission.initialState.length;
    this.errorSize = this.stateSize - 1;
    this.commandSize = layout.count;
    this.constraintCount = 2 * limits.length;
    this.state = new Float64Array(this.stateSize);

    this.workspace = slewWorkspace(manoeuvre, this);
    const { arrays } = this.workspace;
    arrays.times.set(times);
    arrays.states.set(mission.initialState);
    this.bounds = arrays.bounds;
    loadBounds(manoeuvre, times, this.bounds);
    loadCosts(manoeuvre, pass, this.tracked, arrays);
    const sampler = (this.sampler = new LimitSampler(limits, this, arrays, this.margin));
    this.kernel = startSlewKernel(manoeuvre, pass, this, this.workspace, accuracy, (k, substeps) =>
      sampler.answer(k, substeps),
    );
    this.secondDerivatives = SecondDerivatives.ifAskedFor(this, pass);
  }

  setNominal({ states, commands }: Path): void {
    this.workspace.arrays.nominalStates.set(states);
    this.workspace.arrays.nominalCommands.set(commands);
  }

  expandEnd(): void {
    this.secondDerivatives?.measure(this.intervals, false);
    this.kernel.expandKnot(this.intervals);
    this.secondDerivatives?.apply();
  }

  expand(k: number, isConstrained: boolean): void {
    const { kernel, sampler } = this;
    this.secondDerivatives?.measure(k, isConstrained);
    kernel.expandKnot(k);
    if (isConstrained) sampler.linearise(k, kernel);
    else kernel.lineariseInterval(k);
    this.secondDerivatives?.apply();
  }

  flyPolicy(stepSize: number, path: Path): boolean {
    this.beginFlight();
    if (!this.kernel.flyPolicy(stepSize)) return false;
    this.keepFlight(path);
    return true;
  }

  /** Undefined if the flight leaves the state bounds. */
  flyLaw(law: ControlLaw): Path | undefined {
    const { kernel, state } = this;
    const { states, commands } = this.workspace.arrays;
    const path = new Path(this);
    this.beginFlight();
    commands.fill(0);
    for (let k = 0; k < this.intervals; k++) {
      copyInto(states, k * state.length, state.length, state, 0);
      law(k, state, commands);
      if (!kernel.fly(k)) return undefined;
    }
    this.keepFlight(path);
    return path;
  }

  private beginFlight(): void {
    const { states, terms } = this.workspace.arrays;
    terms.fill(0);
    this.sampler.begin(0, states, this.kernel);
  }

  private keepFlight(path: Path): void {
    const { states, commands, constraints, terms } = this.workspace.arrays;
    path.constraints.set(constraints);
    path.states.set(states);
    path.commands.set(commands);
    path.terms.set(terms);
  }
}

/** A wheel that fails within an interval takes no command in any of it. */
function loadBounds(
  { mission, layout, maxCommands, commandScale }: Manoeuvre,
  times: Float64Array,
  bounds: Float64Array,
): void {
  for (let i = 0; i < layout.count; i++) {
    const failsAt = mission.spacecraft.wheels[i - layout.wheels.offset]?.failsAt ?? Infinity;
    for (let k = 0; k + 1 < times.length && times[k + 1] <= failsAt; k++) {
      bounds[k * layout.count + i] = maxCommands[i] / commandScale[i];
    }
  }
}
