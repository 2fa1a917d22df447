import { dot3 } from '../../math/inPlace.ts';
import { addOuter, diagonal, transform, type Mat3 } from '../../math/mat3.ts';
import { norm, scale, vec3At, type Vec3 } from '../../math/vec3.ts';
import { principalMoments } from '../../spacecraft/inertia.ts';
import type { Manoeuvre } from './Manoeuvre.ts';
import { AGILITY } from './tuning.ts';

/** Rough scales of what a spacecraft can do, from which weights, steps and warm starts take their sizes. */
export interface Agility {
  /** About its weakest axis, in rad/s². */
  readonly acceleration: number;
  /** The rate that a slew can reach, in rad/s. */
  readonly cruiseRate: number;
  /** How long a large slew takes, but no longer than the mission. */
  readonly slewTime: number;
  /** Wheels and torquers alone can turn it about any axis, and do most of the work. */
  readonly isFullyActuated: boolean;
  /** It has no wheel and no torquer. */
  readonly hasOnlyRods: boolean;
  /** For each actuator, the command that such a slew would use: its limit, unless it is far stronger than needed. */
  readonly usefulCommands: Float64Array;
}

export function assessAgility({ mission, settings, layout, dynamics, maxCommands, commandScale }: Manoeuvre): Agility {
  const { wheels } = mission.spacecraft;
  const compliance: Mat3 = [0, 3, 6].map((row) => vec3At(dynamics.compliance, row)) as [Vec3, Vec3, Vec3];
  const field = layout.rods.count > 0 ? meanField(mission) : 0;
  const actuators = layout.actuators.map(({ axis }, i) => {
    const wheel = wheels[i - layout.wheels.offset];
    const isRod = layout.groupOf(i).kind === 'rod';
    const isOut = maxCommands[i] === 0 || (wheel?.failsAt ?? Infinity) < mission.duration / 2;
    // A rod's torque lies across its axis, wherever the field puts it; three rods between them cover every axis.
    const response = transform(compliance, scale(axis, isRod ? AGILITY.rodShare * field : 1));
    const momentum = (wheel?.maxMomentum ?? Infinity) * settings.constraints.rw_momentum_limit_scale;
    return { isRod, response, limit: isOut ? 0 : commandScale[i], momentum: isOut ? 0 : momentum };
  });
  const direct = actuators.filter(({ isRod }) => !isRod);
  const directAcceleration = weakestAxis(direct.map(({ response, limit }) => scale(response, limit)));
  const rodAcceleration =
    (actuators.reduce((sum, { isRod, limit }) => sum + (isRod ? limit : 0), 0) * AGILITY.rodShare * field) /
    (3 * Math.max(...dynamics.inertia));
  const isFullyActuated = directAcceleration > AGILITY.dominance * rodAcceleration && directAcceleration > 0;

  const storedRate = weakestAxis(
    direct.map(({ response, momentum, limit }) => scale(response, Math.min(momentum, limit * mission.duration))),
  );
  const cruiseRate = Math.min(settings.constraints.wmax, isFullyActuated ? storedRate : Infinity);
  const strongest = Math.max(0, ...direct.map(({ response, limit }) => norm(response) * limit));
  // With an axis that nothing turns, the manoeuvres that are possible are those about the others.
  const acceleration = directAcceleration + rodAcceleration || strongest || AGILITY.largeSlew / mission.duration ** 2;
  const peakRate = Math.min(cruiseRate, Math.sqrt(AGILITY.largeSlew * acceleration));
  const slewTime = Math.min(mission.duration, AGILITY.largeSlew / peakRate + peakRate / acceleration);
  const needed = (AGILITY.headroom * 4 * AGILITY.largeSlew) / slewTime ** 2;
  return {
    acceleration,
    cruiseRate: peakRate,
    slewTime,
    isFullyActuated,
    hasOnlyRods: direct.length === 0,
    usefulCommands: Float64Array.from(actuators, ({ response }, i) =>
      Math.min(commandScale[i], needed / norm(response)),
    ),
  };
}

/** The smallest singular value of the matrix with these columns; 0 if they do not span space. */
function weakestAxis(columns: readonly Vec3[]): number {
  const [least, , most] = principalMoments(
    columns.reduce((sum, column) => addOuter(sum, column, 1), diagonal([0, 0, 0])),
  );
  return least > 1e-12 * most ? Math.sqrt(least) : 0;
}

function meanField({ orbit, duration }: Manoeuvre['mission']): number {
  const field = new Float64Array(3);
  let sum = 0;
  for (let i = 0; i < 5; i++) {
    orbit.field((duration * (i + 0.5)) / 5, field);
    sum += Math.sqrt(dot3(field, field));
  }
  return sum / 5;
}
