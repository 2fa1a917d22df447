import { parsePath, withValueAt, type JsonObject } from '../../src-core/input/json.ts';
import type { RunInfo } from '../../src-core/run/Run.ts';
import { sameJson } from './sameJson.ts';

/** The parts of a scenario that cannot change a run of each kind. */
const WITHOUT_EFFECT: Record<RunInfo['kind'], readonly string[]> = {
  plan: ['name', 'description', 'simulation', 'campaign'],
  simulation: ['name', 'description', 'campaign'],
  campaign: ['name', 'description'],
};

/** Whether the scenario has changed, in a way that matters to this run, since the run was made. */
export function isOutOfDate(run: Pick<RunInfo, 'kind' | 'scenario' | 'sweep'>, document: JsonObject): boolean {
  const now = run.sweep ? withValueAt(document, parsePath(run.sweep.path), run.sweep.value) : document;
  return [...Object.keys(now), ...Object.keys(run.scenario)].some(
    (key) => !WITHOUT_EFFECT[run.kind].includes(key) && !sameJson(now[key], run.scenario[key]),
  );
}
