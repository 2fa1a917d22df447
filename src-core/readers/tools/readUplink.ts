import { InputError } from '../../input/InputError.ts';
import { Instant } from '../../time/Instant.ts';
import { crc32, HEAD_COUNTS, UPLINK_SIGNATURE } from '../../writers/uplink/uplinkFile.ts';
import { attitudeOnTrack, type Series, type Track } from '../../writers/uplink/Track.ts';
import { startsWithBytes } from '../decodeText.ts';
import type { FlightData } from '../FlightData.ts';
import type { Account } from '../series.ts';
import { checkFileSize, checkSampleCount } from '../sizeLimits.ts';
import { attitudeEntry } from '../tableEntries.ts';

const LONGEST_HEADER = 1 << 20;
/** Rows for each coefficient of a segment, at which a cubic follows its polynomial. */
const ROWS_PER_TERM = 2;

export function looksLikeUplink(bytes: Uint8Array): boolean {
  return startsWithBytes(bytes, UPLINK_SIGNATURE);
}

function refuse(): never {
  throw new InputError('the uplink is damaged or cut short; export it again, and copy it as a binary file');
}

function readFirstTrack(bytes: Uint8Array): Track {
  let at = 0;
  const unsigned = (): number => {
    let value = 0;
    for (let weight = 1; ; weight *= 128) {
      const byte = bytes.at(at++) ?? refuse();
      value += (byte % 128) * weight;
      if (byte < 128) return Number.isSafeInteger(value) ? value : refuse();
    }
  };
  const signed = (value: number): number => (value % 2 === 0 ? value / 2 : -(value + 1) / 2);
  const [exponents, edges] = [unsigned() === 4 ? [0, 0, 0, 0] : refuse(), [0]];
  const count = unsigned() || refuse();
  checkSampleCount(count, 'segments');
  const segments = Array.from({ length: count }, () => {
    edges.push(edges[edges.length - 1] + (unsigned() || refuse()));
    return exponents.map((_, i): Series => {
      const head = unsigned();
      exponents[i] += signed(Math.floor(head / HEAD_COUNTS));
      return { exponent: exponents[i], integers: Array.from({ length: head % HEAD_COUNTS }, () => signed(unsigned())) };
    });
  });
  return { edges, segments };
}

/** The attitude of an uplink, as a history. */
export function readUplink(bytes: Uint8Array, account: Account): FlightData {
  checkFileSize(bytes.length);
  const body = bytes.subarray(0, -4);
  if (crc32(body) !== bytes.subarray(-4).reduceRight((sum, byte) => 256 * sum + byte, 0)) refuse();
  const end = body.subarray(0, LONGEST_HEADER).findIndex((byte, i) => byte === 10 && body[i - 1] === 10);
  const header = Array.from(body.subarray(0, Math.max(0, end)), (byte) => String.fromCharCode(byte)).join('');
  const entry = (key: string): string => new RegExp(`^${key} = (.*)$`, 'm').exec(header)?.[1] ?? refuse();
  const [epoch, from, until] = [Instant.parse(entry('epoch')), Number(entry('start_s')), Number(entry('end_s'))];
  const track = readFirstTrack(body.subarray(end + 1));
  if (!(from >= 0 && until > from && until < 1e9)) refuse();

  const counts = track.segments.map(
    (series) => ROWS_PER_TERM * Math.max(1, ...series.map(({ integers }) => integers.length)),
  );
  checkSampleCount(
    counts.reduce((sum, count) => sum + count),
    'rows',
  );
  const { edges } = track;
  const inside = counts.flatMap((count, i) =>
    Array.from({ length: count }, (_, k) => edges[i] + ((edges[i + 1] - edges[i]) * k) / count),
  );
  const samples = [from, ...inside.filter((t) => t > from + 1e-3 && t < until - 1e-3), until].map((t) => {
    const { attitude, rate } = attitudeOnTrack(track, t);
    const values = [...attitude, ...rate];
    return { line: 1, time: epoch.plus(t), values: values.every(Number.isFinite) ? values : refuse() };
  });
  account.leftOut.push('the wheel momenta, the commands and the gains');
  return { orbits: [], attitude: attitudeEntry(entry('name').slice(0, 100) || 'Uplink', [{ line: 1, samples }]) };
}
