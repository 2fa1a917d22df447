import { triadOf } from '../guidance/Triad.ts';
import { conjugate, fromAxisAngle, multiply, normalise, quaternionAt, type Quaternion } from '../math/quaternion.ts';
import { DEGREE } from '../math/units.ts';
import { angleBetween, anyPerpendicular, type Vec3 } from '../math/vec3.ts';
import type { Sighting } from '../sensors/Sensor.ts';
import type { Channel } from './filter/Channel.ts';

/** One direction leaves the turn about it open. That turn is tried at this many angles. */
const ANGLES = 12;
/** A guess is at least this uncertain, so that the readings, not the guess, decide the outcome. */
const LEAST_SIGMA = 10 * DEGREE;
/** Two directions that are nearer to one line than this count as one. */
const LEAST_APART = 25 * DEGREE;

/** A first attitude, with 1σ of its error about one body axis and across it. */
export interface Guess {
  readonly attitude: Quaternion;
  readonly axis: Vec3;
  readonly about: number;
  readonly across: number;
}

/** The directions that this frame's readings give, the most exact first. */
function sightingsOf(channels: readonly Channel[]): Sighting[] {
  return channels
    .flatMap(
      ({ isUsable, observation, reading, scene }) => (isUsable && observation.sighting?.(reading, scene.sky)) || [],
    )
    .sort((a, b) => a.sigma - b.sigma);
}

function trackerOf(channels: readonly Channel[]): Channel | undefined {
  return channels.find(({ isUsable, observation }) => isUsable && observation.relative);
}

/** Whether this frame alone gives the whole attitude. */
export function isFixedBy(channels: readonly Channel[]): boolean {
  const [first, ...others] = sightingsOf(channels);
  return (
    trackerOf(channels) !== undefined ||
    others.some(({ inertial }) => Math.sin(angleBetween(first.inertial, inertial)) > Math.sin(LEAST_APART))
  );
}

/**
 * Attitudes from which the filter can reach the right one. Its iterated update then solves Wahba's problem from each,
 * with every sensor's own model, and the likelihood picks the best. With one direction only, they all stay in the race.
 */
export function firstAttitudes(channels: readonly Channel[]): Guess[] {
  const tracker = trackerOf(channels);
  if (tracker)
    return [
      { attitude: normalise(quaternionAt(tracker.reading)), axis: [0, 0, 1], about: LEAST_SIGMA, across: LEAST_SIGMA },
    ];
  const [best] = sightingsOf(channels);
  if (!best) return [];
  const { body, inertial, sigma } = best;
  const aligned = multiply(
    triadOf(inertial, anyPerpendicular(inertial)),
    conjugate(triadOf(body, anyPerpendicular(body))),
  );
  const apart = (2 * Math.PI) / ANGLES;
  return Array.from({ length: ANGLES }, (_, i) => ({
    attitude: multiply(aligned, fromAxisAngle(body, i * apart)),
    axis: body,
    about: 0.6 * apart,
    across: Math.max(LEAST_SIGMA, 2 * sigma),
  }));
}
