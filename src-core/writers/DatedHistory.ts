import type { History } from '../history/History.ts';
import type { SignalId } from '../history/signals.ts';
import { InputError } from '../input/InputError.ts';
import type { Instant } from '../time/Instant.ts';

/** A history with what another tool needs to place it. */
export interface DatedHistory {
  /** Of the spacecraft or the scenario. */
  readonly name: string;
  /** The international designator, such as 1998-067A, where the orbit gives one. */
  readonly objectId?: string;
  /** One line on where the numbers came from. */
  readonly origin: string;
  readonly start: Instant;
  readonly history: History;
}

export function recorded(history: History, id: SignalId): Float64Array {
  const values = history.signals[id];
  if (!values) throw new InputError(`The run did not record its ${id}, which this format needs.`);
  return values;
}

/** Text for a format of ASCII lines, where a line break in a name would start a keyword of its own. */
export function asciiLine(text: string, maxLength = 200): string {
  const plain = text
    .replaceAll('°', ' deg')
    .replaceAll('−', '-')
    .replaceAll('·', ' ')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/\s+/g, ' ');
  return plain
    .replace(/[^ -~]/gu, '?')
    .slice(0, maxLength)
    .trim();
}
