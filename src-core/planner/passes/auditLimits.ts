import { copyInto } from '../../math/inPlace.ts';
import type { KindedLimit } from '../../requirements/limits/buildLimits.ts';
import type { Manoeuvre } from '../problem/Manoeuvre.ts';
import { SlewProblem } from '../problem/SlewProblem.ts';
import type { Trajectory } from '../problem/Trajectory.ts';
import { ACCURACY, AUDIT } from '../problem/tuning.ts';
import { passWith } from '../settings/passSchema.ts';

export interface LimitAudit {
  readonly limit: KindedLimit;
  /** The largest value of the constraint, and when; negative if it is kept with room to spare. */
  readonly worst: number;
  readonly worstTime: number;
  /** Seconds spent at the limit or beyond it. */
  readonly activeTime: number;
}

/** Flies every interval again in fine steps, apart from the solver's own sampling, and watches each limit. */
export function auditLimits(manoeuvre: Manoeuvre, { t, states, commands }: Trajectory): LimitAudit[] {
  const { mission, commandScale } = manoeuvre;
  const { kernel, workspace } = new SlewProblem(
    { ...manoeuvre, shaping: {} },
    passWith(mission.duration),
    ACCURACY.audit,
  );
  const audits = manoeuvre.limits.map((limit) => ({ limit, worst: -Infinity, worstTime: 0, activeTime: 0 }));
  const { state, command } = workspace.arrays;
  const look = (time: number, span: number): void => {
    for (const audit of audits) {
      if (!audit.limit.applies(time)) continue;
      const value = audit.limit.value(time, state);
      if (value + (audit.limit.clearance ?? 0) > AUDIT.active) audit.activeTime += span;
      if (value <= audit.worst) continue;
      audit.worst = value;
      audit.worstTime = time;
    }
  };

  for (let k = 0; k + 1 < t.length; k++) {
    copyInto(states, k * state.length, state.length, state, 0);
    for (let j = 0; j < command.length; j++) command[j] = commands[k * command.length + j] / commandScale[j];
    if (k === 0) look(0, 0);
    const needed = kernel.beginSpan(t[k], t[k + 1] - t[k], ACCURACY.audit, AUDIT.turnPerSample);
    const samples = Math.max(AUDIT.leastSamples, needed);
    const step = (t[k + 1] - t[k]) / samples;
    for (let s = 0; s < samples; s++) {
      kernel.step(t[k] + s * step, step);
      look(s + 1 === samples ? t[k + 1] : t[k] + (s + 1) * step, step);
    }
  }
  workspace.release();
  return audits;
}
