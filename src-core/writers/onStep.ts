import type { Mission } from '../guidance/Mission.ts';
import { describeMotion } from '../history/describeMotion.ts';
import type { History } from '../history/History.ts';
import { InputError } from '../input/InputError.ts';
import type { TrackingGains } from '../planner/Plan.ts';
import { linearAt, PlanCurves } from './PlanCurves.ts';

const MOST_ROWS = 1_000_000;

/** The history at multiples of a step, and at its end. Each command is the mean over its step, so the impulse is kept. */
export function historyOnStep(history: History, mission: Mission, step: number): History {
  const end = history.t[history.t.length - 1];
  const steps = Math.max(1, Math.ceil(end / step - 1e-6));
  if (!(step > 0) || steps > MOST_ROWS)
    throw new InputError(`A step of ${step} s gives more than the limit of ${MOST_ROWS} rows. Choose a longer one.`);
  const curves = new PlanCurves(history, mission);
  const { stateSize, commandCount } = curves;
  const t = new Float64Array(steps + 1).map((_, i) => (i < steps ? Number((i * step).toPrecision(14)) : end));
  const [states, commands] = [stateSize, commandCount].map((width) => new Float64Array(width * t.length));
  t.forEach((time, row) => {
    curves.stateAt(time, states.subarray(row * stateSize, (row + 1) * stateSize));
    const [from, to] = row < steps ? [time, t[row + 1]] : [t[row - 1], time];
    const [before, after] = [from, to].map((edge) => linearAt(curves.t, curves.impulses, commandCount, edge));
    commands.set(
      after.map((impulse, i) => (impulse - before[i]) / (to - from)),
      row * commandCount,
    );
  });
  return describeMotion(mission, t, states, commands);
}

export function gainsAt(gains: TrackingGains, t: Float64Array): TrackingGains {
  const width = gains.values.length / gains.t.length;
  const values = new Float64Array(width * t.length);
  t.forEach((time, row) =>
    values.set(linearAt(gains.t, gains.values, width, Math.min(time, gains.t[gains.t.length - 1])), row * width),
  );
  return { t, values };
}
