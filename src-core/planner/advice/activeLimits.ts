import { formatNumber, formatSeconds } from '../../math/formatQuantity.ts';
import { CONSTRAINTS_PATH } from '../../requirements/limits/Limit.ts';
import type { Solution } from '../passes/Solution.ts';
import type { Advice } from './Advice.ts';
import { SATURATED, TELLING_SHARE } from './tuning.ts';

type Ridden = Pick<Solution, 'manoeuvre' | 'agility' | 'trajectory' | 'audits'>;

interface Active extends Pick<Advice, 'path'> {
  readonly subject: string;
  readonly time: number;
  readonly remedy: string;
}

/** Each limit that the plan rides for a telling share of `span` seconds, and what would ease it; the longest first. */
export function activeLimits(solution: Ridden, span = solution.manoeuvre.mission.duration): Advice[] {
  const limits = solution.audits.map(({ limit, activeTime }): Active => ({
    subject: `The ${limit.label} is active`,
    time: activeTime,
    remedy: limit.remedy,
    path: limit.field,
  }));
  return [...limits, ...saturations(solution)]
    .filter(({ time }) => time > 0 && time >= TELLING_SHARE * span)
    .sort((a, b) => b.time - a.time)
    .map(({ subject, time, remedy, path }) => ({ message: `${subject} for ${formatSeconds(time)}. ${remedy}`, path }));
}

function saturations({ manoeuvre, trajectory, agility }: Ridden): Active[] {
  const { t, commands } = trajectory;
  const { layout, maxCommands } = manoeuvre;
  const share = manoeuvre.settings.constraints.control_limit_scale;
  const spare = share < 1 ? `Raise the share of actuator limits from ${formatNumber(share)}, or use` : 'Use';
  // Beside wheels on every axis, rods add too little to be what holds a plan back.
  const groups = layout.groups.filter(({ kind }) => kind !== 'rod' || !agility.isFullyActuated);
  return groups.map(({ name, field, quantity, offset: first, count }) => {
    const limits = maxCommands.subarray(first, first + count);
    let time = 0;
    for (let k = 0; k + 1 < t.length; k++) {
      const row = k * maxCommands.length + first;
      if (limits.some((limit, i) => limit > 0 && Math.abs(commands[row + i]) >= SATURATED * limit))
        time += t[k + 1] - t[k];
    }
    return {
      subject: `${count > 1 ? 'A' : 'The'} ${name} is at its ${quantity} limit`,
      time,
      remedy: `${spare} stronger ${name}s.`,
      path: share < 1 ? [...CONSTRAINTS_PATH, 'control_limit_scale'] : ['spacecraft', field],
    };
  });
}
