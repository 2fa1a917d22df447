import type { JsonObject } from '../input/json.ts';
import type { RunInfo } from '../run/Run.ts';
import { scenarioSchema } from '../scenario/scenarioSchema.ts';

/** The name in the run's own copy of its scenario. */
export function scenarioNameOf({ scenario: { name } }: Pick<RunInfo, 'scenario'>): string {
  return typeof name === 'string' && name.trim() ? name : 'Untitled';
}

/** A run keeps the name that its scenario had at the time, but the user knows it by the name that it has now. */
export function withPresentName<Run extends Pick<RunInfo, 'scenario'>>(run: Run, present: JsonObject | undefined): Run {
  const name = present?.name;
  const isUsable = typeof name === 'string' && name.trim() !== '' && scenarioSchema.shape.name.safeParse(name).success;
  return isUsable ? { ...run, scenario: { ...run.scenario, name } } : run;
}
