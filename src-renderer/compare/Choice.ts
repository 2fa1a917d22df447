import type { ScenarioEntry } from '../../src-core/api/project.ts';
import { isJsonObject } from '../../src-core/input/json.ts';

/** Something to compare: a run, one stage of a plan, or an attitude history imported into a scenario. */
export type Choice =
  { readonly runId: number; readonly stage?: number } | { readonly scenarioId: number; readonly history: string };

export function keyOf(choice: Choice): string {
  return 'runId' in choice
    ? `run ${choice.runId} ${choice.stage ?? 'whole'}`
    : `history ${choice.scenarioId} ${choice.history}`;
}

export function historiesOf({
  id,
  document: { attitude_histories: all },
}: ScenarioEntry): (Choice & { history: string })[] {
  return Object.keys(isJsonObject(all) ? all : {}).map((history) => ({ scenarioId: id, history }));
}
