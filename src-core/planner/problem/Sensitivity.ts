import { crossInto } from '../../math/inPlace.ts';
import type { Dynamics } from '../../spacecraft/Dynamics.ts';

/** Per stage: ∂ω̇/∂ω and ∂ω̇/∂θ by rows. */
const STAGE_SIZE = 18;
/** Per column: its rod dipole; its direct torque; its rotor momentum at the start; that momentum's rate. */
const FORCING_SIZE = 12;

/**
 * How the state error δx = [δω, δθ, δh] at the end of an interval follows from δx at its start and from the scaled
 * commands. It integrates the variational equations through the same RK4 stages as the motion:
 *
 *     J̃ δω̇ = δτ + m × (B × δθ) + H × δω − ω × (J̃ δω + Σ δp a)        δθ̇ = δω − ω × δθ        δṗ = −δu_w
 */
export class Sensitivity {
  private readonly dynamics: Dynamics;
  private readonly commandScale: Float64Array;
  private readonly errorSize: number;
  private readonly columns: number;
  private readonly forcing: Float64Array;
  private readonly matrices = new Float64Array(4 * STAGE_SIZE);
  private readonly stiffness = new Float64Array(9);
  private readonly turn = new Float64Array(3);
  private readonly torque = new Float64Array(3);

  constructor(dynamics: Dynamics, commandScale: Float64Array) {
    const { rods, wheels } = dynamics.spacecraft;
    this.dynamics = dynamics;
    this.commandScale = commandScale;
    this.errorSize = 6 + wheels.length;
    this.columns = this.errorSize + commandScale.length;
    const forcing = (this.forcing = new Float64Array(this.columns * FORCING_SIZE));
    for (let i = 0; i < 3; i++) {
      commandScale.forEach((scale, j) => {
        const at = (this.errorSize + j) * FORCING_SIZE + i;
        const component = scale * dynamics.axes[3 * j + i];
        forcing[at + (j < rods.length ? 0 : 3)] = component;
        if (j >= rods.length && j < rods.length + wheels.length) forcing[at + 9] = -component;
      });
      wheels.forEach(({ axis, inertia }, w) => {
        forcing[(6 + w) * FORCING_SIZE + 6 + i] = axis[i];
        for (let j = 0; j < 3; j++) forcing[j * FORCING_SIZE + 6 + i] += inertia * axis[j] * axis[i];
      });
    }
  }

  /** Sets the Jacobian, stored column by column, to that of an interval of no length. */
  reset(jacobian: Float64Array): void {
    jacobian.fill(0);
    for (let i = 0; i < this.errorSize; i++) jacobian[i * (this.errorSize + 1)] = 1;
  }

  /** Carries the Jacobian through the step that the dynamics just took, `elapsed` seconds into the interval. */
  // prettier-ignore
  advance(S: Float64Array, elapsed: number, dt: number): void {
    const { errorSize: n, columns, forcing, matrices: F } = this;
    const { stages, compliance: C } = this.dynamics;
    for (let stage = 0; stage < 4; stage++) this.lineariseStage(stage);
    for (let j = 0, at = 0, f = 0; j < columns; j++, at += n, f += FORCING_SIZE) {
      const a0 = S[at], b0 = S[at + 1], c0 = S[at + 2], x0 = S[at + 3], y0 = S[at + 4], z0 = S[at + 5];
      const mx = forcing[f], my = forcing[f + 1], mz = forcing[f + 2];
      const isRod = mx !== 0 || my !== 0 || mz !== 0;
      const isForced = isRod || j >= 6 || (j < 3 && n > 6);
      let a = a0, b = b0, c = c0, x = x0, y = y0, z = z0;
      let sumA = a0, sumB = b0, sumC = c0, sumX = x0, sumY = y0, sumZ = z0;
      for (let stage = 0, s = 0, g = 0; stage < 4; stage++, s += 9, g += STAGE_SIZE) {
        const wx = stages[s], wy = stages[s + 1], wz = stages[s + 2];
        let da = F[g] * a + F[g + 1] * b + F[g + 2] * c + (F[g + 9] * x + F[g + 10] * y + F[g + 11] * z);
        let db = F[g + 3] * a + F[g + 4] * b + F[g + 5] * c + (F[g + 12] * x + F[g + 13] * y + F[g + 14] * z);
        let dc = F[g + 6] * a + F[g + 7] * b + F[g + 8] * c + (F[g + 15] * x + F[g + 16] * y + F[g + 17] * z);
        const halves = (stage + 1) >> 1;
        if (isForced) {
          let tx, ty, tz;
          if (isRod) {
            const bx = stages[s + 6], by = stages[s + 7], bz = stages[s + 8];
            tx = my * bz - mz * by; ty = mz * bx - mx * bz; tz = mx * by - my * bx;
          } else {
            const time = elapsed + 0.5 * halves * dt;
            const px = forcing[f + 6] + time * forcing[f + 9];
            const py = forcing[f + 7] + time * forcing[f + 10];
            const pz = forcing[f + 8] + time * forcing[f + 11];
            tx = forcing[f + 3] + py * wz - pz * wy;
            ty = forcing[f + 4] + pz * wx - px * wz;
            tz = forcing[f + 5] + px * wy - py * wx;
          }
          da += C[0] * tx + C[1] * ty + C[2] * tz;
          db += C[3] * tx + C[4] * ty + C[5] * tz;
          dc += C[6] * tx + C[7] * ty + C[8] * tz;
        }
        const dx = a + y * wz - z * wy, dy = b + z * wx - x * wz, dz = c + x * wy - y * wx;
        const weight = dt * (halves === 1 ? 1 / 3 : 1 / 6), reach = stage === 2 ? dt : 0.5 * dt;
        sumA += weight * da; sumB += weight * db; sumC += weight * dc;
        sumX += weight * dx; sumY += weight * dy; sumZ += weight * dz;
        a = a0 + reach * da; b = b0 + reach * db; c = c0 + reach * dc;
        x = x0 + reach * dx; y = y0 + reach * dy; z = z0 + reach * dz;
      }
      S[at] = sumA; S[at + 1] = sumB; S[at + 2] = sumC; S[at + 3] = sumX; S[at + 4] = sumY; S[at + 5] = sumZ;
      if (n > 6) this.advanceWheels(S, j, sumA - a0, sumB - b0, sumC - c0, dt);
    }
  }

  private advanceWheels(S: Float64Array, column: number, dx: number, dy: number, dz: number, dt: number): void {
    const { errorSize: n } = this;
    const { axes, rotorInertia, spacecraft } = this.dynamics;
    for (let w = 0, actuator = spacecraft.rods.length; w < n - 6; w++, actuator++) {
      const spinUp = axes[3 * actuator] * dx + axes[3 * actuator + 1] * dy + axes[3 * actuator + 2] * dz;
      const driven = column === n + actuator ? this.commandScale[actuator] * dt : 0;
      S[column * n + 6 + w] -= rotorInertia[w] * spinUp + driven;
    }
  }

  // prettier-ignore
  private lineariseStage(stage: number): void {
    const { matrices: F, stiffness: D } = this;
    const { stages, held, inertia: J, compliance: C, disturbances } = this.dynamics;
    const s = 9 * stage;
    const wx = stages[s], wy = stages[s + 1], wz = stages[s + 2];
    const hx = stages[s + 3], hy = stages[s + 4], hz = stages[s + 5];
    const bx = stages[s + 6], by = stages[s + 7], bz = stages[s + 8];
    const mx = held[0], my = held[1], mz = held[2];
    // [H×] − [ω×] J̃
    const g0 = wz * J[3] - wy * J[6], g1 = wz * J[4] - wy * J[7] - hz, g2 = wz * J[5] - wy * J[8] + hy;
    const g3 = wx * J[6] - wz * J[0] + hz, g4 = wx * J[7] - wz * J[1], g5 = wx * J[8] - wz * J[2] - hx;
    const g6 = wy * J[0] - wx * J[3] - hy, g7 = wy * J[1] - wx * J[4] + hx, g8 = wy * J[2] - wx * J[5];
    // [m×] [B×] = B mᵀ − (m·B) 1
    const along = mx * bx + my * by + mz * bz;
    D[0] = bx * mx - along; D[1] = bx * my; D[2] = bx * mz;
    D[3] = by * mx; D[4] = by * my - along; D[5] = by * mz;
    D[6] = bz * mx; D[7] = bz * my; D[8] = bz * mz - along;
    if (disturbances.length > 0) this.addDisturbances(stage);
    for (let r = 0, at = stage * STAGE_SIZE; r < 9; r += 3, at += 3) {
      const c0 = C[r], c1 = C[r + 1], c2 = C[r + 2];
      F[at] = c0 * g0 + c1 * g3 + c2 * g6;
      F[at + 1] = c0 * g1 + c1 * g4 + c2 * g7;
      F[at + 2] = c0 * g2 + c1 * g5 + c2 * g8;
      F[at + 9] = c0 * D[0] + c1 * D[3] + c2 * D[6];
      F[at + 10] = c0 * D[1] + c1 * D[4] + c2 * D[7];
      F[at + 11] = c0 * D[2] + c1 * D[5] + c2 * D[8];
    }
  }

  /** A turn δθ of the body changes an inertial vector v, as the body sees it, by v × δθ. */
  private addDisturbances(stage: number): void {
    const { turn, torque, stiffness } = this;
    const { disturbances, drivers } = this.dynamics;
    for (let axis = 0; axis < 3; axis++) {
      torque[0] = torque[1] = torque[2] = 0;
      for (let i = 0; i < disturbances.length; i++) {
        turn[0] = turn[1] = turn[2] = 0;
        turn[axis] = 1;
        crossInto(drivers[i][stage], turn, turn);
        disturbances[i].addVariation(drivers[i][stage], turn, torque);
      }
      for (let row = 0; row < 3; row++) stiffness[3 * row + axis] += torque[row];
    }
  }
}
