import type { NavigationOffsets } from '../guidance/NavigationOffsets.ts';
import type { Probes } from '../history/signals.ts';

/** What the spacecraft believes about itself. It owns its arrays, so that none of them can be the true one. */
export class NavigationSolution {
  readonly #state: Float64Array;
  /** The measured field in body axes. */
  readonly field = new Float64Array(3);
  /** Absent if position, velocity and the Sun are known exactly. */
  readonly offsets?: NavigationOffsets;

  constructor(stateSize: number, offsets?: NavigationOffsets) {
    this.#state = new Float64Array(stateSize);
    this.offsets = offsets;
  }

  get state(): Float64Array {
    return this.#state;
  }
}

/** The true spacecraft at one time. */
export interface Truth {
  readonly t: number;
  readonly state: Float64Array;
}

/** The wall between the truth and the flight software: it reads the one, and the other reads only its solution. */
export interface Navigation {
  readonly solution: NavigationSolution;
  /** The believed attitude, rate and surroundings are the true ones. */
  readonly exact: boolean;
  /** It rests on the spacecraft's sensors. */
  readonly readsSensors?: boolean;
  /** Call once for each step, the first too. */
  update(truth: Truth): void;
  /** Of what differs from the truth. */
  probes(truth: Truth): Probes;
}
