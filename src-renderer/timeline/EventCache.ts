import { EventFinder } from '../../src-core/events/EventFinder.ts';
import type { Orbit } from '../../src-core/environment/Orbit.ts';
import { orbitOf } from '../../src-core/scenario/buildMission.ts';
import type { Scenario } from '../../src-core/scenario/scenarioSchema.ts';

/** The events along one orbit. Most edits leave the orbit alone, so a day is not searched again at each key. */
export class EventCache {
  readonly orbit: Orbit;
  private readonly finder: EventFinder;
  private readonly key: string;
  private readonly found = new Map<string, unknown>();

  /** `earlier` itself, if it is of the same orbit. */
  static of(scenario: Scenario, earlier?: EventCache): EventCache {
    const { start, duration_s, orbit, environment } = scenario;
    const key = JSON.stringify([start, duration_s, orbit, environment]);
    return earlier?.key === key ? earlier : new EventCache(orbitOf(scenario), key);
  }

  private constructor(orbit: Orbit, key: string) {
    this.orbit = orbit;
    this.finder = new EventFinder(orbit);
    this.key = key;
  }

  /** `what` is all that the search depends on. */
  find<Found>(what: unknown, search: (finder: EventFinder) => Found): Found {
    const key = JSON.stringify(what);
    if (!this.found.has(key)) this.found.set(key, search(this.finder));
    return this.found.get(key) as Found;
  }
}
