import { meanRate, turnBetweenRows } from '../guidance/AttitudeHistory.ts';
import { QUATERNION_SLACK } from '../guidance/attitudeHistorySchema.ts';
import type { Problem } from '../input/InputError.ts';
import {
  fromRotationVector,
  multiply,
  normalise,
  quaternionAt,
  rotationAngle,
  type Quaternion,
} from '../math/quaternion.ts';
import { DEGREE } from '../math/units.ts';
import { norm } from '../math/vec3.ts';
import { checkStateVector } from '../orbit/initialState.ts';
import { stateInRow } from '../orbit/TablePropagator.ts';
import type { Segment } from '../time/Segments.ts';
import { spanOf } from './applyImport.ts';
import { collectSegments, type Stretch } from './collectSegments.ts';
import type { AttitudeEntry, ReadOrbit } from './FlightData.ts';
import { atLine, refuseAt } from './refuseAt.ts';

/** Further than this between two rows, the path is largely a guess. */
const WIDE_TURN = 90 * DEGREE;

/** From samples of position and velocity in GCRF, in km and km/s. */
export function tableOrbit(name: string, stretches: readonly Stretch[]): ReadOrbit {
  for (const { samples } of stretches) {
    for (const { line, values } of samples)
      atLine(line, '', () => checkStateVector(stateInRow([0, ...values]), [], []));
  }
  const warnings: Problem[] = [];
  const { epoch, segments } = collectSegments(stretches, warnings);
  return { orbit: { type: 'table', name, epoch, segments }, epoch: spanOf({ epoch, segments }).from.toIso(), warnings };
}

export function unitQuaternion(line: number, q: Quaternion): Quaternion {
  const length = Math.hypot(...q);
  if (Math.abs(length - 1) <= QUATERNION_SLACK) return normalise(q);
  return refuseAt(line, `the quaternion's length is ${Number(length.toPrecision(4))}, but should be 1`);
}

/** Rates in another unit, frame or sense would bend the curve between the rows; mostly they lead nowhere near the next. */
function ratesFit({ rows }: Segment): boolean {
  const misses = rows.slice(1).filter((next, i) => {
    const turn = turnBetweenRows(rows, i);
    const miss = rotationAngle(multiply(quaternionAt(rows[i], 1), fromRotationVector(turn)), quaternionAt(next, 1));
    return miss > 0.01 * DEGREE + 0.5 * norm(turn);
  });
  return misses.length < rows.length / 2;
}

/** From samples of the quaternion from body to GCRF, with or without the body rate in rad/s. */
export function attitudeEntry(name: string, stretches: readonly Stretch[], warnings: Problem[] = []): AttitudeEntry {
  const { epoch, segments } = collectSegments(stretches, warnings);
  const checked = segments.map((segment) =>
    segment.rows[0].length === 5 || ratesFit(segment)
      ? segment
      : { ...segment, rows: segment.rows.map((row) => row.slice(0, 5)) },
  );
  if (checked.some((segment, i) => segment !== segments[i])) {
    warnings.push({
      message: 'the rates do not agree with the attitudes, so they are worked out from the attitudes instead',
    });
  }
  const turnsWidely = ({ rows }: Segment): boolean =>
    rows.slice(1).some((next, i) => norm(meanRate(rows, i)) * (next[0] - rows[i][0]) > WIDE_TURN);
  if (checked.some(turnsWidely)) {
    warnings.push({
      message: 'the attitude turns by over 90° between some rows, so the path between them is uncertain',
    });
  }
  return { name, history: { epoch, segments: checked }, warnings };
}
