import type { Reference } from '../../guidance/Goal.ts';
import { copyInto, turnBetweenInto } from '../../math/inPlace.ts';
import { RATE_OFFSET, WHEEL_OFFSET } from '../../spacecraft/Spacecraft.ts';
import { referenceAt } from './Miss.ts';
import { EFFORT_WEIGHTS, type CostSettings, type PassSettings } from '../settings/passSchema.ts';
import { COST_TERMS } from '../Plan.ts';
import type { ControlProblem, Expansion, Path } from '../solver/ControlProblem.ts';
import { LimitSampler } from './LimitSampler.ts';
import { SecondDerivatives } from './SecondDerivatives.ts';
import { Sensitivity } from './Sensitivity.ts';
import { StateCost } from './StateCost.ts';
import { SubstepRule } from './SubstepRule.ts';
import { knotTimes, type Manoeuvre } from './Manoeuvre.ts';
import { LIMIT_SAMPLING, SUBSTEPS } from './tuning.ts';

const EFFORT = COST_TERMS.indexOf('effort');

/** One pass's optimal-control problem: the spacecraft, its goals and its limits on that pass's knots. */
export class SlewProblem implements ControlProblem {
  readonly manoeuvre: Manoeuvre;
  readonly times: Float64Array;
  readonly references: readonly Reference[];
  /** What the cost tracks at each knot. */
  readonly tracked: readonly Reference[];
  /** How far inside each limit the constraints are drawn. */
  readonly margin: number;
  readonly intervals: number;
  readonly stateSize: number;
  readonly errorSize: number;
  readonly commandSize: number;
  readonly constraintCount: number;
  readonly termCount = COST_TERMS.length;
  readonly initialState: Float64Array;
  readonly bounds: Float64Array;
  readonly addCurvature: ControlProblem['addCurvature'];

  private readonly shares: Float64Array;
  private readonly emphases: readonly { angle: number; rate: number }[];
  private readonly wheelReferences: readonly Float64Array[];
  private readonly runningCost: StateCost;
  private readonly finalCost: StateCost;
  private readonly effortWeights: Float64Array;
  private readonly secondDerivatives?: SecondDerivatives;
  private readonly usesCostHessian: boolean;
  private readonly stateBounds: Float64Array;
  private readonly substeps: SubstepRule;
  private readonly sensitivity: Sensitivity;
  private readonly sampler: LimitSampler;
  /** The inertial field at each knot; zero if there are no rods. */
  private readonly fields: Float64Array;
  private readonly field = new Float64Array(3);
  private readonly state: Float64Array;
  private readonly command: Float64Array;
  private readonly turn = new Float64Array(4);

  constructor(manoeuvre: Manoeuvre, pass: PassSettings, accuracy: number) {
    const { mission, dynamics, commandScale, limits } = manoeuvre;
    const { rods, wheels } = mission.spacecraft;
    this.manoeuvre = manoeuvre;
    const { shaping } = manoeuvre;
    const times = (this.times = shaping.knots?.(pass.dt) ?? knotTimes(mission.duration, pass.dt));
    this.shares = times.map((t, k) => (shaping.knots && k + 1 < times.length ? (times[k + 1] - t) / pass.dt : 1));
    this.emphases = Array.from(times, (t) => shaping.emphasis?.(t) ?? { angle: 1, rate: 1 });
    this.wheelReferences = Array.from(times, (t) => {
      const momenta = new Float64Array(wheels.length);
      shaping.wheelReference?.(t, momenta);
      return momenta;
    });
    this.references = Array.from(this.times, (t) => referenceAt(mission.goals, t));
    const { goals } = shaping;
    this.tracked = goals ? Array.from(times, (t) => referenceAt(goals, t)) : this.references;
    this.intervals = this.times.length - 1;
    this.stateSize = WHEEL_OFFSET + wheels.length;
    this.errorSize = this.stateSize - 1;
    this.commandSize = commandScale.length;
    this.initialState = mission.initialState;
    this.bounds = commandBounds(manoeuvre, this.times);
    this.margin = Math.min(pass.auglag.constraint_tol / 2, LIMIT_SAMPLING.margin);
    this.sampler = new LimitSampler(limits, this.times, this.errorSize, this.commandSize, this.margin);
    this.constraintCount = this.sampler.constraintCount;

    this.runningCost = new StateCost(pass.cost, wheels, false);
    this.finalCost = new StateCost(pass.cost, wheels, true);
    this.effortWeights = commandWeights(manoeuvre, pass.cost).map((weight, i) => weight * commandScale[i] ** 2);
    this.stateBounds = Float64Array.from(
      [1, 1, 1, ...wheels.map((w) => w.maxMomentum)],
      (unit) => unit * pass.ilqr.state_bound,
    );
    this.substeps = new SubstepRule(dynamics, accuracy);
    this.sensitivity = new Sensitivity(dynamics, commandScale);
    this.fields = new Float64Array(3 * this.times.length);
    if (rods.length > 0) this.times.forEach((t, k) => mission.orbit.field(t, this.fields, 3 * k));
    this.state = new Float64Array(this.stateSize);
    this.command = new Float64Array(this.commandSize);

    const { use_dynamics_hess, use_constraint_hess } = pass.reg;
    this.usesCostHessian = pass.cost.use_cost_hess;
    const needsThem = use_dynamics_hess || use_constraint_hess || this.usesCostHessian;
    const second = (this.secondDerivatives = needsThem ? new SecondDerivatives(this) : undefined);
    this.addCurvature =
      second &&
      ((k, path, costate, forces, out) => {
        if (use_dynamics_hess) second.addOfDynamics(k, path, costate, out);
        if (use_constraint_hess) second.addOfLimits(k, path, forces, out);
      });
  }

  advance(k: number, path: Path): boolean {
    const { state, sampler, times, stateBounds } = this;
    const { dynamics } = this.manoeuvre;
    const substeps = this.beginInterval(k, path);
    if (!(substeps <= SUBSTEPS.most)) return false;
    let t = times[k];
    for (let s = 1; s <= substeps; s++) {
      const next = this.sampleTime(k, s, substeps);
      dynamics.advance(state, t, next - t);
      sampler.sample(s, (t = next), state);
    }
    sampler.writeValues(k, substeps, path.constraints);
    copyInto(state, 0, state.length, path.states, (k + 1) * state.length);
    for (let i = 0; i < stateBounds.length; i++)
      if (!(Math.abs(state[RATE_OFFSET + i]) <= stateBounds[i])) return false;
    return true;
  }

  linearise(k: number, path: Path, forces: Float64Array, jacobian: Float64Array, gradients: Float64Array): void {
    const { state, sampler, sensitivity, times } = this;
    const { dynamics } = this.manoeuvre;
    const substeps = Math.min(this.beginInterval(k, path), SUBSTEPS.most);
    let isConstrained = false;
    for (let i = 0; i < forces.length; i++) if (forces[i] > 0) isConstrained = true;
    sensitivity.reset(jacobian);
    let t = times[k];
    if (isConstrained) sampler.sampleGradients(0, t, state, jacobian, forces);
    for (let s = 1; s <= substeps; s++) {
      const next = this.sampleTime(k, s, substeps);
      dynamics.advance(state, t, next - t);
      sensitivity.advance(jacobian, t - times[k], next - t);
      t = next;
      if (!isConstrained) continue;
      sampler.sample(s, t, state);
      sampler.sampleGradients(s, t, state, jacobian, forces);
    }
    if (isConstrained) sampler.writeGradients(k, substeps, forces, gradients);
  }

  /** Without it a step along the rate limit looks free, and the line search has to cut every step short. */
  addConvexity(forces: Float64Array, hessian: Float64Array): void {
    const { limits } = this.manoeuvre;
    for (let i = 0; i < forces.length; i++) {
      if (!(forces[i] > 0)) continue;
      for (let axis = 0; axis < 3; axis++)
        hessian[axis * (this.errorSize + 1)] += forces[i] * limits[i >> 1].rateCurvature;
    }
  }

  addCost(k: number, path: Path): void {
    const { commandSize: m, effortWeights } = this;
    this.stateCostAt(k).add(this.tracked[k], this.stateAt(k, path), path.terms);
    if (k === this.intervals) return;
    let effort = 0;
    for (let i = 0; i < m; i++) effort += effortWeights[i] * path.commands[k * m + i] ** 2;
    path.terms[EFFORT] += 0.5 * effort * this.shares[k];
  }

  expandCost(k: number, path: Path, out: Expansion): void {
    const { errorSize: n, commandSize: m, effortWeights } = this;
    const cost = this.stateCostAt(k);
    cost.expand(this.tracked[k], this.stateAt(k, path), out);
    if (this.usesCostHessian) this.secondDerivatives?.replaceOfCost(cost, this.tracked[k], this.state, out);
    if (k === this.intervals) return;
    for (let i = 0; i < m; i++) {
      out.gradient[n + i] += this.shares[k] * effortWeights[i] * path.commands[k * m + i];
      out.hessian[(n + i) * (out.size + 1)] += this.shares[k] * effortWeights[i];
    }
  }

  difference(k: number, path: Path, nominal: Path, out: Float64Array): void {
    const { stateSize, turn } = this;
    const at = k * stateSize;
    copyInto(nominal.states, at, 4, turn, 0);
    turnBetweenInto(turn, this.stateAt(k, path), turn);
    for (let i = 0; i < 3; i++) {
      out[i] = path.states[at + RATE_OFFSET + i] - nominal.states[at + RATE_OFFSET + i];
      out[3 + i] = 2 * turn[1 + i];
    }
    for (let i = WHEEL_OFFSET; i < stateSize; i++) out[i - 1] = path.states[at + i] - nominal.states[at + i];
  }

  /** A scratch copy, good until the next call of any method. */
  stateAt(k: number, path: Path): Float64Array {
    copyInto(path.states, k * this.stateSize, this.stateSize, this.state, 0);
    return this.state;
  }

  /** The inertial field at knot k, in scratch space. */
  fieldAt(k: number): Float64Array {
    copyInto(this.fields, 3 * k, 3, this.field, 0);
    return this.field;
  }

  /** Loads the interval's first state and holds its commands; returns how many sub-steps it needs. */
  private beginInterval(k: number, path: Path): number {
    const { command, times, substeps } = this;
    const { dynamics, commandScale } = this.manoeuvre;
    for (let i = 0; i < command.length; i++) command[i] = path.commands[k * command.length + i] * commandScale[i];
    dynamics.hold(command);
    const state = this.stateAt(k, path);
    const count = substeps.count(state, this.fieldAt(k), times[k + 1] - times[k]);
    return count <= SUBSTEPS.most ? this.sampler.begin(times[k], state, count, substeps.turn) : Infinity;
  }

  private sampleTime(k: number, sample: number, substeps: number): number {
    const { times } = this;
    return sample === substeps ? times[k + 1] : times[k] + ((times[k + 1] - times[k]) * sample) / substeps;
  }

  private stateCostAt(k: number): StateCost {
    const cost = k === this.intervals ? this.finalCost : this.runningCost;
    cost.weigh(this.shares[k], this.emphases[k], this.wheelReferences[k]);
    return cost;
  }
}

/** The weight of ½u² for each command, in SI units. */
function commandWeights({ layout }: Manoeuvre, cost: CostSettings): Float64Array {
  return Float64Array.from(
    layout.actuators,
    (_, i) => cost.control_mult * cost[EFFORT_WEIGHTS[layout.groupOf(i).kind]],
  );
}

/** A wheel that fails within an interval takes no command in any of it. */
function commandBounds({ mission, layout, maxCommands, commandScale }: Manoeuvre, times: Float64Array): Float64Array {
  const { wheels } = mission.spacecraft;
  const m = maxCommands.length;
  const bounds = new Float64Array((times.length - 1) * m);
  for (let i = 0; i < m; i++) {
    const failsAt = wheels[i - layout.wheels.offset]?.failsAt ?? Infinity;
    for (let k = 0; k + 1 < times.length && times[k + 1] <= failsAt; k++)
      bounds[k * m + i] = maxCommands[i] / commandScale[i];
  }
  return bounds;
}
