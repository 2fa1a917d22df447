// What the host calls for each interval of a slew: flying it, and expanding it about the nominal path.
import { copy } from '../arrays';
import { addProduct } from '../pairs';
import { addCost, expandCost } from './cost';
import { hold, integrate } from './dynamics';
import {
  accuracy,
  bounds,
  clearance,
  command,
  commands,
  commandSize,
  deviation,
  errorWidth,
  gains,
  intervals,
  jacobianAccuracy,
  mostSubsteps,
  nominalCommands,
  nominalStates,
  samples,
  state,
  stateBounds,
  states,
  stateSize,
  steps,
  times,
  turnPerSample,
} from './host';
import { writeConstraints } from './limits';
import { advanceJacobian, resetJacobian } from './sensitivity';
import { countSubsteps } from './substeps';
import { RATE, turnBetween, WHEELS } from './vectors';

export * from './host';
export { findPeak, measureClearance } from './limits';
export { prepareForcing } from './sensitivity';
export { writeSnapshot } from './snapshot';

/** Flies every interval under the policy. False if the state left its bounds. */
export function flyPolicy(stepSize: f64): bool {
  for (let k = 0; k < intervals; k++) {
    applyPolicy(k, stepSize);
    if (!fly(k)) return false;
  }
  return true;
}

/** Sets the commands of interval k to ū + α d + K δx, within their bounds. */
function applyPolicy(k: i32, stepSize: f64): void {
  const here = states.from(k * stateSize);
  const nominal = nominalStates.from(k * stateSize);
  turnBetween(nominal, here, deviation.from(3));
  for (let i = 0; i < 3; i++) {
    deviation[i] = here[RATE + i] - nominal[RATE + i];
    deviation[3 + i] *= 2;
  }
  for (let i = WHEELS; i < stateSize; i++) deviation[i - 1] = here[i] - nominal[i];
  for (let at = k * commandSize; at < (k + 1) * commandSize; at++) {
    const row = gains.from(at * errorWidth);
    let feedback = f64x2.splat(0);
    for (let j = 0; j < errorWidth; j += 2) feedback = addProduct(feedback, row.pair(j), deviation.pair(j));
    const wanted =
      nominalCommands[at] + stepSize * steps[at] + f64x2.extract_lane(feedback, 0) + f64x2.extract_lane(feedback, 1);
    commands[at] = wanted > bounds[at] ? bounds[at] : wanted < -bounds[at] ? -bounds[at] : wanted;
  }
}

/**
 * Flies interval k under its commands, writes its constraints and adds its cost, and after the last that of the end.
 * False if the state left its bounds.
 */
export function fly(k: i32): bool {
  const held = commands.from(k * commandSize);
  copy(states.from(k * stateSize), stateSize, state);
  addCost(k, held);
  hold(held, times[k]);
  const count = countSubsteps(times[k + 1] - times[k], accuracy, samplingTurn(), true);
  if (count > mostSubsteps) return false;
  const dt = (times[k + 1] - times[k]) / f64(count);
  for (let s = 0; s < count; s++) {
    integrate(times[k] + f64(s) * dt, dt, false);
    copy(state, stateSize, samples.from(s * stateSize));
  }
  copy(state, stateSize, states.from((k + 1) * stateSize));
  for (let i = RATE; i < stateSize; i++) if (!(abs(state[i]) <= stateBounds[i - RATE])) return false;
  if (k + 1 === intervals) addCost(intervals, held);
  writeConstraints(k, count);
  return true;
}

/** Expands the cost of knot k about the nominal path. */
export function expandKnot(k: i32): void {
  copy(nominalStates.from(k * stateSize), stateSize, state);
  expandCost(k, nominalCommands.from(k * commandSize));
}

/** Writes the Jacobian of interval k, which needs fewer sub-steps than the flight itself. */
export function lineariseInterval(k: i32): void {
  const count = beginInterval(k, false);
  for (let s = 0; s < count; s++) lineariseSubstep(k, s, count);
}

/** Prepares interval k of the nominal path for `lineariseSubstep`, and returns how many sub-steps it takes. */
export function beginInterval(k: i32, asFlown: bool): i32 {
  copy(nominalStates.from(k * stateSize), stateSize, state);
  hold(nominalCommands.from(k * commandSize), times[k]);
  resetJacobian();
  const dt = times[k + 1] - times[k];
  const count = asFlown
    ? countSubsteps(dt, accuracy, samplingTurn(), true)
    : countSubsteps(dt, jacobianAccuracy, Infinity, false);
  return min(count, mostSubsteps);
}

/** Takes `state` and the Jacobian through sub-step s of `count`. */
export function lineariseSubstep(k: i32, s: i32, count: i32): void {
  const dt = (times[k + 1] - times[k]) / f64(count);
  integrate(times[k] + f64(s) * dt, dt, true);
  advanceJacobian(f64(s) * dt, dt);
}

/** Holds `command` from time t, apart from any path, and returns how many `step`s the next `span` seconds need. */
export function beginSpan(t: f64, span: f64, tolerance: f64, turnPerStep: f64): i32 {
  hold(command, t);
  return min(countSubsteps(span, tolerance, turnPerStep, false), mostSubsteps);
}

export function step(t: f64, dt: f64): void {
  integrate(t, dt, false);
}

/** A turn matters only while a limit on the attitude applies. */
function samplingTurn(): f64 {
  return clearance[0] < Infinity ? turnPerSample : Infinity;
}
