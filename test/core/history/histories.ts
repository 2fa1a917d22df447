import type { History } from '../../../src-core/history/History.ts';
import { fromAxisAngle, type Quaternion } from '../../../src-core/math/quaternion.ts';

export function historyOf(times: number[], attitudeAt: (t: number) => Quaternion): History {
  return { t: Float64Array.from(times), signals: { attitude: Float64Array.from(times.flatMap(attitudeAt)) } };
}

export const aboutZ = (angle: number) => fromAxisAngle([0, 0, 1], angle);

export function spin(times: number[], angleAt: (t: number) => number, rateAt: (t: number) => number) {
  const { t, signals } = historyOf(times, (time) => aboutZ(angleAt(time)));
  return { t, signals: { ...signals, rate: Float64Array.from(times.flatMap((time) => [0, 0, rateAt(time)])) } };
}
