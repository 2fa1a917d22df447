import type { Goal } from '../../guidance/Goal.ts';
import { formatQuantity, formatSeconds } from '../../math/formatQuantity.ts';
import type { LimitAudit } from '../passes/auditLimits.ts';
import type { Solution } from '../passes/Solution.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import { referenceOfGoal } from '../problem/Miss.ts';
import { StoredMomentum } from '../problem/StoredMomentum.ts';
import type { Advice } from './Advice.ts';
import { MUCH_STORED, TELLING_SHARE } from './tuning.ts';

/** Says so if, at one of these times, the wheels could not hold the stored momentum within `slack` radians of a goal. */
export function momentumConflict(
  { mission, settings }: Pick<Manoeuvre, 'mission' | 'settings'>,
  goal: Goal,
  times: readonly number[],
  slack: number,
): Advice[] {
  const stored = new StoredMomentum(mission, settings);
  for (const t of times) {
    const overload = stored.overload(referenceOfGoal(goal, t), t, slack);
    if (overload === undefined) continue;
    const hasRods = mission.spacecraft.rods.length > 0;
    const message =
      `The spacecraft starts with ${formatQuantity(stored.size, 'N·m·s')} of stored momentum, which is fixed in space. ` +
      `To hold that on the goal (${goal.label}) at ${formatSeconds(t)}, a wheel would need ${Math.ceil(100 * overload)} % of its limit. ` +
      (hasRods
        ? 'Unload the wheels first, give the magnetorquers longer, or use larger wheels.'
        : 'Unload the wheels first, add magnetorquers, or use larger wheels.');
    return [{ message, path: ['initial', 'wheel_speeds_rpm'] }];
  }
  return [];
}

/** For a plan that rides the wheels' limits after a start with much stored momentum, where more time may not help. */
export function momentumHint({ manoeuvre: { mission, settings }, audits }: Solution): Advice | undefined {
  const { size } = new StoredMomentum(mission, settings);
  const smallest = Math.min(...mission.spacecraft.wheels.map(({ maxMomentum }) => maxMomentum));
  const isRidden = ({ limit, activeTime }: LimitAudit): boolean =>
    limit.kind === 'momentum' && activeTime >= TELLING_SHARE * mission.duration;
  if (size < MUCH_STORED * smallest || !audits.some(isRidden)) return undefined;
  const message = `The spacecraft starts with ${formatQuantity(size, 'N·m·s')} of stored momentum, which leaves the wheels little room. Unload them first.`;
  return { message, path: ['initial', 'wheel_speeds_rpm'] };
}
