const BINS = 512;

/** For each of several conditions, roughly when it held during a run, in a fixed amount of memory. */
export class TimeShares {
  /** Made when first needed, since in most runs nothing is ever marked. */
  private counts: Uint32Array | undefined = undefined;
  private readonly conditions: number;
  private readonly binLength: number;
  private readonly step: number;

  constructor(conditions: number, duration: number, step: number) {
    this.conditions = conditions;
    this.binLength = duration / BINS;
    this.step = step;
  }

  /** The condition holds for the step that starts at this time. */
  mark(condition: number, { t }: { readonly t: number }): void {
    this.counts ??= new Uint32Array(this.conditions * BINS);
    this.counts[condition * BINS + Math.min(BINS - 1, Math.floor(t / this.binLength))]++;
  }

  /** The share of that time for which it held. */
  shareOf(condition: number, from: number, to: number): number {
    if (!this.counts) return 0;
    const [first, last] = [from, to].map((t) => Math.max(0, Math.min(BINS - 1, Math.floor(t / this.binLength))));
    const steps = this.counts
      .subarray(condition * BINS + first, condition * BINS + last + 1)
      .reduce((a, b) => a + b, 0);
    return Math.min(1, (steps * this.step) / ((last + 1 - first) * this.binLength));
  }
}
