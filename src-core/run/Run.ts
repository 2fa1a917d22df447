import type { CampaignSummary } from '../campaign/CampaignSummary.ts';
import type { JsonObject } from '../input/json.ts';
import type { Plan, PlanSummary } from '../planner/Plan.ts';
import type { Flight, FlightSummary } from '../simulation/Flight.ts';

/** One value of a setting that was swept; the runs of a sweep share its `group`. */
export interface SweepPoint {
  readonly group: string;
  readonly path: string;
  readonly value: number;
}

interface RunHeading {
  readonly id: number;
  readonly scenarioId: number;
  /** The name and the note are all that can change in a stored run. */
  readonly name: string;
  readonly note: string;
  /** ISO 8601, UTC. */
  readonly createdAt: string;
  readonly productVersion: string;
  /** The scenario as the user had written it, with defaults left out. */
  readonly scenario: JsonObject;
  /** From the validated scenario to the result, environment included. */
  readonly computeMs: number;
  readonly sweep?: SweepPoint;
}

export type PlanRunInfo = RunHeading & { readonly kind: 'plan'; readonly summary: PlanSummary };
export type SimulationRunInfo = RunHeading & { readonly kind: 'simulation'; readonly summary: FlightSummary };
export type CampaignRunInfo = RunHeading & { readonly kind: 'campaign'; readonly summary: CampaignSummary };

/** A run without its bulk, as lists show it. */
export type RunInfo = PlanRunInfo | SimulationRunInfo | CampaignRunInfo;

export type PlanRun = PlanRunInfo & { readonly result: Plan };
export type SimulationRun = SimulationRunInfo & { readonly result: Flight };

/** A campaign's members can be too many to load, so they have queries of their own. */
export type Run = PlanRun | SimulationRun | CampaignRunInfo;
