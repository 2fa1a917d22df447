import type { JsonObject } from '../input/json.ts';
import { countOf } from '../math/countOf.ts';
import { formatAngle, formatNumber, formatSeconds } from '../math/formatQuantity.ts';
import { DEGREE } from '../math/units.ts';
import type { EstimationSummary, SensorSummary } from './Estimation.ts';

/** Residuals this many times their stated size mean that the sensor, or the estimate, is not what it is said to be. */
const POOR_FIT = 1.5;
/** An attitude that is this uncertain most of the time has hardly been found. */
const VAGUE = 10 * DEGREE;

/** A log has no truth to be held against, so the answer is how sure the filter is, and whether the readings bear it out. */
export function estimationVerdict(summary: EstimationSummary): { tone: 'good' | 'warning'; text: string } {
  const { medianSigma, sensors, faults, cancelled, to } = summary;
  const poor = sensors.filter(({ residual }) => residual !== null && residual > POOR_FIT);
  const isChecked = sensors.some(({ residual }) => residual !== null);
  const clauses = [
    cancelled && `cancelled at ${formatSeconds(to)}`,
    medianSigma === null
      ? 'the estimator gives no uncertainty'
      : `attitude known to ${formatAngle(medianSigma)} (median 1σ)`,
    poor.length > 0
      ? `${poor.map(({ label }) => label).join(', ')} ${poor.length > 1 ? 'fit' : 'fits'} worse than stated`
      : isChecked && 'the readings fit their stated errors',
    faults > 0 && countOf(faults, 'warning'),
  ];
  const isSound = !cancelled && isChecked && poor.length === 0 && faults === 0 && (medianSigma ?? Infinity) < VAGUE;
  return { tone: isSound ? 'good' : 'warning', text: clauses.filter(Boolean).join(' · ') };
}

function formatBias({ type, bias }: SensorSummary): string {
  const [size, unit] = type === 'gyro' ? [DEGREE, '°/s'] : [1e-9, ' nT'];
  return bias ? `${bias.map((part) => formatNumber(part / size)).join(', ')}${unit}` : '';
}

/** A row of headings, then a row for each sensor. */
export function sensorTable({ sensors }: EstimationSummary): string[][] {
  return [
    ['Sensor', 'Readings', 'Residual (σ)', 'Final bias'],
    ...sensors.map((sensor) => [
      sensor.label,
      String(sensor.readings),
      sensor.residual?.toFixed(2) ?? '–',
      formatBias(sensor),
    ]),
  ];
}

/** The summary as outside scripts read it. */
export function estimationRecord({ rows, from, to, medianSigma, finalSigma, sensors }: EstimationSummary): JsonObject {
  const biases = sensors.flatMap(({ type, column, bias }) =>
    bias ? [[`${column}_${type === 'gyro' ? 'rad_s' : 'T'}`, [...bias]]] : [],
  );
  return {
    rows,
    from_s: from,
    until_s: to,
    median_sigma_deg: medianSigma && medianSigma / DEGREE,
    final_sigma_deg: finalSigma && finalSigma / DEGREE,
    biases: Object.fromEntries(biases),
    sensors: sensors.map(({ label, column, readings, residual }) => ({
      name: label,
      column,
      readings,
      residual_sigmas: residual,
    })),
  };
}
