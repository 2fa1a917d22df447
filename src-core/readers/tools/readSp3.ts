import { quote } from '../../input/quote.ts';
import { Instant } from '../../time/Instant.ts';
import type { TimeScale } from '../../time/timeScales.ts';
import { orbitEntry, type FlightData } from '../FlightData.ts';
import { frameNamed } from '../frameNames.ts';
import { atLine, refuseAt } from '../refuseAt.ts';
import { leaveOut, type Account } from '../series.ts';
import { checkSampleCount } from '../sizeLimits.ts';
import { orbitOfSeries } from '../stateSeries.ts';
import { linesOf, numberAt, type Line } from './lines.ts';

/** Each system's clock, as a scale of ours and the seconds by which it is behind that. Old files leave the field `ccc`. */
const CLOCKS: Readonly<Record<string, readonly [TimeScale, number]>> = {
  ...{ GPS: ['GPS', 0], ccc: ['GPS', 0], GAL: ['GPS', 0], QZS: ['GPS', 0], IRN: ['GPS', 0], BDT: ['GPS', 14] },
  ...{ TAI: ['TAI', 0], UTC: ['UTC', 0] },
};
const KM_PER_DECIMETRE = 1e-4;

export function looksLikeSp3(head: string): boolean {
  return /^#[a-d][PV]\s?\d{4}\s.*\n##/.test(head);
}

/** The fields are 14 wide, and touch where a number fills one. Zeros mark a missing value. */
function vectorIn({ line, text }: Line): number[] | undefined {
  const cells = text.slice(4).match(/-?\d*\.\d{1,6}/g) ?? [];
  if (cells.length < 3 || /[^\s\d.-]/.test(text.slice(4, 46)))
    refuseAt(line, 'should have three numbers after the name of the satellite');
  const values = cells.slice(0, 3).map((cell) => numberAt(line, cell));
  return values.some(Boolean) ? values : undefined;
}

/** SP3 precise orbits, versions a to d: Earth-fixed, in km and dm/s. */
export function readSp3(text: string, account: Account): FlightData {
  const lines = linesOf(text);
  const system =
    lines.find((each) => each.text.startsWith('%c')) ?? refuseAt(1, 'the line %c, with the time system, is missing');
  const clock = system.text.split(/\s+/)[3] ?? '';
  if (!Object.hasOwn(CLOCKS, clock)) refuseAt(system.line, `the time system ${quote(clock)} is not supported`);
  const [scale, behind] = CLOCKS[clock];
  const frame = frameNamed(lines[0].text.slice(46, 51)) ?? 'ITRF';
  if (!lines.some((each) => each.text === 'EOF'))
    refuseAt(lines[lines.length - 1].line, 'the file ends before EOF, so it may be cut short');
  checkSampleCount(lines.filter((each) => each.text.startsWith('P')).length, 'states');

  const satellites = new Map<string, { line: number; time: Instant; position?: number[]; velocity?: number[] }[]>();
  let time: Instant | undefined;
  for (const each of lines) {
    const { line, text: row } = each;
    const name = row.slice(1, 4).trim();
    if (row.startsWith('*')) {
      const [year, month, day, hour, minute = '', second = ''] = row.slice(1).trim().split(/\s+/);
      const clockTime = `${hour}:${minute.padStart(2, '0')}:${second.replace(/^\d?\./, (lead) => lead.padStart(3, '0'))}`;
      time = atLine(line, '', () => Instant.parse(`${year}-${month}-${day} ${clockTime}`, scale).plus(behind));
    } else if (row.startsWith('P')) {
      const record = {
        line,
        time: time ?? refuseAt(line, 'a position comes before the first time'),
        position: vectorIn(each),
      };
      if (!satellites.get(name)?.push(record)) satellites.set(name, [record]);
    } else if (row.startsWith('V')) {
      const latest = satellites.get(name)?.at(-1);
      if (!latest || latest.time !== time) refuseAt(line, 'a velocity has no position before it');
      latest.velocity = vectorIn(each)?.map((value) => value * KM_PER_DECIMETRE);
    }
  }
  if (satellites.size === 0) refuseAt(1, 'there are no positions');
  account.leftOut.push('the clock corrections');
  leaveOut(
    account,
    [...satellites.values()].flat().filter(({ position }) => !position).length,
    'time',
    'with no position',
  );
  const orbits = [...satellites].map(([name, records]) => {
    const present = records.filter(({ position }) => position);
    const hasVelocities = present.every(({ velocity }) => velocity);
    const samples = present.map(({ line, time: at, position = [], velocity = [] }) => ({
      line,
      time: at,
      values: hasVelocities ? [...position, ...velocity] : position,
    }));
    const { line } = records[0];
    return orbitEntry({ name, line }, () => {
      const own: Account = { warnings: [], leftOut: account.leftOut };
      const orbit = orbitOfSeries({ name, line, samples, frame }, own);
      return { ...orbit, warnings: [...own.warnings, ...orbit.warnings] };
    });
  });
  return { orbits };
}
