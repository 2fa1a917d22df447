import { formatTick } from '../plot/formatTick.ts';
import type { Level, Range } from '../plot/Plot.ts';
import { ticksWithin, verticalScale } from '../plot/verticalScale.ts';

interface Scale {
  readonly range: Range;
  readonly ticks: readonly { readonly level: number; readonly label: string }[];
  readonly shownLimits: readonly Level[];
}

/** A page cannot be zoomed, so a solver's last digits are not allowed to squeeze the part that matters. */
const MOST_DECADES = 6;
const HEADROOM = 1.5;

const largestOf = (values: Iterable<number>): number =>
  [...values].reduce((most, value) => (value > most && value < Infinity ? value : most), 0);

/** The window's vertical scale, trimmed for print. `whole` is for counts. */
export function scaleOf(
  values: readonly (Float64Array | readonly number[])[],
  limits: readonly Level[],
  { log, ticks, whole }: { log: boolean; ticks: number; whole: boolean },
): Scale {
  const { range, step, shownLimits, zeroFloor } = verticalScale(values, limits, log, ticks);
  if (!log) {
    const levels = ticksWithin(range, whole ? Math.max(1, step) : step);
    return { range, shownLimits, ticks: levels.map((level) => ({ level, label: formatTick(level) })) };
  }

  const limitValues = shownLimits.map(({ value }) => value);
  const peak = Math.max(...[...values, limitValues].map(largestOf));
  // A whole decade of headroom would put 1000° on the axis of an angle.
  const top = peak > range[0] ? Math.min(range[1], HEADROOM * peak) : range[1];
  const [natural, highest] = [Math.round(Math.log10(range[0])), Math.floor(Math.log10(top) + 1e-9)];
  const lowest = Math.max(
    natural,
    Math.min(highest - MOST_DECADES, Math.floor(Math.log10(Math.min(...limitValues))) - 1),
  );
  const decades = Math.max(1, Math.ceil((highest - lowest) / ticks));
  const levels = ticksWithin([0, highest - lowest], decades).map((decade) => Number(`1e${lowest + decade}`));
  const floorLabel = lowest > natural ? `≤${formatTick(levels[0])}` : formatTick(zeroFloor ? 0 : levels[0]);
  return {
    range: [levels[0], top],
    shownLimits,
    ticks: levels.map((level, i) => ({ level, label: i === 0 ? floorLabel : formatTick(level) })),
  };
}
