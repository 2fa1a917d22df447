import { completeBasis } from '../../math/inPlace.ts';
import { clamp } from '../../math/units.ts';
import type { ReachProblem, ReachSolver } from './ReachSolver.ts';

/** Columns have unit length, so an entry of the tableau under this is rounding. */
const ZERO = 1e-10;

/** A row that no actuator holds yet: it has no slack, so any move that touches it must pivot. */
const VACANT = -1;

/**
 * Solves the three-row problem exactly, in a few pivots and with no allocation. Along the wanted direction the torque
 * is the objective; across it, it must vanish. That leaves a tableau of two rows, on which the bounded simplex method
 * starts from zero commands. Coplanar, parallel and powerless actuators need no special case.
 */
export class DirectSolver implements ReachSolver {
  private readonly count: number;
  /** What each actuator gains along the direction, then its two rows across it. */
  private readonly gains: Float64Array;
  private readonly rows: readonly [Float64Array, Float64Array];
  private readonly holders = new Int32Array(2);
  /** The unknowns, and their bounds, are sizes of torque: command × length of the column. */
  private readonly lengths: Float64Array;
  private readonly x: Float64Array;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly first = new Float64Array(3);
  private readonly second = new Float64Array(3);

  constructor(count: number) {
    const column = (): Float64Array => new Float64Array(count);
    this.count = count;
    this.gains = column();
    this.rows = [column(), column()];
    this.lengths = column();
    this.x = column();
    this.lower = column();
    this.upper = column();
  }

  solve(problem: ReachProblem, commands: Float64Array): number {
    this.load(problem);
    // The steepest gain is quickest but could cycle; Bland's rule, taken up after a while, cannot.
    for (let move = 0; move < 100 * this.count; move++) {
      const entering = this.choose(move > 3 * this.count);
      if (entering < 0) break;
      this.advance(entering);
    }
    const { torques: a, direction: d, lower, upper } = problem;
    let reach = 0;
    for (let j = 0; j < this.count; j++) {
      commands[j] = this.x[j] === 0 ? 0 : clamp(this.x[j] / this.lengths[j], lower[j], upper[j]);
      reach += commands[j] * (a[3 * j] * d[0] + a[3 * j + 1] * d[1] + a[3 * j + 2] * d[2]);
    }
    return reach;
  }

  private load({ torques: a, lower, upper, direction: d }: ReachProblem): void {
    const { first: e, second: f, rows } = this;
    completeBasis(d, e, f);
    this.holders[0] = this.holders[1] = VACANT;
    for (let j = 0, i = 0; j < this.count; j++, i += 3) {
      const length = Math.sqrt(a[i] * a[i] + a[i + 1] * a[i + 1] + a[i + 2] * a[i + 2]);
      const factor = length > 0 ? 1 / length : 0;
      this.gains[j] = factor * (a[i] * d[0] + a[i + 1] * d[1] + a[i + 2] * d[2]);
      rows[0][j] = factor * (a[i] * e[0] + a[i + 1] * e[1] + a[i + 2] * e[2]);
      rows[1][j] = factor * (a[i] * f[0] + a[i + 1] * f[1] + a[i + 2] * f[2]);
      this.lengths[j] = length;
      this.lower[j] = lower[j] * length;
      this.upper[j] = upper[j] * length;
      this.x[j] = 0;
    }
  }

  /** An actuator that gains by moving and has room to; −1 at the optimum. */
  private choose(takeFirst: boolean): number {
    const { gains, x } = this;
    let best = -1;
    let steepest = ZERO;
    for (let j = 0; j < this.count; j++) {
      if (Math.abs(gains[j]) <= steepest || x[j] === (gains[j] > 0 ? this.upper[j] : this.lower[j])) continue;
      if (takeFirst) return j;
      best = j;
      steepest = Math.abs(gains[j]);
    }
    return best;
  }

  /** Moves an actuator, with those that hold the rows making up for it, until one of them meets a bound. */
  private advance(entering: number): void {
    const { x, lower, upper, rows, holders } = this;
    const end = this.gains[entering] > 0 ? upper[entering] : lower[entering];
    const sign = this.gains[entering] > 0 ? 1 : -1;
    let distance = sign * (end - x[entering]);
    let blocking = -1;
    for (let row = 0; row < 2; row++) {
      const pace = -sign * rows[row][entering];
      if (Math.abs(pace) <= ZERO) continue;
      const j = holders[row];
      const room = j === VACANT ? 0 : Math.max(0, ((pace > 0 ? upper[j] : lower[j]) - x[j]) / pace);
      if (room < distance || (room === distance && blocking === 0 && this.prefersSecondRow(entering))) {
        distance = room;
        blocking = row;
      }
    }
    for (let row = 0; row < 2; row++) {
      const j = holders[row];
      const pace = -sign * rows[row][entering];
      if (j !== VACANT) x[j] = row !== blocking ? x[j] + pace * distance : pace > 0 ? upper[j] : lower[j];
    }
    x[entering] = blocking < 0 ? end : x[entering] + sign * distance;
    if (blocking >= 0) this.pivot(blocking, entering);
  }

  /** Breaks a tie: between vacant rows for the larger pivot, otherwise for the lower index, as Bland's rule asks. */
  private prefersSecondRow(entering: number): boolean {
    const { holders, rows } = this;
    return holders[0] === holders[1]
      ? Math.abs(rows[1][entering]) > Math.abs(rows[0][entering])
      : holders[1] < holders[0];
  }

  private pivot(row: number, entering: number): void {
    const { gains } = this;
    const held = this.rows[row];
    const other = this.rows[1 - row];
    const pivot = held[entering];
    const inOther = other[entering];
    const inGains = gains[entering];
    for (let j = 0; j < this.count; j++) {
      held[j] /= pivot;
      other[j] -= inOther * held[j];
      gains[j] -= inGains * held[j];
    }
    this.holders[row] = entering;
  }
}
