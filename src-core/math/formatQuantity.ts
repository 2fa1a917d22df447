import { DEGREE, type ShownUnit } from './units.ts';

/** Three significant digits, but whole numbers stay whole; exponents only where plain digits would be hard to read. */
export function formatNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '–' : value < 0 ? '−∞' : '∞';
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e7)) {
    return Number(value.toPrecision(digits)).toExponential().replace('e+', 'e');
  }
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** A value that is already in `unit`. Null, as of an error with no goal, is a dash. */
export function formatQuantity(value: number | null, unit: string, digits = 3): string {
  if (value === null || Number.isNaN(value)) return '–';
  return `${formatNumber(value, digits)}${unit === '' || unit.startsWith('°') ? '' : ' '}${unit}`;
}

function inDegrees(radians: number | null, unit: string): string {
  if (radians === null) return '–';
  const size = Math.abs(radians / DEGREE);
  return size > 0 && size < 1e-4 ? `< 0.0001${unit}` : formatQuantity(radians / DEGREE, unit, size < 1 ? 2 : 3);
}

export function formatAngle(radians: number | null): string {
  return inDegrees(radians, '°');
}

export function formatRate(radiansPerSecond: number | null): string {
  return inDegrees(radiansPerSecond, '°/s');
}

export function formatSeconds(seconds: number | null): string {
  return formatQuantity(seconds, 's');
}

/** A value in SI, written in the unit that people read. */
export function formatIn(value: number | null, { unit, size }: ShownUnit): string {
  return size === DEGREE ? inDegrees(value, unit) : formatQuantity(value === null ? null : value / size, unit);
}
