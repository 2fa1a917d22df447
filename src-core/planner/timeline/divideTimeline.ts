import { layOutSteps, type Step } from './layOutSteps.ts';
import type { Timeline } from './Timeline.ts';
import { PIECES } from './tuning.ts';
import { waypointAt } from './waypointAt.ts';

/** A part of a timeline with at most one required window of its own. Plain data. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  /** It is planned until this time, which overlaps the next piece, but kept only until `to`. */
  readonly horizon: number;
  /** The state that it aims to end in. The next piece can then be drafted from there before this one is planned. */
  readonly waypoint?: Float64Array;
}

type Cut = Pick<Piece, 'to' | 'waypoint'>;

/** Cuts where a goal is held: at a waypoint if there can be one, and otherwise where a required window closes. */
export function divideTimeline(timeline: Timeline): Piece[] {
  const steps = layOutSteps(timeline.mission, timeline.turns);
  const inner = steps.map((step, i) => cutsWithin(timeline, step, i === 0 || i === steps.length - 1));
  const pieces: Piece[] = [];
  const add = (cut: Cut, next?: Step): void => {
    pieces.push({ from: pieces.at(-1)?.to ?? 0, ...cut, horizon: horizonOf(timeline, cut, next) });
  };
  const windowAfter = (i: number): Step | undefined => steps.slice(i + 1, i + 1 + PIECES.mostGoals).find(isRequired);
  let goals = 0;
  steps.forEach((step, i) => {
    inner[i].forEach((cut) => add(cut, windowAfter(i)));
    goals = inner[i].length > 0 ? 1 : goals + 1;
    const next = steps.at(i + 1);
    if (!next) return add({ to: step.end });
    const endsSoon = !isRequired(next) && (inner[i + 1].at(0)?.waypoint !== undefined || i + 2 === steps.length);
    if (endsSoon || !(isRequired(step) || (goals >= PIECES.mostGoals && !isRequired(next)))) return;
    add({ to: step.end }, windowAfter(i));
    goals = 0;
  });
  return pieces;
}

const isRequired = ({ goal }: Step): boolean => goal.requirement !== undefined;

function cutsWithin(timeline: Timeline, { goal, settled, end }: Step, isFirstOrLast: boolean): Cut[] {
  const from = Math.max(settled, goal.requirement?.from ?? 0);
  const count = Math.ceil((end - from) / (PIECES.longest * timeline.widestStep));
  if (end - from < PIECES.leastHoldForWaypoint * timeline.agility.slewTime || (isFirstOrLast && count === 1)) return [];
  const timeAt = (parts: number): number => from + ((end - from) * parts) / count;
  const middles = Array.from({ length: count }, (_, i) => timeAt(i + 0.5));
  const cuts = middles.map((to) => ({ to, waypoint: waypointAt(timeline, goal, to) }));
  return cuts.some(({ waypoint }) => waypoint) ? cuts : middles.slice(1).map((_, i) => ({ to: timeAt(i + 1) }));
}

function horizonOf({ mission, agility, turns }: Timeline, { to, waypoint }: Cut, next?: Step): number {
  if (waypoint) return to;
  const opens = next?.goal.requirement?.from ?? Infinity;
  const isNear = next && opens - to <= PIECES.lookAhead * agility.slewTime;
  return Math.min(mission.duration, isNear ? Math.min(next.end, opens + 2 * turns.settling) : to + agility.slewTime);
}
