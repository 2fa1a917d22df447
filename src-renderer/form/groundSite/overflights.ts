import { geodeticToEarthFixed } from '../../../src-core/environment/geodetic.ts';
import type { Orbit } from '../../../src-core/environment/Orbit.ts';
import type { TargetSettings } from '../../../src-core/guidance/goalSchema.ts';
import { GroundSite } from '../../../src-core/guidance/GroundSite.ts';
import { InputError } from '../../../src-core/input/InputError.ts';
import { withValueAt, type JsonObject } from '../../../src-core/input/json.ts';
import { transform } from '../../../src-core/math/mat3.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { angleBetween, subtract, vec3At } from '../../../src-core/math/vec3.ts';
import { orbitOf } from '../../../src-core/scenario/buildMission.ts';
import type { Scenario } from '../../../src-core/scenario/scenarioSchema.ts';
import { Instant } from '../../../src-core/time/Instant.ts';
import { DAY } from '../../../src-core/time/timeScales.ts';
import { spansWhere, type Span } from '../../stores/spansWhere.ts';

export type GroundTarget = Extract<TargetSettings, { type: 'ground' }>;

/** Lower than this, a site is seen through too much air to be of use. */
export const LEAST_ELEVATION = 10 * DEGREE;
const SEARCH_SECONDS = 7 * DAY;
const SEARCH_STEP = 40;

/** A time during which the spacecraft is high enough over a site, in seconds from the scenario's start. */
export interface Overflight extends Span {
  /** These three hold when it is highest. */
  readonly elevation: number;
  readonly offNadir: number;
  readonly sunElevation: number;
}

function highestIn({ from, to }: Span, site: GroundSite): number {
  const times = Array.from({ length: 201 }, (_, i) => from + ((to - from) * i) / 200);
  const elevations = times.map((t) => site.elevation(t));
  return times[elevations.indexOf(Math.max(...elevations))];
}

function overflightsOn(orbit: Orbit, target: GroundTarget): Overflight[] {
  const site = new GroundSite(target, orbit);
  const where = { latitude: target.latitude_deg * DEGREE, longitude: target.longitude_deg * DEGREE };
  const place = geodeticToEarthFixed({ ...where, altitude: target.altitude_m });
  const up = subtract(geodeticToEarthFixed({ ...where, altitude: target.altitude_m + 1e3 }), place);
  const isHigh = (t: number): boolean => site.elevation(t) > LEAST_ELEVATION;

  return spansWhere(isHigh, orbit.duration, SEARCH_STEP).map((span) => {
    const t = highestIn(span, site);
    const vectors = new Float64Array(6);
    orbit.position(t, vectors);
    orbit.sun(t, vectors, 3);
    const [spacecraft, sun, toInertial] = [vec3At(vectors), vec3At(vectors, 3), orbit.earthFixedToInertial(t)];
    return {
      ...span,
      elevation: site.elevation(t),
      offNadir: angleBetween(spacecraft, subtract(spacecraft, transform(toInertial, place))),
      sunElevation: Math.PI / 2 - angleBetween(transform(toInertial, up), sun),
    };
  });
}

/** Those of the week from the scenario's start; of less, if the orbit is a table that ends or a TLE that decays. */
export function findOverflights(
  scenario: Scenario,
  target: GroundTarget,
  searched = SEARCH_SECONDS,
): { searched: number; overflights: Overflight[] } {
  try {
    return { searched, overflights: overflightsOn(orbitOf({ ...scenario, duration_s: searched }), target) };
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
