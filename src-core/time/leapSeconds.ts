/** The months that began just after a leap second. None has been announced since 2017. */
// prettier-ignore
const MONTHS = [
  [1972, 7], [1973, 1], [1974, 1], [1975, 1], [1976, 1], [1977, 1], [1978, 1], [1979, 1], [1980, 1],
  [1981, 7], [1982, 7], [1983, 7], [1985, 7], [1988, 1], [1990, 1], [1991, 1], [1992, 7], [1993, 7],
  [1994, 7], [1996, 1], [1997, 7], [1999, 1], [2006, 1], [2009, 1], [2012, 7], [2015, 7], [2017, 1],
];
const MIDNIGHTS = MONTHS.map(([year, month]) => Date.UTC(year, month - 1) / 1000);

/** TAI − UTC on 1 January 1972. Earlier dates keep it, although UTC then ran at another rate. */
const FIRST_OFFSET = 10;

/** TAI − UTC, for a UTC clock reading in seconds from 1970 at 86400 a day. */
export function taiMinusUtc(utc: number): number {
  return FIRST_OFFSET + 1 + MIDNIGHTS.findLastIndex((midnight) => utc >= midnight);
}

/** The UTC reading at a whole TAI second. A leap second repeats the reading of 23:59:59, with `leap` set. */
export function utcAt(tai: number): { utc: number; leap: boolean } {
  const index = MIDNIGHTS.findLastIndex((midnight, i) => tai >= midnight + FIRST_OFFSET + i);
  const utc = tai - (FIRST_OFFSET + 1 + index);
  return { utc, leap: index >= 0 && utc < MIDNIGHTS[index] };
}
