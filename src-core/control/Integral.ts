import type { z } from 'zod';
import { field, nonNegative } from '../input/fields.ts';
import type { Problem } from '../input/InputError.ts';
import { clamp } from '../math/units.ts';
import type { Spacecraft } from '../spacecraft/Spacecraft.ts';
import { statedFriction } from './FrictionCompensator.ts';
import { controllerProblem } from './Controller.ts';
import { rounded, type Plant } from './tuning.ts';

/** Grows by value × step at every call but the first, and is then clipped per axis. */
export class Integral {
  readonly sum = new Float64Array(3);
  private readonly increment: number;
  private readonly limit: number;
  private started = false;

  /** @param gain Multiplies each value. */
  constructor(step: number, limit = Infinity, gain = 1) {
    this.increment = gain * step;
    this.limit = limit;
  }

  add(value: Float64Array): void {
    const { sum, limit, increment } = this;
    if (this.started) {
      sum[0] = clamp(sum[0] + value[0] * increment, -limit, limit);
      sum[1] = clamp(sum[1] + value[1] * increment, -limit, limit);
      sum[2] = clamp(sum[2] + value[2] * increment, -limit, limit);
    }
    this.started = true;
  }

  /** The next call counts as the first. */
  reset(): void {
    this.sum.fill(0);
    this.started = false;
  }
}

type OptionalNumber = z.ZodOptional<z.ZodNumber>;

export function integralFields(
  integrand: string,
  gainUnit: string,
  limitUnit: string,
): { Ki: OptionalNumber; integral_limit: OptionalNumber } {
  const limitHelp = `Bounds each axis of the integral of ${integrand}. Tuned automatically if left out, so that the integral may ask for half of the torque.`;
  return {
    Ki: field(
      nonNegative.optional(),
      'Integral gain Ki',
      'Removes the offset that a steady unknown torque leaves. If it is left out, it is off, unless friction is compensated and the other gains are left out too.',
      { unit: gainUnit, decades: true, ifLeftOut: 'off' },
    ),
    integral_limit: field(nonNegative.optional(), 'Integral limit', limitHelp, {
      unit: limitUnit,
      decades: true,
      ifLeftOut: 'auto',
    }),
  };
}

interface IntegralSettings {
  readonly Ki?: number;
  readonly integral_limit?: number;
}

/** The settings with their limit tuned, where one is needed. A unit of the integral gives `leverage` × Ki of torque. */
export function withIntegralLimit<T extends IntegralSettings>(settings: T, plant: Plant, leverage: number): T {
  const limit = plant.torque / (2 * leverage * (settings.Ki ?? 0));
  return settings.integral_limit === undefined && Number.isFinite(limit)
    ? { ...settings, integral_limit: rounded(limit) }
    : settings;
}

/** What a law needs to take up wheel friction. A unit of its integral gives `leverage` × Ki of torque. */
interface FrictionTuning {
  readonly compensates: boolean;
  readonly isTuned: boolean;
  readonly spacecraft: Spacecraft;
  readonly gain: number;
  readonly leverage: number;
}

/**
 * The settings with the compensation written out, and with an integral for the friction that it misses. That integral
 * may ask for no more than the stated friction, so a long turn cannot wind it up into a large overshoot.
 */
export function withFrictionIntegral<T extends IntegralSettings>(
  settings: T,
  { compensates, isTuned, spacecraft, gain, leverage }: FrictionTuning,
): T {
  if (!compensates) return settings;
  if (!isTuned || settings.Ki !== undefined) return { ...settings, friction_compensation: true };
  const Ki = rounded(gain);
  const integral_limit = settings.integral_limit ?? rounded(statedFriction(spacecraft) / (leverage * Ki));
  return { ...settings, friction_compensation: true, Ki, integral_limit };
}

export function integralWarnings({ Ki, integral_limit }: IntegralSettings): Problem[] {
  return !Ki && integral_limit ? [controllerProblem('has no effect without Ki', 'integral_limit')] : [];
}
