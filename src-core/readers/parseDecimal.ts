const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** A finite number with a decimal point, or NaN. It takes Fortran's D for E, and a typeset minus sign. */
export function parseDecimal(text: string): number {
  const plain = text.replace(/[\u2212\u2013]/g, '-').replace(/d/i, 'e');
  const value = DECIMAL.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(value) ? value : NaN;
}
