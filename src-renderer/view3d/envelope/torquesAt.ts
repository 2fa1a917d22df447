import { sampleIndexAt } from '../../../src-core/history/decimate.ts';
import type { History } from '../../../src-core/history/History.ts';
import { quaternionAt, rotateBack } from '../../../src-core/math/quaternion.ts';
import { add, cross, scale, vec3At, ZERO, type Vec3 } from '../../../src-core/math/vec3.ts';
import type { Spacecraft } from '../../../src-core/spacecraft/Spacecraft.ts';

export const ACTUATOR_KINDS = ['wheels', 'rods', 'torquers'] as const;
export type ActuatorKind = (typeof ACTUATOR_KINDS)[number];

/** The actuators of one kind at one time, in body axes. */
export interface ActuatorSet {
  readonly kind: ActuatorKind;
  /** The torque of each at its limit. A failed wheel has none; a torquer with no limit leaves the set with none. */
  readonly limits: readonly Vec3[];
  /** What they give together. */
  readonly torque: Vec3;
}

export interface Torques {
  /** Of the sample that they come from. */
  readonly time: number;
  readonly sets: readonly ActuatorSet[];
  /** What the control law asked for. A plan has no such thing, nor has a law that commands actuators directly. */
  readonly requested?: Vec3;
  readonly achieved: Vec3;
  /** In body axes; undefined with no rods. */
  readonly field?: Vec3;
}

/** From the last sample at or before a time: commands are held, and the vectors must belong to one instant to add up. */
export function torquesAt({ rods, wheels, torquers }: Spacecraft, { t, signals }: History, time: number): Torques {
  const i = sampleIndexAt(t, time);
  const field =
    rods.length > 0 && signals.attitude && signals.field
      ? rotateBack(quaternionAt(signals.attitude, 4 * i), vec3At(signals.field, 3 * i))
      : undefined;
  const setOf = (kind: ActuatorKind, columns: Vec3[], limits: number[], commands?: Float64Array): ActuatorSet[] => {
    // Telemetry may lack the commands, or have none at this time.
    if (columns.length === 0 || !commands || Number.isNaN(commands[i * columns.length])) return [];
    return [
      {
        kind,
        limits: limits.includes(Infinity)
          ? []
          : columns.flatMap((column, k) => (limits[k] > 0 ? [scale(column, limits[k])] : [])),
        torque: columns.reduce((sum, column, k) => add(sum, scale(column, commands[i * columns.length + k])), ZERO),
      },
    ];
  };
  const sets = [
    ...setOf(
      'wheels',
      wheels.map(({ axis }) => axis),
      wheels.map(({ maxCommand, failsAt }) => (t[i] < failsAt ? maxCommand : 0)),
      signals.wheelCommand,
    ),
    ...setOf(
      'rods',
      field ? rods.map(({ axis }) => cross(axis, field)) : [],
      rods.map(({ maxCommand }) => maxCommand),
      signals.rodCommand,
    ),
    ...setOf(
      'torquers',
      torquers.map(({ axis }) => axis),
      torquers.map(({ maxCommand }) => maxCommand),
      signals.torquerCommand,
    ),
  ];
  const requested = signals.requestedTorque && vec3At(signals.requestedTorque, 3 * i);
  return {
    time: t[i],
    sets,
    requested: requested?.every(Number.isFinite) ? requested : undefined,
    achieved: sets.reduce((sum, { torque }) => add(sum, torque), ZERO),
    field,
  };
}
