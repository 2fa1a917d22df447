import CRC32 from 'crc-32';
import { Reference } from '../../guidance/Goal.ts';
import type { Piece } from './divideTimeline.ts';
import type { PlannedPiece } from './planPiece.ts';
import { firstGoalOf } from './stretchOf.ts';
import type { Timeline } from './Timeline.ts';

/** Goals and orbits are functions of time, so each is compared at this many times in a piece. */
const SAMPLES = 64;

/**
 * The pieces of the latest timeline, each under a digest of all that it depends on. A plan that takes pieces from here
 * is bit for bit the plan that would be made without.
 */
export class PieceMemory {
  private earlier = new Map<string, PlannedPiece>();
  private latest = new Map<string, PlannedPiece>();

  /** What the plan before the last one left, and the last one did not use, is forgotten here. */
  beginPlan(): void {
    this.earlier = this.latest;
    this.latest = new Map();
  }

  recall(key: string): PlannedPiece | undefined {
    const planned = this.earlier.get(key);
    if (planned) this.keep(key, planned);
    return planned;
  }

  keep(key: string, planned: PlannedPiece): void {
    this.latest.set(key, planned);
  }
}

/** For each piece, a digest of all that it depends on but its first state. */
export function digestPieces({ mission, settings, agility, bias }: Timeline, pieces: readonly Piece[]): string[] {
  const { spacecraft, orbit, goals, tolerance } = mission;
  const shared = CRC32.str(
    JSON.stringify([
      { ...settings, time_limit_s: 0 },
      spacecraft,
      [...spacecraft.axes],
      agility,
      bias,
      tolerance,
      orbit.start.toIso(9),
    ]),
  );
  const reference = new Reference();
  const surroundings = new Float64Array(6);
  const timesIn = (from: number, to: number): number[] =>
    Array.from({ length: SAMPLES }, (_, i) => from + ((to - from) * i) / SAMPLES);

  return pieces.map((piece) => {
    const { from, horizon } = piece;
    const [first, last] = [firstGoalOf(goals, from), firstGoalOf(goals, horizon)];
    const numbers = timesIn(from, horizon).flatMap((t) => {
      orbit.position(t, surroundings);
      orbit.field(t, surroundings, 3);
      return [...surroundings, orbit.density(t)];
    });
    const described = goals.slice(first, last + 1).map((goal, i) => {
      for (const t of timesIn(
        Math.max(from, Math.min(goal.from, horizon)),
        Math.min(goals[first + i + 1]?.from ?? Infinity, horizon),
      )) {
        goal.reference(t, reference);
        if (reference.kind === 'attitude') numbers.push(...reference.attitude);
        if (reference.kind === 'direction') numbers.push(...reference.axis, ...reference.direction);
      }
      // The labels of a goal's own cones hold its name or its number.
      return [goal.from, goal.requirement, goal.cones?.length ? [goal.cones, goal.name ?? first + i] : null];
    });
    return [
      shared,
      CRC32.buf(new Uint8Array(Float64Array.from(numbers).buffer)),
      JSON.stringify([piece, described]),
    ].join();
  });
}
