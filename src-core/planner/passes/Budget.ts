import type { Host } from '../../history/Host.ts';
import type { Iteration, PlanProgress } from '../Plan.ts';

/** Counts iterations, passes on progress, and says when to stop. The count makes a stopped plan repeatable. */
export class Budget {
  iterations = 0;
  stopReason?: 'cancelled' | 'time_limit';
  private readonly host: Host<PlanProgress>;
  private readonly deadline: number;
  private readonly stopAt?: number | null;
  private part = { name: '', index: 0, count: 1 };

  /** With `stopAt` the clock is ignored: it stops after that many iterations, or with null when the plan is done. */
  constructor(host: Host<PlanProgress>, seconds: number, stopAt?: number | null) {
    this.host = host;
    this.deadline = host.now() + 1000 * seconds;
    this.stopAt = stopAt;
  }

  now(): number {
    return this.host.now();
  }

  /** Asks for one more iteration. */
  take(): boolean {
    if (this.stopReason) return false;
    const isLate = this.stopAt === undefined ? this.host.now() > this.deadline : this.iterations === this.stopAt;
    if (this.host.cancelled()) this.stopReason = 'cancelled';
    else if (isLate) this.stopReason = 'time_limit';
    else this.iterations++;
    return !this.stopReason;
  }

  /** From now on, progress is that of one try among several. */
  enterPart(name: string, index: number, count: number): void {
    this.part = { name, index, count };
  }

  report(label: string, fraction: number, iterations: readonly Iteration[] = []): void {
    const { name, index, count } = this.part;
    // Only one of several tries becomes the plan, so their iterations would mislead.
    if (name) this.host.report?.({ label: name, fraction: (index + fraction) / count, iterations: [] });
    else this.host.report?.({ label, fraction, iterations });
  }
}
