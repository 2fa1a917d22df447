import { quote } from '../../input/quote.ts';
import { unitFactor } from '../../input/unitFactor.ts';
import { conjugate, fromMatrix, quaternionAt, type Quaternion } from '../../math/quaternion.ts';
import { DEGREE } from '../../math/units.ts';
import { scale, vec3At, type Vec3 } from '../../math/vec3.ts';
import type { Frame } from '../../orbit/frames.ts';
import { Instant } from '../../time/Instant.ts';
import { attitudeInGcrf, attitudesOfSeries } from '../attitudeSeries.ts';
import { eulerAxes, eulerTurn } from '../ccsds/attitudeTypes.ts';
import { Keywords } from '../ccsds/Keywords.ts';
import type { Sample } from '../collectSegments.ts';
import { orbitEntry, type FlightData } from '../FlightData.ts';
import { frameNamed, SUPPORTED_FRAMES } from '../frameNames.ts';
import { atLine, refuseAt } from '../refuseAt.ts';
import type { Account } from '../series.ts';
import { checkSampleCount } from '../sizeLimits.ts';
import { orbitOfSeries } from '../stateSeries.ts';
import { unitQuaternion } from '../tableEntries.ts';
import { linesOf, numberAt, numbersAt, type Line } from './lines.ts';

/** How many numbers follow the time in each layout that can be read. */
const LAYOUTS: Readonly<Record<string, number>> = {
  EPHEMERISTIMEPOS: 3,
  EPHEMERISTIMEPOSVEL: 6,
  EPHEMERISTIMEPOSVELACC: 9,
  ATTITUDETIMEQUATERNIONS: 4,
  ATTITUDETIMEQUATSCALARFIRST: 4,
  ATTITUDETIMEQUATANGVELS: 7,
  ATTITUDETIMEEULERANGLES: 3,
  ATTITUDETIMEEULERANGLESANDRATES: 6,
  ATTITUDETIMEDCM: 9,
  ATTITUDETIMEDCMANGVELS: 12,
};

interface StkFile {
  readonly keywords: Keywords;
  readonly layout: Line;
  readonly samples: readonly Sample[];
}

export function looksLikeStk(head: string): boolean {
  return /^\s*BEGIN\s+(Ephemeris|Attitude)\s*$/im.test(head);
}

function timeReader(keywords: Keywords): { cells: number; read(line: number, cells: string[]): Instant } {
  const format = keywords.find('TIMEFORMAT') ? keywords.choice('TIMEFORMAT', ['EPSEC', 'UTCG', 'ISO-YMD']) : 'EPSEC';
  if (format !== 'EPSEC')
    return {
      cells: format === 'UTCG' ? 4 : 1,
      read: (line, cells) => atLine(line, '', () => Instant.parse(cells.join(' '))),
    };
  const epoch = keywords.time('SCENARIOEPOCH', 'UTC');
  const read = (line: number, [cell]: string[]): Instant => {
    const seconds = numberAt(line, cell);
    return Math.abs(seconds) < 1e9
      ? epoch.plus(seconds)
      : refuseAt(line, `${cell} is too large for seconds since the epoch`);
  };
  return { cells: 1, read };
}

function parse(text: string, account: Account): StkFile {
  const lines = linesOf(text).filter((line) => !line.text.startsWith('#'));
  const begin = lines.findIndex((line) => looksLikeStk(line.text));
  const keywords = new Keywords(lines[begin]?.line ?? 1);
  const at = lines.findIndex((line) => /^(Ephemeris|Attitude)\w*Time\w+$/i.test(line.text));
  if (begin < 0 || at < begin)
    refuseAt(keywords.line, 'no line such as EphemerisTimePosVel or AttitudeTimeQuaternions opens the data');
  for (const { line, text: entry } of lines.slice(begin + 1, at)) {
    const [, keyword, value] = /^(\S+)\s*(.*)$/s.exec(entry) ?? [];
    keywords.add(keyword, { line, text: value });
  }
  const layout = lines[at];
  const count =
    LAYOUTS[layout.text.toUpperCase()] ??
    refuseAt(
      layout.line,
      `the layout ${quote(layout.text)} is not supported; export positions and velocities, or quaternions`,
    );
  if (keywords.find('CENTRALBODY')) keywords.choice('CENTRALBODY', ['EARTH']);

  const rest = lines.slice(at + 1);
  const end = rest.findIndex((line) => /^(END\s|(Covariance|StateError)\w*$)/i.test(line.text));
  if (end < 0) refuseAt(lines[lines.length - 1].line, 'the file ends before its END line, so it may be cut short');
  if (!/^END/i.test(rest[end].text)) account.leftOut.push('the covariances');
  checkSampleCount(end, 'rows');
  const clock = timeReader(keywords);
  const samples = rest.slice(0, end).map(({ line, text: row }) => {
    const cells = row.split(/\s+/);
    return {
      line,
      time: clock.read(line, cells.slice(0, clock.cells)),
      values: numbersAt(line, cells.slice(clock.cells), count),
    };
  });
  const stated = keywords.find('NUMBEROFEPHEMERISPOINTS') ?? keywords.find('NUMBEROFATTITUDEPOINTS');
  if (stated && Number(stated.text) !== samples.length)
    account.warnings.push({
      line: stated.line,
      message: `the file states ${quote(stated.text)} points but has ${samples.length}, which are all read`,
    });
  return { keywords, layout, samples };
}

/** Axes "of epoch" are those of date, frozen. */
function axesOf(keywords: Keywords, keyword: string, usual: Frame): { frame: Frame; axesDate?: Instant } {
  const value = keywords.find(keyword);
  if (!value) return { frame: usual };
  const name = value.text
    .replace(/\s+Earth$/i, '')
    .replace(/^Fixed$/i, 'ITRF')
    .replace(/^Inertial$/i, 'GCRF');
  const frame =
    frameNamed(name.replace(/OfEpoch$/i, 'OfDate')) ??
    refuseAt(value.line, `the frame ${quote(value.text)} is not supported; it can be ${SUPPORTED_FRAMES}`);
  return { frame, axesDate: /OfEpoch$/i.test(name) ? keywords.time(`${keyword}EPOCH`, 'UTC') : undefined };
}

function readEphemeris({ keywords, samples }: StkFile, name: string, account: Account): FlightData {
  const unit = keywords.find('DISTANCEUNIT') ?? { line: 1, text: 'm' };
  const symbol = unit.text.replace(/^kilomet(er|re)s?$/i, 'km').replace(/^met(er|re)s?$/i, 'm');
  const toKm = unitFactor(symbol, 'km') ?? refuseAt(unit.line, `the unit ${quote(unit.text)} is not supported`);
  // STK takes a file that names no frame as Earth-fixed.
  const axes = axesOf(keywords, 'COORDINATESYSTEM', 'ITRF');
  const inKm = samples.map((sample) => ({ ...sample, values: sample.values.slice(0, 6).map((value) => value * toKm) }));
  if (samples[0]?.values.length === 9) account.leftOut.push('the accelerations');
  const { line } = keywords;
  return { orbits: [orbitEntry({ name, line }, () => orbitOfSeries({ name, line, samples: inKm, ...axes }, account))] };
}

function turnReader({ keywords, layout }: StkFile): (sample: Sample) => { attitude: Quaternion; rate?: Vec3 } {
  const rateAt = (values: readonly number[], offset: number): Vec3 | undefined =>
    values.length > offset ? scale(vec3At(values, offset), DEGREE) : undefined;
  if (/euler/i.test(layout.text)) {
    const axes = eulerAxes('Sequence', keywords.find('SEQUENCE') ?? { line: layout.line, text: '313' });
    return ({ values }) => eulerTurn(axes, values);
  }
  if (/dcm/i.test(layout.text)) {
    return ({ line, values }) => {
      const rows = [vec3At(values, 0), vec3At(values, 3), vec3At(values, 6)] as const;
      if (rows.some((row) => Math.abs(Math.hypot(...row) - 1) > 0.02)) refuseAt(line, 'the matrix is not a rotation');
      return { attitude: conjugate(fromMatrix(rows)), rate: rateAt(values, 9) };
    };
  }
  const isScalarFirst = /first/i.test(layout.text);
  return ({ line, values }) => ({
    attitude: unitQuaternion(line, isScalarFirst ? quaternionAt(values) : [values[3], ...vec3At(values)]),
    rate: rateAt(values, 4),
  });
}

function readAttitudes(file: StkFile, name: string, account: Account): FlightData {
  const { frame, axesDate } = axesOf(file.keywords, 'COORDINATEAXES', 'EME2000');
  const read = turnReader(file);
  const samples = file.samples.map((sample) => {
    const { attitude, rate } = read(sample);
    return { ...sample, values: attitudeInGcrf(frame, axesDate ?? sample.time, attitude, rate) };
  });
  return { orbits: [], attitude: attitudesOfSeries(name, file.keywords.line, samples, account) };
}

/** An ephemeris (.e) or an attitude file (.a) of STK. */
export function readStk(text: string, name: string, account: Account): FlightData {
  const file = parse(text, account);
  return /^Ephemeris/i.test(file.layout.text) ? readEphemeris(file, name, account) : readAttitudes(file, name, account);
}
