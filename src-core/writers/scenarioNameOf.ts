import type { RunInfo } from '../run/Run.ts';

/** The name that the scenario had when it was run. */
export function scenarioNameOf({ scenario: { name } }: Pick<RunInfo, 'scenario'>): string {
  return typeof name === 'string' && name.trim() ? name : 'Untitled';
}
