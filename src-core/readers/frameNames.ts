import type { Frame } from '../orbit/frames.ts';

/** Axes that turn with the orbit. Each organisation points them differently. */
export const ORBIT_FRAME = 'orbit frame';
export type NamedFrame = Frame | typeof ORBIT_FRAME;

/** GTOD and its aliases are ITRF without polar motion, as our Earth-fixed frame is. */
const NAMES: readonly (readonly [RegExp, NamedFrame])[] = [
  [/^(EARTH)?(GCR[FS]|ICR[FS]|ECI)$/, 'GCRF'],
  [/^(EARTH)?(EME2000|EMEJ2000|M?J2000(EQ)?|J2K)$/, 'EME2000'],
  [/^(EARTH)?(MJ2000EC|ECLIPJ2000|(J2000)?ECLIPTIC(OF)?(J2000)?|MEANECLPJ2000)$/, 'ECLIPTIC'],
  [/^(EARTH)?(MOD(EQ|EARTH)?|MEANOFDATE)$/, 'MOD'],
  [/^(EARTH)?(TOD(EQ|EARTH)?|TRUEOFDATE|TETE)$/, 'TOD'],
  [/^(EARTH)?TEME(OFDATE)?$/, 'TEME'],
  [/^CIR[FS]$/, 'CIRF'],
  [/^(ITR[FS](\d\d|\d{4})?|IG[SB]\d\d|WGS84|ECEF|EC[FR]|EARTHFIXED|GTOD|TDR|EFG|PEF|TIR[FS])$/, 'ITRF'],
  [/^(LVLH|VVLH|RTN|RIC|RSW|QSW|TNW|NTW|VN[BC]|NED|ENU|ORC|ORF|ORBIT(AL)?FRAME|LOCALORBITAL|HILL)$/, ORBIT_FRAME],
];

export const SUPPORTED_FRAMES = 'GCRF, EME2000, MOD, TOD, TEME, CIRF or ITRF';

/** Whatever its letter case and punctuation. */
export function anyFrameNamed(name: string): NamedFrame | undefined {
  const key = name.toUpperCase().replace(/[^A-Z\d]/g, '');
  return NAMES.find(([pattern]) => pattern.test(key))?.[1];
}

/** Of a field that holds nothing but a frame's name, so that a number after it is an issue of that frame. */
export function frameNamed(name: string): Frame | undefined {
  const frame = anyFrameNamed(name.replace(/(?<=^ICRF)\d$/i, ''));
  return frame === ORBIT_FRAME ? undefined : frame;
}
