import type { JsonObject } from '../input/json.ts';
import { IN_DEGREES, type ShownUnit } from '../math/units.ts';
import type { Assessment } from './Assessment.ts';

const shown = (value: number | null, { size }: ShownUnit): number | null => (value === null ? null : value / size);

/** The verdict as outside scripts read it. */
export function assessmentRecord({ passed, goals, limits, zeroCrossings }: Assessment): JsonObject {
  return {
    passed,
    goals: goals.map((goal) => ({
      index: goal.index,
      name: goal.name,
      from_s: goal.from,
      until_s: goal.until,
      window_from_s: goal.windowFrom,
      required: goal.requirementMet !== null,
      met: goal.met,
      worst_error_deg: shown(goal.worstError, IN_DEGREES),
      ...Object.fromEntries(goal.checks.map(({ field, worst, unit }) => [`worst_${field}`, shown(worst, unit)])),
      reached_s: goal.reachedAt,
      left_s: goal.leftAt,
      fault: goal.fault?.text ?? null,
    })),
    limits: limits.map(({ kind, label, unit, bound, margin, time, met }) => ({
      kind,
      name: label,
      unit: unit.unit,
      bound: shown(bound, unit),
      margin: shown(margin, unit),
      time_s: time,
      met,
    })),
    wheel_zero_crossings: [...zeroCrossings],
  };
}
