import { describeMotion, withProbedSignals } from '../../history/describeMotion.ts';
import { measureFigures } from '../../history/measureFigures.ts';
import type { Assessment } from '../../requirements/Assessment.ts';
import { assessPlan } from '../../requirements/assessPlan.ts';
import { isKept } from '../../requirements/limits/Limit.ts';
import { formatAdvice, type Advice } from '../advice/Advice.ts';
import type { LimitAudit } from '../passes/auditLimits.ts';
import type { Plan, PlanSummary, Stage } from '../Plan.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import type { StageRecord } from './StageRecord.ts';

/** What a slew, a search for the shortest time or a timeline has found, before it is judged. */
export interface Findings extends Pick<Plan, 'iterations' | 'gains' | 'settings' | 'stoppedAt' | 'warnings'> {
  readonly manoeuvre: Manoeuvre;
  /** The last one is the plan. */
  readonly stages: readonly StageRecord[];
  readonly audits: readonly LimitAudit[];
  readonly summary: Pick<PlanSummary, 'stopReason' | 'shortest' | 'shortestTime' | 'pieces' | 'slews'>;
  advise(assessment: Assessment): Advice[];
}

export function assemblePlan({ manoeuvre, stages: records, audits, summary, advise, ...rest }: Findings): Plan {
  const { mission, settings, dynamics } = manoeuvre;
  const last = records[records.length - 1];
  const worst = audits.reduce((a, b) => (b.worst > a.worst ? b : a));
  const feasible = isKept(worst.worst);
  const maxViolation = Math.max(0, worst.worst);
  const stages = records.map((record, i) =>
    stageOf(manoeuvre, record === last ? { ...record, maxViolation } : record, i),
  );
  const { history } = stages[stages.length - 1];
  const figures = measureFigures(history, mission.spacecraft, mission.tolerance);
  const { assessment, signals } = assessPlan(mission, settings.constraints, dynamics, last.trajectory, summary);
  const probed = withProbedSignals(mission, history, last.trajectory.states, last.trajectory.commands);
  const suggestions = advise(assessment);
  return {
    summary: {
      ...figures,
      ...summary,
      feasible,
      onTarget: figures.settleTime !== null,
      maxViolation,
      worstConstraint: feasible ? null : { label: worst.limit.label, time: worst.worstTime },
      advice: suggestions.map(formatAdvice),
      suggestions,
      assessment,
      duration: mission.duration,
      stages: stages.map((stage) => stage.summary),
    },
    history: { t: history.t, signals: { ...probed.signals, ...signals } },
    stages,
    ...rest,
  };
}

function stageOf({ mission }: Manoeuvre, { trajectory, ...record }: StageRecord, index: number): Stage {
  const history = describeMotion(mission, trajectory.t, trajectory.states, trajectory.commands);
  const figures = measureFigures(history, mission.spacecraft, mission.tolerance);
  return { history, summary: { ...figures, label: index === 0 ? 'Warm start' : `Pass ${index}`, ...record } };
}
