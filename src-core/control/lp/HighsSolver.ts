import type { Highs, Model } from 'highs';
import { clamp } from '../../math/units.ts';
import type { ReachProblem, ReachSolver } from './ReachSolver.ts';

/** Keeps one HiGHS model for the whole run and changes its numbers, which is far quicker than building one per step. */
export class HighsSolver implements ReachSolver {
  private readonly highs: Highs;
  private readonly model: Model;
  private readonly lengths: Float64Array;

  constructor(highs: Highs, count: number) {
    this.highs = highs;
    this.lengths = new Float64Array(count);
    this.model = highs.createModel();
    this.model.options.set({
      output_flag: false,
      presolve: 'off',
      primal_feasibility_tolerance: 1e-9,
      dual_feasibility_tolerance: 1e-9,
    });
    // A column for each actuator, then one for T.
    for (let column = 0; column <= count; column++) this.model.addVar(0, highs.infinity);
    this.model.changeColCost(count, -1);
    for (let row = 0; row < 3; row++) this.model.addRow(0, 0, { indices: [count], values: [1] });
  }

  solve({ torques, lower, upper, direction }: ReachProblem, commands: Float64Array): number {
    const { model, lengths } = this;
    const count = lengths.length;
    // Torques of 1e-6 would drown in the solver's tolerances: columns get unit length, and the unknowns a middling unit.
    let strongest = 0;
    for (let j = 0; j < count; j++) {
      lengths[j] = Math.hypot(torques[3 * j], torques[3 * j + 1], torques[3 * j + 2]);
      strongest = Math.max(strongest, lengths[j] * upper[j], -lengths[j] * lower[j]);
    }
    const unit = strongest / 1e3 || 1;
    for (let j = 0; j < count; j++) {
      for (let row = 0; row < 3; row++) model.changeCoefficient(row, j, torques[3 * j + row] / (lengths[j] || 1));
      model.changeColBounds(j, (lower[j] * lengths[j]) / unit, (upper[j] * lengths[j]) / unit);
    }
    for (let row = 0; row < 3; row++) model.changeCoefficient(row, count, -direction[row]);

    if (!this.run()) {
      // The basis left by the step before can be singular for the new columns.
      model.clearSolver();
      if (!this.run())
        throw new Error(`HiGHS ended with status ${model.getModelStatus()} on a feasible, bounded problem`);
    }
    const { colValue } = model.getSolution();
    for (let j = 0; j < count; j++) {
      commands[j] = lengths[j] > 0 ? clamp((colValue[j] * unit) / lengths[j], lower[j], upper[j]) : 0;
    }
    return colValue[count] * unit;
  }

  close(): void {
    this.model.dispose();
  }

  private run(): boolean {
    this.model.raw.run();
    return this.model.getModelStatus() === this.highs.constants.modelStatus.optimal;
  }
}
