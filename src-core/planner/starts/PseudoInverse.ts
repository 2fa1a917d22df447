import { crossInto, dot3, rotateBackInto, transformInto } from '../../math/inPlace.ts';
import { WHEEL_OFFSET } from '../../spacecraft/Spacecraft.ts';
import type { Agility } from '../problem/Agility.ts';
import type { SlewProblem } from '../problem/SlewProblem.ts';
import { STEERING } from './tuning.ts';

/** Shares a wanted angular acceleration among the actuators by damped least squares, for the warm starts. */
export class PseudoInverse {
  private readonly problem: SlewProblem;
  private readonly agility: Agility;
  /** The acceleration from each actuator's useful command. */
  private readonly columns: Float64Array[];
  private readonly isRod: readonly boolean[];
  private readonly field = new Float64Array(3);
  private readonly gram = new Float64Array(9);
  private readonly dual = new Float64Array(3);

  constructor(problem: SlewProblem, agility: Agility) {
    this.problem = problem;
    this.agility = agility;
    const { layout } = problem.manoeuvre;
    this.isRod = layout.actuators.map((_, j) => layout.groupOf(j) === layout.rods);
    this.columns = Array.from({ length: problem.commandSize }, () => new Float64Array(3));
  }

  /** Writes the scaled commands of interval k: shrunk as a whole into their bounds, and sparing a full wheel. */
  allocate(k: number, state: Float64Array, acceleration: Float64Array, commands: Float64Array): void {
    const { problem, columns, field, gram, dual } = this;
    const { mission, dynamics, layout, commandScale, settings } = problem.manoeuvre;
    const { wheels } = dynamics.spacecraft;
    const { usefulCommands } = this.agility;
    const first = k * problem.commandSize;
    if (layout.rods.count > 0) mission.orbit.field(problem.times[k], field);
    rotateBackInto(state, field, field);
    gram.fill(0);
    gram[0] = gram[4] = gram[8] = (STEERING.leastSquaresDamping * this.agility.acceleration) ** 2;
    for (let j = 0; j < columns.length; j++) {
      const column = columns[j];
      const size = problem.bounds[first + j] > 0 ? usefulCommands[j] : 0;
      for (let i = 0; i < 3; i++) column[i] = size * dynamics.axes[3 * j + i];
      if (this.isRod[j]) crossInto(column, field, column);
      transformInto(dynamics.compliance, column, column);
      for (let i = 0; i < 3; i++) for (let l = i; l < 3; l++) gram[3 * i + l] += column[i] * column[l];
    }
    solveSymmetric(gram, acceleration, dual);

    let excess = 1;
    for (let j = 0, at = first; j < columns.length; j++, at++) {
      commands[at] = (dot3(columns[j], dual) * usefulCommands[j]) / commandScale[j];
      if (commands[at] !== 0) excess = Math.max(excess, Math.abs(commands[at]) / problem.bounds[at]);
    }
    for (let j = 0; j < columns.length; j++) commands[first + j] /= excess;

    const dt = problem.times[k + 1] - problem.times[k];
    for (let w = 0; w < wheels.length; w++) {
      const { maxMomentum } = wheels[w];
      const at = first + layout.wheels.offset + w;
      const impulse = commandScale[layout.wheels.offset + w] * dt;
      const room =
        maxMomentum * settings.constraints.rw_momentum_limit_scale + Math.sign(commands[at]) * state[WHEEL_OFFSET + w];
      commands[at] = Math.sign(commands[at]) * Math.min(Math.abs(commands[at]), Math.max(0, room) / impulse);
    }
  }
}

/** Solves A x = b by elimination, given the upper triangle of a positive definite 3×3 matrix. */
// prettier-ignore
function solveSymmetric(A: Float64Array, b: Float64Array, x: Float64Array): void {
  const l1 = A[1] / A[0], l2 = A[2] / A[0];
  const d1 = A[4] - l1 * A[1], upper = A[5] - l1 * A[2], l3 = upper / d1;
  const y1 = b[1] - l1 * b[0];
  x[2] = (b[2] - l2 * b[0] - l3 * y1) / (A[8] - l2 * A[2] - l3 * upper);
  x[1] = y1 / d1 - l3 * x[2];
  x[0] = b[0] / A[0] - l1 * x[1] - l2 * x[2];
}
