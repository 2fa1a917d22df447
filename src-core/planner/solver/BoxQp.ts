/** Minimises ½ xᵀHx + gᵀx within bounds, by a primal active-set method. Sized for a handful of commands. */
export class BoxQp {
  readonly hessian: Float64Array;
  readonly gradient: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly solution: Float64Array;
  /** The first `freeCount` entries are the variables that ended off their bounds. */
  readonly free: Int32Array;
  freeCount = 0;
  private readonly size: number;
  /** −1 or 1 for a variable held at that bound. */
  private readonly side: Int8Array;
  /** L and the reciprocal of D, of LDLᵀ over the free variables. */
  private readonly factor: Float64Array;
  private readonly pivots: Float64Array;
  private readonly step: Float64Array;

  constructor(size: number) {
    this.size = size;
    this.hessian = new Float64Array(size * size);
    this.factor = new Float64Array(size * size);
    this.gradient = new Float64Array(size);
    this.lower = new Float64Array(size);
    this.upper = new Float64Array(size);
    this.solution = new Float64Array(size);
    this.pivots = new Float64Array(size);
    this.step = new Float64Array(size);
    this.free = new Int32Array(size);
    this.side = new Int8Array(size);
  }

  /** Starts from zero, which must lie within the bounds. False if H is not positive definite. */
  solve(): boolean {
    const { size, gradient, lower, upper, solution, side } = this;
    for (let i = 0; i < size; i++) {
      solution[i] = 0;
      side[i] = upper[i] <= 0 && gradient[i] <= 0 ? 1 : lower[i] >= 0 && gradient[i] >= 0 ? -1 : 0;
    }
    for (let round = 0; round < 4 * size; round++) {
      if (!this.factorise()) return false;
      if (this.stepToMinimum() && !this.releaseOne()) return true;
    }
    return this.factorise();
  }

  /** Solves H x = b over the free variables, in place; `b` is indexed as `free` is. */
  solveFree(b: Float64Array): void {
    const { size, freeCount, factor, pivots } = this;
    for (let i = 1; i < freeCount; i++) {
      let sum = b[i];
      for (let j = 0; j < i; j++) sum -= factor[i * size + j] * b[j];
      b[i] = sum;
    }
    for (let i = freeCount - 1; i >= 0; i--) {
      let sum = b[i] * pivots[i];
      for (let j = i + 1; j < freeCount; j++) sum -= factor[j * size + i] * b[j];
      b[i] = sum;
    }
  }

  private slope(i: number): number {
    const { size, hessian, solution } = this;
    let sum = this.gradient[i];
    for (let j = 0; j < size; j++) sum += hessian[i * size + j] * solution[j];
    return sum;
  }

  private factorise(): boolean {
    const { size, hessian, factor, pivots, free, side, step: unscaled } = this;
    let count = 0;
    for (let i = 0; i < size; i++) if (side[i] === 0) free[count++] = i;
    this.freeCount = count;
    for (let i = 0; i < count; i++) {
      const row = free[i] * size;
      let pivot = hessian[row + free[i]];
      for (let j = 0; j < i; j++) {
        let sum = hessian[row + free[j]];
        for (let k = 0; k < j; k++) sum -= unscaled[k] * factor[j * size + k];
        unscaled[j] = sum;
        factor[i * size + j] = sum * pivots[j];
        pivot -= sum * sum * pivots[j];
      }
      if (!(pivot > 0)) return false;
      pivots[i] = 1 / pivot;
    }
    return true;
  }

  /** Moves towards the minimum over the free variables. False if a bound got in the way, which is then held. */
  private stepToMinimum(): boolean {
    const { freeCount, free, step, solution, lower, upper } = this;
    for (let i = 0; i < freeCount; i++) step[i] = -this.slope(free[i]);
    this.solveFree(step);
    let length = 1;
    let blocker = -1;
    for (let i = 0; i < freeCount; i++) {
      const room = (step[i] > 0 ? upper[free[i]] : lower[free[i]]) - solution[free[i]];
      if (Math.abs(room) < length * Math.abs(step[i])) {
        length = room / step[i];
        blocker = i;
      }
    }
    for (let i = 0; i < freeCount; i++) solution[free[i]] += length * step[i];
    if (blocker < 0) return true;
    const held = free[blocker];
    this.side[held] = step[blocker] > 0 ? 1 : -1;
    solution[held] = step[blocker] > 0 ? upper[held] : lower[held];
    return false;
  }

  /** Frees the held variable that pulls hardest away from its bound. False if none does. */
  private releaseOne(): boolean {
    const { size, side, lower, upper } = this;
    let hardest = 0;
    let released = -1;
    for (let i = 0; i < size; i++) {
      if (side[i] === 0 || lower[i] === upper[i]) continue;
      const pull = side[i] * this.slope(i);
      if (pull > hardest) {
        hardest = pull;
        released = i;
      }
    }
    if (released >= 0) side[released] = 0;
    return released >= 0;
  }
}
