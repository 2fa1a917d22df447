import { formatNumber, formatSeconds } from '../../math/formatQuantity.ts';
import type { Solution } from '../Solution.ts';

/** A limit that binds for less than this share of the time is not what holds a plan back. */
const TELLING_SHARE = 0.1;
const SATURATED = 0.98;

/** Each limit that the plan rides, with how long and what would ease it; the longest first. */
export function activeLimits(solution: Solution): string[] {
  const { duration } = solution.task.mission;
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

function saturations({ task, motion, agility }: Solution): { subject: string; time: number; remedy: string }[] {
  const { rods, wheels, torquers } = task.mission.spacecraft;
  const { t, commands } = motion;
  const { maxCommands } = task;
  const share = task.settings.constraints.control_limit_scale;
  const spare = share < 1 ? `Raise control_limit_scale from ${formatNumber(share)}, or use` : 'Use';
  const groups = [
    // Beside wheels on every axis, rods add too little to be what holds a plan back.
    { name: 'magnetorquer', first: 0, count: agility.isFullyActuated ? 0 : rods.length },
    { name: 'wheel', first: rods.length, count: wheels.length },
    { name: 'torquer', first: rods.length + wheels.length, count: torquers.length },
  ];
  return groups.map(({ name, first, count }) => {
    const limits = maxCommands.subarray(first, first + count);
    let time = 0;
    for (let k = 0; k + 1 < t.length; k++) {
      const row = k * maxCommands.length + first;
      if (limits.some((limit, i) => limit > 0 && Math.abs(commands[row + i]) >= SATURATED * limit))
        time += t[k + 1] - t[k];
    }
    const subject = `${count > 1 ? 'A' : 'The'} ${name} is at its ${name === 'magnetorquer' ? 'dipole' : 'torque'} limit`;
    return { subject, time, remedy: `${spare} stronger ${name}s.` };
  });
}
