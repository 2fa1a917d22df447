import { attitudeAt } from '../../history/attitudeAt.ts';
import type { Samples } from '../../history/decimate.ts';
import { widthOf, type History } from '../../history/History.ts';
import type { SignalId } from '../../history/signals.ts';
import { copyInto } from '../../math/inPlace.ts';
import { quaternionAt, rotateBack, rotationAngle, toEuler321 } from '../../math/quaternion.ts';
import { vec3At } from '../../math/vec3.ts';
import type { Limit } from '../../requirements/limits/Limit.ts';
import { RATE_OFFSET, WHEEL_OFFSET } from '../../spacecraft/Spacecraft.ts';

function lengths(values: Float64Array, width: number): Float64Array {
  const result = new Float64Array(values.length / width);
  for (let row = 0; row < result.length; row++) {
    let sum = 0;
    for (let i = row * width; i < (row + 1) * width; i++) sum += values[i] * values[i];
    result[row] = Math.sqrt(sum);
  }
  return result;
}

const split = (t: Float64Array, values: Float64Array, stride: number): Samples[] =>
  Array.from({ length: stride }, (_, offset) => ({ t, values, stride, offset }));

/** Empty if the signal was not recorded, here and below. */
export function componentsOf(history: History, id: SignalId): Samples[] {
  const values = history.signals[id];
  return values ? split(history.t, values, widthOf(history, id)) : [];
}

export function magnitudeOf(history: History, id: SignalId): Samples[] {
  const values = history.signals[id];
  return values?.length ? [{ t: history.t, values: lengths(values, widthOf(history, id)) }] : [];
}

export function differenceOf({ t, signals }: History, id: SignalId, less: SignalId): Samples[] {
  const [values, others] = [signals[id], signals[less]];
  return values && others
    ? split(
        t,
        values.map((value, i) => value - others[i]),
        values.length / t.length,
      )
    : [];
}

export function eulerAnglesOf({ t, signals: { attitude } }: History): Samples[] {
  if (!attitude) return [];
  const values = new Float64Array(3 * t.length);
  for (let row = 0; row < t.length; row++) values.set(toEuler321(quaternionAt(attitude, 4 * row)), 3 * row);
  return split(t, values, 3);
}

export function bodyFieldOf({ t, signals: { attitude, field } }: History): Samples[] {
  if (!attitude || !field) return [];
  const values = new Float64Array(field.length);
  for (let row = 0; row < t.length; row++) {
    values.set(rotateBack(quaternionAt(attitude, 4 * row), vec3At(field, 3 * row)), 3 * row);
  }
  return split(t, values, 3);
}

/** The angle of the turn from one history's attitude to the other's, at the latter's times; NaN outside the former. */
export function angleFrom(baseline: History, { t, signals: { attitude } }: History): Samples[] {
  if (!attitude || !baseline.signals.attitude) return [];
  const [first, last] = [baseline.t[0], baseline.t[baseline.t.length - 1]];
  const values = t.map((time, row) =>
    time >= first && time <= last ? rotationAngle(attitudeAt(baseline, time), quaternionAt(attitude, 4 * row)) : NaN,
  );
  return [{ t, values }];
}

/** The least room that is left to any of these limits; NaN while none applies. */
export function marginsOf(history: History, limits: readonly Limit[]): Samples {
  const { t, signals } = history;
  const parts = (['attitude', 'rate', 'wheelMomentum'] as const).map((id) => ({
    values: signals[id],
    width: widthOf(history, id),
  }));
  const offsets = [0, RATE_OFFSET, WHEEL_OFFSET];
  const state = new Float64Array(WHEEL_OFFSET + parts[2].width).fill(NaN);
  const values = t.map((time, row) => {
    parts.forEach(({ values: signal, width }, i) => signal && copyInto(signal, row * width, width, state, offsets[i]));
    let least = Infinity;
    for (const limit of limits) if (limit.applies(time)) least = Math.min(least, limit.margin(time, state));
    return least === Infinity ? NaN : least;
  });
  return { t, values };
}

/** A pause this many times the usual one is a gap in a sensor's readings. */
const GAP = 2.5;

/** Only the rows that hold a reading, so that a slow sensor's line is unbroken. It still breaks at a gap. */
export function readingsOf({ t, values, stride = 1, offset = 0 }: Samples): Samples {
  const rows = [...t.keys()].filter((row) => !Number.isNaN(values[row * stride + offset]));
  const pauses = Float64Array.from(rows.slice(1), (row, i) => t[row] - t[rows[i]]);
  const longest = GAP * pauses.toSorted()[pauses.length >> 1];
  const kept = rows.flatMap((row, i) => (pauses[i] > longest ? [row, row + 1] : [row]));
  return {
    t: Float64Array.from(kept, (row) => t[row]),
    values: Float64Array.from(kept, (row) => values[row * stride + offset]),
  };
}

/** How many stretches a run is cut into for `rootMeanSquareOf`. */
const STRETCHES = 60;

/** The root mean square of the readings in each stretch of the run, at the middle of the stretch. */
export function rootMeanSquareOf({ t, values, stride = 1, offset = 0 }: Samples): Samples {
  const length = (t[t.length - 1] - t[0]) / STRETCHES;
  const [sums, counts] = [new Float64Array(STRETCHES), new Float64Array(STRETCHES)];
  t.forEach((time, row) => {
    const value = values[row * stride + offset];
    if (Number.isNaN(value)) return;
    const stretch = Math.min(Math.floor((time - t[0]) / length), STRETCHES - 1);
    sums[stretch] += value * value;
    counts[stretch]++;
  });
  return { t: sums.map((_, i) => t[0] + (i + 0.5) * length), values: sums.map((sum, i) => Math.sqrt(sum / counts[i])) };
}

export function scaled(samples: Samples, factor: number): Samples {
  return { ...samples, values: samples.values.map((value) => factor * value) };
}
