// The equations of src-core/spacecraft/Dynamics.ts, without friction. A test holds the two together.
import { Doubles } from '../arrays';
import {
  askDisturbances,
  commandScales,
  commandSize,
  compliance,
  dipoles,
  directTorques,
  disturbance,
  field,
  fieldRows,
  fieldRowsPerSecond,
  fieldTable,
  firstWheel,
  held,
  inertia,
  isDisturbed,
  probe,
  rodCount,
  rotorInertia,
  spinDown,
  stages,
  state,
  wheelAxes,
  wheelCount,
  wheelTorques,
} from './host';
import { WHEELS } from './vectors';

/** Each RK4 stage leaves its body rate, total momentum and field, all in body axes, in `stages`. */
export const STAGE_SIZE = 9;

/** Holds scaled commands from time t on. `held` gets their total dipole, wheel torque and torque of all but rods. */
// prettier-ignore
export function hold(command: Doubles, t: f64): void {
  for (let axis = 0; axis < 3; axis++) {
    let dipole = 0.0, wheelTorque = 0.0, torque = 0.0;
    for (let i = 0, at = axis; i < commandSize; i++, at += 3) {
      dipole += command[i] * dipoles[at];
      wheelTorque += command[i] * wheelTorques[at];
      torque += command[i] * directTorques[at];
    }
    held[axis] = dipole; held[3 + axis] = wheelTorque; held[6 + axis] = torque;
  }
  for (let i = 0; i < wheelCount; i++) spinDown[i] = command[firstWheel + i] * commandScales[firstWheel + i];
  if (rodCount > 0) lookUpField(t, field.from(6));
}

/** The cubic through the four nearest rows. */
// prettier-ignore
function lookUpField(t: f64, out: Doubles): void {
  const place = t * fieldRowsPerSecond;
  const first = max(0, min(i32(place) - 1, fieldRows - 4));
  const a = place - f64(first), b = a - 1, c = a - 2, d = a - 3;
  const w0 = b * c * d * (-1.0 / 6), w1 = a * c * d * 0.5, w2 = a * b * d * -0.5, w3 = a * b * c * (1.0 / 6);
  const rows = fieldTable.from(3 * first);
  out[0] = w0 * rows[0] + w1 * rows[3] + (w2 * rows[6] + w3 * rows[9]);
  out[1] = w0 * rows[1] + w1 * rows[4] + (w2 * rows[7] + w3 * rows[10]);
  out[2] = w0 * rows[2] + w1 * rows[5] + (w2 * rows[8] + w3 * rows[11]);
}

/** One RK4 step of `state` under the held commands. It must begin where `hold` or the step before left off. */
// prettier-ignore
export function integrate(t: f64, dt: f64, wantsSlopes: bool): void {
  const J = inertia, C = compliance, u = held, x = state;
  if (rodCount > 0) {
    field[0] = field[6]; field[1] = field[7]; field[2] = field[8];
    lookUpField(t + 0.5 * dt, field.from(3));
    lookUpField(t + dt, field.from(6));
  }
  let qw = x[0], qx = x[1], qy = x[2], qz = x[3], wx = x[4], wy = x[5], wz = x[6];
  let hx0 = J[0] * wx + J[1] * wy + J[2] * wz, hy0 = J[3] * wx + J[4] * wy + J[5] * wz, hz0 = J[6] * wx + J[7] * wy + J[8] * wz;
  for (let i = 0, a = wheelAxes; i < wheelCount; i++, a = a.from(3)) {
    const p = x[WHEELS + i] + rotorInertia[i] * (a[0] * wx + a[1] * wy + a[2] * wz);
    hx0 += p * a[0]; hy0 += p * a[1]; hz0 += p * a[2];
  }

  let hx = hx0, hy = hy0, hz = hz0;
  let sumQw = 0.0, sumQx = 0.0, sumQy = 0.0, sumQz = 0.0, sumX = 0.0, sumY = 0.0, sumZ = 0.0;
  for (let stage = 0, kept = stages; ; stage++, kept = kept.from(STAGE_SIZE)) {
    const halves = (stage + 1) >> 1;
    let tx = u[6] - (wy * hz - wz * hy), ty = u[7] - (wz * hx - wx * hz), tz = u[8] - (wx * hy - wy * hx);
    kept[0] = wx; kept[1] = wy; kept[2] = wz; kept[3] = hx; kept[4] = hy; kept[5] = hz;
    if (rodCount > 0) {
      const f = field.from(3 * halves), fx = f[0], fy = f[1], fz = f[2];
      const twice = 2 / (qw * qw + qx * qx + (qy * qy + qz * qz));
      const cx = fy * qz - fz * qy, cy = fz * qx - fx * qz, cz = fx * qy - fy * qx;
      const bx = fx + twice * (qw * cx + cy * qz - cz * qy);
      const by = fy + twice * (qw * cy + cz * qx - cx * qz);
      const bz = fz + twice * (qw * cz + cx * qy - cy * qx);
      tx += u[1] * bz - u[2] * by; ty += u[2] * bx - u[0] * bz; tz += u[0] * by - u[1] * bx;
      kept[6] = bx; kept[7] = by; kept[8] = bz;
    }
    if (isDisturbed) {
      probe[0] = qw; probe[1] = qx; probe[2] = qy; probe[3] = qz; probe[4] = t + 0.5 * f64(halves) * dt;
      askDisturbances(wantsSlopes ? stage : -1);
      tx += disturbance[0]; ty += disturbance[1]; tz += disturbance[2];
    }
    // Twice the quaternion's rate.
    const dqw = -(qx * wx + qy * wy + qz * wz);
    const dqx = qw * wx + qy * wz - qz * wy;
    const dqy = qw * wy + qz * wx - qx * wz;
    const dqz = qw * wz + qx * wy - qy * wx;
    const weight = dt * (halves === 1 ? 1.0 / 3 : 1.0 / 6);
    sumQw += weight * dqw; sumQx += weight * dqx; sumQy += weight * dqy; sumQz += weight * dqz;
    sumX += weight * tx; sumY += weight * ty; sumZ += weight * tz;
    if (stage === 3) break;
    const reach = stage === 2 ? dt : 0.5 * dt, half = 0.5 * reach;
    qw = x[0] + half * dqw; qx = x[1] + half * dqx; qy = x[2] + half * dqy; qz = x[3] + half * dqz;
    hx = hx0 + reach * (tx - u[3]); hy = hy0 + reach * (ty - u[4]); hz = hz0 + reach * (tz - u[5]);
    wx = x[4] + reach * (C[0] * tx + C[1] * ty + C[2] * tz);
    wy = x[5] + reach * (C[3] * tx + C[4] * ty + C[5] * tz);
    wz = x[6] + reach * (C[6] * tx + C[7] * ty + C[8] * tz);
  }

  const sumWx = C[0] * sumX + C[1] * sumY + C[2] * sumZ;
  const sumWy = C[3] * sumX + C[4] * sumY + C[5] * sumZ;
  const sumWz = C[6] * sumX + C[7] * sumY + C[8] * sumZ;
  qw = x[0] + 0.5 * sumQw; qx = x[1] + 0.5 * sumQx; qy = x[2] + 0.5 * sumQy; qz = x[3] + 0.5 * sumQz;
  const shrink = 1 / sqrt(qw * qw + qx * qx + (qy * qy + qz * qz));
  x[0] = qw * shrink; x[1] = qx * shrink; x[2] = qy * shrink; x[3] = qz * shrink;
  x[4] += sumWx; x[5] += sumWy; x[6] += sumWz;
  for (let i = 0, a = wheelAxes; i < wheelCount; i++, a = a.from(3)) {
    x[WHEELS + i] -= spinDown[i] * dt + rotorInertia[i] * (a[0] * sumWx + a[1] * sumWy + a[2] * sumWz);
  }
}
