import { crossInto, dot3, rotateBackInto, transformInto } from '../../math/inPlace.ts';
import { inverse } from '../../math/mat3.ts';
import { vec3At } from '../../math/vec3.ts';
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
  private readonly field = new Float64Array(3);
  private readonly gram = new Float64Array(9);
  private readonly dual = new Float64Array(3);

  constructor(problem: SlewProblem, agility: Agility) {
    this.problem = problem;
    this.agility = agility;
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
    columns.forEach((column, j) => {
      const size = problem.bounds[first + j] > 0 ? usefulCommands[j] : 0;
      for (let i = 0; i < 3; i++) column[i] = size * dynamics.axes[3 * j + i];
      if (layout.groupOf(j) === layout.rods) crossInto(column, field, column);
      transformInto(dynamics.compliance, column, column);
      for (let i = 0; i < 9; i++) gram[i] += column[i % 3] * column[Math.floor(i / 3)];
    });
    const solver = inverse([vec3At(gram, 0), vec3At(gram, 3), vec3At(gram, 6)]);
    for (let i = 0; i < 3; i++) {
      dual[i] = solver[i][0] * acceleration[0] + solver[i][1] * acceleration[1] + solver[i][2] * acceleration[2];
    }

    let excess = 1;
    columns.forEach((column, j) => {
      commands[first + j] = (dot3(column, dual) * usefulCommands[j]) / commandScale[j];
      if (commands[first + j] !== 0)
        excess = Math.max(excess, Math.abs(commands[first + j]) / problem.bounds[first + j]);
    });
    for (let j = 0; j < columns.length; j++) commands[first + j] /= excess;

    const dt = problem.times[k + 1] - problem.times[k];
    wheels.forEach(({ maxMomentum }, w) => {
      const at = first + layout.wheels.offset + w;
      const impulse = commandScale[layout.wheels.offset + w] * dt;
      const room =
        maxMomentum * settings.constraints.rw_momentum_limit_scale + Math.sign(commands[at]) * state[WHEEL_OFFSET + w];
      commands[at] = Math.sign(commands[at]) * Math.min(Math.abs(commands[at]), Math.max(0, room) / impulse);
    });
  }
}
