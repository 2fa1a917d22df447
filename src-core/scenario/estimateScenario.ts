import { adoptEstimator } from '../estimation/adoptEstimator.ts';
import { checkLogUnits } from '../estimation/checkLogUnits.ts';
import { createEstimator } from '../estimation/createEstimator.ts';
import { estimateOverLog } from '../estimation/estimateOverLog.ts';
import type { Estimation } from '../estimation/Estimation.ts';
import type { SensorLog } from '../estimation/SensorLog.ts';
import { orbitSignals } from '../history/describeMotion.ts';
import type { Host } from '../history/Host.ts';
import { InputError } from '../input/InputError.ts';
import { formatQuantity } from '../math/formatQuantity.ts';
import { buildSensors } from '../sensors/sensorTypes.ts';
import { modelledDisturbances } from '../simulation/buildDisturbances.ts';
import type { FlightProgress } from '../simulation/Flight.ts';
import type { FlightCode } from '../simulation/simulate.ts';
import { buildSpacecraft } from '../spacecraft/buildSpacecraft.ts';
import { orbitOf } from './buildMission.ts';
import type { Scenario } from './scenarioSchema.ts';

/** Runs a checked scenario's estimator over a log, the MEKF if it names none. It reads nothing of `initial` or `true_values`. */
export function estimateScenario(
  scenario: Scenario,
  log: SensorLog,
  host: Host<FlightProgress>,
  { code }: { readonly code?: FlightCode } = {},
): Estimation {
  const { step_s, disturbances, estimator: settings = { type: 'mekf' } } = scenario.simulation;
  checkTimes(log, scenario.duration_s);
  const spacecraft = buildSpacecraft(scenario.spacecraft);
  const orbit = orbitOf(scenario);
  const sensors = buildSensors(scenario.spacecraft.sensors, spacecraft, step_s);
  const step = usualSpacing(log.t) ?? step_s;
  const context = {
    spacecraft,
    orbit,
    sensors,
    step,
    disturbances: modelledDisturbances(disturbances, { spacecraft, orbit }),
  };
  const estimator = code?.createEstimator
    ? adoptEstimator(code.createEstimator, context)
    : createEstimator(settings, context);
  checkLogUnits(log, context);
  const { summary, history, warnings } = estimateOverLog(estimator, context, log, host);

  const sparse = sensors.filter(({ type, interval }) => type === 'gyro' && step > 1.5 * interval);
  const thinned = sparse.map(({ index, interval }) => ({
    path: ['spacecraft', 'sensors', index, 'every_s'],
    message: `is ${formatQuantity(interval, 's')}, but the log’s rows are ${formatQuantity(step, 's')} apart, so the gyro covers only part of the time; if each reading is the mean over a whole row, set this to ${formatQuantity(step, 's')}`,
  }));
  const signals = { ...history.signals, ...orbitSignals(orbit, history.t) };
  return { summary, history: { t: history.t, signals }, settings, warnings: [...thinned, ...warnings] };
}

function checkTimes({ t }: SensorLog, duration: number): void {
  if (t.length === 0) throw new InputError('the log has no rows');
  const row = t.findIndex((time, i) => i > 0 && !(time > t[i - 1]));
  if (row > 0) throw new InputError(`t_s: the times are out of order: ${t[row]} s follows ${t[row - 1]} s`);
  if (t[0] >= 0 && t[t.length - 1] <= duration + 1e-6) return;
  throw new InputError(
    `t_s: the log runs from ${t[0]} to ${t[t.length - 1]}, but the scenario from 0 to ${duration} s; the unit must be seconds from the scenario’s start, and duration_s must cover the log`,
  );
}

function usualSpacing(t: Float64Array): number | undefined {
  return t.length < 2
    ? undefined
    : t
        .subarray(1)
        .map((time, i) => time - t[i])
        .sort()[(t.length - 2) >> 1];
}
