import { formatAngle } from '../../math/formatQuantity.ts';
import { DEGREE } from '../../math/units.ts';
import { assessmentClauses, assessmentRows } from '../../requirements/describeAssessment.ts';
import { asciiLine, type DatedHistory } from '../DatedHistory.ts';
import type { Uplink } from './fitUplink.ts';
import type { Track } from './Track.ts';
import { crc32, HEAD_COUNTS, UPLINK_SIGNATURE } from './uplinkFile.ts';

function writeUnsigned(value: number, out: number[]): void {
  for (; value >= 128; value = Math.floor(value / 128)) out.push(128 + (value % 128));
  out.push(value);
}

const folded = (value: number): number => (value < 0 ? -2 * value - 1 : 2 * value);

function writeTrack({ edges, segments }: Track, out: number[]): void {
  writeUnsigned(segments[0].length, out);
  writeUnsigned(segments.length, out);
  const exponents = segments[0].map(() => 0);
  segments.forEach((series, i) => {
    writeUnsigned(edges[i + 1] - edges[i], out);
    series.forEach(({ exponent, integers }, k) => {
      // The exponent seldom changes, so the count and the change mostly share one byte.
      const change = integers.length > 0 ? exponent - exponents[k] : 0;
      exponents[k] += change;
      writeUnsigned(integers.length + HEAD_COUNTS * folded(change), out);
      for (const value of integers) writeUnsigned(folded(value), out);
    });
  });
}

/** The verdict on the fitted profile, and how far that is from the plan. */
export function describeUplink({ assessment, errors }: Uplink): string {
  return `The fitted profile is within ${formatAngle(errors.attitude)} of the plan: ${assessmentClauses(assessment).join(', ')}`;
}

/** The file of docs/uplink.md: lines of text, then the four tracks, then a checksum. */
export function encodeUplink(uplink: Uplink, { name, origin }: Pick<DatedHistory, 'name' | 'origin'>): Uint8Array {
  const { assessment, errors, commands, tracks } = uplink;
  const brief = (value: number): number => Number(value.toPrecision(3));
  const missed = assessmentRows(assessment).filter(({ met }) => !met);
  const entries = [
    ['name', name],
    ['origin', origin],
    ['epoch', uplink.epoch],
    ['start_s', Number(uplink.from.toFixed(9))],
    ['end_s', Number(uplink.until.toFixed(9))],
    ['commands', commands.map((command) => command.name).join(' ')],
    ['limits', commands.map(({ limit }) => (limit < Infinity ? limit : 'inf')).join(' ')],
    ['tolerance_deg', Number((uplink.tolerance / DEGREE).toPrecision(12))],
    ['fit_error_deg', brief(errors.attitude / DEGREE)],
    ['rate_fit_error_deg_s', brief(errors.rate / DEGREE)],
    ['momentum_fit_error_N_m_s', brief(errors.momentum)],
    ['gain_fit_error_percent', brief(100 * errors.gains)],
    ['passed', assessment.passed],
    ['verdict', assessmentClauses(assessment).join('; ')],
    ...missed.map((row) => ['missed', `${row.name}: ${row.fault}`]),
  ];
  const lines = entries.map(([key, value]) => `${key} = ${asciiLine(String(value), 4000)}\n`);
  const bytes = [...`${UPLINK_SIGNATURE}${lines.join('')}\n`].map((character) => character.charCodeAt(0));
  for (const track of [tracks.attitude, tracks.momenta, tracks.commands, tracks.gains]) writeTrack(track, bytes);
  const crc = crc32(bytes);
  return Uint8Array.from([...bytes, ...[0, 8, 16, 24].map((shift) => (crc >>> shift) & 255)]);
}
