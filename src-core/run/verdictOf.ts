import { campaignVerdict } from '../campaign/campaignVerdict.ts';
import { estimationVerdict } from '../estimation/describeEstimation.ts';
import type { Figures } from '../history/Figures.ts';
import { formatAngle, formatRate, formatSeconds } from '../math/formatQuantity.ts';
import { STOP_REASONS, type PlanSummary } from '../planner/Plan.ts';
import { missesRequirement, type Assessment } from '../requirements/Assessment.ts';
import { assessmentClauses } from '../requirements/describeAssessment.ts';
import type { FlightSummary } from '../simulation/Flight.ts';
import type { RunInfo } from './Run.ts';

/** The answer in words. The text does not carry the tone, so show a mark beside it. */
export interface Verdict {
  readonly tone: 'good' | 'warning' | 'bad';
  /** Clauses joined by " · ", such as "38 of 40 requirements met · within limits". */
  readonly text: string;
}

export function verdictOf(run: RunInfo): Verdict {
  if (run.kind === 'campaign') return campaignVerdict(run.summary);
  if (run.kind === 'estimate') return estimationVerdict(run.summary);
  if (run.kind === 'telemetry') return assessmentVerdict(run.summary.assessment);
  return run.kind === 'plan' ? planVerdict(run.summary) : flightVerdict(run.summary);
}

export function planVerdict(summary: PlanSummary): Verdict {
  const { stopReason, worstConstraint: worst } = summary;
  const isCutShort = stopReason === 'cancelled' || stopReason === 'time_limit' || stopReason === 'diverged';
  const before = isCutShort ? [STOP_REASONS[stopReason].toLowerCase()] : [];
  const time = shortestTimeOf(summary);
  const found = time === 0 ? 'already on target' : `shortest time ${formatSeconds(time)}`;
  const after = time === null || isCutShort ? [] : [found];
  const breach = worst && `breaks the ${worst.label} at ${formatSeconds(worst.time)}`;
  const { tone, text } = summary.assessment
    ? assessmentVerdict(summary.assessment, summary.shortest ? after : outcome(summary))
    : predatedVerdict(summary, breach);
  const isUnsound = !summary.feasible || (summary.shortest && time === null);
  return {
    tone: tone !== 'good' ? tone : isCutShort || isUnsound ? 'warning' : 'good',
    text: [...before, text].join(' · '),
  };
}

export function flightVerdict(summary: FlightSummary): Verdict {
  const { failure, breach, assessment } = summary;
  if (failure) {
    const stopped = `${failure.kind} at ${formatSeconds(failure.time)}`;
    return failure.kind === 'cancelled'
      ? { tone: 'warning', text: stopped }
      : { tone: 'bad', text: `${stopped} · ${failure.reason}` };
  }
  if (assessment) return assessmentVerdict(assessment, outcome(summary));
  return predatedVerdict(
    summary,
    breach && `breaks the ${breach.label} by ${breach.excess} at ${formatSeconds(breach.time)}`,
  );
}

/** Good only if it passed; bad if a limit or a requirement is broken. `figures` are told of a lone goal that is met. */
export function assessmentVerdict(assessment: Assessment, figures: readonly string[] = []): Verdict {
  const { passed, goals, limits } = assessment;
  const isBroken = missesRequirement(assessment) || limits.some(({ met }) => !met);
  const isPlain = goals.length <= 1 && goals.every(({ met }) => met);
  return {
    tone: passed ? 'good' : isBroken ? 'bad' : 'warning',
    text: [...assessmentClauses(assessment), ...(isPlain ? figures : [])].join(' · '),
  };
}

/** Such a run was judged by its last instant alone, which is not enough for a tick. */
function predatedVerdict(figures: Figures, breach: string | null | undefined): Verdict {
  return {
    tone: breach ? 'bad' : 'warning',
    text: ['predates the verdict', ...(breach ? [breach] : []), ...outcome(figures)].join(' · '),
  };
}

function shortestTimeOf(summary: PlanSummary): number | null {
  if (!summary.shortest) return null;
  return summary.shortestTime !== undefined ? summary.shortestTime : summary.onTarget ? summary.duration : null;
}

function outcome({ finalError, finalRate, settleTime }: Figures): string[] {
  if (finalError === null) return [`final rate ${formatRate(finalRate)}`];
  const arrival = settleTime === 0 ? 'on target throughout' : `on target at ${formatSeconds(settleTime)}`;
  return [settleTime === null ? 'not on target' : arrival, `final error ${formatAngle(finalError)}`];
}
