import type { FieldPath } from '../../src-core/input/InputError.ts';
import type { RunInfo } from '../../src-core/run/Run.ts';
import type { Schedule } from '../../src-core/schedule/Schedule.ts';

export function scheduleOf(run: RunInfo | null): Schedule | undefined {
  return run && 'schedule' in run.summary ? (run.summary.schedule as Schedule | undefined) : undefined;
}

/** A run names the goals of its schedule, which have no editors. This gives the activity that such a goal came from. */
export function askedPath(path: FieldPath, schedule: Schedule | undefined): FieldPath {
  if (!schedule || path[0] !== 'goals') return path;
  const placement = schedule.placed.find(({ goal }) => goal === path[1]);
  if (!placement) return ['goals'];
  return [
    'activities',
    placement.activity,
    ...(path.length > 2 && path[2] !== 'from_s' ? ['goal', ...path.slice(2)] : []),
  ];
}
