import type { MemberOutcome, MemberResult } from '../../src-core/campaign/Member.ts';
import type { Ledger } from './runCampaign.ts';

/** For a campaign with no project: it keeps each run's values and figures, and lets its signals go. */
export class MemoryLedger implements Ledger {
  readonly #outcomes: MemberOutcome[] = [];

  outcomes(): MemberOutcome[] {
    return this.#outcomes;
  }

  add(results: readonly MemberResult[]): void {
    for (const { member, values, figures, verdict, failure } of results)
      this.#outcomes.push({ member, values, figures, verdict, failure });
  }
}
