import type { Span } from '../events/Span.ts';
import type { JsonObject } from '../input/json.ts';
import type { Assessment } from '../requirements/Assessment.ts';

/** One time that an activity is done. Its span is that of the required window. */
export interface Placement extends Span {
  /** Into the scenario's `activities`. */
  readonly activity: number;
  readonly name: string;
  /** Into the schedule's `goals`. */
  readonly goal: number;
  readonly value: number;
  /** The times within which it could lie. */
  readonly window: Span;
  readonly pinned: boolean;
}

export type Obstacle = 'no_window' | 'cone' | 'rate' | 'no_time' | 'conflict' | 'battery' | 'planner';

/** An activity that is done less often than its `count`. */
export interface Omission {
  readonly activity: number;
  readonly name: string;
  /** How often it is done all the same. */
  readonly times: number;
  readonly cause: Obstacle;
  /** A whole sentence. */
  readonly reason: string;
}

/** Which activities are done, and when. It is plain data, and is stored with the run. */
export interface Schedule {
  readonly value: number;
  /** The value of every activity, done its full count. */
  readonly asked: number;
  /** In order of time. */
  readonly placed: readonly Placement[];
  readonly leftOut: readonly Omission[];
  /** As a scenario's `goals`: the activities, and what is done between them. */
  readonly goals: readonly JsonObject[];
  /** The initial attitude and rate in inertial terms, where they were relative to a first goal that is now gone. */
  readonly initial?: JsonObject;
}

export interface Scheduled {
  /** Present if the run's scenario has activities. */
  readonly schedule?: Schedule;
}

/** The scenario, as written or as checked, with the schedule's goals in place of its activities. */
export function withSchedule<Document extends object>(scenario: Document, { schedule }: Scheduled): Document {
  if (!schedule) return scenario;
  const kept = Object.entries(scenario).filter(([key]) => key !== 'activities');
  const rest = Object.fromEntries(kept);
  const initial = schedule.initial && { initial: { ...rest.initial, ...schedule.initial } };
  return { ...rest, goals: schedule.goals, ...initial } as Document;
}

/** A day on which nothing that was asked for is done may meet its goals in between, but it does not pass. */
export function judgedWith(assessment: Assessment, { schedule }: Scheduled): Assessment {
  return schedule?.placed.length === 0 ? { ...assessment, passed: false, idle: true } : assessment;
}
