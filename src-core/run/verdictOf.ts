import { campaignVerdict } from '../campaign/campaignVerdict.ts';
import type { Figures } from '../history/Figures.ts';
import { formatAngle, formatRate, formatSeconds } from '../math/formatQuantity.ts';
import { STOP_REASONS, type PlanSummary } from '../planner/Plan.ts';
import type { FlightSummary } from '../simulation/Flight.ts';
import type { RunInfo } from './Run.ts';

/** The answer in words. The text does not carry the tone, so show a mark beside it. */
export interface Verdict {
  readonly tone: 'good' | 'warning' | 'bad';
  /** Clauses joined by " · ", such as "within limits · on target at 212 s · final error 0.004°". */
  readonly text: string;
}

export function verdictOf(run: RunInfo): Verdict {
  if (run.kind === 'campaign') return campaignVerdict(run.summary);
  return run.kind === 'plan' ? planVerdict(run.summary) : flightVerdict(run.summary);
}

export function planVerdict(summary: PlanSummary): Verdict {
  const { feasible, worstConstraint: worst, stopReason } = summary;
  const isCutShort = stopReason === 'cancelled' || stopReason === 'time_limit' || stopReason === 'diverged';
  const clauses = [
    ...(isCutShort ? [STOP_REASONS[stopReason].toLowerCase()] : []),
    worst ? `breaks the ${worst.label} at ${formatSeconds(worst.time)}` : 'within limits',
    ...(summary.shortest && summary.advice.length === 0 && !isCutShort
      ? [`shortest time ${formatSeconds(summary.duration)}`]
      : []),
    ...outcome(summary),
  ];
  return {
    tone: !feasible ? 'bad' : isCutShort || summary.advice.length > 0 || missed(summary) ? 'warning' : 'good',
    text: clauses.join(' · '),
  };
}

export function flightVerdict(summary: FlightSummary): Verdict {
  const { failure, breach } = summary;
  if (breach && !failure) {
    const broken = `breaks the ${breach.label} by ${breach.excess} at ${formatSeconds(breach.time)}`;
    return { tone: 'bad', text: [broken, ...outcome(summary)].join(' · ') };
  }
  if (!failure) return { tone: missed(summary) ? 'warning' : 'good', text: outcome(summary).join(' · ') };
  const stopped = `${failure.kind} at ${formatSeconds(failure.time)}`;
  return failure.kind === 'cancelled'
    ? { tone: 'warning', text: stopped }
    : { tone: 'bad', text: `${stopped} · ${failure.reason}` };
}

function missed({ finalError, onTarget }: Figures & { onTarget: boolean }): boolean {
  return finalError !== null && !onTarget;
}

function outcome({ finalError, finalRate, settleTime }: Figures): string[] {
  if (finalError === null) return [`final rate ${formatRate(finalRate)}`];
  const arrival = settleTime === 0 ? 'on target throughout' : `on target at ${formatSeconds(settleTime)}`;
  return [settleTime === null ? 'not on target' : arrival, `final error ${formatAngle(finalError)}`];
}
