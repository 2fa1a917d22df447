import type { History } from '../../../src-core/history/History.ts';

/** The attitudes and rates up to where a history diverged, if it did; undefined if that leaves nothing to draw. */
export function drawableMotion({ t, signals: { attitude, rate: given } }: History): History | undefined {
  if (!attitude) return undefined;
  // Telemetry has gaps in its rates, and is then drawn from its attitudes alone.
  const rate = given?.subarray(0, -3).some(Number.isNaN) ? undefined : given;
  const isSound = (i: number): boolean =>
    Math.abs(Math.hypot(...attitude.subarray(4 * i, 4 * i + 4)) - 1) < 0.5 &&
    Number.isFinite(Math.hypot(...(rate?.subarray(3 * i, 3 * i + 3) ?? [])));
  // What has diverged stays so, and a sound history then costs one look.
  let count = t.length;
  while (count > 0 && !isSound(count - 1)) count--;
  if (count === 0) return undefined;
  return {
    t: t.subarray(0, count),
    signals: { attitude: attitude.subarray(0, 4 * count), rate: rate?.subarray(0, 3 * count) },
  };
}
