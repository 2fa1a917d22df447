// angle·f(θ) + ½ ang_vel ‖δω‖² + ½ ang_vel_mag ‖ω‖² + ang_vel_err_dir (e·δω) + the wheels' terms + effort, at one knot.
import { clear, copy, Doubles } from '../arrays';
import { angleCost, extraCurvature, secantCurvature } from './angleShapes';
import {
  angleWeights,
  closingWeights,
  commandSize,
  effortWeights,
  errorSize,
  freesRoll,
  goalAttitudes,
  goalAxes,
  goalDirections,
  goalKinds,
  goalMomenta,
  goalRates,
  gradient,
  hessian,
  intervals,
  maxMomentum,
  momentumShare,
  momentumWeight,
  rateErrorWeights,
  rateWeights,
  shares,
  state,
  steepAbove,
  stictionBand,
  stictionWeight,
  terms,
  vectors,
  wheelCount,
  width,
} from './host';
import { addCross, dot, larger, RATE, rotateBack, turnBetween, WHEELS } from './vectors';

/** The values of `goalKinds`. */
const FREE = 0.0;
const DIRECTION = 1.0;
const ATTITUDE = 2.0;

/** Where `measure` leaves, in body axes: e, of length sin(θ/2); δω; the goal's rate; the goal's direction. */
const ERROR = 0;
const RATE_ERROR = 3;
const GOAL_RATE = 6;
const TARGET = 9;
const SPARE = 12;

/** Compares `state` with the goal of knot k, as TrackingError does, and returns cos(θ/2). */
// prettier-ignore
function measure(k: i32): f64 {
  const e = vectors.from(ERROR), r = vectors.from(GOAL_RATE);
  rotateBack(state, goalRates.from(3 * k), r);
  for (let i = 0; i < 3; i++) vectors[RATE_ERROR + i] = state[RATE + i] - r[i];
  if (goalKinds[k] === ATTITUDE) return turnBetween(goalAttitudes.from(4 * k), state, e);
  e[0] = 0; e[1] = 0; e[2] = 0;
  if (goalKinds[k] === FREE) return 1;

  // For unit vectors ‖g + b‖ = 2 cos(θ/2), which keeps its digits at 180°, and e = g × b / ‖g + b‖.
  const g = vectors.from(TARGET), b = goalAxes.from(3 * k);
  if (freesRoll) {
    const roll = dot(b, vectors.from(RATE_ERROR));
    for (let i = 0; i < 3; i++) vectors[RATE_ERROR + i] -= roll * b[i];
  }
  rotateBack(state, goalDirections.from(3 * k), g);
  const x = g[0] + b[0], y = g[1] + b[1], z = g[2] + b[2];
  const length = sqrt(x * x + y * y + z * z);
  if (length > 1e-7) {
    addCross(g, b, 1 / length, e);
  } else {
    // Exactly opposite, a half turn about any axis across b will do.
    const other = vectors.from(SPARE);
    other[0] = abs(b[0]) < 0.6 ? 1 : 0; other[1] = 1 - other[0]; other[2] = 0;
    addCross(b, other, 1 / sqrt(1 - dot(b, other) * dot(b, other)), e);
  }
  return 0.5 * length;
}

/** Of `state` from the goal of knot k; NaN if that is free. */
export function errorAngle(k: i32): f64 {
  const cosine = measure(k);
  const e = vectors.from(ERROR);
  return goalKinds[k] === FREE ? NaN : 2 * Math.atan2(sqrt(dot(e, e)), cosine);
}

/** Adds the cost of `state` at knot k, and of the commands there, to `terms`: angle, rate, effort and wheels. */
export function addCost(k: i32, command: Doubles): void {
  const cosine = measure(k);
  const e = vectors.from(ERROR);
  const rateError = vectors.from(RATE_ERROR);
  const rate = state.from(RATE);
  const sine = sqrt(dot(e, e));
  terms[0] += angleWeights[k] * angleCost(2 * Math.atan2(sine, cosine), sine, cosine);
  terms[1] +=
    0.5 * (rateErrorWeights[k] * dot(rateError, rateError) + rateWeights[k] * dot(rate, rate)) +
    closingWeights[k] * dot(e, rateError);

  let effort = 0.0;
  if (k < intervals) for (let i = 0; i < commandSize; i++) effort += effortWeights[i] * command[i] * command[i];
  terms[2] += 0.5 * shares[k] * effort;

  for (let i = 0; i < wheelCount; i++) {
    const z = abs(state[WHEELS + i]) / maxMomentum[i];
    const off = (state[WHEELS + i] - goalMomenta[k * wheelCount + i]) / maxMomentum[i];
    const excess = z > steepAbove ? (z - steepAbove) / (1 - steepAbove) : 0;
    const stuck = z < stictionBand ? 1 - z / stictionBand : 0;
    const stored = momentumWeight * (momentumShare * off * off + excess * excess);
    terms[3] += 0.5 * shares[k] * (stored + stictionWeight * stuck * stuck);
  }
}

/** Writes the exact gradient and the lower triangle of the Gauss–Newton Hessian. */
export function expandCost(k: i32, command: Doubles): void {
  clear(gradient, width);
  clear(hessian, (errorSize + commandSize) * width);
  const cosine = measure(k);
  expandRate(k);
  if (freesRoll && goalKinds[k] === DIRECTION) releaseRoll(k);
  if (goalKinds[k] !== FREE) expandAngle(k, cosine);
  if (goalKinds[k] !== FREE && closingWeights[k] > 0) expandClosing(k, cosine);
  expandWheels(k);
  if (k === intervals) return;
  for (let i = 0; i < commandSize; i++) {
    gradient[errorSize + i] = shares[k] * effortWeights[i] * command[i];
    hessian[(errorSize + i) * (width + 1)] = shares[k] * effortWeights[i];
  }
}

function expandRate(k: i32): void {
  const weight = rateErrorWeights[k];
  const r = vectors.from(GOAL_RATE);
  for (let i = 0; i < 3; i++) {
    gradient[i] = weight * vectors[RATE_ERROR + i] + rateWeights[k] * state[RATE + i];
    hessian[i * (width + 1)] = weight + rateWeights[k];
  }
  // The goal's rate r is fixed in space, so a turn of the body changes δω by δθ × r.
  const squared = dot(r, r);
  if (squared === 0) return;
  addCross(r, vectors.from(RATE_ERROR), weight, gradient.from(3));
  for (let i = 0; i < 3; i++) {
    hessian[(3 + ((i + 1) % 3)) * width + i] = weight * r[(i + 2) % 3];
    hessian[(3 + ((i + 2) % 3)) * width + i] = -weight * r[(i + 1) % 3];
    for (let j = 0; j <= i; j++) hessian[(3 + i) * width + 3 + j] = weight * ((i === j ? squared : 0) - r[i] * r[j]);
  }
}

/** Takes the curvature of the rate error along the boresight b out again. That part has the gradient [b, r × b]. */
function releaseRoll(k: i32): void {
  const b = goalAxes.from(3 * k);
  const slope = vectors.from(SPARE);
  clear(slope, 6);
  copy(b, 3, slope);
  addCross(vectors.from(GOAL_RATE), b, 1, slope.from(3));
  for (let i = 0; i < 6; i++) {
    for (let j = 0; j <= i; j++) hessian[i * width + j] -= rateErrorWeights[k] * slope[i] * slope[j];
  }
}

/**
 * The curvature is f′/θ on the rotation vector, or across the boresight for a pointing goal: the quadratic whose
 * minimum is the goal itself. Unlike the exact Hessian it is never negative, and stays bounded at 180°.
 */
function expandAngle(k: i32, cosine: f64): void {
  const e = vectors.from(ERROR);
  const boresight = goalAxes.from(3 * k);
  const sine = sqrt(dot(e, e));
  const angle = 2 * Math.atan2(sine, cosine);
  const toAxis = 1 / larger(1e-100, sine);
  const across = angleWeights[k] * secantCurvature(angle, sine, cosine);
  const extra = angleWeights[k] * extraCurvature(angle, sine, cosine) * toAxis * toAxis;
  const roll = goalKinds[k] === ATTITUDE ? 0 : across;
  for (let i = 0; i < 3; i++) {
    const row = hessian.from((3 + i) * width + 3);
    gradient[3 + i] += across * angle * toAxis * e[i];
    row[i] += across;
    for (let j = 0; j <= i; j++) row[j] += extra * e[i] * e[j] - roll * boresight[i] * boresight[j];
  }
}

/** The gradient of e·δω. Its Hessian is a saddle, which Gauss–Newton leaves out. */
function expandClosing(k: i32, cosine: f64): void {
  const weight = closingWeights[k];
  const e = vectors.from(ERROR);
  const rateError = vectors.from(RATE_ERROR);
  const byTurn = gradient.from(3);
  for (let i = 0; i < 3; i++) gradient[i] += weight * e[i];
  addCross(vectors.from(GOAL_RATE), e, weight, byTurn);
  if (goalKinds[k] === ATTITUDE) {
    for (let i = 0; i < 3; i++) byTurn[i] += 0.5 * weight * cosine * rateError[i];
    addCross(rateError, e, 0.5 * weight, byTurn);
  } else if (cosine > 1e-6) {
    const normal = vectors.from(SPARE);
    clear(normal, 4);
    addCross(goalAxes.from(3 * k), rateError, 1, normal);
    addCross(normal, vectors.from(TARGET), weight / (2 * cosine), byTurn);
    for (let i = 0; i < 3; i++) byTurn[i] += (weight * dot(e, rateError) * e[i]) / (2 * cosine);
  }
}

function expandWheels(k: i32): void {
  for (let i = 0; i < wheelCount; i++) {
    const unit = 1 / maxMomentum[i];
    const momentum = state[WHEELS + i];
    const z = abs(momentum) * unit;
    const gentle = momentumWeight * momentumShare;
    const steep = z > steepAbove ? momentumWeight / ((1 - steepAbove) * (1 - steepAbove)) : 0;
    const stuck = z < stictionBand ? stictionWeight / (stictionBand * stictionBand) : 0;
    const outwards = steep * (z - steepAbove) + stuck * (z - stictionBand);
    const off = (momentum - goalMomenta[k * wheelCount + i]) * unit;
    gradient[6 + i] = shares[k] * unit * (gentle * off + (momentum < 0 ? -outwards : outwards));
    hessian[(6 + i) * (width + 1)] = shares[k] * unit * unit * (gentle + steep + stuck);
  }
}
