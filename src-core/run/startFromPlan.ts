import { motionRows } from '../history/motionRows.ts';
import { withValueAt, type JsonObject } from '../input/json.ts';
import type { Plan } from '../planner/Plan.ts';

/** The scenario with a plan as its warm start. The plan is copied in, so the new run stands without the old one. */
export function startFromPlan(document: JsonObject, { history }: Pick<Plan, 'history'>, name = ''): JsonObject {
  return withValueAt(document, ['planner', 'init_traj', 'plan'], {
    name,
    t_s: [...history.t],
    ...motionRows(history),
  });
}
