import type { Problem } from '../input/InputError.ts';
import { formatAngle, formatQuantity, formatRate } from '../math/formatQuantity.ts';
import { add, norm, scale, vec3At, ZERO } from '../math/vec3.ts';
import type { Advice } from '../planner/advice/Advice.ts';
import { principalMoments } from '../spacecraft/inertia.ts';
import { RATE_OFFSET, WHEEL_OFFSET, type Spacecraft } from '../spacecraft/Spacecraft.ts';
import { LARGEST_TURN_PER_STEP, type ClosedLoop } from './ClosedLoop.ts';

/** Radians per step above which RK4 loses more than a millionth of a turn each step. */
const COARSE_TURN = 0.5;
/** RK4 amplifies an oscillation of more than 2√2 radians per step. */
const UNSTABLE_TURN = 2 * Math.SQRT2;

/** As a share of a wheel's momentum limit. */
const NOTABLE_OVERSHOOT = 1.005;

/** In rad/s, for the wheels' momentum about the axis that makes it quickest. */
function nutationOf({ inertia, wheels }: Spacecraft, state: Float64Array): number {
  const momentum = wheels.reduce((sum, { axis }, i) => add(sum, scale(axis, state[WHEEL_OFFSET + i])), ZERO);
  const [least, middle] = principalMoments(inertia);
  return norm(momentum) / Math.sqrt(least * middle);
}

/** Why the step that the loop has just refused diverged, and what to try. */
export function divergenceReason({ state, next, truth }: ClosedLoop, step: number): string {
  const nutation = nutationOf(truth.spacecraft, state);
  if (nutation * step > UNSTABLE_TURN) {
    const longest = formatQuantity(COARSE_TURN / nutation, 's', 1);
    return `the wheels' momentum makes the body nutate at up to ${formatRate(nutation)}, too fast for the step; shorten the step to about ${longest}`;
  }
  const rate = norm(vec3At(next, RATE_OFFSET));
  if (!Number.isFinite(rate + next[0]))
    return 'the state stopped being finite; look for a gain or a torque of absurd size';
  if (norm(vec3At(truth.initialState, RATE_OFFSET)) * step > LARGEST_TURN_PER_STEP / 2) {
    return `at ${formatRate(rate)} the body turns more than half a turn in one step; shorten the step`;
  }
  return `the body rate grew to ${formatRate(rate)}, more than half a turn per step; the gains may be too high for the step and the delay, or a disturbance too strong for the actuators`;
}

/** A shorter step cures every divergence but one that overflowed. */
export function divergenceCure({ next }: ClosedLoop): Advice[] {
  return Number.isFinite(norm(vec3At(next, RATE_OFFSET)) + next[0])
    ? [{ message: 'Shorten the step.', path: ['simulation', 'step_s'] }]
    : [];
}

/** For a run that reached its end, but with motion too quick for its step to be trusted. */
export function coarseStepWarnings({ state, truth }: ClosedLoop, peakRate: number, step: number): Problem[] {
  const nutation = Math.max(nutationOf(truth.spacecraft, truth.initialState), nutationOf(truth.spacecraft, state));
  const quickest = Math.max(peakRate, nutation);
  if (quickest * step <= COARSE_TURN) return [];
  const motion = peakRate > nutation ? 'the body turns' : "the wheels' nutation advances";
  const cure = `use ${formatQuantity((0.7 * COARSE_TURN) / quickest, 's', 1)} or less`;
  const message = `${motion} up to ${formatAngle(quickest * step)} in one step, so the result is only rough; ${cure}`;
  return [{ path: ['simulation', 'step_s'], message }];
}

/** A wheel's drive cuts out at the first step that finds it full, so it can pass its limit by one step of torque. */
export function overshootWarnings(peakMomentumShare: number | null): Problem[] {
  if (peakMomentumShare === null || peakMomentumShare <= NOTABLE_OVERSHOOT) return [];
  const share = formatQuantity(100 * peakMomentumShare, '%');
  const message = `a wheel reached ${share} of its momentum limit, because its drive is cut only at the first step that finds it full; a shorter step makes this overshoot smaller`;
  return [{ path: ['simulation', 'step_s'], message }];
}
