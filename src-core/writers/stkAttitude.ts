import { DEGREE } from '../math/units.ts';
import { asciiLine, recorded, type DatedHistory } from './DatedHistory.ts';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** STK's Gregorian UTC: `1 Mar 2026 00:00:00.000000`. */
function gregorian(iso: string): string {
  const [year, month, day, time] = iso.split(/[-TZ]/);
  return `${Number(day)} ${MONTHS[Number(month) - 1]} ${year} ${time}`;
}

/** An STK attitude file (.a): seconds from the epoch, the quaternion with its scalar last, and the body rate in °/s. */
export function* stkAttitudeLines({ history, start, origin }: DatedHistory): Generator<string> {
  const [attitude, rate] = [recorded(history, 'attitude'), recorded(history, 'rate')];
  yield `stk.v.11.0

# ${asciiLine(origin)}

BEGIN Attitude

NumberOfAttitudePoints ${history.t.length}
ScenarioEpoch          ${gregorian(start.toIso(6))}
BlockingFactor         20
InterpolationOrder     1
CentralBody            Earth
CoordinateAxes         ICRF

AttitudeTimeQuatAngVels

`;
  for (const [row, t] of history.t.entries()) {
    const [w, x, y, z] = attitude.subarray(4 * row, 4 * row + 4);
    const degreesPerSecond = rate.subarray(3 * row, 3 * row + 3).map((value) => value / DEGREE);
    yield `${[t, x, y, z, w, ...degreesPerSecond].map((value) => value.toExponential(16).padStart(23)).join(' ')}\n`;
  }
  yield '\nEND Attitude\n';
}
