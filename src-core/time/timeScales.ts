export const TIME_SCALES = ['UTC', 'TAI', 'TT', 'GPS', 'TDB', 'TCG', 'TCB', 'UT1'] as const;
export type TimeScale = (typeof TIME_SCALES)[number];

export const DAY = 86400;
/** The clock reading 2000-01-01 12:00:00, in seconds from 1970. */
export const J2000 = 946728000;
export const UNIX_EPOCH_JULIAN_DATE = 2_440_587.5;

const TT_MINUS_TAI = 32.184;
/** TT, TCG and TCB agreed at 1977-01-01 00:00:00 TAI. The rates and the offset are the IAU's defining constants. */
const COORDINATE_EPOCH = 220924800;
const L_G = 6.969290134e-10;
const L_B = 1.550519768e-8;
const TDB_0 = -6.55e-5;

/** The leading terms of Fairhead and Bretagnon's series: good to about 10 µs. */
function tdbMinusTt(tai: number): number {
  const centuries = (tai + TT_MINUS_TAI - J2000) / (36525 * DAY);
  const term = (size: number, rate: number, phase: number): number => size * Math.sin(rate * centuries + phase);
  return (
    term(1657e-6, 628.3076, 6.2401) +
    term(22e-6, 575.3385, 4.297) +
    term(14e-6, 1256.6152, 6.1969) +
    term(5e-6, 606.9777, 4.0212) +
    term(5e-6, 52.9691, 0.4444) +
    term(2e-6, 21.3299, 5.5431) +
    term(10e-6 * centuries, 628.3076, 4.249)
  );
}

/** How far a clock without leap seconds is ahead of TAI, at a TAI reading in seconds from 1970. */
export function aheadOfTai(scale: Exclude<TimeScale, 'UTC' | 'UT1'>, tai: number): number {
  switch (scale) {
    case 'TAI':
      return 0;
    case 'GPS':
      return -19;
    case 'TT':
      return TT_MINUS_TAI;
    case 'TCG':
      return TT_MINUS_TAI + ((tai - COORDINATE_EPOCH) * L_G) / (1 - L_G);
    case 'TDB':
      return TT_MINUS_TAI + tdbMinusTt(tai);
    case 'TCB':
      return TT_MINUS_TAI + tdbMinusTt(tai) - TDB_0 + ((tai - COORDINATE_EPOCH) * L_B) / (1 - L_B);
  }
}
