import type { Host } from '../../history/Host.ts';
import { Budget } from '../passes/Budget.ts';
import type { PlanProgress } from '../Plan.ts';
import { timeLimitOf } from '../plannerSchema.ts';
import type { Findings } from '../result/assemblePlan.ts';
import { divideTimeline } from './divideTimeline.ts';
import { Drafts } from './Drafts.ts';
import { joinPieces } from './joinPieces.ts';
import { digestPieces, PieceMemory } from './PieceMemory.ts';
import { piecesOfLeg, type LegRunner } from './planLeg.ts';
import { endOf, joinDraft, planPiece, rollOutPiece, type PlannedPiece } from './planPiece.ts';
import type { Timeline } from './Timeline.ts';
import { DRAFTING_SHARE } from './tuning.ts';

export interface TimelineOptions {
  /** Spreads the legs of a timeline over threads. The plan is the same without it. */
  readonly planLegs?: LegRunner;
  /** Pass the same one to each plan, and only the pieces that an edit affects are planned again. */
  readonly memory?: PieceMemory;
}

const oneAfterAnother: LegRunner = (legs, here) => legs.map((leg) => here(leg));

/**
 * Drafts every leg from its waypoint, then goes through the pieces in order and joins each draft to the state in which
 * the piece before it ends. After a stop, the pieces that are left get a warm start and no more.
 */
export function planTimeline(
  timeline: Timeline,
  host: Host<PlanProgress>,
  { planLegs = oneAfterAnother, memory = new PieceMemory(), stopAt }: TimelineOptions & { stopAt?: number | null },
): Findings {
  const pieces = divideTimeline(timeline);
  const quiet = { now: () => host.now(), cancelled: () => host.cancelled() };
  const budget = new Budget(
    quiet,
    timeLimitOf(timeline.settings, pieces.length),
    stopAt === undefined ? undefined : null,
  );
  const digests = digestPieces(timeline, pieces);
  const keyOf = (index: number, start: Float64Array): string => `${digests[index]} from ${start.join()}`;
  memory.beginPlan();

  const wanted = pieces.slice(0, stopAt ?? Infinity);
  const drafts = new Drafts(wanted, timeline.mission.initialState, host);
  const reused = drafts.recall((index, start) => memory.recall(keyOf(index, start)));
  drafts.plan(planLegs, (leg) => piecesOfLeg(timeline, leg, budget));

  const planned: PlannedPiece[] = [];
  let state = timeline.mission.initialState;
  let finished = 0;
  pieces.forEach((piece, i) => {
    host.report?.({
      label: `Joining piece ${i + 1} of ${pieces.length}`,
      fraction: DRAFTING_SHARE + ((1 - DRAFTING_SHARE) * i) / pieces.length,
      iterations: [],
    });
    const draft = drafts.pieces.at(i);
    if (draft) memory.keep(keyOf(i, draft.start), draft.planned);
    let result: PlannedPiece | undefined;
    if (draft && finished === i) {
      const key = `${keyOf(i, draft.start)} joined to ${state.join()}`;
      result = memory.recall(key) ?? joinDraft(timeline, piece, draft.planned, state, budget);
      if (!result && budget.take()) {
        result = planPiece(timeline, piece, state, budget);
        reused.delete(i);
      }
      if (result) memory.keep(key, result);
    }
    if (result) finished++;
    planned.push(result ?? rollOutPiece(timeline, piece, state, budget));
    state = endOf(planned[i], piece);
  });

  const stop =
    finished === pieces.length
      ? undefined
      : ({ at: finished, reason: host.cancelled() ? 'cancelled' : (budget.stopReason ?? 'time_limit') } as const);
  return joinPieces(timeline, pieces, planned, reused, stop);
}
