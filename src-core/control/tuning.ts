import type { Problem } from '../input/InputError.ts';
import { formatQuantity } from '../math/formatQuantity.ts';
import { addOuter, diagonal } from '../math/mat3.ts';
import { ZERO } from '../math/vec3.ts';
import { principalMoments } from '../spacecraft/inertia.ts';
import type { Actuator, Spacecraft, Wheel } from '../spacecraft/Spacecraft.ts';
import { controllerProblem, type ControlContext } from './Controller.ts';

/** The strength of the field, in tesla, for which gains are tuned. */
export const TYPICAL_FIELD = 35e-6;

/** A weaker field, in tesla, is taken as none. */
export const WEAKEST_FIELD = 1e-9;

/** An automatic integral acts at this share of the loop's frequency: a quicker one would make it overshoot. */
export const INTEGRAL_PACE = 0.2;

/** What automatic gains are tuned from. */
export interface Plant {
  readonly leastInertia: number;
  readonly greatestInertia: number;
  /** N·m about the weakest axis that the actuators can turn; Infinity if they have no limit. */
  readonly torque: number;
  /** The body rate at which the wheels fill, about their weakest axis; Infinity with no wheels. */
  readonly wheelRate: number;
  /** The largest rate gain, in N·m·s, that stays well damped at this step and delay. */
  readonly stiffestDamping: number;
  /** The gain at which the rate loop alone turns unstable: the bound of x[k+1] = x[k] − g·x[k − delay steps]. */
  readonly unstableDamping: number;
}

export function describePlant({ mission, step, delay }: ControlContext, actuators: readonly Actuator[]): Plant {
  const [leastInertia, , greatestInertia] = principalMoments(mission.spacecraft.inertia);
  const wheels = actuators.filter((actuator): actuator is Wheel => 'maxMomentum' in actuator);
  return {
    leastInertia,
    greatestInertia,
    torque: weakestReach(actuators),
    wheelRate:
      weakestReach(wheels.map(({ axis, maxMomentum }) => ({ axis, maxCommand: maxMomentum }))) / greatestInertia,
    stiffestDamping: (0.5 * leastInertia) / (step + 2 * delay),
    unstableDamping: (2 * leastInertia * Math.sin((Math.PI * step) / (2 * step + 4 * delay))) / step,
  };
}

/** The rods as the torquers that they are, roughly, in a typical field. */
export function rodsAsTorquers({ rods }: Spacecraft): Actuator[] {
  return rods.map(({ axis, maxCommand }) => ({ axis, maxCommand: maxCommand * TYPICAL_FIELD }));
}

export function wheelsWorkingAt({ wheels }: Spacecraft, t: number): Wheel[] {
  return wheels.filter((wheel) => wheel.failsAt > t);
}

/**
 * The natural frequency of a critically damped loop that asks for all the torque at a radian of error, does not fill
 * the wheels in a half turn (its peak rate is ω θ / e), and suits the step.
 */
export function bandwidthOf(plant: Plant): number {
  const { greatestInertia: inertia } = plant;
  return Math.min(Math.sqrt(plant.torque / inertia), 0.7 * plant.wheelRate, plant.stiffestDamping / (2 * inertia), 1);
}

/**
 * Completes the gains of τ = −stiffness·θ − damping·ω. Either one that is given sets the frequency; the damping ratio
 * holds about the heaviest axis.
 */
export function completeGains(
  plant: Plant,
  given: { readonly stiffness?: number; readonly damping?: number },
  frequency: number,
  ratio = 1,
): { stiffness: number; damping: number } {
  const inertia = plant.greatestInertia;
  const stiffness =
    given.stiffness ?? inertia * (given.damping ? given.damping / (2 * ratio * inertia) : frequency) ** 2;
  return { stiffness, damping: given.damping ?? 2 * ratio * Math.sqrt(stiffness * inertia) };
}

/** Limits on the commands can turn an unstable loop into chatter, which would pass for a poor but honest result. */
export function stabilityWarnings({ stiffestDamping, unstableDamping }: Plant, gain: number, name: string): Problem[] {
  if (gain <= unstableDamping) return [];
  const cure = `shorten the step, or keep it under ${formatQuantity(stiffestDamping, 'N·m·s')}`;
  return [controllerProblem(`makes the loop unstable about the lightest axis at this step and delay; ${cure}`, name)];
}

/** A rate loop with this gain rings once its commands act this long after their readings. */
export function bearableLatency({ leastInertia }: Plant, gain: number): number {
  return leastInertia / gain;
}

/** Tuned gains are shown to people, so they keep three digits. */
export function rounded(gain: number): number {
  return Number(gain.toPrecision(3));
}

/** The least singular value, other than zero, of the axes scaled by their limits. */
function weakestReach(actuators: readonly Actuator[]): number {
  const limited = actuators.filter(({ maxCommand }) => Number.isFinite(maxCommand));
  const squares = principalMoments(
    limited.reduce((sum, a) => addOuter(sum, a.axis, a.maxCommand ** 2), diagonal(ZERO)),
  );
  return Math.sqrt(Math.min(...squares.filter((square) => square > 1e-13 * Math.max(...squares))));
}
