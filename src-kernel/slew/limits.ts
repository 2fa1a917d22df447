// Turns each limit into two constraints for each interval: its value at the end, and its peak in between. The peak is
// that of a parabola through the highest sub-step and its neighbours, so a path cannot slip through by its timing.
import { Doubles } from '../arrays';
import {
  applies,
  askLimits,
  clearance,
  constraints,
  limitCount,
  limitMargins,
  limitNorms,
  limitValues,
  nearLimit,
  peakWeights,
  samples,
  stateSize,
  watchesAttitude,
} from './host';

/** The value of a constraint that does not apply. */
const SLACK = -1.0;
/** The values of `applies`. */
const NEVER = 0.0;
const THROUGHOUT = 2.0;
/** A row of `limitNorms`, which holds a limit's `norm`. The count is 0 if it has none. */
const OFFSET = 0;
const COUNT = 1;
const POWER = 2;
const SCALE = 3;
const NORM_SIZE = 4;

/** Samples the interval that has just been flown, and begins the next. */
export function writeConstraints(k: i32, substeps: i32): void {
  const here = applies.from(k * limitCount);
  let needsHost = false;
  for (let i = 0; i < limitCount; i++) {
    if (here[i] === NEVER && here[limitCount + i] !== THROUGHOUT) continue;
    const norm = limitNorms.from(i * NORM_SIZE);
    if (norm[COUNT] === 0) needsHost = true;
    else for (let s = 0; s < substeps; s++) limitValues[(s + 1) * limitCount + i] = valueOf(norm, s);
  }
  if (needsHost) askLimits(k, substeps);

  for (let i = 0, out = constraints.from(2 * k * limitCount); i < limitCount; i++, out = out.from(2)) {
    const atEnd = limitValues[substeps * limitCount + i];
    out[0] = here[i] === NEVER ? SLACK : atEnd + limitMargins[i];
    out[1] = here[i] === THROUGHOUT && substeps > 1 ? findPeak(i, substeps) + limitMargins[i] : SLACK;
    limitValues[i] = atEnd;
  }
  measureClearance(k + 1);
}

function valueOf(norm: Doubles, sample: i32): f64 {
  const part = samples.from(sample * stateSize + i32(norm[OFFSET]));
  let squares = 0.0;
  for (let j = 0; j < i32(norm[COUNT]); j++) squares += part[j] * part[j];
  return (norm[POWER] === 2 ? squares : sqrt(squares)) * norm[SCALE] - 1;
}

/** An interval near a limit takes more sub-steps. Those on the attitude come nearer as the body turns, so they are told apart. */
export function measureClearance(k: i32): void {
  clearance[0] = Infinity;
  clearance[1] = Infinity;
  for (let i = 0; i < limitCount; i++) {
    if (applies[k * limitCount + i] !== THROUGHOUT) continue;
    const room = -nearLimit - limitValues[i];
    const kind = watchesAttitude[i] === 0 ? 1 : 0;
    if (room < clearance[kind]) clearance[kind] = room;
  }
}

/**
 * Also leaves the peak in `peakWeights`, as the weights of three samples and the index of the middle one. Where the
 * vertex lies beyond them, the knots hold the true peak; the value then falls back to the middle sample and its bulge,
 * which keeps it continuous.
 */
export function findPeak(limit: i32, substeps: i32): f64 {
  const values = limitValues.from(limit);
  let best = 1;
  for (let s = 2; s < substeps; s++) if (values[s * limitCount] > values[best * limitCount]) best = s;
  const before = values[(best - 1) * limitCount];
  const middle = values[best * limitCount];
  const after = values[(best + 1) * limitCount];
  const bulge = middle - (before + after) / 2;
  const slope = (after - before) / 2;
  let first = 0.0;
  let last = 0.0;
  if (bulge > 0 && abs(slope) >= 2 * bulge) {
    first = last = -0.5;
  } else if (bulge > 0) {
    const vertex = slope / (2 * bulge);
    first = (vertex * (vertex - 1)) / 2;
    last = (vertex * (vertex + 1)) / 2;
  }
  peakWeights[0] = first;
  peakWeights[1] = 1 - first - last;
  peakWeights[2] = last;
  peakWeights[3] = f64(best);
  return first * before + peakWeights[1] * middle + last * after;
}
