import type { Figures } from '../history/Figures.ts';
import { formatPath } from '../input/InputError.ts';
import type { JsonObject } from '../input/json.ts';
import { DEGREE } from '../math/units.ts';
import { formatAdvice, type Advice } from '../planner/advice/Advice.ts';
import type { PlanSummary } from '../planner/Plan.ts';
import type { Judged } from '../requirements/Assessment.ts';
import { assessmentRecord } from '../requirements/assessmentRecord.ts';
import { budgetRecord } from '../requirements/budget/describeBudget.ts';
import type { Scheduled } from '../schedule/Schedule.ts';
import type { FlightSummary } from '../simulation/Flight.ts';
import { scheduleRecord } from './scheduleRecord.ts';

const degrees = (angle: number | null): number | null => (angle === null ? null : angle / DEGREE);

function figuresRecord(figures: Figures): JsonObject {
  return {
    final_error_deg: degrees(figures.finalError),
    final_rate_deg_s: degrees(figures.finalRate),
    settle_time_s: figures.settleTime,
    average_error_deg: degrees(figures.averageError),
    peak_rate_deg_s: degrees(figures.peakRate),
    peak_momentum_share: figures.peakMomentumShare,
    effort: figures.effort,
  };
}

function planRecord(summary: PlanSummary): JsonObject {
  const { worstConstraint } = summary;
  return {
    feasible: summary.feasible,
    max_violation: summary.maxViolation,
    worst_constraint: worstConstraint && { label: worstConstraint.label, time_s: worstConstraint.time },
    duration_s: summary.duration,
    stop_reason: summary.stopReason,
    advice: [...summary.advice],
    passes: summary.stages.slice(1).map((stage) => ({
      iterations: stage.iterations,
      cost: stage.cost,
      max_violation: stage.maxViolation,
      final_error_deg: degrees(stage.finalError),
      stop_reason: stage.stopReason,
      dt_s: stage.dt,
      compute_ms: stage.computeMs,
    })),
  };
}

function flightRecord({ failure, breach, flownPlan, suggestions = [] }: FlightSummary): JsonObject {
  return {
    failure: failure && { kind: failure.kind, time_s: failure.time, reason: failure.reason },
    broken_limit: breach ? { label: breach.label, time_s: breach.time } : null,
    advice: suggestions.map(formatAdvice),
    flown_plan: flownPlan?.name ?? null,
  };
}

function suggestionRecord({ message, path, value, goal }: Advice): JsonObject {
  return { message, field: path ? formatPath(path) : null, value: value ?? null, goal: goal ?? null };
}

/** A run's figures as outside scripts read them, with each unit in its name. */
export function summaryRecord(summary: (PlanSummary | FlightSummary | (Figures & Judged)) & Scheduled): JsonObject {
  return {
    ...figuresRecord(summary),
    ...('onTarget' in summary && { on_target: summary.onTarget }),
    ...('feasible' in summary ? planRecord(summary) : 'failure' in summary && flightRecord(summary)),
    ...(summary.assessment ? assessmentRecord(summary.assessment) : { passed: null }),
    ...(summary.assessment &&
      budgetRecord(summary.assessment, 'budgetSources' in summary ? summary.budgetSources : [])),
    ...(summary.schedule && { schedule: scheduleRecord(summary.schedule) }),
    suggestions: (('suggestions' in summary && summary.suggestions) || []).map(suggestionRecord),
  };
}
