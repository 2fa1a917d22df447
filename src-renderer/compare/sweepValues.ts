import { InputError } from '../../src-core/input/InputError.ts';
import { readQuantities } from '../ui/readQuantity.ts';

const MOST_VALUES = 100;

function checked(values: readonly number[], whole: boolean): number[] {
  const distinct = [...new Set(values)].sort((a, b) => a - b);
  const fraction = distinct.find((value) => !Number.isInteger(value));
  if (whole && fraction !== undefined)
    throw new InputError(`This setting takes whole numbers, and ${fraction} is none.`);
  if (distinct.length < 2) throw new InputError('A sweep needs at least two different values.');
  if (distinct.length > MOST_VALUES) throw new InputError(`A sweep takes at most ${MOST_VALUES} values.`);
  return distinct;
}

/** The values of a typed or pasted list, in `unit`, in order and each once. */
export function listedValues(text: string, whole: boolean, unit?: string): number[] {
  const reading = readQuantities(text, { unit });
  if ('fault' in reading) throw new InputError(`${reading.fault}.`);
  return checked(reading.value, whole);
}

/** Evenly spaced values from end to end, rounded to digits that a person would type. */
export function rangeValues(
  { from = NaN, to = NaN, count = NaN }: { from?: number; to?: number; count?: number },
  log: boolean,
  whole: boolean,
): number[] {
  if (Number.isNaN(from + to)) throw new InputError('Give both ends of the range.');
  if (!Number.isInteger(count) || count < 2 || count > MOST_VALUES) {
    throw new InputError(`The number of values is a whole number from 2 to ${MOST_VALUES}.`);
  }
  if (log && !(from > 0 && to > 0)) throw new InputError('Both ends of a log range must be above zero.');
  const at = (share: number): number => (log ? from * (to / from) ** share : from + (to - from) * share);
  const exact = Array.from({ length: count }, (_, i) => at(i / (count - 1)));
  const values = exact.map((value, i) => {
    if (whole) return Math.round(value);
    if (i === 0 || i === count - 1) return i === 0 ? from : to;
    // To a hundredth of the gap before it, so that close values stay apart.
    const grain = 10 ** Math.floor(Math.log10(Math.abs(value - exact[i - 1]) / 100));
    return grain > 0 ? Number((Math.round(value / grain) * grain).toPrecision(12)) : value;
  });
  return checked(values, whole);
}
