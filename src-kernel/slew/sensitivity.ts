// How the state error δx = [δω, δθ, δh] at the end of an interval follows from δx at its start and from the scaled
// commands. The variational equations go through the same RK4 stages as the motion, two columns at a time:
//
//     J̃ δω̇ = δτ + m × (B × δθ) + H × δω − ω × (J̃ δω + Σ δp a)        δθ̇ = δω − ω × δθ        δṗ = −δu_w
import { clear, Doubles } from '../arrays';
import { add, addProduct, combine, minor, mul } from '../pairs';
import { STAGE_SIZE } from './dynamics';
import {
  commandScales,
  commandSize,
  compliance,
  dipoles,
  directTorques,
  disturbanceSlopes,
  errorSize,
  firstRod,
  firstWheel,
  forcing,
  held,
  inertia,
  isDisturbed,
  jacobian,
  matrices,
  rodCount,
  rotorInertia,
  stages,
  wheelAxes,
  wheelCount,
  wheelTorques,
  width,
} from './host';

/** For each stage, ∂ω̇/∂ω and ∂ω̇/∂θ by rows. */
const MATRICES_SIZE = 18;

/** What drives a column, as rows of `forcing`: a dipole, a torque, a rotor momentum and that momentum's rate. */
const DIPOLE = 0;
const TORQUE = 3;
const MOMENTUM = 6;
const MOMENTUM_RATE = 9;
const FORCING_ROWS = 12;

/** In a matrix that is stored as the Jacobian is, by pairs of columns. */
function entry(rows: i32, row: i32, column: i32): i32 {
  return (column & ~1) * rows + 2 * row + (column & 1);
}

export function prepareForcing(): void {
  for (let axis = 0; axis < 3; axis++) {
    for (let i = 0; i < commandSize; i++) {
      forcing[entry(FORCING_ROWS, DIPOLE + axis, errorSize + i)] = dipoles[3 * i + axis];
      forcing[entry(FORCING_ROWS, TORQUE + axis, errorSize + i)] = directTorques[3 * i + axis];
      forcing[entry(FORCING_ROWS, MOMENTUM_RATE + axis, errorSize + i)] = -wheelTorques[3 * i + axis];
    }
    for (let i = 0; i < wheelCount; i++) {
      const a = wheelAxes.from(3 * i);
      forcing[entry(FORCING_ROWS, MOMENTUM + axis, 6 + i)] = a[axis];
      for (let j = 0; j < 3; j++) forcing[entry(FORCING_ROWS, MOMENTUM + axis, j)] += rotorInertia[i] * a[j] * a[axis];
    }
  }
}

/** Sets the Jacobian to that of an interval of no length. */
export function resetJacobian(): void {
  clear(jacobian, errorSize * width);
  for (let i = 0; i < errorSize; i++) jacobian[entry(errorSize, i, i)] = 1;
}

/** Carries the Jacobian through the step that was just integrated, which began `elapsed` seconds into the interval. */
// prettier-ignore
export function advanceJacobian(elapsed: f64, dt: f64): void {
  const n = errorSize, C = compliance, zero = f64x2.splat(0);
  for (let stage = 0; stage < 4; stage++) lineariseStage(stage);
  for (let j = 0; j < n + commandSize; j += 2) {
    const S = jacobian.from(j * n), f = forcing.from(j * FORCING_ROWS);
    const firstRodColumn = n + firstRod, rodsOnly = j >= firstRodColumn && j + 1 < firstRodColumn + rodCount;
    const hasRod = rodCount > 0 && j + 1 >= firstRodColumn && j < firstRodColumn + rodCount;
    const hasOther = j + 1 < n ? wheelCount > 0 && j !== 4 : commandSize > rodCount && !rodsOnly;
    let a = S.pair(0), b = S.pair(2), c = S.pair(4), x = S.pair(6), y = S.pair(8), z = S.pair(10);
    let sumA = zero, sumB = zero, sumC = zero, sumX = zero, sumY = zero, sumZ = zero;
    for (let stage = 0, s = stages, F = matrices; stage < 4; stage++, s = s.from(STAGE_SIZE), F = F.from(MATRICES_SIZE)) {
      const halves = (stage + 1) >> 1;
      let da = add(combine(F, 1, a, b, c), combine(F.from(9), 1, x, y, z));
      let db = add(combine(F.from(3), 1, a, b, c), combine(F.from(12), 1, x, y, z));
      let dc = add(combine(F.from(6), 1, a, b, c), combine(F.from(15), 1, x, y, z));
      const dx = add(a, minor(y, s.twice(2), z, s.twice(1)));
      const dy = add(b, minor(z, s.twice(0), x, s.twice(2)));
      const dz = add(c, minor(x, s.twice(1), y, s.twice(0)));
      if (hasRod || hasOther) {
        let tx = zero, ty = zero, tz = zero;
        if (hasRod) {
          const mx = f.pair(2 * DIPOLE), my = f.pair(2 * DIPOLE + 2), mz = f.pair(2 * DIPOLE + 4);
          const bx = s.twice(6), by = s.twice(7), bz = s.twice(8);
          tx = minor(my, bz, mz, by); ty = minor(mz, bx, mx, bz); tz = minor(mx, by, my, bx);
        }
        if (hasOther) {
          const time = f64x2.splat(elapsed + 0.5 * f64(halves) * dt);
          const px = addProduct(f.pair(2 * MOMENTUM), time, f.pair(2 * MOMENTUM_RATE));
          const py = addProduct(f.pair(2 * MOMENTUM + 2), time, f.pair(2 * MOMENTUM_RATE + 2));
          const pz = addProduct(f.pair(2 * MOMENTUM + 4), time, f.pair(2 * MOMENTUM_RATE + 4));
          tx = add(add(tx, f.pair(2 * TORQUE)), minor(py, s.twice(2), pz, s.twice(1)));
          ty = add(add(ty, f.pair(2 * TORQUE + 2)), minor(pz, s.twice(0), px, s.twice(2)));
          tz = add(add(tz, f.pair(2 * TORQUE + 4)), minor(px, s.twice(1), py, s.twice(0)));
        }
        da = add(da, combine(C, 1, tx, ty, tz));
        db = add(db, combine(C.from(3), 1, tx, ty, tz));
        dc = add(dc, combine(C.from(6), 1, tx, ty, tz));
      }
      const weight = f64x2.splat(dt * (halves === 1 ? 1.0 / 3 : 1.0 / 6)), reach = f64x2.splat(stage === 2 ? dt : 0.5 * dt);
      sumA = addProduct(sumA, weight, da); a = addProduct(S.pair(0), reach, da);
      sumB = addProduct(sumB, weight, db); b = addProduct(S.pair(2), reach, db);
      sumC = addProduct(sumC, weight, dc); c = addProduct(S.pair(4), reach, dc);
      sumX = addProduct(sumX, weight, dx); x = addProduct(S.pair(6), reach, dx);
      sumY = addProduct(sumY, weight, dy); y = addProduct(S.pair(8), reach, dy);
      sumZ = addProduct(sumZ, weight, dz); z = addProduct(S.pair(10), reach, dz);
    }
    S.setPair(0, add(S.pair(0), sumA)); S.setPair(2, add(S.pair(2), sumB)); S.setPair(4, add(S.pair(4), sumC));
    S.setPair(6, add(S.pair(6), sumX)); S.setPair(8, add(S.pair(8), sumY)); S.setPair(10, add(S.pair(10), sumZ));
    for (let i = 0; i < wheelCount; i++) {
      const spinUp = mul(rotorInertia.twice(i), combine(wheelAxes.from(3 * i), 1, sumA, sumB, sumC));
      S.setPair(12 + 2 * i, f64x2.sub(S.pair(12 + 2 * i), spinUp));
    }
  }
  for (let i = 0; i < wheelCount; i++) jacobian[entry(n, 6 + i, n + firstWheel + i)] -= commandScales[firstWheel + i] * dt;
}

// prettier-ignore
function lineariseStage(stage: i32): void {
  const J = inertia, s = stages.from(stage * STAGE_SIZE), F = matrices.from(stage * MATRICES_SIZE);
  const wx = s[0], wy = s[1], wz = s[2], hx = s[3], hy = s[4], hz = s[5];
  // [H×] − [ω×] J̃
  complyColumn(wz * J[3] - wy * J[6], wx * J[6] - wz * J[0] + hz, wy * J[0] - wx * J[3] - hy, F);
  complyColumn(wz * J[4] - wy * J[7] - hz, wx * J[7] - wz * J[1], wy * J[1] - wx * J[4] + hx, F.from(1));
  complyColumn(wz * J[5] - wy * J[8] + hy, wx * J[8] - wz * J[2] - hx, wy * J[2] - wx * J[5], F.from(2));
  if (rodCount === 0 && !isDisturbed) return;
  // [m×] [B×] = B mᵀ − (m·B) 1, and the disturbances' own slopes.
  const bx = s[6], by = s[7], bz = s[8], mx = held[0], my = held[1], mz = held[2];
  const along = mx * bx + my * by + mz * bz, D = disturbanceSlopes.from(9 * stage);
  complyColumn(D[0] + bx * mx - along, D[1] + by * mx, D[2] + bz * mx, F.from(9));
  complyColumn(D[3] + bx * my, D[4] + by * my - along, D[5] + bz * my, F.from(10));
  complyColumn(D[6] + bx * mz, D[7] + by * mz, D[8] + bz * mz - along, F.from(11));
}

/** Writes J̃⁻¹ times a torque as a column of a 3×3 matrix. */
function complyColumn(x: f64, y: f64, z: f64, column: Doubles): void {
  const C = compliance;
  column[0] = C[0] * x + C[1] * y + C[2] * z;
  column[3] = C[3] * x + C[4] * y + C[5] * z;
  column[6] = C[6] * x + C[7] * y + C[8] * z;
}
