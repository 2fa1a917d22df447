import { EventFinder, type AccessWindow } from '../../../src-core/events/EventFinder.ts';
import type { Span } from '../../../src-core/events/Span.ts';
import type { TargetSettings } from '../../../src-core/guidance/goalSchema.ts';
import { InputError } from '../../../src-core/input/InputError.ts';
import { withValueAt, type JsonObject } from '../../../src-core/input/json.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { orbitOf } from '../../../src-core/scenario/buildMission.ts';
import type { Scenario } from '../../../src-core/scenario/scenarioSchema.ts';
import { Instant } from '../../../src-core/time/Instant.ts';
import { DAY } from '../../../src-core/time/timeScales.ts';

export type GroundTarget = Extract<TargetSettings, { type: 'ground' }>;

/** Lower than this, a site is seen through too much air to be of use. */
export const LEAST_ELEVATION = 10 * DEGREE;
const SEARCH_SECONDS = 7 * DAY;

/** Those of the week from the scenario's start; of less, if the orbit is a table that ends or a TLE that decays. */
export function findOverflights(
  scenario: Scenario,
  target: GroundTarget,
  searched = SEARCH_SECONDS,
): { searched: number; overflights: AccessWindow[] } {
  try {
    const finder = new EventFinder(orbitOf({ ...scenario, duration_s: searched }));
    return { searched, overflights: finder.access(target, { minElevation: LEAST_ELEVATION }) };
  } catch (error) {
    if (!(error instanceof InputError) || searched <= scenario.duration_s) throw error;
    return findOverflights(scenario, target, Math.max(scenario.duration_s, searched / 2));
  }
}

/** Moves the scenario in time so that a goal begins with an overflight. The last goal also ends with it. */
export function withOverflight(document: JsonObject, scenario: Scenario, goal: number, { from, to }: Span): JsonObject {
  const { from_s } = scenario.goals[goal];
  const moved = {
    ...document,
    start: Instant.parse(scenario.start)
      .plus(Math.round(from - from_s))
      .toIso(),
    duration_s: goal === scenario.goals.length - 1 ? Math.ceil(from_s + to - from) : scenario.duration_s,
  };
  // Elements with no epoch hold at the start, and would move with it.
  const followsStart = 'propagator' in scenario.orbit && scenario.orbit.epoch === undefined;
  return followsStart ? withValueAt(moved, ['orbit', 'epoch'], scenario.start) : moved;
}
