import type { History } from '../history/History.ts';
import { formatSeconds } from '../math/formatQuantity.ts';
import type { Assessment, GoalResult } from '../requirements/Assessment.ts';
import { judgeHistory } from '../scenario/judgeHistory.ts';
import type { Scenario } from '../scenario/scenarioSchema.ts';
import { GAP_STEPS, usualStep } from './mergeTelemetry.ts';
import { rowsWhere } from './rowsWhere.ts';

/** A hole shorter than this cannot hide a slew. */
const SHORTEST_GAP = 10;

/** A goal is not met where nothing was recorded, however well the rows on either side meet it. */
function withGaps(assessment: Assessment, t: Float64Array): Assessment {
  const longest = Math.max(SHORTEST_GAP, GAP_STEPS * usualStep(t));
  const gaps = [...t.keys()]
    .filter((i) => t[i] - (t[i - 1] ?? 0) > longest)
    .map((i) => ({ from: t[i - 1] ?? 0, to: t[i] }));
  if (gaps.length === 0) return assessment;
  const goals = assessment.goals.map((goal): GoalResult => {
    const gap = gaps.find(({ from, to }) => from < goal.until && to > goal.windowFrom);
    if (!gap || !goal.met || goal.requirementMet === null) return goal;
    const text = `the telemetry has a gap from ${formatSeconds(gap.from)} to ${formatSeconds(gap.to)}`;
    return { ...goal, met: false, requirementMet: false, fault: { kind: 'not_covered', text, time: gap.from } };
  });
  return { ...assessment, goals, complete: false, passed: false };
}

/** The same times and bounds, but each goal is to hold no rotation: an error quaternion then is the attitude. */
function relativeToGoals(scenario: Scenario, hasError: boolean): Scenario {
  const goals = scenario.goals.map((goal): Scenario['goals'][number] => {
    const { from_s, name, require } = goal;
    if (goal.type === 'free') return { ...goal, cones: undefined };
    const bounds = require && { ...require, rate_error_deg_s: undefined };
    return {
      type: 'attitude',
      frame: 'inertial',
      attitude: { quaternion_wxyz: [1, 0, 0, 0] },
      from_s,
      name,
      require: bounds,
    };
  });
  return {
    ...scenario,
    goals: hasError ? goals : [],
    initial: { ...scenario.initial, frame: 'inertial' },
    spacecraft: { ...scenario.spacecraft, power: undefined },
    planner: { ...scenario.planner, constraints: { ...scenario.planner.constraints, cones: [] } },
  };
}

/** What only the inertial attitude can show. */
function needsAttitude({ goals, planner, spacecraft }: Scenario, hasError: boolean): boolean {
  const isOpen = (goal: Scenario['goals'][number]): boolean =>
    !hasError ||
    Boolean(goal.cones?.length) ||
    goal.require?.rate_error_deg_s !== undefined ||
    /"(ground|scan)"/.test(JSON.stringify(goal));
  return goals.some(isOpen) || planner.constraints.cones.length > 0 || spacecraft.power !== undefined;
}

/** The verdict on what was recorded. It never passes what the record cannot show. */
export function judgeTelemetry(scenario: Scenario, history: History, errorQuaternion?: Float64Array): Assessment {
  const { attitude, rate, wheelMomentum } = history.signals;
  const judged =
    attitude ?? errorQuaternion ?? new Float64Array(4 * history.t.length).map((_, i) => Number(i % 4 === 0));
  const whole = rowsWhere({ t: history.t, signals: { attitude: judged, rate, wheelMomentum } }, (row) =>
    row.every(Number.isFinite),
  );
  if (attitude) return withGaps(judgeHistory(scenario, whole), whole.t);
  const hasError = errorQuaternion !== undefined;
  const assessment = withGaps(judgeHistory(relativeToGoals(scenario, hasError), whole), whole.t);
  if (!needsAttitude(scenario, hasError)) return assessment;
  return { ...assessment, passed: false, unrecorded: ['the inertial attitudes', ...(assessment.unrecorded ?? [])] };
}
