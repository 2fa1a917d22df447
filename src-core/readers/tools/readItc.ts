import { Instant } from '../../time/Instant.ts';
import { orbitEntry, type FlightData } from '../FlightData.ts';
import { atLine, refuseAt } from '../refuseAt.ts';
import type { Account } from '../series.ts';
import { checkSampleCount } from '../sizeLimits.ts';
import { orbitOfSeries } from '../stateSeries.ts';
import { linesOf, numbersAt } from './lines.ts';

/** The year, the day of the year, the hour, the minute and the second, run together. */
const TIME = /^(\d\d|\d{4})(\d{3})(\d\d)(\d\d)(\d\d\.\d+)$/;
const FIRST_LAUNCH_YEAR = 57;

export function looksLikeItc(head: string): boolean {
  const [first, second] = head.split('\n', 12).filter((line) => TIME.test(line.trim().split(/\s/, 1)[0]));
  const isHeaded = /^\s*(UVW|RTN|RSW|EME2000|J2000|ephemeris_start.*)\s*$/im.test(head.slice(0, 1000));
  return first !== undefined && second !== undefined && isHeaded;
}

/** The ITC ephemeris, as operators publish it: EME2000, km and UTC. A frame that it names is that of its covariances. */
export function readItc(text: string, name: string, account: Account): FlightData {
  const lines = linesOf(text).map(({ line, text: row }) => ({ line, cells: row.split(/\s+/) }));
  const data = lines.slice(lines.findIndex(({ cells }) => TIME.test(cells[0])));
  const states = data.filter(({ cells }) => /^\d{6}/.test(cells[0]));
  checkSampleCount(states.length, 'states');
  if (states.length < data.length) account.leftOut.push('the covariances');
  const samples = states.map(({ line, cells: [stamp, ...cells] }) => {
    const [, year, day, hour, minute, second] =
      TIME.exec(stamp) ?? refuseAt(line, 'the time should be written as yyyyDDDhhmmss.sss');
    const century = year.length === 4 ? '' : Number(year) < FIRST_LAUNCH_YEAR ? '20' : '19';
    const time = atLine(line, '', () => Instant.parse(`${century}${year}-${day}T${hour}:${minute}:${second}`));
    return { line, time, values: numbersAt(line, cells, 6) };
  });
  const { line } = data[0];
  return {
    orbits: [orbitEntry({ name, line }, () => orbitOfSeries({ name, line, samples, frame: 'EME2000' }, account))],
  };
}
