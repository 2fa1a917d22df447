import { parsePath, valueAt, withValueAt, type JsonObject } from '../../src-core/input/json.ts';
import type { RunInfo } from '../../src-core/run/Run.ts';
import { sameJson } from './sameJson.ts';

/** The parts of a scenario that cannot change a run of each kind. */
const WITHOUT_EFFECT: Record<RunInfo['kind'], readonly string[]> = {
  plan: ['name', 'description', 'simulation', 'campaign'],
  simulation: ['name', 'description', 'campaign'],
  campaign: ['name', 'description'],
};

/** An attitude history that no goal follows is there only to be compared with. */
function withFollowedHistories(document: JsonObject): JsonObject {
  const goals = Array.isArray(document.goals) ? document.goals : [];
  const followed = goals.filter((goal) => valueAt(goal, ['type']) === 'history').map((goal) => valueAt(goal, ['name']));
  const histories = Object.entries(document.attitude_histories ?? {}).filter(([name]) => followed.includes(name));
  return { ...document, attitude_histories: Object.fromEntries(histories) };
}

/** Whether the scenario has changed, in a way that matters to this run, since the run was made. */
export function isOutOfDate(run: Pick<RunInfo, 'kind' | 'scenario' | 'sweep'>, document: JsonObject): boolean {
  const swept = run.sweep ? withValueAt(document, parsePath(run.sweep.path), run.sweep.value) : document;
  const [now, then] = [swept, run.scenario].map(withFollowedHistories);
  return [...Object.keys(now), ...Object.keys(then)].some(
    (key) => !WITHOUT_EFFECT[run.kind].includes(key) && !sameJson(now[key], then[key]),
  );
}
