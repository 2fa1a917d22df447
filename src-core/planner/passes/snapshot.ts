import type { History } from '../../history/History.ts';
import type { SignalId } from '../../history/signals.ts';
import { TrackingError } from '../../guidance/TrackingError.ts';
import type { SlewProblem } from '../problem/SlewProblem.ts';
import type { Path } from '../solver/ControlProblem.ts';
import { ACTUATOR_KINDS } from '../../spacecraft/ActuatorLayout.ts';
import { copyInto } from '../../math/inPlace.ts';

/** The counts of rods, wheels and torquers come first; then a row per sample: time, state, SI commands, error. */
const HEADER = 3;

/** A path thinned to at most `intervals`, small enough to keep for every iteration. */
export function packSnapshot(problem: SlewProblem, path: Path, intervals: number): Float32Array {
  const { stateSize, commandSize, times, manoeuvre } = problem;
  const stride = Math.ceil(problem.intervals / intervals);
  const rows = Math.ceil(problem.intervals / stride) + 1;
  const packed = new Float32Array(HEADER + rows * (stateSize + commandSize + 2));
  packed.set(manoeuvre.layout.groups.map(({ count }) => count));
  const state = new Float64Array(stateSize);
  const error = new TrackingError();
  for (let row = 0, at = HEADER; row < rows; row++) {
    const k = Math.min(row * stride, problem.intervals);
    copyInto(path.states, k * stateSize, stateSize, state, 0);
    const first = Math.min(k, problem.intervals - 1) * commandSize;
    error.update(problem.references[k], state);
    packed[at++] = times[k];
    for (let i = 0; i < stateSize; i++) packed[at++] = state[i];
    for (let i = 0; i < commandSize; i++) packed[at++] = path.commands[first + i] * manoeuvre.commandScale[i];
    packed[at++] = error.angle;
  }
  return packed;
}

export function unpackSnapshot(packed: Float32Array): History {
  const wheels = packed[ACTUATOR_KINDS.findIndex(({ kind }) => kind === 'wheel')];
  const layout: [SignalId, number][] = [
    ['attitude', 4],
    ['rate', 3],
    ['wheelMomentum', wheels],
    ...ACTUATOR_KINDS.map(({ signal }, i): [SignalId, number] => [signal, packed[i]]),
    ['error', 1],
  ];
  const rowSize = layout.reduce((sum, [, width]) => sum + width, 1);
  const rows = Math.floor((packed.length - HEADER) / rowSize);
  let first = HEADER;
  const take = (width: number): Float64Array => {
    const start = first;
    first += width;
    return Float64Array.from(
      { length: rows * width },
      (_, i) => packed[start + Math.floor(i / width) * rowSize + (i % width)],
    );
  };
  const t = take(1);
  const signals = layout.filter(([, width]) => width > 0).map(([id, width]) => [id, take(width)]);
  return { t, signals: Object.fromEntries(signals) };
}
