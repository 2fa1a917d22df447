import { copyInto } from '../../math/inPlace.ts';
import { intervalAt } from '../../math/intervalAt.ts';
import { clamp } from '../../math/units.ts';
import { Path } from '../solver/ControlProblem.ts';
import type { SlewProblem } from './SlewProblem.ts';
import { ACCURACY } from './tuning.ts';

/** A trajectory apart from any pass: a row of states and a row of SI commands for each time. */
export interface Trajectory {
  readonly t: Float64Array;
  readonly states: Float64Array;
  readonly commands: Float64Array;
}

/** The last row repeats the commands of the one before, so that a plot of them runs to the end. */
export function trajectoryOf({ times, manoeuvre, commandSize: m }: SlewProblem, path: Path): Trajectory {
  const commands = new Float64Array(times.length * m);
  for (let i = 0; i < commands.length; i++) {
    commands[i] = path.commands[i < path.commands.length ? i : i - m] * manoeuvre.commandScale[i % m];
  }
  return { t: times, states: path.states, commands };
}

/**
 * A trajectory on another problem's knots. Commands are averaged, which keeps their impulse; states are flown from the
 * knot before, as knots can be too far apart to interpolate. The result need not obey the dynamics.
 */
export function resample({ t, states, commands }: Trajectory, problem: SlewProblem): Path {
  const { times, stateSize, commandSize: m, bounds, kernel } = problem;
  const { commandScale } = problem.manoeuvre;
  const path = new Path(problem);
  const { state, command } = problem.workspace.arrays;
  const last = t.length - 1;
  let loaded = -1;
  let now = 0;
  for (let k = 0; k < times.length; k++) {
    const source = times[k] >= t[last] ? last : intervalAt(t, times[k] + 1e-9);
    if (source !== loaded) {
      copyInto(states, source * stateSize, stateSize, state, 0);
      for (let j = 0; j < m; j++) command[j] = commands[source * m + j] / commandScale[j];
      loaded = source;
      now = Math.max(0, t[source]);
    }
    if (source < last && times[k] > now) {
      const steps = kernel.beginSpan(now, times[k] - now, ACCURACY.resampling, Infinity);
      const step = (times[k] - now) / steps;
      for (let s = 0; s < steps; s++) kernel.step(now + s * step, step);
      now = times[k];
    }
    copyInto(state, 0, stateSize, path.states, k * stateSize);
    if (k === problem.intervals) break;

    for (let i = source; i < last && t[i] < times[k + 1]; i++) {
      const share = (Math.min(t[i + 1], times[k + 1]) - Math.max(t[i], times[k])) / (times[k + 1] - times[k]);
      for (let j = 0; j < m; j++) path.commands[k * m + j] += (share * commands[i * m + j]) / commandScale[j];
    }
    for (let at = k * m; at < (k + 1) * m; at++) path.commands[at] = clamp(path.commands[at], -bounds[at], bounds[at]);
  }
  return path;
}
