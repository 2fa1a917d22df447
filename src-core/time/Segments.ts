import { z } from 'zod';
import { field } from '../input/fields.ts';
import { MAX_SAMPLES } from '../input/limits.ts';
import { intervalAt } from '../math/intervalAt.ts';
import type { Instant } from './Instant.ts';

/** Rows that may be interpolated between. Each starts with its seconds from the table's epoch. */
export interface Segment {
  readonly rows: readonly (readonly number[])[];
  readonly from_s?: number;
  readonly until_s?: number;
}

/** Files round their times, so ends this close together still meet. */
const SLACK = 1e-3;

/** The `segments` field of a table whose rows have one of the given lengths. */
export function segmentsSchema(rowLengths: readonly number[], columns: string): z.ZodType<Segment[], Segment[]> {
  const rows = z
    .array(z.array(z.number()))
    .min(2)
    .max(MAX_SAMPLES)
    .superRefine((list, context) => {
      const refuse = (index: number, message: string): void => {
        if (index >= 0) context.addIssue({ code: 'custom', path: [index], message });
      };
      const length = rowLengths.find((allowed) => allowed === list[0]?.length) ?? rowLengths[0];
      refuse(
        list.findIndex((row) => row.length !== length),
        `must hold ${length} numbers: ${columns}`,
      );
      refuse(
        list.findIndex((row, i) => i > 0 && row[0] <= list[i - 1][0]),
        'is not later than the row before it; start a new segment at a jump',
      );
    });
  const segment = z.strictObject({
    rows: field(rows, 'Rows', `In order of time: ${columns}.`, { editor: 'hidden' }),
    from_s: field(z.number().optional(), 'Usable from', 'Earlier rows only support the interpolation.', { unit: 's' }),
    until_s: field(z.number().optional(), 'Usable until', 'Later rows only support the interpolation.', { unit: 's' }),
  });
  const help =
    'Nothing is interpolated from one segment to the next. Where two overlap, the one that starts later holds.';
  return field(z.array(segment).min(1).max(MAX_SAMPLES), 'Segments', help, { editor: 'hidden' });
}

/** Which segment of a table holds at each time. Times are seconds from `start`. */
export class Segments {
  /** The times of each segment's rows. */
  readonly times: readonly Float64Array[];
  readonly first: number;
  readonly last: number;
  private readonly start: Instant;
  /** In order of time and without overlaps. */
  private readonly stretches: { segment: number; from: number; until: number }[] = [];
  private readonly edges: number[];

  constructor(segments: readonly Segment[], epoch: Instant, start: Instant) {
    const shift = epoch.secondsSince(start);
    this.start = start;
    this.times = segments.map(({ rows }) => new Float64Array(rows.length).map((_, i) => rows[i][0] + shift));
    const usable = segments
      .map(({ rows, from_s = -Infinity, until_s = Infinity }, segment) => ({
        segment,
        from: Math.max(rows[0][0], from_s) + shift,
        until: Math.min(rows[rows.length - 1][0], until_s) + shift,
      }))
      .sort((a, b) => a.from - b.from);

    // A segment that outlasts a later one takes over again, so those begun wait on a stack.
    const begun: typeof usable = [];
    usable.forEach((entry, index) => {
      begun.push(entry);
      const nextStart = usable[index + 1]?.from ?? Infinity;
      for (let t = entry.from; t < nextStart && begun.length > 0;) {
        const { segment, until } = begun[begun.length - 1];
        if (until > t) this.stretches.push({ segment, from: t, until: (t = Math.min(until, nextStart)) });
        else begun.pop();
      }
    });
    if (this.stretches.length === 0) this.stretches.push({ ...usable[0], until: usable[0].from });
    this.first = this.stretches[0].from;
    this.last = this.stretches[this.stretches.length - 1].until;
    this.edges = [...this.stretches.map(({ from }) => from), this.last];
  }

  /** In a gap, the segment before it; outside the table, the nearest. */
  indexAt(t: number): number {
    return this.stretches[intervalAt(this.edges, t)].segment;
  }

  covers(t: number): boolean {
    const { from, until } = this.stretches[intervalAt(this.edges, t)];
    return t >= from - SLACK && t <= until + SLACK;
  }

  /** The first time after t at which another segment takes over. */
  nextJoin(t: number): number {
    return this.stretches[intervalAt(this.edges, t) + 1]?.from ?? Infinity;
  }

  /** When the first gap opens, or the last time if there is none. */
  firstGap(): number {
    return this.stretches.find(({ until }, i) => this.edges[i + 1] - until > SLACK)?.until ?? this.last;
  }

  /** The end of a sentence about the table, if it does not cover the whole of a stretch of time. */
  describeGap(from: number, until: number): string | undefined {
    const between = (a: number, b: number): string => `${this.start.plus(a).toIso()} to ${this.start.plus(b).toIso()}`;
    const needed = `but is needed from ${between(from, until)}; change the start or the duration`;
    if (from < this.first - SLACK || until > this.last + SLACK) {
      return `runs from ${between(this.first, this.last)}, ${needed}`;
    }
    for (let i = 1; i < this.stretches.length; i++) {
      const [opens, closes] = [this.stretches[i - 1].until, this.stretches[i].from];
      if (Math.min(closes, until) - Math.max(opens, from) > SLACK) {
        return `has a gap between segments from ${between(opens, closes)}, ${needed}`;
      }
    }
    return undefined;
  }
}
