import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import type { Spacecraft } from '../spacecraft/Spacecraft.ts';

/** Gives a function that adds up the dipole of all the magnetorquers, in body axes, from a command vector. */
export function sumRodDipoles(spacecraft: Spacecraft): (commands: Float64Array, out: Float64Array) => void {
  const { offset, count, actuators } = new ActuatorLayout(spacecraft).rods;
  const axes = Float64Array.from(actuators.flatMap(({ axis }) => axis));
  return (commands, out) => {
    out[0] = out[1] = out[2] = 0;
    for (let i = 0; i < count; i++) for (let k = 0; k < 3; k++) out[k] += commands[offset + i] * axes[3 * i + k];
  };
}
