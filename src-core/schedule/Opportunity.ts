import type { Span } from '../events/Span.ts';
import type { Goal, Reference } from '../guidance/Goal.ts';
import type { ActivitySettings } from './activitySchema.ts';
import type { Obstacle } from './Schedule.ts';

/** An activity as the search sees it. */
export interface Request {
  readonly index: number;
  readonly name: string;
  readonly settings: ActivitySettings;
  /** Seconds by which its goal begins before its required window. */
  readonly lead: number;
  /** Its goal, if the required window were this span. */
  goalFor(span: Span): Goal;
}

/** A stretch of one window in which an activity can be held. */
export interface Opportunity {
  readonly request: Request;
  /** The same for every stretch of one window, and in every round of a repair. */
  readonly windowId: number;
  readonly window: Span;
  /** Of the start. */
  readonly earliest: number;
  readonly latest: number;
  readonly preferred: number;
  /** Where the activity takes the whole window. */
  readonly fixedEnd?: number;
  readonly pinned: boolean;
}

/** An opportunity taken at one time. */
export interface Slot extends Span {
  readonly opportunity: Opportunity;
  readonly goal: Goal;
  readonly entry: Reference;
  readonly exit: Reference;
}

/** What an activity is followed from: another, or the start of the scenario. */
export type Predecessor = Pick<Slot, 'to' | 'exit'>;

export interface Hindrance {
  readonly cause: Obstacle;
  readonly reason: string;
}
