import { Matrix, pseudoInverse } from 'ml-matrix';
import { transform } from '../../math/mat3.ts';
import { rotateBack } from '../../math/quaternion.ts';
import { clamp } from '../../math/units.ts';
import { add, cross, dot, scale, subtract, vec3At } from '../../math/vec3.ts';
import { RATE_OFFSET, WHEEL_OFFSET } from '../../spacecraft/Spacecraft.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import type { Trajectory } from '../problem/Trajectory.ts';
import type { Timeline } from './Timeline.ts';
import { SKETCH } from './tuning.ts';
import type { Pose } from './wheelSpins.ts';

/** The share of a knot's interval over which the acceleration without wheels is measured. */
const GLANCE = 1e-3;

/**
 * Commands that carry the body through the poses, and the momenta that they lead to. The rods unload the wheels, and the
 * wheels and torquers give whatever torque is then missing.
 */
export function commandsFor(
  timeline: Timeline,
  manoeuvre: Manoeuvre,
  t: Float64Array,
  poses: readonly Pose[],
): Trajectory {
  const { mission, layout, dynamics, commandScale, maxCommands } = manoeuvre;
  const { inertia, wheels, rods } = dynamics.spacecraft;
  const scales = layout.actuators.map((_, i) => {
    const isOut = maxCommands[i] === 0 || (wheels[i - layout.wheels.offset]?.failsAt ?? Infinity) < mission.duration;
    return isOut || layout.groupOf(i).kind === 'rod' ? 0 : commandScale[i];
  });
  const torques = new Matrix(layout.actuators.map(({ axis }, i) => [...scale(axis, scales[i])])).transpose();
  const shares = pseudoInverse(torques).to2DArray();
  const size = mission.initialState.length;
  const states = new Float64Array(t.length * size);
  const commands = new Float64Array(t.length * layout.count);
  const momenta = mission.initialState.slice(WHEEL_OFFSET);
  const [state, field] = [new Float64Array(size), new Float64Array(3)];

  poses.forEach(({ attitude, rate }, k) => {
    state.set([...attitude, ...rate, ...momenta]);
    states.set(state, k * size);
    if (k + 1 === poses.length) return;
    const dt = t[k + 1] - t[k];
    const command = commands.subarray(k * layout.count, (k + 1) * layout.count);
    const surplus = momenta.map((momentum, i) => momentum - timeline.bias[i]);
    if (rods.length > 0) {
      mission.orbit.field(t[k], field);
      const inBody = rotateBack(attitude, vec3At(field));
      const stored = add(timeline.wheels.total(surplus), transform(inertia, rate));
      const dipole = scale(cross(stored, inBody), 1 / (dot(inBody, inBody) * Math.max(SKETCH.unloadingTime, dt)));
      rods.forEach(({ axis }, i) => {
        const at = layout.rods.offset + i;
        command[at] = clamp(dot(axis, dipole), -maxCommands[at], maxCommands[at]);
      });
    }
    dynamics.hold(command);
    dynamics.advance(state, t[k], GLANCE * dt);
    const drift = scale(subtract(vec3At(state, RATE_OFFSET), rate), 1 / GLANCE);
    const torque = transform(inertia, scale(subtract(subtract(poses[k + 1].rate, rate), drift), 1 / dt));
    shares.forEach((row, i) => (command[i] += scales[i] * dot(vec3At(row), torque)));
    timeline.wheels.nullPart(surplus).forEach((part, i) => {
      const at = layout.wheels.offset + i;
      command[at] += part / Math.max(timeline.agility.slewTime, dt);
      momenta[i] -= command[at] * dt;
    });
  });
  return { t, states, commands };
}
