import { isJsonObject, type JsonObject } from '../input/json.ts';
import { Instant } from '../time/Instant.ts';
import { DAY } from '../time/timeScales.ts';

/** Further than this from its epoch, the spacecraft's place on a given orbit is not known. */
export const ORBIT_REACH = 14 * DAY;

/**
 * The scenario with another start and duration. An orbit that held at the old start keeps that as its epoch, so the
 * spacecraft is still where it was, unless the new start is out of its reach.
 */
export function scenarioAround(document: JsonObject, start: Instant, duration: number): JsonObject {
  const { orbit } = document;
  const before = String(document.start);
  const holdsAtStart =
    isJsonObject(orbit) &&
    ['state', 'elements', 'sun_synchronous'].includes(String(orbit.type)) &&
    orbit.epoch === undefined;
  const isPinned = holdsAtStart && Math.abs(start.secondsSince(Instant.parse(before))) <= ORBIT_REACH;
  return {
    ...document,
    start: start.toIso(),
    duration_s: duration,
    orbit: isPinned ? { ...orbit, epoch: before } : orbit,
  };
}
