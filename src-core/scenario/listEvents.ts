import { EventFinder, type AccessWindow } from '../events/EventFinder.ts';
import type { Span } from '../events/Span.ts';
import type { WindowSettings } from '../events/windowSchema.ts';
import type { GoalSettings, TargetSettings } from '../guidance/goalSchema.ts';
import { buildTarget } from '../guidance/Target.ts';
import { DEGREE } from '../math/units.ts';
import { activityName } from '../schedule/activitySchema.ts';
import { windowsOf } from '../schedule/findOpportunities.ts';
import { orbitOf } from './buildMission.ts';
import type { Scenario } from './scenarioSchema.ts';

/** Seconds from the scenario's start, and the same times as UTC dates. */
export interface EventTimes {
  readonly from_s: number;
  readonly until_s: number;
  readonly from: string;
  readonly until: string;
}

export interface ListedEclipse extends EventTimes {
  readonly umbra: EventTimes | null;
}

export interface ListedWindow extends EventTimes {
  /** Of the activity or the goal, or else of its target. */
  readonly name: string;
  readonly type: WindowSettings['type'];
  /** These four are for access windows, at the time of the highest elevation. */
  readonly highest_at_s?: number;
  readonly max_elevation_deg?: number;
  readonly off_nadir_deg?: number;
  readonly sun_elevation_deg?: number;
}

/** Each list is in order of time. */
export interface EventList {
  readonly eclipses: readonly ListedEclipse[];
  readonly windows: readonly ListedWindow[];
}

interface Wanted {
  readonly name?: string;
  readonly window: WindowSettings;
  readonly target: TargetSettings;
}

/** The eclipses, the windows of every activity, and when the targets of the goals can be seen. */
export function listEvents(scenario: Scenario, orbit = orbitOf(scenario)): EventList {
  const finder = new EventFinder(orbit);
  const timesOf = ({ from, to }: Span): EventTimes => ({
    from_s: from,
    until_s: to,
    from: orbit.start.plus(from).toIso(),
    until: orbit.start.plus(to).toIso(),
  });
  const list = (name: string, { type }: WindowSettings, spans: (Span | AccessWindow)[]): ListedWindow[] =>
    spans.map((span) => ({ name, type, ...timesOf(span), ...('highestAt' in span && highestPoint(span)) }));
  const ofGoals = new Map(scenario.goals.flatMap(wantedByGoal).map((each) => [JSON.stringify(each), each]));
  const windows = [
    ...(scenario.activities ?? []).flatMap((settings, index) =>
      list(activityName(settings, index), settings.window, windowsOf({ settings }, finder)),
    ),
    ...[...ofGoals.values()].flatMap(({ name, window, target }) =>
      list(name || buildTarget(target, orbit).label, window, finder.windows(window, target)),
    ),
  ];
  return {
    eclipses: finder
      .eclipses()
      .map((eclipse) => ({ ...timesOf(eclipse), umbra: eclipse.umbra && timesOf(eclipse.umbra) })),
    windows: windows.sort((a, b) => a.from_s - b.from_s),
  };
}

function wantedByGoal(goal: GoalSettings): Wanted[] {
  if (goal.type !== 'point') return [];
  return [goal.target, goal.secondary?.target].flatMap((target): Wanted[] => {
    const name = target === goal.target ? goal.name : undefined;
    if (target?.type === 'ground') {
      return [{ name, window: { type: 'access', min_elevation_deg: 0 }, target: { ...target, opposite: false } }];
    }
    const canSet = target?.type === 'star' || target?.type === 'direction' || target?.type === 'moon';
    return canSet ? [{ name, window: { type: 'visible' }, target }] : [];
  });
}

function highestPoint({ highestAt, elevation, offNadir, sunElevation }: AccessWindow): Partial<ListedWindow> {
  return {
    highest_at_s: highestAt,
    max_elevation_deg: elevation / DEGREE,
    off_nadir_deg: offNadir / DEGREE,
    sun_elevation_deg: sunElevation / DEGREE,
  };
}
