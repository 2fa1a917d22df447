import type { Orbit } from '../environment/Orbit.ts';
import { rotateBackInto } from '../math/inPlace.ts';
import { inverse } from '../math/mat3.ts';
import { clamp } from '../math/units.ts';
import { ActuatorLayout } from './ActuatorLayout.ts';
import type { Disturbance } from './disturbances.ts';
import { inertiaWithoutRotors } from './inertia.ts';
import { Rotor } from './Rotor.ts';
import { WHEEL_OFFSET, type Spacecraft, type Wheel } from './Spacecraft.ts';

/**
 * The attitude motion of a rigid body with wheels, for the planner and the simulator alike:
 *
 *     (J − Σ J_w a aᵀ) ω̇ = Σ u_w a + m × B + Σ u_t a + τ_dist − ω × (Jω + Σ h a)
 *     ḣ = −u_w − J_w a·ω̇        q̇ = ½ q ⊗ (0, ω)
 *
 * A rotor's inertial momentum p = h + J_w a·ω obeys ṗ = −u_w, so under a held command it is known in closed form and
 * only q and ω are integrated, however many wheels there are.
 */
export class Dynamics {
  readonly spacecraft: Spacecraft;
  readonly disturbances: readonly Disturbance[];
  /** J − Σ J_w a aᵀ and its inverse, by rows. */
  readonly inertia: Float64Array;
  readonly compliance: Float64Array;
  /** Of every actuator, in command order. */
  readonly axes: Float64Array;
  private readonly rotors: readonly Rotor[];
  /** The held commands as a total dipole, wheel torque and torquer torque. */
  private readonly held = new Float64Array(9);
  /** The integral of the body rate over the last step. */
  private readonly turn = new Float64Array(3);
  /** The disturbances that are fixed in the body, summed, and the others. */
  private readonly steady = new Float64Array(3);
  private readonly varying: readonly Disturbance[];
  /** Of each of those, in GCRF, at the time of the latest stage. */
  private readonly drivers: readonly Float64Array[];
  private readonly driver = new Float64Array(3);
  private stageTime = NaN;
  private driverTime = NaN;
  private readonly orbit: Pick<Orbit, 'field'>;
  private readonly rodCount: number;
  private readonly wheelTorque: Float64Array;
  private readonly hasFriction: boolean;
  /** At the start, middle and end of the step. */
  private readonly field = new Float64Array(9);
  private fieldTime = NaN;
  private t = NaN;
  private dt = NaN;
  private readonly attitude = new Float64Array(4);
  private readonly disturbance = new Float64Array(3);

  constructor(spacecraft: Spacecraft, orbit: Pick<Orbit, 'field'>, disturbances: readonly Disturbance[] = []) {
    const { wheels } = spacecraft;
    const layout = new ActuatorLayout(spacecraft);
    const inertia = inertiaWithoutRotors(spacecraft.inertia, wheels);
    this.spacecraft = spacecraft;
    this.orbit = orbit;
    this.disturbances = disturbances;
    this.inertia = Float64Array.from(inertia.flat());
    this.compliance = Float64Array.from(inverse(inertia).flat());
    this.axes = Float64Array.from(layout.actuators.flatMap(({ axis }) => axis));
    this.rotors = wheels.map((wheel) => new Rotor(wheel));
    this.varying = disturbances.filter(({ steady }) => !steady);
    this.drivers = this.varying.map(() => new Float64Array(3));
    for (const { steady } of disturbances) steady?.forEach((part, k) => (this.steady[k] += part));
    this.rodCount = layout.rods.count;
    this.wheelTorque = new Float64Array(wheels.length);
    this.hasFriction = wheels.some((wheel) => wheel.coulombFriction > 0 || wheel.viscousFriction > 0);
  }

  /** One RK4 step in place, with wheel friction. The commands are taken as given: limits are the caller's. */
  step(state: Float64Array, commands: Float64Array, t: number, dt: number): void {
    this.hold(commands);
    if (this.hasFriction) this.addFriction(state, dt);
    this.advance(state, t, dt);
  }

  /** Sets the commands for the `advance` calls that follow. */
  // prettier-ignore
  hold(commands: Float64Array): void {
    const { axes, held, rodCount, rotors, wheelTorque } = this;
    const firstTorquer = rodCount + wheelTorque.length;
    let x = 0, y = 0, z = 0;
    let i = 0;
    for (; i < rodCount; i++) {
      x += commands[i] * axes[3 * i]; y += commands[i] * axes[3 * i + 1]; z += commands[i] * axes[3 * i + 2];
    }
    held[0] = x; held[1] = y; held[2] = z;
    for (x = y = z = 0; i < firstTorquer; i++) {
      const command = (wheelTorque[i - rodCount] = commands[i]);
      const rotor = rotors[i - rodCount];
      x += command * rotor.x; y += command * rotor.y; z += command * rotor.z;
    }
    held[3] = x; held[4] = y; held[5] = z;
    for (x = y = z = 0; 3 * i < axes.length; i++) {
      x += commands[i] * axes[3 * i]; y += commands[i] * axes[3 * i + 1]; z += commands[i] * axes[3 * i + 2];
    }
    held[6] = x; held[7] = y; held[8] = z;
  }

  /** One RK4 step in place under the held commands. */
  advance(state: Float64Array, t: number, dt: number): void {
    // This much is inlined. Passed on as arguments, the two numbers would be boxed on the heap at every step.
    this.t = t;
    this.dt = dt;
    this.integrate(state);
  }

  /** Written out in scalars, since all run time is spent here. */
  // prettier-ignore
  private integrate(state: Float64Array): void {
    const { t, dt } = this;
    const { inertia: J, compliance: C, held, steady, field, rotors, rodCount } = this;
    if (rodCount > 0) this.sampleField();
    const disturbed = this.varying.length > 0;
    const c0 = C[0], c1 = C[1], c2 = C[2], c3 = C[3], c4 = C[4], c5 = C[5], c6 = C[6], c7 = C[7], c8 = C[8];
    const ux = held[3], uy = held[4], uz = held[5];
    const sx = held[6] + steady[0], sy = held[7] + steady[1], sz = held[8] + steady[2];
    const half = dt / 2, third = dt / 3, sixth = dt / 6;
    const qw0 = state[0], qx0 = state[1], qy0 = state[2], qz0 = state[3];
    const wx0 = state[4], wy0 = state[5], wz0 = state[6];
    let hx0 = J[0] * wx0 + J[1] * wy0 + J[2] * wz0;
    let hy0 = J[3] * wx0 + J[4] * wy0 + J[5] * wz0;
    let hz0 = J[6] * wx0 + J[7] * wy0 + J[8] * wz0;
    for (let i = 0; i < rotors.length; i++) {
      const { x, y, z, inertia } = rotors[i];
      const p = state[WHEEL_OFFSET + i] + inertia * (x * wx0 + y * wy0 + z * wz0);
      hx0 += p * x; hy0 += p * y; hz0 += p * z;
    }

    // The stages follow the total momentum, which is the same RK4 step as on ω with one product of a matrix less.
    let qw = qw0, qx = qx0, qy = qy0, qz = qz0, wx = wx0, wy = wy0, wz = wz0, hx = hx0, hy = hy0, hz = hz0;
    let sumQw = 0, sumQx = 0, sumQy = 0, sumQz = 0, sumHx = 0, sumHy = 0, sumHz = 0;
    let turnX = 0, turnY = 0, turnZ = 0;
    for (let stage = 0; ; stage++) {
      const halves = (stage + 1) >> 1;
      let tx = sx - (wy * hz - wz * hy);
      let ty = sy - (wz * hx - wx * hz);
      let tz = sz - (wx * hy - wy * hx);
      if (rodCount > 0) {
        const fx = field[3 * halves], fy = field[3 * halves + 1], fz = field[3 * halves + 2];
        const twice = 2 / (qw * qw + qx * qx + qy * qy + qz * qz);
        const cx = twice * (fy * qz - fz * qy), cy = twice * (fz * qx - fx * qz), cz = twice * (fx * qy - fy * qx);
        const bx = fx + qw * cx + cy * qz - cz * qy;
        const by = fy + qw * cy + cz * qx - cx * qz;
        const bz = fz + qw * cz + cx * qy - cy * qx;
        tx += held[1] * bz - held[2] * by; ty += held[2] * bx - held[0] * bz; tz += held[0] * by - held[1] * bx;
      }
      if (disturbed) {
        const { attitude, disturbance } = this;
        attitude[0] = qw; attitude[1] = qx; attitude[2] = qy; attitude[3] = qz;
        this.stageTime = t + halves * half;
        this.sumDisturbances();
        tx += disturbance[0]; ty += disturbance[1]; tz += disturbance[2];
      }
      const weight = halves === 1 ? third : sixth;
      turnX += weight * wx; turnY += weight * wy; turnZ += weight * wz;
      sumHx += weight * tx; sumHy += weight * ty; sumHz += weight * tz;
      // Twice q̇, and for the scalar part its opposite.
      const dqw = qx * wx + qy * wy + qz * wz, dqx = qw * wx + qy * wz - qz * wy;
      const dqy = qw * wy + qz * wx - qx * wz, dqz = qw * wz + qx * wy - qy * wx;
      sumQw += weight * dqw; sumQx += weight * dqx; sumQy += weight * dqy; sumQz += weight * dqz;
      if (stage === 3) break;
      const reach = stage === 2 ? dt : half, halfReach = reach / 2;
      qw = qw0 - halfReach * dqw; qx = qx0 + halfReach * dqx; qy = qy0 + halfReach * dqy; qz = qz0 + halfReach * dqz;
      hx = hx0 + reach * tx; hy = hy0 + reach * ty; hz = hz0 + reach * tz;
      tx += ux; ty += uy; tz += uz;
      wx = wx0 + reach * (c0 * tx + c1 * ty + c2 * tz);
      wy = wy0 + reach * (c3 * tx + c4 * ty + c5 * tz);
      wz = wz0 + reach * (c6 * tx + c7 * ty + c8 * tz);
    }

    sumHx += dt * ux; sumHy += dt * uy; sumHz += dt * uz;
    const sumWx = c0 * sumHx + c1 * sumHy + c2 * sumHz;
    const sumWy = c3 * sumHx + c4 * sumHy + c5 * sumHz;
    const sumWz = c6 * sumHx + c7 * sumHy + c8 * sumHz;
    qw = qw0 - sumQw / 2; qx = qx0 + sumQx / 2; qy = qy0 + sumQy / 2; qz = qz0 + sumQz / 2;
    const shrink = 1 / Math.sqrt(qw * qw + qx * qx + qy * qy + qz * qz);
    state[0] = qw * shrink; state[1] = qx * shrink; state[2] = qy * shrink; state[3] = qz * shrink;
    this.turn[0] = turnX; this.turn[1] = turnY; this.turn[2] = turnZ;
    state[4] = wx0 + sumWx; state[5] = wy0 + sumWy; state[6] = wz0 + sumWz;
    for (let i = 0; i < rotors.length; i++) {
      const { x, y, z, inertia } = rotors[i];
      state[WHEEL_OFFSET + i] -= this.wheelTorque[i] * dt + inertia * (x * sumWx + y * sumWy + z * sumWz);
    }
  }

  /** Adds the integral of the body rate over the last step, which is what a gyro senses. */
  addTurn(out: Float64Array): void {
    for (let k = 0; k < 3; k++) out[k] += this.turn[k];
  }

  private sampleField(): void {
    const { field, orbit, t, dt } = this;
    if (t === this.fieldTime) for (let i = 0; i < 3; i++) field[i] = field[6 + i];
    else orbit.field(t, field, 0);
    orbit.field(t + dt / 2, field, 3);
    this.fieldTime = t + dt;
    orbit.field(this.fieldTime, field, 6);
  }

  /** Two stages share the middle of a step, and its end is the next step's start, so the drivers are often at hand. */
  private sumDisturbances(): void {
    const { varying, drivers, driver, disturbance: total } = this;
    const isNew = this.stageTime !== this.driverTime;
    this.driverTime = this.stageTime;
    total[0] = total[1] = total[2] = 0;
    for (let i = 0; i < varying.length; i++) {
      if (isNew) varying[i].driver(this.stageTime, drivers[i]);
      rotateBackInto(this.attitude, drivers[i], driver);
      varying[i].addTorque(driver, total);
    }
  }

  private addFriction(state: Float64Array, dt: number): void {
    const { wheels } = this.spacecraft;
    for (let i = 0; i < wheels.length; i++) {
      const friction = meanFriction(wheels[i], state[WHEEL_OFFSET + i], this.wheelTorque[i], dt);
      this.wheelTorque[i] += friction;
      for (let axis = 0; axis < 3; axis++) this.held[3 + axis] += friction * wheels[i].axis[axis];
    }
  }
}

/**
 * The bearing's torque on the body, averaged over a step. Coulomb friction stops a wheel but never reverses it, and
 * viscous decay is solved in closed form, so neither chatters or goes unstable at a long step.
 */
function meanFriction(wheel: Wheel, momentum: number, command: number, dt: number): number {
  const decay = (wheel.viscousFriction / wheel.inertia) * dt;
  const effectiveTime = decay > 0 ? (-Math.expm1(-decay) / decay) * dt : dt;
  const coasted = momentum * Math.exp(-decay) - command * effectiveTime;
  const coulomb = clamp(coasted / effectiveTime, -wheel.coulombFriction, wheel.coulombFriction);
  return (momentum - (coasted - coulomb * effectiveTime)) / dt - command;
}
