import { widthOf, type History } from '../history/History.ts';
import type { Host } from '../history/Host.ts';
import { sliceProbe } from '../history/Probe.ts';
import { Recorder } from '../history/Recorder.ts';
import { SIGNAL_IDS, type SignalId } from '../history/signals.ts';
import { vec3At } from '../math/vec3.ts';
import { columnStem, type Sensor } from '../sensors/Sensor.ts';
import type { Estimation, SensorSummary } from './Estimation.ts';
import type { Estimator, EstimatorContext } from './Estimator.ts';
import { estimatorProbes } from './estimatorProbes.ts';
import { GATE } from './filter/Fusion.ts';
import { LogFrames, logSignals, type SensorLog } from './SensorLog.ts';

/** Rows between looks at the host. */
const POLL_ROWS = 512;

const BIAS_SIGNALS: Readonly<Partial<Record<string, SignalId>>> = {
  gyro: 'estimatedGyroBias',
  magnetometer: 'estimatedMagnetometerBias',
};

/** Each row of the result rests only on the readings up to its time. A cancelled run is returned as far as it got. */
export function estimateOverLog(
  estimator: Estimator,
  context: EstimatorContext,
  log: SensorLog,
  host: Host<{ label: string; fraction: number }>,
): Omit<Estimation, 'settings'> {
  const { sensors, spacecraft } = context;
  const frames = new LogFrames(log, sensors, spacecraft);
  const probes = {
    ...estimatorProbes(estimator),
    attitude: sliceProbe(estimator.attitude),
    rate: sliceProbe(estimator.rate),
  };
  const recorder = new Recorder(probes, SIGNAL_IDS, log.t.length);
  const readings = new Uint32Array(sensors.length);
  let rows = 0;
  while (rows < log.t.length) {
    frames.load(rows);
    estimator.update(frames);
    recorder.record(frames.t);
    for (let i = 0; i < readings.length; i++) if (!Number.isNaN(frames.readings[i][0])) readings[i]++;
    if (++rows % POLL_ROWS !== 0) continue;
    host.report?.({ label: 'Estimating', fraction: rows / log.t.length });
    if (host.cancelled()) break;
  }

  const { t, signals } = recorder.history();
  const logged = [...logSignals(sensors, spacecraft).keys()].flatMap((id) =>
    log.signals[id] ? [[id, log.signals[id].slice(0, rows * widthOf(log, id))]] : [],
  );
  const history: History = { t, signals: { ...Object.fromEntries(logged), ...signals } };
  const { attitudeSigma: axes } = signals;
  const sigmas =
    axes && t.map((_, row) => Math.sqrt(axes[3 * row] ** 2 + axes[3 * row + 1] ** 2 + axes[3 * row + 2] ** 2));
  const warnings = estimator.warnings?.() ?? [];
  const summary = {
    rows,
    from: t[0],
    to: t[rows - 1],
    cancelled: rows < log.t.length,
    finalSigma: sigmas?.[rows - 1] ?? null,
    medianSigma: sigmas?.sort()[rows >> 1] ?? null,
    faults: warnings.length,
    sensors: sensors.map((sensor, i) => summaryOf(sensor, sensors, history, readings[i])),
  };
  return { summary, history, warnings };
}

function summaryOf(sensor: Sensor, all: readonly Sensor[], history: History, readings: number): SensorSummary {
  const { label, type, index } = sensor;
  const residuals = history.signals.sensorResidual ?? new Float64Array();
  let [sum, count] = [0, 0];
  for (let at = index; at < residuals.length; at += all.length) {
    if (Number.isNaN(residuals[at])) continue;
    // One wild outlier must not hide how the rest fit.
    sum += Math.min(residuals[at], GATE) ** 2;
    count++;
  }
  const signal = BIAS_SIGNALS[type];
  const biases = signal && history.signals[signal];
  const later = all.slice(index).filter((other) => other.type === type).length;
  return {
    label,
    type,
    column: columnStem(sensor),
    readings,
    residual: count > 0 ? Math.sqrt(sum / count) : null,
    bias: biases ? vec3At(biases, biases.length - 3 * later) : null,
  };
}
