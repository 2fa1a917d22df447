import type { Goal, Reference } from '../guidance/Goal.ts';
import type { Mission } from '../guidance/Mission.ts';
import type { History } from '../history/History.ts';
import { formatSeconds } from '../math/formatQuantity.ts';
import { IDENTITY } from '../math/quaternion.ts';
import type { Assessment, GoalResult } from '../requirements/Assessment.ts';
import { assessHistory } from '../requirements/assessHistory.ts';
import type { LimitSettings } from '../requirements/limits/buildLimits.ts';
import { GAP_STEPS, usualStep } from './mergeTelemetry.ts';
import { rowsWhere } from './rowsWhere.ts';

/** A hole shorter than this cannot hide a slew. */
const SHORTEST_GAP = 10;
const LIMITS_OF_THE_BODY = ['rate', 'momentum', 'wheel_speed', 'spin_up'];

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

/** The same time and bounds, but it asks for no rotation: an error quaternion then is the attitude. */
function relativeToItself(goal: Goal): Goal {
  const { from, label, name, requirement, isFree } = goal;
  const bounds = requirement && { from: requirement.from, error: requirement.error, rate: requirement.rate };
  const reference = (_: number, out: Reference): void => {
    out.kind = isFree ? 'free' : 'attitude';
    out.attitude.set(IDENTITY);
    out.holdStill();
  };
  return { from, label, name, isFree, requirement: bounds, reference };
}

/** Whether the pointing error and the body rate show all that a goal asks. */
function isShownByError(goal: Goal): boolean {
  const { site, cones, requirement } = goal;
  const bounds = Object.entries(requirement ?? {}).filter(
    ([, bound]) => bound !== undefined && !(Array.isArray(bound) && bound.length === 0),
  );
  return (
    !site && !goal.sineOfElevation && !cones?.length && bounds.every(([key]) => ['from', 'error', 'rate'].includes(key))
  );
}

/** Only what is known to need no inertial attitude is judged, so a new kind of limit is never passed by mistake. */
function judgeWithoutAttitude(
  mission: Mission,
  settings: LimitSettings,
  history: History,
  hasError: boolean,
): Assessment {
  const goals = hasError ? mission.goals.map(relativeToItself) : [];
  const all = assessHistory({ ...mission, goals }, settings, history);
  const limits = all.limits.filter(({ kind }) => LIMITS_OF_THE_BODY.includes(kind));
  const isAllShown =
    limits.length === all.limits.length && mission.goals.every((goal) => hasError && isShownByError(goal));
  return isAllShown
    ? all
    : { ...all, limits, passed: false, unrecorded: ['the inertial attitudes', ...(all.unrecorded ?? [])] };
}

/** The verdict on what was recorded. It never passes what the record cannot show. */
export function judgeTelemetry(
  mission: Mission,
  settings: LimitSettings,
  history: History,
  errorQuaternion?: Float64Array,
): Assessment {
  const { attitude, rate, wheelMomentum } = history.signals;
  const judged =
    attitude ?? errorQuaternion ?? new Float64Array(4 * history.t.length).map((_, i) => Number(i % 4 === 0));
  const whole = rowsWhere({ t: history.t, signals: { attitude: judged, rate, wheelMomentum } }, (row) =>
    row.every(Number.isFinite),
  );
  const assessment = attitude
    ? assessHistory(mission, settings, whole)
    : judgeWithoutAttitude(mission, settings, whole, errorQuaternion !== undefined);
  return withGaps(assessment, whole.t);
}
