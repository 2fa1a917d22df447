// Minimises ½ xᵀHx + gᵀx between `lower` and `upper` by a primal active-set method, for a handful of commands.
// `side` is −1 or 1 for a variable that is held at that bound. `factor` and `pivots` are L and the reciprocal of D, of
// LDLᵀ over the variables that `free` lists.
import { Doubles } from '../arrays';
import { mul } from '../pairs';
import { commandSize, direction, factor, free, lower, pivots, side, upper, width } from './host';

/** Returns how many variables end off their bounds, or −1 if H is not positive definite. Zero must be within bounds. */
export function solveBoxQp(H: Doubles, g: Doubles, x: Doubles): i32 {
  for (let i = 0; i < commandSize; i++) {
    x[i] = 0;
    side[i] = upper[i] <= 0 && g[i] <= 0 ? 1 : lower[i] >= 0 && g[i] >= 0 ? -1 : 0;
  }
  for (let round = 0; round < 4 * commandSize; round++) {
    const count = factorise(H);
    if (count < 0) return -1;
    if (stepToMinimum(H, g, x, count) && (count === commandSize || !releaseOne(H, g, x))) return count;
  }
  return factorise(H);
}

/** Solves H x = b over the free variables, in place, for two right-hand sides: `b` has a pair for each variable. */
export function solveFree(b: Doubles, count: i32): void {
  for (let i = 1; i < count; i++) {
    const row = factor.from(i * commandSize);
    let sum = b.pair(2 * i);
    for (let j = 0; j < i; j++) sum = f64x2.sub(sum, mul(row.twice(j), b.pair(2 * j)));
    b.setPair(2 * i, sum);
  }
  for (let i = count - 1; i >= 0; i--) {
    let sum = mul(b.pair(2 * i), pivots.twice(i));
    for (let j = i + 1; j < count; j++) sum = f64x2.sub(sum, mul(factor.twice(j * commandSize + i), b.pair(2 * j)));
    b.setPair(2 * i, sum);
  }
}

function slopeAlong(i: i32, H: Doubles, g: Doubles, x: Doubles): f64 {
  const row = H.from(i * width);
  let sum = g[i];
  for (let j = 0; j < commandSize; j++) sum += row[j] * x[j];
  return sum;
}

/** Lists the free variables and returns their number, or −1 if H is not positive definite over them. */
function factorise(H: Doubles): i32 {
  let count = 0;
  for (let i = 0; i < commandSize; i++) {
    free[count] = i;
    count += i32(side[i] === 0);
  }
  const unscaled = direction;
  for (let i = 0; i < count; i++) {
    const row = H.from(free[i] * width);
    let pivot = row[free[i]];
    for (let j = 0; j < i; j++) {
      let sum = row[free[j]];
      for (let k = 0; k < j; k++) sum -= unscaled[k] * factor[j * commandSize + k];
      const scaled = sum * pivots[j];
      unscaled[j] = sum;
      factor[i * commandSize + j] = scaled;
      pivot -= sum * scaled;
    }
    if (!(pivot > 0)) return -1;
    pivots[i] = 1 / pivot;
  }
  return count;
}

/** Moves towards the minimum over the free variables. False if a bound got in the way, which is then held. */
function stepToMinimum(H: Doubles, g: Doubles, x: Doubles, count: i32): bool {
  for (let i = 0; i < count; i++) direction.setPair(2 * i, f64x2.splat(-slopeAlong(free[i], H, g, x)));
  solveFree(direction, count);
  let length = 1.0;
  let blocker = -1;
  for (let i = 0; i < count; i++) {
    const step = direction[2 * i];
    const room = (step > 0 ? upper : lower)[free[i]] - x[free[i]];
    if (abs(room) < length * abs(step)) {
      length = room / step;
      blocker = i;
    }
  }
  for (let i = 0; i < count; i++) x[free[i]] += length * direction[2 * i];
  if (blocker < 0) return true;
  const held = free[blocker];
  const isUp = direction[2 * blocker] > 0;
  side[held] = isUp ? 1 : -1;
  x[held] = (isUp ? upper : lower)[held];
  return false;
}

/** Frees the held variable that pulls hardest away from its bound. False if none does. */
function releaseOne(H: Doubles, g: Doubles, x: Doubles): bool {
  let hardest = 0.0;
  let released = -1;
  for (let i = 0; i < commandSize; i++) {
    if (side[i] === 0 || lower[i] === upper[i]) continue;
    const pull = f64(side[i]) * slopeAlong(i, H, g, x);
    if (pull > hardest) {
      hardest = pull;
      released = i;
    }
  }
  if (released >= 0) side[released] = 0;
  return released >= 0;
}
