import type { Orbit } from '../environment/Orbit.ts';
import { rotateBackInto } from '../math/inPlace.ts';
import { inverse } from '../math/mat3.ts';
import { clamp } from '../math/units.ts';
import { ActuatorLayout } from './ActuatorLayout.ts';
import type { Disturbance } from './disturbances.ts';
import { inertiaWithoutRotors } from './inertia.ts';
import { WHEEL_OFFSET, type Spacecraft, type Wheel } from './Spacecraft.ts';

/** Where an RK4 stage's body rate, total momentum and field, all in body axes, lie in `Dynamics.stages`. */
export const STAGE = { rate: 0, momentum: 3, field: 6, size: 9 } as const;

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
  readonly rotorInertia: Float64Array;
  /** The held commands as a total dipole, wheel torque and torquer torque. */
  readonly held = new Float64Array(9);
  /** What the last step passed through, from which its derivatives follow. */
  readonly stages = new Float64Array(4 * STAGE.size);
  /** For each disturbance and stage, its driver in body axes. */
  readonly drivers: readonly (readonly Float64Array[])[];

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
    this.rotorInertia = Float64Array.from(wheels, (wheel) => wheel.inertia);
    this.drivers = disturbances.map(() => Array.from({ length: 4 }, () => new Float64Array(3)));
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
  hold(commands: Float64Array): void {
    const { axes, held, rodCount, wheelTorque } = this;
    const firstTorquer = rodCount + wheelTorque.length;
    for (let i = 0; i < 9; i++) held[i] = 0;
    for (let i = 0; 3 * i < axes.length; i++) {
      const at = i < rodCount ? 0 : i < firstTorquer ? 3 : 6;
      const command = commands[i];
      held[at] += command * axes[3 * i];
      held[at + 1] += command * axes[3 * i + 1];
      held[at + 2] += command * axes[3 * i + 2];
      if (at === 3) wheelTorque[i - rodCount] = command;
    }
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
    const { inertia: J, compliance: C, axes, held, stages, field, rotorInertia, rodCount } = this;
    if (rodCount > 0) this.sampleField(t, dt);
    const disturbed = this.disturbances.length > 0;
    const qw0 = state[0], qx0 = state[1], qy0 = state[2], qz0 = state[3];
    const wx0 = state[4], wy0 = state[5], wz0 = state[6];
    let px = 0, py = 0, pz = 0;
    for (let i = 0, a = 3 * rodCount; i < rotorInertia.length; i++, a += 3) {
      const p = state[WHEEL_OFFSET + i] + rotorInertia[i] * (axes[a] * wx0 + axes[a + 1] * wy0 + axes[a + 2] * wz0);
      px += p * axes[a]; py += p * axes[a + 1]; pz += p * axes[a + 2];
    }

    let qw = qw0, qx = qx0, qy = qy0, qz = qz0, wx = wx0, wy = wy0, wz = wz0;
    let sumQw = 0, sumQx = 0, sumQy = 0, sumQz = 0, sumWx = 0, sumWy = 0, sumWz = 0;
    for (let stage = 0, at = 0; stage < 4; stage++, at += 9) {
      const halves = (stage + 1) >> 1;
      const elapsed = 0.5 * halves * dt;
      const hx = J[0] * wx + J[1] * wy + J[2] * wz + px - elapsed * held[3];
      const hy = J[3] * wx + J[4] * wy + J[5] * wz + py - elapsed * held[4];
      const hz = J[6] * wx + J[7] * wy + J[8] * wz + pz - elapsed * held[5];
      let tx = held[3] + held[6] - (wy * hz - wz * hy);
      let ty = held[4] + held[7] - (wz * hx - wx * hz);
      let tz = held[5] + held[8] - (wx * hy - wy * hx);
      stages[at] = wx; stages[at + 1] = wy; stages[at + 2] = wz;
      stages[at + 3] = hx; stages[at + 4] = hy; stages[at + 5] = hz;
      if (rodCount > 0) {
        const fx = field[3 * halves], fy = field[3 * halves + 1], fz = field[3 * halves + 2];
        const twice = 2 / (qw * qw + qx * qx + qy * qy + qz * qz);
        const cx = twice * (fy * qz - fz * qy), cy = twice * (fz * qx - fx * qz), cz = twice * (fx * qy - fy * qx);
        const bx = fx + qw * cx + cy * qz - cz * qy;
        const by = fy + qw * cy + cz * qx - cx * qz;
        const bz = fz + qw * cz + cx * qy - cy * qx;
        tx += held[1] * bz - held[2] * by; ty += held[2] * bx - held[0] * bz; tz += held[0] * by - held[1] * bx;
        stages[at + 6] = bx; stages[at + 7] = by; stages[at + 8] = bz;
      }
      if (disturbed) {
        const { attitude, disturbance } = this;
        attitude[0] = qw; attitude[1] = qx; attitude[2] = qy; attitude[3] = qz;
        this.sumDisturbances(t + elapsed, stage);
        tx += disturbance[0]; ty += disturbance[1]; tz += disturbance[2];
      }
      const dwx = C[0] * tx + C[1] * ty + C[2] * tz;
      const dwy = C[3] * tx + C[4] * ty + C[5] * tz;
      const dwz = C[6] * tx + C[7] * ty + C[8] * tz;
      const dqw = -0.5 * (qx * wx + qy * wy + qz * wz);
      const dqx = 0.5 * (qw * wx + qy * wz - qz * wy);
      const dqy = 0.5 * (qw * wy + qz * wx - qx * wz);
      const dqz = 0.5 * (qw * wz + qx * wy - qy * wx);
      const weight = halves === 1 ? dt / 3 : dt / 6;
      sumQw += weight * dqw; sumQx += weight * dqx; sumQy += weight * dqy; sumQz += weight * dqz;
      sumWx += weight * dwx; sumWy += weight * dwy; sumWz += weight * dwz;
      const reach = (stage === 2 ? 1 : 0.5) * dt;
      qw = qw0 + reach * dqw; qx = qx0 + reach * dqx; qy = qy0 + reach * dqy; qz = qz0 + reach * dqz;
      wx = wx0 + reach * dwx; wy = wy0 + reach * dwy; wz = wz0 + reach * dwz;
    }

    qw = qw0 + sumQw; qx = qx0 + sumQx; qy = qy0 + sumQy; qz = qz0 + sumQz;
    const shrink = 1 / Math.sqrt(qw * qw + qx * qx + qy * qy + qz * qz);
    state[0] = qw * shrink; state[1] = qx * shrink; state[2] = qy * shrink; state[3] = qz * shrink;
    state[4] = wx0 + sumWx; state[5] = wy0 + sumWy; state[6] = wz0 + sumWz;
    for (let i = 0, a = 3 * rodCount; i < rotorInertia.length; i++, a += 3) {
      const spinUp = axes[a] * sumWx + axes[a + 1] * sumWy + axes[a + 2] * sumWz;
      state[WHEEL_OFFSET + i] -= this.wheelTorque[i] * dt + rotorInertia[i] * spinUp;
    }
  }

  /** Adds the integral of the body rate over the last step, which is what a gyro senses. */
  addTurn(out: Float64Array): void {
    const { stages: s, dt } = this;
    const { size } = STAGE;
    for (let k = 0; k < 3; k++) out[k] += (dt / 6) * (s[k] + 2 * (s[size + k] + s[2 * size + k]) + s[3 * size + k]);
  }

  private sampleField(t: number, dt: number): void {
    const { field, orbit } = this;
    if (t === this.fieldTime) for (let i = 0; i < 3; i++) field[i] = field[6 + i];
    else orbit.field(t, field, 0);
    orbit.field(t + dt / 2, field, 3);
    this.fieldTime = t + dt;
    orbit.field(this.fieldTime, field, 6);
  }

  private sumDisturbances(t: number, stage: number): void {
    const { disturbances, disturbance: total } = this;
    total[0] = total[1] = total[2] = 0;
    for (let i = 0; i < disturbances.length; i++) {
      const driver = this.drivers[i][stage];
      disturbances[i].driver(t, driver);
      rotateBackInto(this.attitude, driver, driver);
      disturbances[i].addTorque(driver, total);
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
