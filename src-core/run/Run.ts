import type { CampaignSummary } from '../campaign/CampaignSummary.ts';
import type { Estimation } from '../estimation/Estimation.ts';
import type { JsonObject } from '../input/json.ts';
import type { Plan } from '../planner/Plan.ts';
import type { Scheduled } from '../schedule/Schedule.ts';
import type { Flight } from '../simulation/Flight.ts';
import type { Telemetry } from '../telemetry/Telemetry.ts';

/** One value of a setting that was swept; the runs of a sweep share its `group`. */
export interface SweepPoint {
  readonly group: string;
  readonly path: string;
  readonly value: number;
}

/** The stored plan that a flight or a campaign flew. */
export interface FlownPlan {
  /** A run of the same project, which may have been deleted since. Left out if the plan was kept elsewhere. */
  readonly id?: number;
  /** What it was called then. */
  readonly name: string;
}

/** The member of a campaign that a flight repeats. The campaign may have been deleted since. */
export interface ReplayOrigin {
  readonly campaignId: number;
  readonly member: number;
}

interface RunHeading {
  readonly id: number;
  readonly scenarioId: number;
  /** The name, the note and `display` are all that can change in a stored run. */
  readonly name: string;
  readonly note: string;
  /** How the views and reports show it: labels, colours, thresholds. Its readers check it. */
  readonly display?: JsonObject;
  /** ISO 8601, UTC. */
  readonly createdAt: string;
  readonly productVersion: string;
  /** The scenario as the user had written it, with defaults left out. */
  readonly scenario: JsonObject;
  /** From the validated scenario to the result, environment included. */
  readonly computeMs: number;
  readonly sweep?: SweepPoint;
  readonly flownPlan?: FlownPlan;
  readonly replayOf?: ReplayOrigin;
}

/** The result of each kind of run that has a history. A campaign's members can be too many to load, so it has none. */
export interface RunResults {
  plan: Plan & { readonly summary: Scheduled };
  simulation: Flight;
  telemetry: Telemetry;
  estimate: Estimation;
}

export type RunSummaries = { [Kind in keyof RunResults]: RunResults[Kind]['summary'] } & { campaign: CampaignSummary };
export type RunKind = keyof RunSummaries;

/** A run without its bulk, as lists show it. */
export type RunInfo<Kind extends RunKind = RunKind> = {
  [Each in Kind]: RunHeading & { readonly kind: Each; readonly summary: RunSummaries[Each] };
}[Kind];

/** A run with its history. */
export type HistoryRun<Kind extends keyof RunResults = keyof RunResults> = {
  [Each in Kind]: RunInfo<Each> & { readonly result: RunResults[Each] };
}[Kind];

export type PlanRunInfo = RunInfo<'plan'>;
export type CampaignRunInfo = RunInfo<'campaign'>;
export type PlanRun = HistoryRun<'plan'>;
export type SimulationRun = HistoryRun<'simulation'>;

export type Run = HistoryRun | CampaignRunInfo;
