import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import type { Spacecraft } from '../spacecraft/Spacecraft.ts';
import type { Figures } from './Figures.ts';
import type { History } from './History.ts';

const NONE = new Float64Array(0);

/** Needs the error, rate, wheel momentum and command signals. */
export function measureFigures(history: History, spacecraft: Spacecraft, tolerance: number): Figures {
  const { t, signals } = history;
  const { error = NONE, rate = NONE, wheelMomentum = NONE } = signals;
  const { wheels } = spacecraft;
  const last = t.length - 1;
  const rateAt = (i: number): number => Math.sqrt(rate[3 * i] ** 2 + rate[3 * i + 1] ** 2 + rate[3 * i + 2] ** 2);

  let peakRate = 0;
  let errorArea = 0;
  let timeWithGoal = 0;
  for (let i = 0; i <= last; i++) {
    peakRate = Math.max(peakRate, rateAt(i));
    if (i === last || Number.isNaN(error[i] + error[i + 1])) continue;
    errorArea += ((error[i] + error[i + 1]) / 2) * (t[i + 1] - t[i]);
    timeWithGoal += t[i + 1] - t[i];
  }
  let peakShare = 0;
  for (let i = 0; i < wheelMomentum.length; i++) {
    peakShare = Math.max(peakShare, Math.abs(wheelMomentum[i]) / wheels[i % wheels.length].maxMomentum);
  }
  let settled = last + 1;
  while (settled > 0 && error[settled - 1] < tolerance) settled--;

  return {
    finalError: Number.isFinite(error[last]) ? error[last] : null,
    finalRate: rateAt(last),
    settleTime: settled > last ? null : t[settled],
    averageError: timeWithGoal > 0 ? errorArea / timeWithGoal : null,
    effort: measureEffort(history, spacecraft),
    peakRate,
    peakMomentumShare: wheels.length > 0 ? peakShare : null,
  };
}

function measureEffort({ t, signals }: History, spacecraft: Spacecraft): number {
  const layout = new ActuatorLayout(spacecraft);
  let area = 0;
  for (const { signal, actuators } of layout.groups) {
    const commands = signals[signal];
    if (!commands) continue;
    for (let i = 0; i < t.length - 1; i++) {
      for (let j = 0; j < actuators.length; j++) {
        area += (commands[i * actuators.length + j] / actuators[j].maxCommand) ** 2 * (t[i + 1] - t[i]);
      }
    }
  }
  return area > 0 ? Math.sqrt(area / (t[t.length - 1] - t[0]) / layout.count) : 0;
}
