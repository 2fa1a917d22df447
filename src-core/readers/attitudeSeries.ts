import {
  fromMatrix,
  multiply,
  quaternionAt,
  rotateBack,
  rotationAngle,
  IDENTITY,
  type Quaternion,
} from '../math/quaternion.ts';
import { DEGREE } from '../math/units.ts';
import { add, type Vec3 } from '../math/vec3.ts';
import { EARTH_RATE } from '../orbit/constants.ts';
import { toGcrf, type Frame } from '../orbit/frames.ts';
import type { Instant } from '../time/Instant.ts';
import type { Sample } from './collectSegments.ts';
import type { AttitudeEntry } from './FlightData.ts';
import { refuseAt } from './refuseAt.ts';
import { inOrderOfTime, refuseSharedTimes, secondsBetween, splitAtGaps, type Account } from './series.ts';
import { attitudeEntry } from './tableEntries.ts';

/** Rows may be missing for this long, and over this much of a turn, and still be filled in. */
const FILLED = { seconds: 60, turn: 30 * DEGREE };

/** The quaternion from body to GCRF, and the inertial body rate if the rate relative to the frame is given. */
export function attitudeInGcrf(frame: Frame, time: Instant, attitude: Quaternion, rate?: Vec3): number[] {
  const inertialRate = rate && frame === 'ITRF' ? add(rate, rotateBack(attitude, [0, 0, EARTH_RATE])) : rate;
  const turned = frame === 'GCRF' ? attitude : multiply(fromMatrix(toGcrf(frame, time)), attitude);
  return [...turned, ...(inertialRate ?? [])];
}

/** The mean rate from sample i to the next; 0 where there is none. */
function speedAfter(samples: readonly Sample[], i: number): number {
  const seconds = i >= 0 && i + 1 < samples.length ? secondsBetween(samples[i], samples[i + 1]) : 0;
  return seconds > 0
    ? rotationAngle(quaternionAt(samples[i].values), quaternionAt(samples[i + 1].values)) / seconds
    : 0;
}

/** The signs of a pointing error: it rests at no rotation, and jumps when the target changes. Samples are in order. */
export function signsOfError(samples: readonly Sample[]): { rests: boolean; jump?: Sample } {
  const near = samples.filter(({ values }) => rotationAngle(IDENTITY, quaternionAt(values)) < 5 * DEGREE);
  const jump = samples.find((sample, i) => {
    if (i < 2 || i + 1 >= samples.length) return false;
    const [seconds, speed] = [secondsBetween(samples[i - 1], sample), speedAfter(samples, i - 1)];
    const around = Math.max(speedAfter(samples, i - 2), speedAfter(samples, i));
    return seconds < FILLED.seconds && speed * seconds > FILLED.turn && speed > 5 * around;
  });
  return { rests: near.length > samples.length / 20, jump };
}

/** A history from rows as they come. Each has the quaternion from body to GCRF, and perhaps the body rate. */
export function attitudesOfSeries(
  name: string,
  line: number,
  given: readonly Sample[],
  account: Account,
): AttitudeEntry {
  const samples = inOrderOfTime(given, account);
  if (samples.length < 2) refuseAt(line, 'a history needs two times or more');
  refuseSharedTimes(samples);
  const own: Account = { warnings: [], leftOut: account.leftOut };
  const matters = (seconds: number, i: number): boolean =>
    seconds > FILLED.seconds ||
    seconds * Math.max(speedAfter(samples, i - 1), speedAfter(samples, i + 1)) > FILLED.turn;
  return attitudeEntry(name, splitAtGaps(samples, 'attitudes', own, matters), own.warnings);
}
