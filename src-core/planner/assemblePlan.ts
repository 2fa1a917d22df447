import { describeMotion, orbitSignals } from '../history/describeMotion.ts';
import { measureFigures } from '../history/measureFigures.ts';
import type { Agility } from './Agility.ts';
import { violationsOf } from './Attempt.ts';
import { auditLimits } from './auditLimits.ts';
import type { Budget } from './Budget.ts';
import type { Plan, Stage } from './Plan.ts';
import { motionOf } from './problem/Motion.ts';
import type { Task } from './problem/Task.ts';
import type { Outcome, Recipe } from './runPasses.ts';
import { trackingGains } from './trackingGains.ts';

export interface Solution {
  readonly task: Task;
  readonly agility: Agility;
  readonly recipe: Recipe;
  readonly outcomes: readonly Outcome[];
}

export function assemblePlan({ task, agility, recipe, outcomes }: Solution, budget: Budget, shortest: boolean): Plan {
  const { mission, settings } = task;
  const last = outcomes[outcomes.length - 1];
  const motion = motionOf(last.problem, last.path);
  const audits = auditLimits(task, motion);
  const worst = audits.reduce((a, b) => (b.worst > a.worst ? b : a));
  const maxViolation = Math.max(0, worst.worst);
  const feasible = maxViolation <= recipe.passes[Math.max(0, outcomes.length - 2)].auglag.constraint_tol;

  const stages = outcomes.map((outcome, i) => stageOf(outcome, i, outcome === last ? maxViolation : undefined));
  const { history } = stages[stages.length - 1];
  const figures = measureFigures(history, mission.spacecraft, mission.tolerance);
  return {
    summary: {
      ...figures,
      feasible,
      onTarget: figures.settleTime !== null,
      maxViolation,
      worstConstraint: feasible ? null : { label: worst.limit.label, time: worst.worstTime },
      stopReason: budget.stopReason ?? last.stopReason,
      advice: [],
      shortest,
      duration: mission.duration,
      stages: stages.map((stage) => stage.summary),
    },
    history: { t: history.t, signals: { ...history.signals, ...orbitSignals(mission.orbit, history.t) } },
    stages,
    iterations: outcomes.flatMap((outcome) => outcome.iterations),
    gains: trackingGains(task, agility, motion),
    settings: { ...settings, starts: recipe.starts, passes: [...recipe.passes] },
    stoppedAt: budget.stopReason ? budget.iterations : null,
    warnings: [],
  };
}

function stageOf(outcome: Outcome, index: number, auditedViolation?: number): Stage {
  const { problem, path, iterations, stopReason, computeMs } = outcome;
  const { mission } = problem.task;
  const { t, states, commands } = motionOf(problem, path);
  const history = describeMotion(mission, t, states, commands);
  return {
    history,
    summary: {
      ...measureFigures(history, mission.spacecraft, mission.tolerance),
      label: index === 0 ? 'Warm start' : `Pass ${index}`,
      dt: t[1],
      iterations: iterations.length,
      cost: path.cost,
      maxViolation: auditedViolation ?? Math.max(...Object.values(violationsOf(problem, path))),
      stopReason,
      computeMs,
    },
  };
}
