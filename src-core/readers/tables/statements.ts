import type { TimeScale } from '../../time/timeScales.ts';
import { anyFrameNamed, ORBIT_FRAME, type NamedFrame } from '../frameNames.ts';
import type { TableChoices } from './choices.ts';
import { takePhrases, wordsOf } from './words.ts';

/** A name that stands where a frame or a time scale should, but is not one that we know. */
export interface Unknown {
  readonly unknown: string;
}

export type StatedFrame = NamedFrame | 'target' | Unknown;

/** What the lines above a table's header say of it. */
export interface Statements {
  frame?: StatedFrame;
  attitudeFrame?: StatedFrame;
  timeScale?: TimeScale | Unknown;
  timeZone?: string | Unknown;
  scalar?: TableChoices['scalar'];
  rotation?: TableChoices['rotation'];
}

const SCALES: Readonly<Record<string, TimeScale>> = {
  ...{ UTC: 'UTC', UTCG: 'UTC', GMT: 'UTC', UT: 'UTC', UT1: 'UT1', TAI: 'TAI', TAIG: 'TAI', GPS: 'GPS', GPST: 'GPS' },
  ...{ GPSG: 'GPS', TT: 'TT', TDT: 'TT', TDTG: 'TT', TDB: 'TDB', TCG: 'TCG', TCB: 'TCB' },
};

export function scaleNamed(name: string): TimeScale | undefined {
  const key = name.toUpperCase();
  return Object.hasOwn(SCALES, key) ? SCALES[key] : undefined;
}

/** An offset such as `UTC+1` as `+01:00`, or the name of a local zone, whose offset depends on the season. */
export function zoneIn(text: string): string | Unknown | undefined {
  const [, sign, hours, minutes = '00'] = /(?:UTC|GMT|zone\W) ?([+-])(\d\d?)(?::?(\d\d))?\b/i.exec(text) ?? [];
  if (sign) return `${sign}${hours.padStart(2, '0')}:${minutes}`;
  const local = wordsOf(text).find((word) =>
    /^([Ll]ocal|LOCAL|LCLG|[CEW]ES?T|[ECMP][SD]T|[BIJK]ST|AE[SD]T|MSK)$/.test(word),
  );
  return local === undefined ? undefined : { unknown: local };
}

/** The frames that some words name. `ECI (TEME)` is one frame, since ECI alone says only that the axes do not turn. */
export function framesAmong(words: readonly string[]): { frame?: StatedFrame; rest: string[] } {
  const { found, rest } = takePhrases(words, (phrase) => {
    const isVague = /^(ECI|inertial)$/i.test(phrase);
    const frame = isVague ? 'GCRF' : anyFrameNamed(phrase);
    return frame && { frame, isVague, phrase };
  });
  const exact = found.filter(({ isVague }) => !isVague || found.some(({ frame }) => frame === 'ITRF'));
  const frames = new Set((exact.length > 0 ? exact : found).map(({ frame }) => frame));
  if (frames.has('GCRF')) frames.delete('EME2000');
  if (frames.has('ECLIPTIC')) for (const equator of ['GCRF', 'EME2000'] as const) frames.delete(equator);
  if (frames.size > 1 && !frames.has(ORBIT_FRAME)) {
    return { frame: { unknown: found.map(({ phrase }) => phrase).join(' or ') }, rest };
  }
  return { frame: frames.has(ORBIT_FRAME) ? ORBIT_FRAME : [...frames].at(0), rest };
}

const ATTITUDE = /attitude|quat|orientation|euler|\bbody\b/i;
const ORBIT = /position|velocit|\bstates?\b|ephemer/i;
/** The frames of these do not bear on the orbit or the attitude. */
const OTHER = /covarian|sigma|magnet|field|\bsun\b|gyro|\brates?\b|angular|latitude|longitude|altitude|ellipsoid/i;
const FRAME_KEY = /(?:frame|coord\w*[ _]?sys\w*|axes)\W{0,3}[:=,]\s*(\S.{0,30})/i;
const SCALE_KEY = /time[ _-]?(?:system|scale|standard|base)\W{0,3}[:=,]\s*(\w+)/i;

function frameIn(clause: string): StatedFrame | undefined {
  if (
    /(relative to|with respect to|w\.?r\.?t\.?|from) (the )?(current )?(target|reference attitude|goal)/i.test(clause)
  )
    return 'target';
  const named = FRAME_KEY.exec(clause)?.[1];
  const { frame } = framesAmong(wordsOf(clause.replace(/since.*|J2000 (epoch|sec\w*)/i, '')));
  if (frame || named === undefined) return frame;
  if (/^(central body )?fixed/i.test(named)) return 'ITRF';
  return /^(sc_?|spacecraft )?body/i.test(named) ? undefined : { unknown: named.trim() };
}

function scaleIn(clause: string): TimeScale | Unknown | undefined {
  const keyed = SCALE_KEY.exec(clause)?.[1];
  if (keyed) return scaleNamed(keyed) ?? { unknown: keyed };
  const after = /\b(?:time\w*|epochs?|dates?|clock)(?: are| is| given| tags?| stamps?| in|[ :=(,]){1,8}(\w+)/gi;
  const names = [...clause.matchAll(after), ...clause.matchAll(/\b(\w+)[ -]time/gi)].map(([, name]) => name);
  return names.map(scaleNamed).find(Boolean);
}

function scalarIn(clause: string): TableChoices['scalar'] {
  const said =
    /(?:scalar|real)\D{0,25}?(first|last|q_?[014])|(first|last|q_?[014])\D{0,20}?(?:scalar|real)|quaternion_type\W+(first|last)/i;
  const place = said.exec(clause)?.slice(1).find(Boolean);
  if (place) return /first|[01]/i.test(place) ? 'first' : 'last';
  if (!/quat|order|scalar/i.test(clause)) return undefined;
  return /\bw\W*x\W*y\W*z\b/i.test(clause) ? 'first' : /\bx\W*y\W*z\W*w\b/i.test(clause) ? 'last' : undefined;
}

/** A note that speaks of neither the orbit nor the attitude holds for both. */
export function statementsIn(notes: readonly string[]): Statements {
  const stated: Statements = {};
  const general: Statements = {};
  for (const clause of notes.flatMap((note) => note.slice(0, 400).split(/;|\. |, (?=\w+ (?:in|is|are|relative)\b)/))) {
    const [ofAttitude, ofOrbit] = [ATTITUDE.test(clause), ORBIT.test(clause)];
    const frame = ofAttitude || ofOrbit || !OTHER.test(clause) ? frameIn(clause) : undefined;
    if (ofAttitude || frame === 'target') stated.attitudeFrame ??= frame;
    if (ofOrbit) stated.frame ??= frame;
    if (!ofAttitude && !ofOrbit && frame !== 'target' && (FRAME_KEY.test(clause) || !general.frame))
      general.frame = frame ?? general.frame;
    stated.timeScale ??= scaleIn(clause);
    if (/\btimes?\b|zone/i.test(clause) && !/\d:\d\d:\d|node|solar/i.test(clause)) stated.timeZone ??= zoneIn(clause);
    const zone = /time[ _-]?zone\W{0,3}[:=]\s*(\S+)/i.exec(clause)?.[1];
    if (zone && !/^(UTC|GMT|Z)/i.test(zone)) stated.timeZone ??= { unknown: zone };
    stated.scalar ??= scalarIn(clause);
    // "From the frame to the body" is said of both senses: of the axes it is ours, and of vectors it is the inverse.
    if (/vectors? from \S+( frame)? (in)?to (the )?body/i.test(clause)) stated.rotation ??= 'frame-to-body';
  }
  return { ...stated, frame: stated.frame ?? general.frame, attitudeFrame: stated.attitudeFrame ?? general.frame };
}
