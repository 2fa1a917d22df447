import { GroundSite } from '../../src-core/guidance/GroundSite.ts';
import { buildTarget } from '../../src-core/guidance/Target.ts';
import { buildMission } from '../../src-core/scenario/buildMission.ts';
import type { Scenario } from '../../src-core/scenario/scenarioSchema.ts';
import type { Instant } from '../../src-core/time/Instant.ts';
import { spansWhere, type Span } from '../stores/spansWhere.ts';

/** More lanes would crowd out the plots. */
const MAX_SITES = 3;
/** No eclipse or overflight worth the name is shorter. */
const LEAST_STEP = 20;
/** With more, a span would be thinner than a pixel. */
const MAX_SAMPLES = 3000;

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
  const step = Math.max(LEAST_STEP, duration / MAX_SAMPLES);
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
    eclipses: spansWhere((t) => orbit.illumination(t) < 1, duration, step),
    sites: [...byLabel].slice(0, MAX_SITES).map(([label, target]) => {
      const site = new GroundSite(target, orbit);
      return { label, passes: spansWhere((t) => site.elevation(t) > 0, duration, step) };
    }),
  };
}
