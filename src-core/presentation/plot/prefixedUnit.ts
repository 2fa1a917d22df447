import { clamp } from '../../math/units.ts';
import type { Unit } from './Plot.ts';

const PREFIXES = ['', 'm', 'µ', 'n', 'p'];

/** Torques and momenta span many decades between spacecraft, so each plot takes the prefix that suits its peak. */
export function prefixedUnit(base: Unit, extremes: () => readonly number[]): Unit {
  if (!base.unit.startsWith('N·m')) return base;
  const peak = extremes().reduce((most, value) => (Number.isFinite(value) ? Math.max(most, Math.abs(value)) : most), 0);
  const steps = peak > 0 ? clamp(Math.ceil(-Math.log10(peak * 10) / 3), 0, PREFIXES.length - 1) : 0;
  return { unit: PREFIXES[steps] + base.unit, size: 1000 ** -steps };
}
