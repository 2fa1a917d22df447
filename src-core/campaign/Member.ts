import type { Problem } from '../input/InputError.ts';
import type { MemberVerdict } from './MemberVerdict.ts';
import type { RetainedSignals } from './retention.ts';

// A campaign's runs are called members in the code, since a run is also what a project stores: the campaign is one.

/** One run to fly. Members are numbered from 0. */
export interface MemberOrder {
  readonly member: number;
  /** One for each of the campaign's columns; NaN keeps the nominal value. */
  readonly values: readonly number[];
}

export interface MemberOutcome extends MemberOrder {
  /** In the order of `OUTCOME_IDS`, in SI units; NaN where there is none, and all NaN if the run failed. */
  readonly figures: readonly number[];
  readonly failure: string | null;
  /** Absent from a campaign that was stored before there was a verdict. */
  readonly verdict?: MemberVerdict;
}

export interface MemberResult extends MemberOutcome {
  readonly signals: RetainedSignals;
  readonly warnings: readonly Problem[];
}
