import type { CostSettings } from '../settings/passSchema.ts';

/** A cost f(θ) of the error angle, with its first two derivatives. */
export interface AngleShape {
  value(angle: number): number;
  slope(angle: number): number;
  curvature(angle: number): number;
}

/** Type 2 is θ/2 with its corner rounded off over this many radians of θ/2. */
const ROUNDING = 0.005;

/** scale · (√(δ² + (θ/2)²) − δ) */
function hyperbola(delta: number, scale: number): AngleShape {
  const radius = (angle: number): number => Math.sqrt(delta * delta + 0.25 * angle * angle);
  return {
    value: (angle) => (scale * 0.25 * angle * angle) / (radius(angle) + delta),
    slope: (angle) => (scale * 0.25 * angle) / radius(angle),
    curvature: (angle) => (scale * 0.25 * delta * delta) / radius(angle) ** 3,
  };
}

/** 1 − cos(θ/2), in a form that keeps its digits near zero. */
const versine = (angle: number): number => 2 * Math.sin(angle / 4) ** 2;

export function angleShape({ ang_cost_func_type, ang_cost_huber_delta }: CostSettings): AngleShape {
  switch (ang_cost_func_type) {
    case 0:
      return {
        value: versine,
        slope: (angle) => Math.sin(angle / 2) / 2,
        curvature: (angle) => Math.cos(angle / 2) / 4,
      };
    case 1:
      return {
        value: (angle) => versine(angle) ** 2 / 2,
        slope: (angle) => (versine(angle) * Math.sin(angle / 2)) / 2,
        curvature: (angle) => (Math.sin(angle / 2) ** 2 + versine(angle) * Math.cos(angle / 2)) / 4,
      };
    case 2:
      return hyperbola(ROUNDING, 1);
    case 3:
      return { value: (angle) => (angle * angle) / 8, slope: (angle) => angle / 4, curvature: () => 1 / 4 };
    case 4:
      return {
        value: (angle) => Math.sin(angle / 2) ** 2,
        slope: (angle) => Math.sin(angle) / 2,
        curvature: (angle) => Math.cos(angle) / 2,
      };
    case 5:
      return hyperbola(ang_cost_huber_delta, ang_cost_huber_delta);
  }
}
