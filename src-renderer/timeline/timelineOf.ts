import { EventFinder } from '../../src-core/events/EventFinder.ts';
import type { Span } from '../../src-core/events/Span.ts';
import { buildTarget } from '../../src-core/guidance/Target.ts';
import { buildMission } from '../../src-core/scenario/buildMission.ts';
import type { Scenario } from '../../src-core/scenario/scenarioSchema.ts';
import type { Instant } from '../../src-core/time/Instant.ts';

/** More lanes would crowd out the plots. */
const MAX_SITES = 3;

export interface GoalSpan extends Span {
  readonly label: string;
  readonly isFree: boolean;
}

export interface Timeline {
  readonly start: Instant;
  /** In the scenario's order. */
  readonly goals: readonly GoalSpan[];
  /** Penumbra included. */
  readonly eclipses: readonly Span[];
  /** When the spacecraft is above the horizon of each ground target. */
  readonly sites: readonly { readonly label: string; readonly passes: readonly Span[] }[];
}

export function timelineOf(scenario: Scenario): Timeline {
  const { orbit, goals, duration } = buildMission(scenario);
  const finder = new EventFinder(orbit);
  const grounds = scenario.goals
    .flatMap((goal) => (goal.type === 'point' ? [goal.target, goal.secondary?.target] : []))
    .filter((target) => target?.type === 'ground');
  const byLabel = new Map(grounds.map((target) => [buildTarget({ ...target, opposite: false }, orbit).label, target]));
  return {
    start: orbit.start,
    goals: goals.map(({ from, label }, index) => ({
      from,
      to: goals[index + 1]?.from ?? duration,
      label,
      isFree: scenario.goals[index].type === 'free',
    })),
    eclipses: finder.eclipses(),
    sites: [...byLabel].slice(0, MAX_SITES).map(([label, target]) => ({ label, passes: finder.access(target) })),
  };
}
