import { formatNumber, formatSeconds } from '../../math/formatQuantity.ts';
import type { Solution } from '../passes/Solution.ts';

/** A limit that binds for less than this share of the time is not what holds a plan back. */
const TELLING_SHARE = 0.1;
const SATURATED = 0.98;

/** Each limit that the plan rides, with how long and what would ease it; the longest first. */
export function activeLimits(solution: Solution): string[] {
  const { duration } = solution.manoeuvre.mission;
  const active = [
    ...solution.audits.map(({ limit, activeTime }) => ({
      subject: `The ${limit.label} is active`,
      time: activeTime,
      remedy: limit.remedy,
    })),
    ...saturations(solution),
  ];
  return active
    .filter(({ time }) => time >= TELLING_SHARE * duration)
    .sort((a, b) => b.time - a.time)
    .map(
      ({ subject, time, remedy }) => `${subject} for ${formatSeconds(time)} of ${formatSeconds(duration)}. ${remedy}`,
    );
}

function saturations({
  manoeuvre,
  trajectory,
  agility,
}: Solution): { subject: string; time: number; remedy: string }[] {
  const { t, commands } = trajectory;
  const { layout, maxCommands } = manoeuvre;
  const share = manoeuvre.settings.constraints.control_limit_scale;
  const spare = share < 1 ? `Raise control_limit_scale from ${formatNumber(share)}, or use` : 'Use';
  // Beside wheels on every axis, rods add too little to be what holds a plan back.
  const groups = layout.groups.filter(({ kind }) => kind !== 'rod' || !agility.isFullyActuated);
  return groups.map(({ name, quantity, offset: first, count }) => {
    const limits = maxCommands.subarray(first, first + count);
    let time = 0;
    for (let k = 0; k + 1 < t.length; k++) {
      const row = k * maxCommands.length + first;
      if (limits.some((limit, i) => limit > 0 && Math.abs(commands[row + i]) >= SATURATED * limit))
        time += t[k + 1] - t[k];
    }
    const subject = `${count > 1 ? 'A' : 'The'} ${name} is at its ${quantity} limit`;
    return { subject, time, remedy: `${spare} stronger ${name}s.` };
  });
}
