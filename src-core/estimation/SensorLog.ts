import { widthOf, type History } from '../history/History.ts';
import type { SignalId } from '../history/signals.ts';
import { InputError } from '../input/InputError.ts';
import { copyInto, normaliseInPlace } from '../math/inPlace.ts';
import type { Sensor } from '../sensors/Sensor.ts';
import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import type { Spacecraft } from '../spacecraft/Spacecraft.ts';
import type { SensorFrame } from './Estimator.ts';

/** Readings, commands and wheel momenta, as a flight's history holds them. NaN is no reading. */
export type SensorLog = History;

/** The signals that a log of this spacecraft has, each with its width. */
export function logSignals(sensors: readonly Sensor[], spacecraft: Spacecraft): Map<SignalId, number> {
  const widths = new Map<SignalId, number>();
  for (const { signal, columns } of sensors) widths.set(signal, (widths.get(signal) ?? 0) + columns.length);
  const { groups, wheels } = new ActuatorLayout(spacecraft);
  for (const { signal, count } of groups) if (count > 0) widths.set(signal, count);
  if (wheels.count > 0) widths.set('wheelMomentum', wheels.count);
  return widths;
}

/** Gives a function that writes one sensor's reading in a row of the log. */
export function readingsOf(
  log: SensorLog,
  sensors: readonly Sensor[],
  sensor: Sensor,
): (row: number, out: Float64Array) => void {
  const { signal, columns, index, observation } = sensor;
  const values = log.signals[signal];
  const width = widthOf(log, signal);
  const offset = columns.length * sensors.slice(0, index).filter((other) => other.signal === signal).length;
  if (!values || width < offset + columns.length)
    throw new InputError(`the log has no readings of ${sensor.label} (${columns[0]})`);
  return (row, out) => {
    copyInto(values, row * width + offset, columns.length, out, 0);
    if (observation?.relative) normaliseInPlace(out, columns.length);
  };
}

/** A log's rows, one at a time, as an estimator takes them. */
export class LogFrames implements SensorFrame {
  t = NaN;
  readonly readings: readonly Float64Array[];
  readonly commands: Float64Array;
  readonly wheelMomenta: Float64Array;
  private readonly log: SensorLog;
  private readonly actuators: ActuatorLayout;
  private readonly readers: readonly ReturnType<typeof readingsOf>[];

  constructor(log: SensorLog, sensors: readonly Sensor[], spacecraft: Spacecraft) {
    this.log = log;
    this.actuators = new ActuatorLayout(spacecraft);
    this.readers = sensors.map((sensor) => readingsOf(log, sensors, sensor));
    this.readings = sensors.map(({ columns }) => new Float64Array(columns.length));
    this.commands = new Float64Array(this.actuators.count);
    this.wheelMomenta = new Float64Array(this.actuators.wheels.count).fill(NaN);
  }

  /** Call it for each row in turn. */
  load(row: number): void {
    const { log, readers, commands, wheelMomenta } = this;
    const { groups } = this.actuators;
    this.t = log.t[row];
    for (let i = 0; i < readers.length; i++) readers[i](row, this.readings[i]);
    const momenta = log.signals.wheelMomentum;
    if (momenta) copyInto(momenta, row * wheelMomenta.length, wheelMomenta.length, wheelMomenta, 0);
    // A row's commands act from its time on, and an empty cell leaves a command as it was.
    for (let g = 0; g < groups.length && row > 0; g++) {
      const { signal, offset, count } = groups[g];
      const sent = log.signals[signal];
      for (let i = 0, at = (row - 1) * count; sent && i < count; i++, at++)
        if (!Number.isNaN(sent[at])) commands[offset + i] = sent[at];
    }
  }
}
