import type { History } from '../history/History.ts';
import { InputError, type Problem } from '../input/InputError.ts';
import { countOf } from '../math/countOf.ts';
import { conjugate, multiply, quaternionAt, toRotationVector } from '../math/quaternion.ts';
import { dot, scale, vec3At } from '../math/vec3.ts';
import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import type { Spacecraft } from '../spacecraft/Spacecraft.ts';
import { channelLabel, type ChannelId } from './Channel.ts';
import { GAP_STEPS, usualStep, type TelemetryRecord } from './mergeTelemetry.ts';

type Signals = TelemetryRecord['signals'];

function checkWidths({ t, signals }: TelemetryRecord, spacecraft: Spacecraft): void {
  const { groups, wheels } = new ActuatorLayout(spacecraft);
  const ofWheels: ChannelId[] = ['wheelSpeed', 'wheelMomentum', 'wheelAcceleration'];
  for (const [id, group] of [
    ...groups.map((each) => [each.signal, each] as const),
    ...ofWheels.map((each) => [each, wheels] as const),
  ]) {
    const width = (signals[id]?.length ?? 0) / t.length;
    if (width === 0 || width === group.count) continue;
    throw new InputError({
      path: ['spacecraft', group.field],
      message: `has ${countOf(group.count, group.name)}, but the telemetry has the ${channelLabel(id).toLowerCase()} of ${width}`,
    });
  }
}

/** By the turn between a row's neighbours. */
function ratesFrom(t: Float64Array, attitude: Float64Array): Float64Array {
  const gap = GAP_STEPS * usualStep(t);
  const rate = new Float64Array(3 * t.length);
  t.forEach((time, row) => {
    const [a, b] = [time - t[row - 1] < gap ? row - 1 : row, t[row + 1] - time < gap ? row + 1 : row];
    const turn = toRotationVector(multiply(conjugate(quaternionAt(attitude, 4 * a)), quaternionAt(attitude, 4 * b)));
    rate.set(scale(turn, 1 / (t[b] - t[a])), 3 * row);
  });
  return rate;
}

/** With no tachometer, the wheels are taken to do what they were told, from their initial speeds and against their friction. */
function momentaFrom(
  t: Float64Array,
  signals: Signals,
  { wheels }: Spacecraft,
  initial: ArrayLike<number>,
): Float64Array {
  const { rate, wheelCommand = signals.commandedWheelTorque } = signals;
  // A wheel that is told its acceleration makes up for its own friction.
  const isTorque = signals.wheelCommand !== undefined;
  const count = wheels.length;
  const momenta = new Float64Array(count * t.length);
  momenta.set(initial);
  for (let row = 1; row < t.length; row++) {
    wheels.forEach(({ axis, inertia, coulombFriction, viscousFriction }, i) => {
      const [before, command] = [momenta[(row - 1) * count + i], wheelCommand?.[(row - 1) * count + i] || 0];
      const friction = isTorque ? coulombFriction * Math.sign(before) + (viscousFriction * before) / inertia : 0;
      const spinUp =
        isTorque && rate ? inertia * (dot(axis, vec3At(rate, 3 * row)) - dot(axis, vec3At(rate, 3 * row - 3))) || 0 : 0;
      momenta[row * count + i] = before - (command + friction) * (t[row] - t[row - 1]) - spinUp;
    });
  }
  return momenta;
}

export interface CompleteSignals {
  readonly signals: History['signals'];
  /** The wheels' speeds were worked out from their commands. */
  readonly isFromCommands: boolean;
}

/** Adds what follows from the recorded signals: rates from attitudes, and the wheels' speeds, momenta and torques from one another. */
export function completeSignals(
  record: TelemetryRecord,
  spacecraft: Spacecraft,
  initialMomenta: ArrayLike<number>,
  warnings: Problem[],
): CompleteSignals {
  checkWidths(record, spacecraft);
  const { t } = record;
  const { wheelAcceleration, ...signals } = record.signals;
  delete signals.errorQuaternion;
  const { wheels } = spacecraft;
  const rotor = (i: number): number => wheels[i % wheels.length].inertia;
  if (!signals.rate && signals.attitude) signals.rate = ratesFrom(t, signals.attitude);
  // A wheel's command is the torque on the body, which opposes the wheel's own acceleration.
  if (wheelAcceleration) signals.commandedWheelTorque = wheelAcceleration.map((value, i) => 0 - value * rotor(i));
  if (signals.wheelSpeed) signals.wheelMomentum = signals.wheelSpeed.map((value, i) => value * rotor(i));
  const isFromCommands = !signals.wheelMomentum && (signals.wheelCommand ?? wheelAcceleration) !== undefined;
  if (isFromCommands) {
    signals.wheelMomentum = momentaFrom(t, signals, spacecraft, initialMomenta);
    warnings.push({
      message: "there are no wheel speeds, so they are worked out from the commands and the scenario's initial speeds",
    });
  }
  if (signals.wheelMomentum) signals.wheelSpeed ??= signals.wheelMomentum.map((value, i) => value / rotor(i));
  return { signals, isFromCommands };
}
