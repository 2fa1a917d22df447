import { widthOf, type History } from '../history/History.ts';
import type { SignalId } from '../history/signals.ts';
import { withValueAt, type JsonObject } from '../input/json.ts';
import type { Plan } from '../planner/Plan.ts';

/** The scenario with a plan as its warm start. The plan is copied in, so the new run stands without the old one. */
export function startFromPlan(document: JsonObject, { history }: Pick<Plan, 'history'>, name = ''): JsonObject {
  return withValueAt(document, ['planner', 'init_traj', 'plan'], {
    name,
    t_s: [...history.t],
    states: rowsOf(history, ['attitude', 'rate', 'wheelMomentum']),
    commands: rowsOf(history, ['rodCommand', 'wheelCommand', 'torquerCommand']),
  });
}

function rowsOf(history: History, ids: readonly SignalId[]): number[][] {
  return Array.from(history.t, (_, row) =>
    ids.flatMap((id) => {
      const width = widthOf(history, id);
      return [...(history.signals[id]?.subarray(row * width, (row + 1) * width) ?? [])];
    }),
  );
}
