import type { Random } from '../math/Random.ts';

/**
 * A bounded Gauss–Markov process: x ← A x + S n, with n standard normal, then reflected back inside ±bound. The
 * matrices, the bounds and the stream may all be replaced between steps.
 */
export class GaussMarkov {
  readonly state: Float64Array;
  /** Infinity where there is none. */
  readonly bounds: Float64Array;
  random: Random;
  private transition: Entries;
  private noise: Entries;
  private readonly previous: Float64Array;
  private readonly draws: Float64Array;

  /** Starts at zero, with A = 1, no noise and no bounds. */
  constructor(size: number, random: Random) {
    this.state = new Float64Array(size);
    this.bounds = new Float64Array(size).fill(Infinity);
    this.random = random;
    this.previous = new Float64Array(size);
    this.draws = new Float64Array(size);
    this.transition = entriesOf(diagonalMatrix(new Float64Array(size).fill(1)));
    this.noise = entriesOf([]);
  }

  setTransition(matrix: Rows): void {
    this.transition = entriesOf(matrix);
  }

  setNoise(matrix: Rows): void {
    this.noise = entriesOf(matrix);
  }

  step(): void {
    const { state, previous, draws, bounds } = this;
    for (let i = 0; i < state.length; i++) {
      previous[i] = state[i];
      state[i] = 0;
      // Every component draws, used or not, so that giving one some noise leaves the others' numbers as they were.
      draws[i] = this.random.normal();
    }
    addProduct(this.transition, previous, state);
    addProduct(this.noise, draws, state);
    for (let i = 0; i < state.length; i++) {
      const bound = bounds[i];
      if (Math.abs(state[i]) <= bound) continue;
      // Reflecting as often as it takes is a triangle wave of period 4·bound.
      const phase = Math.abs(state[i] - bound) % (4 * bound);
      state[i] = bound === 0 ? 0 : Math.abs(phase - 2 * bound) - bound;
    }
  }
}

type Rows = readonly (readonly number[])[];

export function diagonalMatrix(diagonal: Float64Array): number[][] {
  return Array.from(diagonal, (value, row) => Array.from(diagonal, (_, column) => (row === column ? value : 0)));
}

/** The entries of a matrix that are not zero: navigation's matrices are nearly diagonal. */
interface Entries {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

function entriesOf(matrix: Rows): Entries {
  const entries = matrix.flatMap((values, row) =>
    values.flatMap((value, column) => (value === 0 ? [] : [{ row, column, value }])),
  );
  return {
    rows: Int32Array.from(entries, ({ row }) => row),
    columns: Int32Array.from(entries, ({ column }) => column),
    values: Float64Array.from(entries, ({ value }) => value),
  };
}

function addProduct({ rows, columns, values }: Entries, vector: Float64Array, out: Float64Array): void {
  for (let i = 0; i < values.length; i++) out[rows[i]] += values[i] * vector[columns[i]];
}
