import type { Mission } from '../../guidance/Mission.ts';
import type { Host } from '../../history/Host.ts';
import { Budget } from '../passes/Budget.ts';
import type { PlannerSettings } from '../plannerSchema.ts';
import type { Piece } from './divideTimeline.ts';
import { endOf, planPiece, type PlannedPiece } from './planPiece.ts';
import { Timeline } from './Timeline.ts';

/** The pieces from one waypoint to the next. Legs do not depend on each other. Plain data. */
export interface Leg {
  readonly start: Float64Array;
  readonly pieces: readonly Piece[];
}

/** Its first pieces only, if it was stopped. Plain data. */
export type PlannedLeg = readonly PlannedPiece[];

/**
 * Plans every leg, on as many threads as it likes, and returns the results in order. `here` plans one on the caller's
 * thread, and `planLeg` on any other. `done` is told of each result as it comes.
 */
export type LegRunner = (
  legs: readonly Leg[],
  here: (leg: Leg) => PlannedLeg,
  done: (index: number, result: PlannedLeg) => void,
) => PlannedLeg[];

export function planLeg(mission: Mission, settings: PlannerSettings, leg: Leg, host: Host<never>): PlannedLeg {
  const quiet = { now: () => host.now(), cancelled: () => host.cancelled() };
  return [...piecesOfLeg(new Timeline(mission, settings), leg, new Budget(quiet, Infinity))];
}

export function* piecesOfLeg(timeline: Timeline, { start, pieces }: Leg, budget: Budget): Generator<PlannedPiece> {
  let state = start;
  for (const piece of pieces) {
    const planned = budget.take() ? planPiece(timeline, piece, state, budget) : undefined;
    if (!planned) return;
    yield planned;
    state = endOf(planned, piece);
  }
}
