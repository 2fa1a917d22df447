// The cost f(θ) of the error angle, for each `ang_cost_func_type`, given θ and the sine and cosine of θ/2.
import { angleCostType, huberDelta } from './host';

/** Type 2 is θ/2 with its corner rounded off over this many radians of θ/2. */
const ROUNDING = 0.005;

export function angleCost(angle: f64, sine: f64, cosine: f64): f64 {
  // 1 − cos(θ/2), in a form that keeps its digits near zero.
  if (angleCostType === 0) return (sine * sine) / (1 + cosine);
  if (angleCostType === 1) return (0.5 * (sine * sine) * (sine * sine)) / ((1 + cosine) * (1 + cosine));
  if (angleCostType === 3) return 0.125 * angle * angle;
  if (angleCostType === 4) return sine * sine;
  // scale · (√(δ² + (θ/2)²) − δ)
  const delta = angleCostType === 2 ? ROUNDING : huberDelta;
  const scale = angleCostType === 2 ? 1 : huberDelta;
  return (scale * 0.25 * angle * angle) / (sqrt(delta * delta + 0.25 * angle * angle) + delta);
}

/** f′(θ)/θ, which is f″ at zero. */
export function secantCurvature(angle: f64, sine: f64, cosine: f64): f64 {
  const sinc = angle > 0 ? sine / angle : 0.5;
  if (angleCostType === 0) return 0.5 * sinc;
  if (angleCostType === 1) return (0.5 * sinc * sine * sine) / (1 + cosine);
  if (angleCostType === 3) return 0.25;
  if (angleCostType === 4) return sinc * cosine;
  const delta = angleCostType === 2 ? ROUNDING : huberDelta;
  const scale = angleCostType === 2 ? 1 : huberDelta;
  return (scale * 0.25) / sqrt(delta * delta + 0.25 * angle * angle);
}

/** By how much f″ exceeds f′/θ. Only type 1 bends more sharply than that. */
export function extraCurvature(angle: f64, sine: f64, cosine: f64): f64 {
  if (angleCostType !== 1) return 0;
  return max(0, 0.25 * (sine * sine + (1 - cosine) * cosine) - secantCurvature(angle, sine, cosine));
}
