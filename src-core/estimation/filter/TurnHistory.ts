/** Times this near are the same. */
const ROUNDING = 1e-7;

/** A stretch of time. It is an object, since a number that is passed as an argument may be boxed on the heap. */
export interface Stretch {
  from: number;
  to: number;
}

/** The mean body rates that the filter has lately turned its attitude by, so that a late reading can be placed. */
export class TurnHistory {
  /** A ring of entries: from, to, and the rate. */
  private readonly entries: Float64Array;
  private readonly capacity: number;
  private count = 0;

  constructor(capacity: number) {
    // A power of two, so that a mask finds a place in the ring.
    this.capacity = (2 ** Math.ceil(Math.log2(capacity))) | 0;
    this.entries = new Float64Array(5 * this.capacity);
  }

  copy({ entries, count }: TurnHistory): void {
    this.entries.set(entries);
    this.count = count;
  }

  add({ from, to }: Stretch, turn: Float64Array): void {
    const at = 5 * (this.count++ & (this.capacity - 1));
    this.entries[at] = from;
    this.entries[at + 1] = to;
    for (let k = 0; k < 3; k++) this.entries[at + 2 + k] = turn[k] / (to - from);
  }

  /** The integral of the rate over a stretch. For any part that is not remembered, the present rate is taken. */
  turnOver({ from, to }: Stretch, presentRate: Float64Array, out: Float64Array): void {
    const { entries, capacity } = this;
    let missing = to - from;
    out[0] = out[1] = out[2] = 0;
    for (let i = this.count - 1; i >= 0 && i >= this.count - capacity; i--) {
      const at = 5 * (i & (capacity - 1));
      if (entries[at + 1] <= from) break;
      const overlap = Math.max(0, Math.min(to, entries[at + 1]) - Math.max(from, entries[at]));
      for (let k = 0; k < 3; k++) out[k] += overlap * entries[at + 2 + k];
      missing -= overlap;
    }
    for (let k = 0; k < 3; k++) out[k] += missing * presentRate[k];
  }

  /** Adds to the rate from the start of a stretch until now. */
  amend({ from }: Stretch, change: Float64Array): void {
    const { entries, capacity } = this;
    for (let i = this.count - 1; i >= 0 && i >= this.count - capacity; i--) {
      const at = 5 * (i & (capacity - 1));
      if (entries[at + 1] <= from + ROUNDING) break;
      for (let k = 0; k < 3; k++) entries[at + 2 + k] += change[k];
    }
  }
}
