import type { JsonObject } from '../input/json.ts';
import type { Schedule } from '../schedule/Schedule.ts';

/** A schedule as outside scripts read it. `activity` and `goal` are indices, from 0. */
export function scheduleRecord({ value, asked, placed, leftOut }: Schedule): JsonObject {
  return {
    value,
    asked,
    scheduled: placed.map(({ activity, name, goal, from, to, value }) => ({
      activity,
      name,
      goal,
      from_s: from,
      until_s: to,
      value,
    })),
    left_out: leftOut.map(({ activity, name, times, cause, reason }) => ({ activity, name, times, cause, reason })),
  };
}
