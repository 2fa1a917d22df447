import { ROUNDING } from '../guidance/Goal.ts';
import type { Mission } from '../guidance/Mission.ts';
import { attitudeAt } from '../history/attitudeAt.ts';
import { widthOf, type History } from '../history/History.ts';
import { interpolateState } from '../history/interpolateState.ts';
import { copyInto } from '../math/inPlace.ts';
import { conjugate, multiply, quaternionAt, toRotationVector } from '../math/quaternion.ts';
import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import { RATE_OFFSET, squaredRateOf, WHEEL_OFFSET } from '../spacecraft/Spacecraft.ts';
import type { Assessment } from './Assessment.ts';
import { Judge, type JudgeOptions } from './Judge.ts';
import type { LimitSettings } from './limits/buildLimits.ts';
import type { Subject } from './limits/Limit.ts';

/** Radians and seconds between the samples that are judged: a cone can then be missed by no more than 0.0003. */
export const JUDGED_TURN = 0.05;
export const JUDGED_STEP = 2;
export const MOST_SAMPLES = 2000;
/** Radians: over a longer turn, a cubic in the quaternion no longer follows the motion. */
const CUBIC_TURN = 1;

/**
 * Judges recorded rows, and the motion between them as their attitudes and rates give it. The history needs its attitude;
 * with no rates, the turn from row to row is taken as steady. Rows outside the mission are ignored.
 */
export function assessHistory(
  mission: Mission,
  settings: LimitSettings,
  history: History,
  subject: Subject = 'flight',
  options: JudgeOptions = {},
): Assessment {
  const { t } = history;
  const judge = new Judge(mission, settings, subject, options);
  const layout = new ActuatorLayout(mission.spacecraft);
  const hasWheels = widthOf(history, 'wheelMomentum') === layout.wheels.count;
  const [before, after, state] = [0, 1, 2].map(() => new Float64Array(mission.initialState.length));
  const sample = { t: 0, errorAngle: NaN, state, commands: new Float64Array(layout.count) };
  const show = (time: number): void => {
    sample.t = time;
    sample.errorAngle = judge.errorAt(time, state);
    judge.add(sample);
  };

  let shownUntil = -Infinity;
  let hasHoles = false;
  for (let row = 0; row + 1 < t.length; row++) {
    const [from, to, step] = [Math.max(0, t[row]), Math.min(mission.duration, t[row + 1]), t[row + 1] - t[row]];
    if (!(to > from)) continue;
    readState(history, row, row, hasWheels, before);
    readState(history, row + 1, row, hasWheels, after);
    if (!before.every(Number.isFinite) || !after.every(Number.isFinite)) {
      hasHoles = true;
      continue;
    }
    for (const { signal, offset, count } of layout.groups) {
      const values = history.signals[signal];
      if (values && widthOf(history, signal) === count) copyInto(values, row * count, count, sample.commands, offset);
    }
    const turn = step * Math.sqrt(Math.max(squaredRateOf(before), squaredRateOf(after)));
    const count = Math.min(MOST_SAMPLES, Math.ceil(Math.max(turn / JUDGED_TURN, step / JUDGED_STEP, 2)));
    for (let i = from > shownUntil + ROUNDING ? 0 : 1; i <= count; i++) {
      shownUntil = i === count ? to : from + ((to - from) * i) / count;
      interpolateState(before, after, step, (shownUntil - t[row]) / step, state);
      if (turn > CUBIC_TURN) state.set(attitudeAt(history, shownUntil));
      show(shownUntil);
    }
  }
  const assessment = { ...judge.assessment(), ...(hasHoles && { complete: false, passed: false }) };
  return hasWheels ? assessment : withoutWheels(assessment);
}

/** `interval` is the row from which the turn is taken, if no rates were recorded. */
function readState({ t, signals }: History, row: number, interval: number, wheels: boolean, out: Float64Array): void {
  const { attitude, rate, wheelMomentum } = signals;
  if (!attitude) throw new Error('A history with no attitude cannot be judged');
  copyInto(attitude, 4 * row, 4, out, 0);
  if (rate) {
    copyInto(rate, 3 * row, 3, out, RATE_OFFSET);
  } else {
    const turn = multiply(conjugate(quaternionAt(attitude, 4 * interval)), quaternionAt(attitude, 4 * interval + 4));
    const step = t[interval + 1] - t[interval];
    out.set(
      toRotationVector(turn).map((angle) => angle / step),
      RATE_OFFSET,
    );
  }
  const count = out.length - WHEEL_OFFSET;
  if (wheels && wheelMomentum) copyInto(wheelMomentum, row * count, count, out, WHEEL_OFFSET);
}

/** A wheel that was not recorded is neither within its limits nor past them. */
function withoutWheels(assessment: Assessment): Assessment {
  const limits = assessment.limits.filter(({ kind }) => kind !== 'momentum' && kind !== 'wheel_speed');
  const isAsked = assessment.limits.some(({ kind, margin }) => kind === 'wheel_speed' && margin !== null);
  const unrecorded = [...(assessment.unrecorded ?? []), 'the wheel speeds'];
  return { ...assessment, passed: assessment.passed && !isAsked, limits, zeroCrossings: [], unrecorded };
}
