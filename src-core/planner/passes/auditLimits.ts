import { copyInto } from '../../math/inPlace.ts';
import type { Limit } from '../../requirements/limits/Limit.ts';
import type { Trajectory } from '../problem/Trajectory.ts';
import { SubstepRule } from '../problem/SubstepRule.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import { ACCURACY, AUDIT, SUBSTEPS } from '../problem/tuning.ts';

export interface LimitAudit {
  readonly limit: Limit;
  /** The largest value of the constraint, and when; negative if it is kept with room to spare. */
  readonly worst: number;
  readonly worstTime: number;
  /** Seconds spent at the limit or beyond it. */
  readonly activeTime: number;
}

/** Flies every interval again in fine steps, apart from the solver's own sampling, and watches each limit. */
export function auditLimits(
  { dynamics, limits, mission }: Manoeuvre,
  { t, states, commands }: Trajectory,
): LimitAudit[] {
  const audits = limits.map((limit) => ({ limit, worst: -Infinity, worstTime: 0, activeTime: 0 }));
  const state = new Float64Array(states.length / t.length);
  const command = new Float64Array(commands.length / t.length);
  const field = new Float64Array(3);
  const rule = new SubstepRule(dynamics, ACCURACY.audit);
  const look = (time: number, span: number): void => {
    for (const audit of audits) {
      const value = audit.limit.value(time, state);
      if (value < Math.min(audit.worst, AUDIT.active) || !audit.limit.applies(time)) continue;
      if (value > AUDIT.active) audit.activeTime += span;
      if (value <= audit.worst) continue;
      audit.worst = value;
      audit.worstTime = time;
    }
  };

  for (let k = 0; k + 1 < t.length; k++) {
    copyInto(states, k * state.length, state.length, state, 0);
    copyInto(commands, k * command.length, command.length, command, 0);
    if (mission.spacecraft.rods.length > 0) mission.orbit.field(t[k], field);
    if (k === 0) look(0, 0);
    dynamics.hold(command);
    const needed = Math.max(
      AUDIT.leastSamples,
      rule.count(state, field, t[k + 1] - t[k]),
      Math.ceil(rule.turn / AUDIT.turnPerSample),
    );
    const samples = Math.min(needed, 4 * SUBSTEPS.most);
    const step = (t[k + 1] - t[k]) / samples;
    for (let s = 0; s < samples; s++) {
      dynamics.advance(state, t[k] + s * step, step);
      look(t[k] + (s + 1) * step, step);
    }
  }
  return audits;
}
