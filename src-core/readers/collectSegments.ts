import { InputError, type Problem } from '../input/InputError.ts';
import type { Instant } from '../time/Instant.ts';
import type { Segment } from '../time/Segments.ts';
import { refuseAt } from './refuseAt.ts';

export interface Sample {
  readonly line: number;
  readonly time: Instant;
  readonly values: readonly number[];
}

/** Samples that a file gives as one stretch, with the part of it that may be used. */
export interface Stretch {
  readonly line: number;
  readonly samples: readonly Sample[];
  readonly from?: Instant;
  readonly until?: Instant;
}

const OVERLAP = 1e-3;

export function checkOrderOfTimes(samples: readonly Sample[]): void {
  const early = samples.find(({ time }, i) => i > 0 && time.secondsSince(samples[i - 1].time) < 0);
  if (early)
    refuseAt(early.line, `${early.time.toIso()} is earlier than the time in the row before; the times must rise`);
}

/** Makes a table's `epoch` and `segments`. A repeated row is dropped; two different rows at one time are a join. */
export function collectSegments(
  stretches: readonly Stretch[],
  warnings: Problem[],
): { epoch: string; segments: Segment[] } {
  const epoch = stretches.find(({ samples }) => samples.length > 0)?.samples[0].time;
  if (!epoch) refuseAt(stretches[0].line, 'there are no rows of data');
  const secondsAt = (time: Instant): number => Math.round(time.secondsSince(epoch) * 1e9) / 1e9;
  const segments: Segment[] = [];
  let previous = { from: Infinity, until: -Infinity };
  for (const { line, samples, from, until } of stretches) {
    checkOrderOfTimes(samples);
    const runs: number[][][] = [];
    for (const { time, values } of samples) {
      const row = [secondsAt(time), ...values];
      const last = runs.at(-1)?.at(-1);
      if (last && row[0] > last[0]) runs[runs.length - 1].push(row);
      else if (!last || row.some((value, i) => value !== last[i])) runs.push([row]);
    }
    const usable = { ...(from && { from_s: secondsAt(from) }), ...(until && { until_s: secondsAt(until) }) };
    const whole = runs.filter((rows) => rows.length > 1);
    if (whole.length === 0) {
      warnings.push({ line, message: 'this segment has fewer than two times, and was left out' });
      continue;
    }
    const span = {
      from: Math.max(secondsAt(samples[0].time), usable.from_s ?? -Infinity),
      until: Math.min(secondsAt(samples[samples.length - 1].time), usable.until_s ?? Infinity),
    };
    if (span.until <= span.from) refuseAt(line, 'the usable times of this segment hold none of its rows');
    if (Math.min(span.until, previous.until) - Math.max(span.from, previous.from) > OVERLAP) {
      warnings.push({ line, message: 'this segment overlaps the one before; whichever starts later is used' });
    }
    previous = span;
    for (const rows of whole) segments.push({ rows, ...usable });
  }
  if (segments.length === 0)
    throw new InputError({ line: stretches[0].line, message: 'a history needs two times or more' });
  return { epoch: epoch.toIso(9).replace(/\.?0+Z$/, 'Z'), segments };
}
