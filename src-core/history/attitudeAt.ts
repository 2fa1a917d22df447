import { sampleIndexAt } from './decimate.ts';
import type { History } from './History.ts';
import {
  conjugate,
  fromRotationVector,
  multiply,
  normalise,
  quaternionAt,
  slerp,
  type Quaternion,
} from '../math/quaternion.ts';
import { add, scale, vec3At } from '../math/vec3.ts';

/**
 * The attitude at a time, held before the first sample and after the last. Between samples it follows the body rates,
 * so a spacecraft that tumbles more than half a turn from one knot to the next still goes the right way round.
 */
export function attitudeAt({ t, signals: { attitude, rate } }: History, time: number): Quaternion {
  if (!attitude) throw new Error('A history with no attitude was asked for one');
  const i = sampleIndexAt(t, time);
  const before = normalise(quaternionAt(attitude, 4 * i));
  if (i === t.length - 1 || time <= t[i]) return before;
  const after = normalise(quaternionAt(attitude, 4 * i + 4));
  const step = t[i + 1] - t[i];
  const s = (time - t[i]) / step;
  if (!rate) return slerp(before, after, s);

  // Turn on from one sample and back from the other with the rate changing evenly, then blend the two.
  const [first, last] = [vec3At(rate, 3 * i), vec3At(rate, 3 * i + 3)];
  const now = add(scale(first, 1 - s), scale(last, s));
  const forwards = multiply(before, fromRotationVector(scale(add(first, now), (s * step) / 2)));
  const backwards = multiply(after, conjugate(fromRotationVector(scale(add(now, last), ((1 - s) * step) / 2))));
  return slerp(forwards, backwards, s * s * (3 - 2 * s));
}
