import type { Orbit } from '../environment/Orbit.ts';
import { AttitudeHistory, meanRate } from '../guidance/AttitudeHistory.ts';
import { quaternionAt } from '../math/quaternion.ts';
import { clamp, DEGREE } from '../math/units.ts';
import { add, norm, scale, subtract, vec3At } from '../math/vec3.ts';
import { recorded, type DatedHistory } from './DatedHistory.ts';

/** How far a steady turn from one row to the next may stray from the motion. */
const ALLOWED_GAP = 0.01 * DEGREE;
const LONGEST_TURN = 10 * DEGREE;
const MOST_PIECES = 64;

/** Each row is the time, the quaternion and the body rate. */
function piecesBetween(rows: readonly number[][]): number {
  const step = rows[1][0] - rows[0][0];
  const mean = meanRate(rows, 0);
  const [first, second] = rows.map((row) => subtract(vec3At(row, 5), mean));
  // A cubic's acceleration peaks at an end, and a chord strays by acceleration × length² / 8.
  const gap = (step / 4) * Math.max(norm(add(scale(first, 2), second)), norm(add(first, scale(second, 2))));
  return clamp(Math.ceil(Math.max(Math.sqrt(gap / ALLOWED_GAP), (norm(mean) * step) / LONGEST_TURN)), 1, MOST_PIECES);
}

/**
 * Other tools turn steadily from one quaternion to the next, which between a plan's knots can be degrees off. This
 * keeps every recorded row, and adds rows where needed on the cubic through their attitudes and rates.
 */
export function fillBetweenRows(motion: DatedHistory, orbit: Orbit): DatedHistory {
  const { history, start } = motion;
  const [attitude, rate] = [recorded(history, 'attitude'), recorded(history, 'rate')];
  const rowAt = (row: number): number[] => [
    history.t[row],
    ...quaternionAt(attitude, 4 * row),
    ...vec3At(rate, 3 * row),
  ];
  const pieces = Array.from(history.t, (_, row) => (row === 0 ? 1 : piecesBetween([rowAt(row - 1), rowAt(row)])));

  const t = new Float64Array(pieces.reduce((sum, count) => sum + count));
  const [attitudes, rates, position, velocity] = [4, 3, 3, 3].map((width) => new Float64Array(width * t.length));
  let filled = 0;
  const put = ([time, ...state]: readonly number[]): void => {
    t[filled] = time;
    attitudes.set(state.slice(0, 4), 4 * filled);
    rates.set(state.slice(4), 3 * filled);
    orbit.position(time, position, 3 * filled);
    orbit.velocity(time, velocity, 3 * filled++);
  };
  pieces.forEach((count, row) => {
    if (count > 1) {
      const [from, to] = [history.t[row - 1], history.t[row]];
      const curve = new AttitudeHistory(
        { epoch: start.toIso(9), segments: [{ rows: [rowAt(row - 1), rowAt(row)] }] },
        start,
      );
      for (let piece = 1; piece < count; piece++) {
        const time = from + ((to - from) * piece) / count;
        const sample = curve.at(time);
        put([time, ...sample.attitude, ...sample.rate]);
      }
    }
    put(rowAt(row));
  });
  return { ...motion, history: { t, signals: { attitude: attitudes, rate: rates, position, velocity } } };
}
