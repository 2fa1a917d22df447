import type { AttitudeHistorySettings } from '../guidance/attitudeHistorySchema.ts';
import { SIGNALS, type SignalId } from '../history/signals.ts';
import { Instant } from '../time/Instant.ts';

/** Two things that spacecraft record are no signals of a run: each is turned into one. */
export type ChannelId = SignalId | 'errorQuaternion' | 'wheelAcceleration';

/** One recorded quantity at its own times, in SI units. */
export interface Channel {
  readonly id: ChannelId;
  /** The time of its first row. */
  readonly epoch: string;
  /** Seconds from the epoch, rising. */
  readonly t: Float64Array;
  /** Row by row. */
  readonly values: Float64Array;
}

/** The channels of one file. */
export interface TelemetryFile {
  readonly name: string;
  readonly channels: readonly Channel[];
}

export function channelLabel(id: ChannelId): string {
  if (id === 'errorQuaternion') return 'Pointing error';
  return id === 'wheelAcceleration' ? 'Commanded wheel acceleration' : SIGNALS[id].label;
}

/** Where segments overlap or meet, the earlier one holds. */
export function channelsOfHistory({ epoch, segments }: AttitudeHistorySettings): Channel[] {
  const rows: (readonly number[])[] = [];
  for (const row of segments.flatMap((segment) => segment.rows))
    if (row[0] > (rows.at(-1)?.[0] ?? -Infinity)) rows.push(row);
  const [[first]] = rows;
  const common = {
    epoch: Instant.parse(epoch).plus(first).toIso(9),
    t: Float64Array.from(rows, ([time]) => time - first),
  };
  const part = (from: number, to: number): Float64Array =>
    Float64Array.from(rows.flatMap((row) => row.slice(from, to)));
  const attitude: Channel = { id: 'attitude', ...common, values: part(1, 5) };
  return rows.every((row) => row.length > 5) ? [attitude, { id: 'rate', ...common, values: part(5, 8) }] : [attitude];
}
