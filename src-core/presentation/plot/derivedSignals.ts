import { attitudeAt } from '../../history/attitudeAt.ts';
import type { Samples } from '../../history/decimate.ts';
import { widthOf, type History } from '../../history/History.ts';
import type { SignalId } from '../../history/signals.ts';
import { quaternionAt, rotate, rotateBack, rotationAngle, toEuler321 } from '../../math/quaternion.ts';
import { angleBetween, vec3At } from '../../math/vec3.ts';
import type { Cone } from '../../requirements/cones.ts';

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

/** How far the cone's axis is on the allowed side of its edge; NaN while the cone does not apply. */
export function coneMargins({ t, signals: { attitude = new Float64Array() } }: History, cone: Cone): Samples {
  const direction = new Float64Array(3);
  const values = t.map((time, row) => {
    if (!cone.applies(time)) return NaN;
    cone.direction(time, direction);
    const angle = angleBetween(rotate(quaternionAt(attitude, 4 * row), cone.axis), vec3At(direction));
    return (cone.keepOut ? 1 : -1) * (angle - cone.halfAngle(time));
  });
  return { t, values };
}
