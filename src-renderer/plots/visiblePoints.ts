import { decimate, sampleIndexAt, type Points, type Samples } from '../../src-core/history/decimate.ts';
import type { Range } from '../../src-core/presentation/plot/Plot.ts';

/** A long signal is thinned once to this many slices, and wide views are drawn from those. */
const OVERVIEW_COLUMNS = 16_384;

const overviews = new WeakMap<Float64Array, Map<number, Points>>();

function overviewOf(samples: Samples): Points {
  const { values, offset = 0 } = samples;
  const components = overviews.get(values) ?? new Map<number, Points>();
  const overview = components.get(offset) ?? decimate(samples, OVERVIEW_COLUMNS);
  overviews.set(values, components.set(offset, overview));
  return overview;
}

/** What a line that many pixels wide needs of a signal, with every peak. Zooming never reads all the samples again. */
export function visiblePoints(samples: Samples, columns: number, [from, to]: Range): Points {
  const { t } = samples;
  const long = t.length > 8 * OVERVIEW_COLUMNS;
  const overviewIsFiner = long && (to - from) / columns > (2 * (t[t.length - 1] - t[0])) / OVERVIEW_COLUMNS;
  return decimate(overviewIsFiner ? overviewOf(samples) : samples, columns, from, to);
}

/** The value that the drawn line has at `time`; NaN where there is no line. */
export function readAt({ t, values, stride = 1, offset = 0 }: Samples, time: number, held = false): number {
  if (!(time >= t[0] && time <= t[t.length - 1])) return NaN;
  const i = sampleIndexAt(t, time);
  const value = values[i * stride + offset];
  if (held || t[i] === time) return value;
  return value + ((values[(i + 1) * stride + offset] - value) * (time - t[i])) / (t[i + 1] - t[i]);
}
