import { ACTUATOR_KINDS } from '../spacecraft/ActuatorLayout.ts';
import { widthOf, type History } from './History.ts';
import type { SignalId } from './signals.ts';

/** A state for each time, and the commands in command order: what `describeMotion` was given. */
export function motionRows(history: History): { states: number[][]; commands: number[][] } {
  return {
    states: rowsOf(history, ['attitude', 'rate', 'wheelMomentum']),
    commands: rowsOf(
      history,
      ACTUATOR_KINDS.map(({ signal }) => signal),
    ),
  };
}

function rowsOf(history: History, ids: readonly SignalId[]): number[][] {
  return Array.from(history.t, (_, row) =>
    ids.flatMap((id) => {
      const width = widthOf(history, id);
      return [...(history.signals[id]?.subarray(row * width, (row + 1) * width) ?? [])];
    }),
  );
}
