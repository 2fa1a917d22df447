import { z } from 'zod';
import { isJsonObject, type JsonObject } from '../input/json.ts';
import type { Obstacle, Schedule } from './Schedule.ts';

const index = z.int().min(0);
const span = z.object({ from: z.number(), to: z.number() });
const named = { activity: index, name: z.string() };

/** A schedule as it comes from a project file. */
export const storedScheduleSchema: z.ZodType<Schedule> = z.object({
  value: z.number(),
  asked: z.number(),
  placed: z.array(span.extend({ ...named, goal: index, value: z.number(), window: span, pinned: z.boolean() })),
  leftOut: z.array(
    z.object({
      ...named,
      times: index,
      cause: z.custom<Obstacle>((cause) => typeof cause === 'string'),
      reason: z.string(),
    }),
  ),
  goals: z.array(z.custom<JsonObject>(isJsonObject)),
  initial: z.custom<JsonObject>(isJsonObject).optional(),
});
