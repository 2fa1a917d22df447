import { Horizon, type Site as Place } from '../../../src-core/environment/Horizon.ts';
import type { GoalSettings } from '../../../src-core/guidance/goalSchema.ts';
import { placeLabel } from '../../../src-core/guidance/Target.ts';
import type { Vec3 } from '../../../src-core/math/vec3.ts';
import { activityName, type ActivitySettings } from '../../../src-core/schedule/activitySchema.ts';

export interface Site {
  readonly label: string;
  /** Earth-fixed. */
  readonly position: Vec3;
  /** Of a scan, which begins at `position`. */
  readonly end?: Vec3;
  /** A goal points at it; or only an activity does, which the schedule has left out or which awaits a schedule. */
  readonly status: 'taken' | 'leftOut' | 'asked';
}

export const positionOf = (place: Place): Vec3 => new Horizon(place).place;

function sitesOfGoal(
  goal: GoalSettings | ActivitySettings['goal'],
  name: string | undefined,
  status: Site['status'],
): Site[] {
  if (goal.type === 'scan') {
    const [position, end] = [goal.start, goal.end].map((place) =>
      positionOf({ ...place, altitude_m: goal.altitude_m }),
    );
    return [{ label: name || placeLabel(goal.start), position, end, status }];
  }
  if (goal.type !== 'point') return [];
  return [goal.target, goal.secondary?.target].flatMap((target, i) =>
    target?.type === 'ground' && !target.opposite
      ? [{ label: (i === 0 && name) || placeLabel(target), position: positionOf(target), status }]
      : [],
  );
}

/** Each place once. `goals` are those of the schedule, if the activities have been scheduled. */
export function sitesOf(
  goals: readonly GoalSettings[],
  activities: readonly ActivitySettings[],
  isScheduled: boolean,
): Site[] {
  const all = [
    ...goals.flatMap((goal) => sitesOfGoal(goal, goal.name, 'taken')),
    ...activities.flatMap((activity, i) =>
      sitesOfGoal(activity.goal, activityName(activity, i), isScheduled ? 'leftOut' : 'asked'),
    ),
  ];
  return [...Map.groupBy(all, ({ position, end }) => String([position, end])).values()].map(([first]) => first);
}
