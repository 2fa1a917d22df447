import { widthOf, type History } from '../history/History.ts';
import type { SignalId } from '../history/signals.ts';
import type { TrackingGains } from '../planner/Plan.ts';
import { ACTUATOR_KINDS } from '../spacecraft/ActuatorLayout.ts';
import { historyColumns } from './historyColumns.ts';
import type { DatedHistory } from './DatedHistory.ts';
import { csvLines, type CsvCell } from './writeCsv.ts';

const COMMANDS: readonly SignalId[] = ACTUATOR_KINDS.map(({ signal }) => signal);
const STATE: readonly SignalId[] = ['attitude', 'rate', 'wheelMomentum'];

function* timedRows(
  { start }: DatedHistory,
  times: Float64Array,
  cells: (row: number) => Iterable<number>,
): Generator<CsvCell[]> {
  for (const [row, t] of times.entries()) yield [start.plus(t).toIso(6), t, ...cells(row)];
}

/** Each row's commands, to be held until the next row, and then the state to be expected at its time. */
export function commandTableLines(motion: DatedHistory): Iterable<string> {
  const columns = historyColumns(motion.history, [...COMMANDS, ...STATE]);
  const rows = timedRows(motion, motion.history.t, (row) => columns.map((column) => column.valueAt(row)));
  return csvLines(['utc', 't_s', ...columns.map(({ name }) => name)], rows);
}

export function commandNames(history: History): string[] {
  return historyColumns(history, COMMANDS).map(({ name }) => name);
}

function deviationNames(history: History): string[] {
  const wheels = Array.from({ length: widthOf(history, 'wheelMomentum') }, (_, i) => `dh${i + 1}`);
  return ['dwx', 'dwy', 'dwz', 'dthx', 'dthy', 'dthz', ...wheels];
}

/** K of u = ū + K δx at each time, row by row: `k_rod1_dwx` is rod 1's dipole per rad/s of excess rate about x. */
export function gainTableLines(motion: DatedHistory, gains: TrackingGains): Iterable<string> {
  const actuators = commandNames(motion.history).map((name) => name.split('_')[0]);
  const names = actuators.flatMap((actuator) =>
    deviationNames(motion.history).map((state) => `k_${actuator}_${state}`),
  );
  const rows = timedRows(motion, gains.t, (row) => gains.values.subarray(row * names.length, (row + 1) * names.length));
  return csvLines(['utc', 't_s', ...names], rows);
}
