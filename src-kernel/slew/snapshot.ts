import { copy } from '../arrays';
import { errorAngle } from './cost';
import {
  commandScales,
  commandSize,
  intervals,
  nominalCommands,
  nominalStates,
  snapshot,
  state,
  stateSize,
  times,
} from './host';

/** Writes a row for every `stride`th knot of the nominal path, and its last: the time, state, SI commands and error. */
export function writeSnapshot(stride: i32, rows: i32): void {
  for (let row = 0, out = snapshot; row < rows; row++, out = out.from(stateSize + commandSize + 2)) {
    const k = min(row * stride, intervals);
    const command = nominalCommands.from(min(k, intervals - 1) * commandSize);
    copy(nominalStates.from(k * stateSize), stateSize, state);
    out[0] = times[k];
    copy(state, stateSize, out.from(1));
    for (let i = 0; i < commandSize; i++) out[1 + stateSize + i] = command[i] * commandScales[i];
    out[1 + stateSize + commandSize] = errorAngle(k);
  }
}
