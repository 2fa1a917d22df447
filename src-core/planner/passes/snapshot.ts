import type { History } from '../../history/History.ts';
import type { SignalId } from '../../history/signals.ts';
import { TrackingError } from '../../guidance/TrackingError.ts';
import type { SlewProblem } from '../problem/SlewProblem.ts';
import type { Path } from '../solver/ControlProblem.ts';
import { ACTUATOR_KINDS } from '../../spacecraft/ActuatorLayout.ts';

/** The counts of rods, wheels and torquers come first; then a row per sample: time, state, SI commands, error. */
const HEADER = 3;

const strideFor = ({ intervals }: SlewProblem, most: number): number => Math.ceil(intervals / most);

/** A path thinned to at most `intervals`, small enough to keep for every iteration. */
export function packSnapshot(problem: SlewProblem, path: Path, intervals: number): Float32Array {
  const { stateSize, commandSize, manoeuvre, workspace } = problem;
  const stride = strideFor(problem, intervals);
  const rows = Math.ceil(problem.intervals / stride) + 1;
  const packed = new Float32Array(HEADER + rows * (stateSize + commandSize + 2));
  for (let i = 0; i < HEADER; i++) packed[i] = manoeuvre.layout.groups[i].count;
  problem.setNominal(path);
  problem.kernel.writeSnapshot(stride, rows);
  packed.set(workspace.arrays.snapshot.subarray(0, packed.length - HEADER), HEADER);
  return packed;
}

/**
 * A snapshot is packed with the errors from what the cost tracks. Where that is not the mission's goals, this puts the
 * errors from those in their place. Most snapshots lose their race and never need it.
 */
export function correctErrors(problem: SlewProblem, packed: Float32Array, intervals: number): void {
  if (problem.tracked === problem.references) return;
  const { stateSize, commandSize, references } = problem;
  const stride = strideFor(problem, intervals);
  const rowSize = stateSize + commandSize + 2;
  const state = new Float64Array(stateSize);
  const error = new TrackingError();
  for (let k = 0, at = HEADER; at < packed.length; k += stride, at += rowSize) {
    for (let i = 0; i < stateSize; i++) state[i] = packed[at + 1 + i];
    error.update(references[Math.min(k, problem.intervals)], state);
    packed[at + rowSize - 1] = error.angle;
  }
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
