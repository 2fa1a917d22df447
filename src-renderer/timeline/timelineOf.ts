import { buildTarget } from '../../src-core/guidance/Target.ts';
import { buildMission } from '../../src-core/scenario/buildMission.ts';
import type { Scenario } from '../../src-core/scenario/scenarioSchema.ts';
import type { ActivitySettings } from '../../src-core/schedule/activitySchema.ts';
import type { Instant } from '../../src-core/time/Instant.ts';
import { EventCache } from './EventCache.ts';
import { accessLanes, eclipseLane, windowLane, type LabelledSpan, type Lane } from './lanes.ts';

export interface GoalSpan extends LabelledSpan {
  readonly isFree: boolean;
  /** When its required window opens, if it has one. */
  readonly requiredFrom?: number;
}

export interface Timeline {
  readonly start: Instant;
  /** In the scenario's order. */
  readonly goals: readonly GoalSpan[];
  /** The eclipses, then the activities' windows or access to the ground targets. */
  readonly lanes: readonly Lane[];
  readonly events: EventCache;
}

/** `activities` are those from which the scenario's goals were scheduled, or else its own. */
export function timelineOf(
  scenario: Scenario,
  activities: readonly ActivitySettings[] = scenario.activities ?? [],
  earlier?: Timeline,
): Timeline {
  const events = EventCache.of(scenario, earlier?.events);
  const { orbit, goals, duration } = buildMission(scenario, events.orbit);
  const sites = scenario.goals.flatMap((goal) =>
    (goal.type === 'point' ? [goal.target, goal.secondary?.target] : []).flatMap((site) => {
      if (site?.type !== 'ground') return [];
      const place = buildTarget({ ...site, opposite: false }, orbit).label;
      return [[place, { site, label: goal.name ?? place }] as const];
    }),
  );
  return {
    start: orbit.start,
    goals: goals.map(({ from, label, name, requirement }, index) => ({
      from,
      to: goals[index + 1]?.from ?? duration,
      label: name || label,
      isFree: scenario.goals[index].type === 'free',
      requiredFrom: requirement?.from,
    })),
    lanes: [
      eclipseLane(events),
      ...(activities.length > 0 ? [windowLane(events, activities)] : accessLanes(events, [...new Map(sites).values()])),
    ],
    events,
  };
}
