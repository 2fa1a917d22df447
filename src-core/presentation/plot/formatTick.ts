const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const superscript = (exponent: number): string =>
  String(exponent).replace(/./g, (sign) => (sign === '-' ? '⁻' : SUPERSCRIPTS[Number(sign)]));

/** A number on an axis: as short as it can be without rounding, and free of floating-point dust. */
export function formatTick(value: number): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 0.99e-3 && size < 1e5)) return String(Number(value.toPrecision(10))).replace('-', '−');
  const [mantissa, exponent] = value.toExponential(7).split('e');
  const factor = String(Number(mantissa)).replace('-', '−');
  return `${factor === '1' ? '' : `${factor}×`}10${superscript(Number(exponent))}`;
}

/** A value in a legend: up to three digits, in about seven characters so that the legend keeps still. */
export function formatReading(value: number): string {
  if (!Number.isFinite(value)) return '–';
  const size = Math.abs(value);
  if (size === 0) return '0';
  const plain = size >= 999.5 ? value.toFixed(0) : value.toPrecision(size < 0.01 ? 2 : 3);
  return (size >= 1e-3 && size < 1e6 ? plain : value.toExponential(1).replace('+', '')).replaceAll('-', '−');
}
