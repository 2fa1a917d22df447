import type { Problem } from '../input/InputError.ts';
import { norm, type Vec3 } from '../math/vec3.ts';
import { ActuatorLayout } from '../spacecraft/ActuatorLayout.ts';
import { WHEEL_OFFSET, type Wheel } from '../spacecraft/Spacecraft.ts';
import { WheelArray } from '../spacecraft/WheelArray.ts';
import type { ControlContext, ControlInput } from './Controller.ts';

/** The shares of a wheel's momentum limit that are kept clear above the least speed, and below the limit. */
const ROOM_ABOVE_LEAST = 0.1;
const ROOM_BELOW_FULL = 0.05;
/** Per second, as far as the step allows. */
const QUICKEST = 0.3;

/**
 * Keeps the wheels above a least speed. An array with a null space does that by speeding its wheels up against each
 * other, which leaves the body alone. Any other must store momentum, which only magnetorquers can give it.
 */
export class WheelBias {
  /** The momentum to store, in body axes; undefined if the null space will do. Known after the first `addTo`. */
  stored: Vec3 | undefined = undefined;
  readonly needsStoring: boolean;
  private readonly wheels: readonly Wheel[];
  private readonly array: WheelArray;
  private readonly leastSpeed: number;
  private readonly offset: number;
  private readonly pace: number;
  /** The null motion, with each wheel's sign the one that it is to keep. */
  private direction: Float64Array | undefined = undefined;

  /** Undefined if no least speed is set. */
  static of(context: ControlContext): WheelBias | undefined {
    return context.leastWheelSpeed && context.mission.spacecraft.wheels.length > 0 ? new WheelBias(context) : undefined;
  }

  private constructor({ mission: { spacecraft, duration }, leastWheelSpeed = 0, step, delay }: ControlContext) {
    this.wheels = spacecraft.wheels;
    this.array = new WheelArray(spacecraft.wheels, duration);
    this.leastSpeed = leastWheelSpeed;
    this.offset = new ActuatorLayout(spacecraft).wheels.offset;
    this.pace = Math.min(QUICKEST, 0.5 / (step + 2 * delay));
    const atRest = this.array.bias(
      this.wheels.map(() => 0),
      leastWheelSpeed,
    );
    this.needsStoring = norm(this.array.total(atRest)) > 1e-6 * Math.max(...atRest.map(Math.abs));
  }

  /** For a law that cannot store momentum. */
  warnings(): Problem[] {
    const message =
      'cannot be kept by this controller, because the wheels have no null space that takes them all in; the lp controller with magnetorquers, or a plan, stores momentum in them';
    return this.needsStoring ? [{ path: ['planner', 'constraints', 'min_wheel_rpm'], message }] : [];
  }

  /** Adds the null motion, as far as the torque limits leave room. */
  addTo({ state }: ControlInput, commands: Float64Array): void {
    const { wheels, offset } = this;
    const direction = this.direction ?? this.choose(state);
    if (this.needsStoring) return;
    let least = -Infinity;
    let most = Infinity;
    let room = Infinity;
    for (let i = 0; i < wheels.length; i++) {
      const part = Math.abs(direction[i]);
      if (part === 0) continue;
      const { inertia, maxMomentum, maxCommand } = wheels[i];
      const momentum = Math.sign(direction[i]) * state[WHEEL_OFFSET + i];
      least = Math.max(least, (this.leastSpeed * inertia + ROOM_ABOVE_LEAST * maxMomentum - momentum) / part);
      most = Math.min(most, ((1 - ROOM_BELOW_FULL) * maxMomentum - momentum) / part);
      room = Math.min(room, Math.max(0, maxCommand - Math.abs(commands[offset + i])) / part);
    }
    // A full wheel loses the attitude, and a slow one only roughens it, so the upper bound wins.
    const move = Math.max(-room, Math.min(room, this.pace * Math.min(Math.max(least, 0), most)));
    for (let i = 0; i < wheels.length; i++) commands[offset + i] -= move * direction[i];
  }

  private choose(state: Float64Array): Float64Array {
    const bias = this.array.bias(state.subarray(WHEEL_OFFSET), this.leastSpeed);
    if (this.needsStoring) this.stored = this.array.total(bias);
    return (this.direction = Float64Array.from(this.array.nullPart(bias)));
  }
}
