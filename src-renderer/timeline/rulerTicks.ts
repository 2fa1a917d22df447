import { formatNumber } from '../../src-core/math/formatQuantity.ts';
import { roundStep, ticksWithin } from '../../src-core/presentation/plot/verticalScale.ts';
import type { Instant } from '../../src-core/time/Instant.ts';
import { DAY } from '../../src-core/time/timeScales.ts';
import type { Viewport } from './placement.ts';

/** A scenario longer than this many seconds is read by the clock. */
export const CLOCK_FROM = 3 * 3600;
const SPACING_PX = 64;
const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200];

export interface Tick {
  readonly t: number;
  readonly label: string;
}

function clockText(time: Instant, step: number): string {
  const [date, clock] = time.toText(step < 1 ? 2 : 0).split(' ');
  if (step < 60) return step < 1 ? clock.slice(3) : clock;
  return clock.startsWith('00:00') ? date.slice(5) : clock.slice(0, 5);
}

/** In seconds from the start, or with `start` on round times of UTC. None is so near the end that it would not fit. */
export function rulerTicks({ from, to, pixels }: Viewport, start?: Instant): Tick[] {
  if (to <= from || pixels === 0) return [];
  const room = ((to - from) * SPACING_PX) / pixels;
  const last = to - 0.7 * room;
  if (!start) return ticksWithin([from, last], roundStep(room)).map((t) => ({ t, label: formatNumber(t, 8) }));
  const step = room < 0.5 ? roundStep(room) : (CLOCK_STEPS.find((each) => each >= room) ?? DAY * Math.ceil(room / DAY));
  const sinceMidnight = start.toUnixSeconds() % DAY;
  return ticksWithin([from + sinceMidnight, last + sinceMidnight], step)
    .map((clock) => clock - sinceMidnight)
    .map((t) => ({ t, label: clockText(start.plus(t), step) }));
}
