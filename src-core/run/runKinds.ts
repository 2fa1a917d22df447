import type { Consumer } from '../input/fields.ts';
import type { RunKind, RunResults } from './Run.ts';

export interface RunKindFacts<Kind extends RunKind = RunKind> {
  /** Its runs are numbered after this: "Plan 2". */
  readonly name: string;
  /** At the head of a report. */
  readonly title: string;
  /** While its job runs. */
  readonly doing: string;
  /** It has one history, which plots, the globe and Compare can show. */
  readonly hasHistory: Kind extends keyof RunResults ? true : false;
  /** The parts of the product that read the scenario for it. A flight whose controller plans adds the planner. */
  readonly consumers: readonly Consumer[];
  /** It is what happened, at its own time, so it never goes out of date and has no settings to restore. */
  readonly isRecord?: boolean;
}

/** Every kind of run. A new one has an entry here, its result in `RunResults`, and its shapes in the project file. */
export const RUN_KINDS: { readonly [Kind in RunKind]: RunKindFacts<Kind> } = {
  plan: {
    name: 'Plan',
    title: 'Manoeuvre plan',
    doing: 'Planning',
    hasHistory: true,
    consumers: ['planner', 'verdict'],
  },
  simulation: {
    name: 'Simulation',
    title: 'Closed-loop simulation',
    doing: 'Simulating',
    hasHistory: true,
    consumers: ['simulator', 'verdict'],
  },
  telemetry: {
    name: 'Telemetry',
    title: 'Flight telemetry',
    doing: 'Importing',
    hasHistory: true,
    consumers: ['verdict'],
    isRecord: true,
  },
  estimate: {
    name: 'Estimate',
    title: 'Attitude estimate from a log',
    doing: 'Estimating',
    hasHistory: true,
    consumers: ['estimator'],
  },
  campaign: {
    name: 'Campaign',
    title: 'Monte Carlo campaign',
    doing: 'Campaign',
    hasHistory: false,
    consumers: ['campaign', 'simulator', 'verdict'],
  },
};

export function hasHistory<Run extends { readonly kind: RunKind }>(
  run: Run,
): run is Extract<Run, { readonly kind: keyof RunResults }> {
  return RUN_KINDS[run.kind].hasHistory;
}
