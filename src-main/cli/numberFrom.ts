import { InvalidArgumentError } from 'commander';
import { parseDecimal } from '../../src-core/readers/parseDecimal.ts';

/** The parser of an option that takes a number in a range. */
export function numberFrom(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = parseDecimal(text.trim());
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`It must be a number from ${min} to ${max}.`);
  };
}
