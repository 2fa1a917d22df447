import type { History } from '../history/History.ts';
import { SIGNALS, type SignalId } from '../history/signals.ts';
import { InputError, type Problem } from '../input/InputError.ts';
import { intervalAt } from '../math/intervalAt.ts';
import { median } from '../math/median.ts';
import { quaternionAt, slerp } from '../math/quaternion.ts';
import { Instant } from '../time/Instant.ts';
import { channelLabel, type Channel, type ChannelId, type TelemetryFile } from './Channel.ts';

/** Several files' channels on one set of times, in seconds from `start`. A value is NaN where its channel has a gap. */
export interface TelemetryRecord {
  readonly start: Instant;
  readonly t: Float64Array;
  readonly signals: History['signals'] & Partial<Record<ChannelId, Float64Array>>;
}

/** Rows this many usual steps apart, or more, have a gap between them. */
export const GAP_STEPS = 3.5;
/** Files round their times. */
const SAME_TIME = 1e-3;

export function usualStep(t: ArrayLike<number>): number {
  return t.length < 2 ? 0 : median(Float64Array.from({ length: t.length - 1 }, (_, i) => t[i + 1] - t[i]));
}

/** One quantity from all the files, in seconds from the record's start. */
class Series {
  readonly id: ChannelId;
  readonly t: Float64Array;
  readonly width: number;
  private readonly values: Float64Array;
  private readonly step: number;

  constructor(parts: readonly Channel[]) {
    this.id = parts[0].id;
    this.t = Float64Array.from(parts.flatMap(({ t }) => [...t]));
    this.values = Float64Array.from(parts.flatMap(({ values }) => [...values]));
    this.width = this.values.length / this.t.length;
    this.step = usualStep(this.t);
  }

  covers(time: number): boolean {
    return this.valueAt(time) !== undefined;
  }

  on(times: Float64Array): Float64Array {
    const out = new Float64Array(times.length * this.width).fill(NaN);
    if (this.description()?.sparse) {
      // A reading is never made up, so each goes to the row nearest to it.
      this.t.forEach((time, row) => {
        const before = times.length > 1 ? intervalAt(times, time) : 0;
        const nearest = time - times[before] > times[before + 1] - time ? before + 1 : before;
        this.row(row).forEach((value, i) => Number.isNaN(value) || (out[nearest * this.width + i] = value));
      });
    } else times.forEach((time, row) => out.set(this.valueAt(time) ?? [], row * this.width));
    return out;
  }

  private description(): { held?: boolean; sparse?: boolean } | undefined {
    return this.id === 'wheelAcceleration'
      ? { held: true }
      : this.id === 'errorQuaternion'
        ? undefined
        : SIGNALS[this.id];
  }

  private row(index: number): Float64Array {
    return this.values.subarray(index * this.width, (index + 1) * this.width);
  }

  private valueAt(time: number): ArrayLike<number> | undefined {
    const { t } = this;
    const i = t.length > 1 ? intervalAt(t, time) : 0;
    const exact = [i, i + 1].find((row) => Math.abs(t[row] - time) <= SAME_TIME);
    if (exact !== undefined) return this.row(exact);
    const share = (time - t[i]) / (t[i + 1] - t[i]);
    if (!(share > 0 && share < 1) || t[i + 1] - t[i] >= GAP_STEPS * this.step) return undefined;
    const [before, after] = [this.row(i), this.row(i + 1)];
    if (this.id === 'attitude' || this.id === 'errorQuaternion')
      return slerp(quaternionAt(before), quaternionAt(after), share);
    return this.description()?.held ? before : before.map((value, k) => value + share * (after[k] - value));
  }
}

/** Each channel in order of time. One that overlaps an earlier one of its kind is left out. */
function joinChannels(files: readonly TelemetryFile[], start: Instant, warnings: Problem[]): Series[] {
  const shifted = files.flatMap(({ name, channels }) =>
    channels.map((channel) => {
      const shift = Instant.parse(channel.epoch).secondsSince(start);
      return { ...channel, name, t: channel.t.map((time) => Math.round((time + shift) * 1e6) / 1e6) };
    }),
  );
  const joined = new Map<ChannelId, typeof shifted>();
  const widthOf = ({ values, t }: Channel): number => values.length / t.length;
  for (const channel of shifted.sort((a, b) => a.t[0] - b.t[0])) {
    const parts = joined.get(channel.id) ?? [];
    const last = parts.at(-1);
    const clashes = last && (channel.t[0] <= last.t[last.t.length - 1] || widthOf(last) !== widthOf(channel));
    const label = channelLabel(channel.id).toLowerCase();
    if (clashes)
      warnings.push({
        message: `the ${label} of ${channel.name} is left out, since ${last.name} has it for the same time or in other columns`,
      });
    else joined.set(channel.id, [...parts, channel]);
  }
  return [...joined.values()].map((parts) => new Series(parts));
}

/** The rows are those of the body rates, and those of the other channels where there are no rates. */
export function mergeTelemetry(files: readonly TelemetryFile[], warnings: Problem[] = []): TelemetryRecord {
  const epochs = files.flatMap(({ channels }) => channels.map(({ epoch }) => Instant.parse(epoch)));
  const start = epochs.reduce((first, epoch) => (epoch.secondsSince(first) < 0 ? epoch : first), epochs[0]);
  const all = joinChannels(files, start, warnings);
  const leading = all.find(({ id }) => id === 'rate') ?? all.find(({ id }) => id === 'attitude');
  if (!leading || leading.t.length < 2) {
    throw new InputError(
      'telemetry needs the body rates or the attitude at two times or more; import all the files of the record together',
    );
  }
  const times = [...leading.t, ...all.flatMap(({ t }) => [...t].filter((time) => !leading.covers(time)))].sort(
    (a, b) => a - b,
  );
  const t = Float64Array.from(times.filter((time, i) => i === 0 || time - times[i - 1] > SAME_TIME / 2));
  return {
    start,
    t,
    signals: Object.fromEntries(all.map((series) => [series.id, series.on(t)])) as Record<SignalId, Float64Array>,
  };
}
