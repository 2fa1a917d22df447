import type { FieldPath } from '../input/InputError.ts';
import { parsePath, withValueAt, type JsonObject } from '../input/json.ts';
import {
  changesFor,
  isRead,
  restoredFor,
  settingsRead,
  useOf,
  type ScenarioUse,
  type SettingChange,
} from '../scenario/ScenarioUse.ts';
import type { RunInfo } from './Run.ts';
import { RUN_KINDS } from './runKinds.ts';

/** What decides which settings a run depends on. It need not have been made yet. */
export type RunInputs = Pick<RunInfo, 'kind' | 'scenario' | 'flownPlan'>;

function useBy({ kind, scenario, flownPlan }: RunInputs): ScenarioUse {
  return useOf(scenario, RUN_KINDS[kind].consumers, { fliesStoredPlan: flownPlan !== undefined });
}

export const isUsedBy = (run: RunInputs, path: FieldPath): boolean => isRead(useBy(run), path);
export const usedSettings = (run: RunInputs, document?: object): JsonObject => settingsRead(useBy(run), document);
export const changesSince = (run: RunInputs, document: JsonObject): SettingChange[] => changesFor(useBy(run), document);
export const restoredScenario = (run: RunInputs, document: JsonObject): JsonObject => restoredFor(useBy(run), document);

/**
 * Whether the scenario has changed since the run was made, in a way that matters to it. A sweep's own value is no
 * change, nor are a replay's draws: `nominal` is the scenario of its campaign.
 */
export function isOutOfDate(
  run: RunInputs & Pick<RunInfo, 'sweep'>,
  document: JsonObject,
  nominal?: JsonObject,
): boolean {
  if (RUN_KINDS[run.kind].isRecord) return false;
  const swept = run.sweep ? withValueAt(document, parsePath(run.sweep.path), run.sweep.value) : document;
  const stands = (scenario: JsonObject): boolean => changesSince({ ...run, scenario }, swept).length === 0;
  return !stands(run.scenario) && !(nominal && stands(nominal));
}
