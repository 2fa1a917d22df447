import { widthOf, type History } from '../history/History.ts';
import type { SignalId } from '../history/signals.ts';
import type { Scenario } from '../scenario/scenarioSchema.ts';
import { Schedule } from '../simulation/Schedule.ts';

/** Signals at a campaign's retained times, row by row. Single precision is enough to draw, and a replay has the rest. */
export type RetainedSignals = Partial<Record<SignalId, Float32Array>>;

/** What a stored campaign has of its runs' histories. */
export interface Retention {
  readonly times: readonly number[];
  readonly signals: readonly { readonly id: SignalId; readonly width: number }[];
}

/** One component of a signal, or the length of the whole vector. */
export type Component = number | 'size';

const SAME_TIME = 1e-6;

/** Some of the times that the scenario records, evenly spread, the first and the last among them. */
export function retainedTimes({ duration_s, simulation, campaign }: Scenario, duration = duration_s): number[] {
  const schedule = new Schedule(duration, simulation);
  const count = Math.min(campaign.retain.samples, schedule.rows);
  const rowOf = (k: number): number => Math.round((k * (schedule.rows - 1)) / (count - 1));
  return Array.from({ length: count }, (_, k) => schedule.timeOf(rowOf(k) * schedule.stride));
}

/** Takes the sample recorded at each time, or the last before it; NaN once the run has ended. */
export function retain(history: History, ids: readonly SignalId[], times: readonly number[]): RetainedSignals {
  const { t } = history;
  const rows = new Int32Array(times.length);
  let reached = 0;
  for (let row = 0; reached < times.length && times[reached] <= t[t.length - 1] + SAME_TIME; reached++) {
    while (row + 1 < t.length && t[row + 1] <= times[reached] + SAME_TIME) row++;
    rows[reached] = row;
  }
  const kept: RetainedSignals = {};
  for (const id of ids) {
    const values = history.signals[id];
    const width = widthOf(history, id);
    if (!values || width === 0) continue;
    const samples = new Float32Array(times.length * width).fill(NaN, reached * width);
    for (let k = 0; k < reached; k++) {
      for (let i = 0; i < width; i++) samples[k * width + i] = values[rows[k] * width + i];
    }
    kept[id] = samples;
  }
  return kept;
}
