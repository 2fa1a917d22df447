import { InputError } from '../input/InputError.ts';
import { conjugate, multiply, rotate } from '../math/quaternion.ts';
import { toQuaternion } from '../spacecraft/attitudeSchema.ts';
import { AttitudeHistory } from './AttitudeHistory.ts';
import type { AttitudeHistorySettings } from './attitudeHistorySchema.ts';
import type { Goal } from './Goal.ts';
import type { GoalContext } from './GoalContext.ts';
import type { GoalSettings } from './goalSchema.ts';

export function historyGoal(
  { from_s: from, name, body_offset }: Extract<GoalSettings, { type: 'history' }>,
  { orbit, path, until }: GoalContext,
  histories: Readonly<Record<string, AttitudeHistorySettings>>,
): Goal {
  if (!Object.hasOwn(histories, name)) {
    const names = Object.keys(histories).map((known) => `"${known}"`);
    const cure = names.length > 0 ? `it has ${names.join(', ')}` : 'import one first, from an AEM or a CSV file';
    throw new InputError({
      path: [...path, 'name'],
      message: `the scenario has no attitude history named "${name}"; ${cure}`,
    });
  }
  const history = new AttitudeHistory(histories[name], orbit.start);
  const gap = from < until ? history.segments.describeGap(from, until) : undefined;
  if (gap) throw new InputError({ path: [...path, 'name'], message: `the history "${name}" ${gap}` });

  const bodyToFrame = conjugate(toQuaternion(body_offset));
  return {
    from,
    label: `Follow ${name}`,
    isSampled: true,
    reference(t, out) {
      const { attitude, rate, acceleration } = history.at(t);
      out.kind = 'attitude';
      out.attitude.set(multiply(attitude, bodyToFrame));
      out.rate.set(rotate(attitude, rate));
      out.acceleration.set(rotate(attitude, acceleration));
    },
  };
}
