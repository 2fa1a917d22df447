import type { RunView } from '../../src-core/api/project.ts';
import type { History } from '../../src-core/history/History.ts';
import { rowWidthOf, thinHistory } from '../../src-core/history/thinHistory.ts';
import type { HistoryRun, Run } from '../../src-core/run/Run.ts';
import { hasHistory } from '../../src-core/run/runKinds.ts';
import { asIfStored } from './asIfStored.ts';
import type { Handlers, WorkbenchContext } from './WorkbenchContext.ts';

/** The numbers of one history that the window is sent: 12 MB, and still many rows to each pixel of a plot. */
const MAX_NUMBERS = 1_500_000;
/** How long a large run is held after it was last asked for, since zooming asks again. */
const HOLD_MS = 60_000;

function viewOf(run: HistoryRun, span?: readonly [number, number]): RunView {
  const thin = (history: History, share = 1): History =>
    thinHistory(history, Math.floor((share * MAX_NUMBERS) / rowWidthOf(history)), span);
  const result = { ...run.result, history: thin(run.result.history) };
  if ('planned' in result && result.planned) result.planned = thin(result.planned, 0.5);
  if ('stages' in result) {
    const share = 1 / result.stages.length;
    result.stages = result.stages.map((stage) => ({ ...stage, history: thin(stage.history, share) }));
    // No view draws the gains.
    result.gains = { ...result.gains, t: new Float64Array(), values: new Float64Array() };
  }
  const isThinned = result.history !== run.result.history;
  return { ...run, result, ...(isThinned && { storedRows: run.result.history.t.length }) } as RunView;
}

export function runCalls({
  session,
  runner,
}: WorkbenchContext): Pick<Handlers, 'getRun' | 'getRunView' | 'getPracticeRun'> {
  let held: { key: string; run: Run } | undefined;
  let release: NodeJS.Timeout | undefined;

  return {
    getRun: ({ id }) => session.project.runInSteps(id),
    async getRunView({ id, span }) {
      const { key, project } = session;
      const info = project.runInfo(id);
      const run = held?.key === key && held.run.id === id ? held.run : await project.runInSteps(id);
      if (!hasHistory(run)) return run;
      const view = viewOf({ ...info, result: run.result } as HistoryRun, span);
      if (view.storedRows === undefined) return view;
      held = { key, run };
      clearTimeout(release);
      release = setTimeout(() => (held = undefined), HOLD_MS).unref();
      return view;
    },
    async getPracticeRun({ index }) {
      const result = (await runner.warmUp()).at(index);
      return result ? viewOf(asIfStored(result)) : null;
    },
  };
}
