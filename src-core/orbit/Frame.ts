/** ITRF takes UT1 as UTC, and has no polar motion. */
export const FRAME_LABELS = {
  GCRF: 'GCRF',
  EME2000: 'EME2000 (J2000)',
  ECLIPTIC: 'Ecliptic of J2000',
  MOD: 'Mean of date',
  TOD: 'True of date',
  TEME: 'TEME',
  CIRF: 'CIRF',
  ITRF: 'Earth-fixed (ITRF)',
};
export type Frame = keyof typeof FRAME_LABELS;
