import type { Host } from '../../history/Host.ts';
import { countOf } from '../../math/countOf.ts';
import type { PlanProgress } from '../Plan.ts';
import type { Piece } from './divideTimeline.ts';
import { iterationsOf } from './joinPieces.ts';
import type { Leg, LegRunner } from './planLeg.ts';
import { endOf, type PlannedPiece } from './planPiece.ts';
import { DRAFTING_SHARE } from './tuning.ts';

/** The draft of each piece, with the state that it starts from. Each is reported once those before it have been. */
export class Drafts {
  readonly pieces: ({ start: Float64Array; planned: PlannedPiece } | undefined)[];
  private readonly spans: readonly Piece[];
  private readonly initialState: Float64Array;
  private readonly host: Host<PlanProgress>;
  private reported = 0;

  constructor(spans: readonly Piece[], initialState: Float64Array, host: Host<PlanProgress>) {
    this.pieces = spans.map(() => undefined);
    this.spans = spans;
    this.initialState = initialState;
    this.host = host;
  }

  /** Returns the indices of the pieces that were found. */
  recall(find: (index: number, start: Float64Array) => PlannedPiece | undefined): Set<number> {
    const found = new Set<number>();
    this.spans.forEach((_, i) => {
      const start = this.startOf(i);
      const planned = start && find(i, start);
      if (!planned) return;
      this.add(i, planned);
      found.add(i);
    });
    return found;
  }

  plan(run: LegRunner, planOne: (leg: Leg) => Iterable<PlannedPiece>): void {
    const legs = this.spans.flatMap((_, first) => {
      const start = this.startOf(first);
      if (!start || this.pieces[first]) return [];
      const last = this.spans.findIndex(({ waypoint }, i) => i >= first && waypoint);
      return [{ start, pieces: this.spans.slice(first, last < 0 ? undefined : last + 1) }];
    });
    const firstOf = (leg: Leg): number => this.spans.findIndex(({ from }) => from === leg.pieces[0].from);
    const addAll = (leg: Leg, planned: Iterable<PlannedPiece>): PlannedPiece[] => {
      const first = firstOf(leg);
      return Array.from(planned, (each, i) => this.add(first + i, each));
    };
    const results = run(
      legs,
      (leg) => addAll(leg, planOne(leg)),
      (index, result) => addAll(legs[index], result),
    );
    results.forEach((result, index) => addAll(legs[index], result));
  }

  /** Undefined while it depends on a piece that has no draft yet. */
  private startOf(index: number): Float64Array | undefined {
    if (index === 0) return this.initialState;
    const [span, before] = [this.spans[index - 1], this.pieces[index - 1]];
    return span.waypoint ?? (before && endOf(before.planned, span));
  }

  private add(index: number, planned: PlannedPiece): PlannedPiece {
    const { pieces, spans } = this;
    const start = this.startOf(index);
    if (pieces[index] || !start) return planned;
    pieces[index] = { start, planned };
    const iterations = [];
    for (let next = pieces[this.reported]; next; next = pieces[++this.reported]) {
      if (this.host.report) iterations.push(...iterationsOf(next.planned, spans[this.reported], this.reported));
    }
    const count = pieces.filter(Boolean).length;
    this.host.report?.({
      label: `Planned ${count} of ${countOf(spans.length, 'piece')}`,
      fraction: DRAFTING_SHARE * (count / spans.length),
      iterations,
    });
    return planned;
  }
}
