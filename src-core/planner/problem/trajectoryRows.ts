import type { Trajectory } from './Trajectory.ts';

export function stateAtKnot({ t, states }: Trajectory, knot: number): Float64Array {
  const size = states.length / t.length;
  return states.slice(knot * size, (knot + 1) * size);
}

/** The trajectory up to a knot, which is included. */
export function untilKnot({ t, states, commands }: Trajectory, knot: number): Trajectory {
  const cut = (rows: Float64Array): Float64Array => rows.slice(0, ((knot + 1) * rows.length) / t.length);
  return { t: cut(t), states: cut(states), commands: cut(commands) };
}
