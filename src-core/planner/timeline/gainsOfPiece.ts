import { interpolateState } from '../../history/interpolateState.ts';
import { intervalAt } from '../../math/intervalAt.ts';
import type { Solution } from '../passes/Solution.ts';
import type { TrackingGains } from '../Plan.ts';
import type { Trajectory } from '../problem/Trajectory.ts';
import { stateAtKnot } from '../problem/trajectoryRows.ts';
import { trackingGains } from '../tracking/trackingGains.ts';
import type { PieceProblem } from './PieceTry.ts';
import { QUIET_GAIN_STEPS } from './tuning.ts';

/** Seconds: the rounding of a sum of steps. */
const ROUNDING = 1e-6;

/**
 * Gains that were made for wide knots would be slack, so they are made for a finer step, and only those at the knots are
 * kept. A gain step that the user has set is used as it is.
 */
export function gainsOfPiece({ timeline, piece }: PieceProblem, { manoeuvre, trajectory }: Solution): TrackingGains {
  const { fineStep, agility } = timeline;
  const stepAt = (t: number): number => {
    const isQuiet = manoeuvre.shaping.emphasis?.(t).rate === 1;
    return fineStep * (isQuiet ? QUIET_GAIN_STEPS : 1);
  };
  const isSet = manoeuvre.settings.tvlqr.dt_tvlqr > 0;
  const made = trackingGains(manoeuvre, agility, isSet ? trajectory : subdivided(trajectory, stepAt));
  const kept = piece.to - piece.from;
  const t = isSet ? Float64Array.from([...made.t.filter((time) => time < kept - ROUNDING), kept]) : trajectory.t;
  const size = made.values.length / made.t.length;
  const values = new Float64Array(size * t.length);
  t.forEach((time, k) => {
    const row = intervalAt(made.t, time + ROUNDING);
    values.set(made.values.subarray(row * size, (row + 1) * size), k * size);
  });
  return { t, values };
}

function subdivided(trajectory: Trajectory, stepAt: (t: number) => number): Trajectory {
  const { t, commands } = trajectory;
  const width = commands.length / t.length;
  const rows = { t: [] as number[], states: [] as number[], commands: [] as number[] };
  const between = stateAtKnot(trajectory, 0);
  t.forEach((time, k) => {
    const span = (t[k + 1] ?? time) - time;
    const parts = Math.max(1, Math.round(span / stepAt(time + span / 2)));
    const [state, next] = [stateAtKnot(trajectory, k), stateAtKnot(trajectory, k + 1)];
    for (let part = 0; part < parts; part++) {
      if (part > 0) interpolateState(state, next, span, part / parts, between);
      rows.t.push(time + (span * part) / parts);
      rows.states.push(...(part > 0 ? between : state));
      rows.commands.push(...commands.subarray(k * width, (k + 1) * width));
    }
  });
  return {
    t: Float64Array.from(rows.t),
    states: Float64Array.from(rows.states),
    commands: Float64Array.from(rows.commands),
  };
}
