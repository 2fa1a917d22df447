import type { Mission } from '../../guidance/Mission.ts';
import type { JsonObject } from '../../input/json.ts';
import type { PlanRun, SimulationRun } from '../../run/Run.ts';
import { buildMission } from '../../scenario/buildMission.ts';
import { checkScenario } from '../../scenario/checkScenario.ts';
import type { Scenario } from '../../scenario/scenarioSchema.ts';
import type { Bounds } from './Bounds.ts';
import { boundsOf } from './boundsOf.ts';
import type { Trace } from './Trace.ts';

/** Undefined if the scenario is not valid, as one from another version's project may not be. */
export function missionOf(document: JsonObject): { scenario: Scenario; mission: Mission } | undefined {
  const { scenario } = checkScenario(document);
  return scenario && { scenario, mission: buildMission(scenario) };
}

/** `planned` says whether the planner's constraints apply. */
export function boundsOfScenario(document: JsonObject, planned: boolean): Bounds | undefined {
  const built = missionOf(document);
  return built && boundsOf(built.mission, built.scenario.planner.constraints, planned);
}

export function traceOfRun(run: PlanRun | SimulationRun, colour: string): Trace {
  const planned = run.kind === 'simulation' ? run.result.planned : undefined;
  const bounds = boundsOfScenario(run.scenario, run.kind === 'plan' || planned !== undefined);
  return { label: run.name, colour, history: run.result.history, planned, bounds };
}
