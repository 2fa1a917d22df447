import type { Span } from '../../events/Span.ts';
import type { Goal } from '../../guidance/Goal.ts';
import { buildLimits } from '../../requirements/limits/buildLimits.ts';
import { limitsOfGoal } from '../../requirements/requirementLimits.ts';
import { conflictsDuring } from '../advice/obstacles.ts';
import { guideOf } from '../automatic/chooseSequence.ts';
import type { Budget } from '../passes/Budget.ts';
import type { PassSequence } from '../passes/PassSequence.ts';
import { referenceOfGoal } from '../problem/Miss.ts';
import { referenceOfState } from './layOutSteps.ts';
import { ownWindowIndex, PieceTry, type Concession, type PieceProblem } from './PieceTry.ts';
import { STARTS } from './tuning.ts';
import { angleRange } from './TurnTimes.ts';

/** The sequences that a piece is tried with, the quickest first. */
export function sequencesOf({ timeline, piece }: PieceProblem): PassSequence[] {
  const { settings, passes, agility } = timeline;
  const earlier = guideOf(settings);
  const guide = earlier && { ...earlier, t: earlier.t.map((t) => t - piece.from) };
  const automatic = agility.isFullyActuated ? STARTS.fullyActuated : STARTS.partlyActuated;
  const counts = settings.starts !== undefined ? [settings.starts] : guide ? [1, ...automatic.slice(1)] : automatic;
  return counts.map((starts) => ({ passes, starts, guide }));
}

/**
 * The best try of a piece. It gives up as little as it can: first the least wheel speed, then the windows in the overlap,
 * then its own window. So no limit is broken for a window, and of two windows in conflict the earlier is kept.
 */
export function solvePiece(problem: PieceProblem, budget: Budget): PieceTry {
  const sequences = sequencesOf(problem);
  if (problem.timeline.settings.num_passes !== undefined) return new PieceTry(problem, {}, sequences[0], budget);
  const windows = windowsOf(problem);
  const own = windows.find(({ index }) => index === ownWindowIndex(problem));
  const later = windows.filter((window) => window !== own);
  const isOwnOpen = !own || !isOutOfReach(problem, own);
  const canKeep = (before?: Window): boolean[] =>
    later.length === 0 ? [false] : isOutOfReach(problem, later[0], before) ? [true] : [false, true];
  const concessions: Concession[] = [
    ...(isOwnOpen ? canKeep(own).map((later) => ({ later })) : []),
    ...(own ? canKeep().map((later) => ({ own: 'yields' as const, later })) : []),
  ];

  let best: PieceTry | undefined;
  for (const concession of concessions) {
    let onlyTooSlow = false;
    for (const sequence of sequences) {
      const next = new PieceTry(problem, concession, sequence, budget);
      if (next.succeeds || budget.stopReason) return next;
      if (!best || next.excess < best.excess) best = next;
      onlyTooSlow ||= next.missesWheelSpeed;
    }
    const slow = onlyTooSlow && new PieceTry(problem, { ...concession, wheelSpeed: true }, sequences[0], budget);
    if (slow && slow.succeeds) return slow;
  }
  return best ?? new PieceTry(problem, {}, sequences[0], budget);
}

export interface Window extends Span {
  readonly goal: Goal;
  /** Among the goals of the piece's mission. */
  readonly index: number;
}

export function windowsOf({ mission: { goals, duration } }: PieceProblem): Window[] {
  return goals.flatMap((goal, index) => {
    const [from, to] = [goal.requirement?.from ?? Infinity, Math.min(goals[index + 1]?.from ?? Infinity, duration)];
    return from < to ? [{ goal, index, from, to }] : [];
  });
}

/** The least angle between a window's opening and the end of the one before it, or else the piece's start. */
export function angleTo({ mission }: PieceProblem, { goal, from }: Window, before?: Window): number {
  const left = before ? referenceOfGoal(before.goal, before.to) : referenceOfState(mission.initialState);
  return angleRange(left, referenceOfGoal(goal, from)).least;
}

/** True only where that is certain, which saves the tries that would find it out. */
function isOutOfReach(problem: PieceProblem, window: Window, before?: Window): boolean {
  const { mission, timeline } = problem;
  const { goal, index, from, to } = window;
  const slackOf = (each?: Window): number => (each ? (each.goal.requirement?.error ?? Math.PI) : 0);
  const angle = angleTo(problem, window, before) - slackOf(window) - slackOf(before);
  if (angle > timeline.settings.constraints.wmax * (from - (before?.to ?? 0))) return true;
  if (from === 0 && limitsOfGoal(goal, index, to).some((limit) => limit.value(0, mission.initialState) > 0))
    return true;
  const { settings } = timeline;
  const limits = buildLimits(mission, settings.constraints);
  const conflicts = conflictsDuring({ mission, settings, limits }, goal, window, slackOf(window));
  return goal.requirement?.error !== undefined && conflicts.length > 0;
}
